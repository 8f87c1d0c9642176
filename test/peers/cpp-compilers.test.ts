// The C++ programs under both compilers and every standard, and with bison in margana's place.
import { expect, test } from "vitest";
import { CPP_PROGRAMS } from "../support/cpp-programs";
import { STRICT, Workspace } from "../support/workspace";

const warnings = (names) => names.split(" ").map((name) => `-W${name}`);
const COMMON = warnings(
  "cast-align conversion deprecated extra-semi null-dereference old-style-cast shadow sign-conversion undef zero-as-null-pointer-constant",
);
const COMPILERS = {
  "g++": warnings("noexcept useless-cast"),
  "clang++": warnings("documentation undefined-func-template unreachable-code weak-vtables"),
};

const PROGRAMS = Object.entries(CPP_PROGRAMS);

test.each(PROGRAMS)("g++ and clang++ have no warning for: %s", (_, { grammar, since = 98, throws }) => {
  const workspace = new Workspace();
  const { source } = workspace.generate("g.yy", grammar);
  // Some warnings come only from the optimizer, and some only with the code that traces.
  const variations = [
    ["-std=c++98", "-fsyntax-only", "-DYYDEBUG=1"],
    ["-std=c++11", "-fsyntax-only", ...(throws ? [] : ["-fno-exceptions"])],
    ["-std=c++17", "-c", "-O2"],
    ["-std=c++20", "-fsyntax-only", "-DYYDEBUG=1"],
  ].slice(since === 98 ? 0 : 1);
  for (const [compiler, own] of Object.entries(COMPILERS))
    for (const flags of variations) workspace.must(compiler, [...STRICT, ...COMMON, ...own, ...flags, source]);
});

test.each(PROGRAMS)("bison also gives what is expected of: %s", (_, { grammar, runs }) => {
  const workspace = new Workspace({ "g.yy": grammar });
  workspace.must("bison", ["-o", "g.cc", "g.yy"]);
  const parse = workspace.compile("g.cc", { cpp: true, sanitize: false, flags: ["-w"] });
  expect(Object.fromEntries(Object.keys(runs).map((input) => [input, parse(input)]))).toEqual(runs);
});

test.each(["c++98", "c++11", "c++17"])("a header of bison's can come before or after margana's, as %s", (standard) => {
  const grammar = (name) => `%language "c++"\n%require "3.8"\n%define api.prefix {${name}}\n%%\ns: %empty;\n`;
  const workspace = new Workspace({
    "ours.yy": grammar("ours"),
    "theirs.yy": grammar("theirs"),
    "first.cc": '#include "ours.tab.hh"\n#include "theirs.tab.hh"\n',
    "second.cc": '#include "theirs.tab.hh"\n#include "ours.tab.hh"\n',
  });
  workspace.bison("-d", "ours.yy");
  workspace.must("bison", ["-d", "theirs.yy"]);
  workspace.must("g++", [...STRICT, `-std=${standard}`, "-fsyntax-only", "first.cc", "second.cc"]);
});
