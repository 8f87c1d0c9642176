import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { components } from "../../src/collections/components";
import { generate } from "../../src/index";
import { sourceFiles } from "../support/sources";
import { pairwiseSettings, sweepGrammar } from "../support/sweep";
import { text } from "../support/workspace";

const LAYERS =
  ".. collections text diagnostics grammar config core analysis emit dialects request pipeline inspect trace explorer files batch lsp index cli".split(
    " ",
  );
const layerOf = (path) => LAYERS.indexOf(path.split("/")[0].replace(".ts", ""));

const imports = sourceFiles().flatMap(({ path, text }) =>
  [...text.matchAll(/(?:from |import\()"(\.[^"]*)"/g)].map(([, target]) => [path, `${join(dirname(path), target)}.ts`]),
);

test("imports point one way", () => {
  expect(imports.filter(([path]) => layerOf(path) < 0)).toEqual([]);
  expect(imports.filter(([path, target]) => layerOf(target) > layerOf(path))).toEqual([]);
});

test("no files import each other in a circle", () => {
  const paths = sourceFiles().map(({ path }) => path);
  const targetsOf = (index) =>
    imports.flatMap(([path, target]) => (path === paths[index] && paths.includes(target) ? paths.indexOf(target) : []));
  const circles = components(paths.length, targetsOf).filter((members) => members.length > 1);
  expect(circles.map((members) => members.map((index) => paths[index]))).toEqual([]);
});

test("a dialect is known only to itself, to the files that choose one, and to its own commands", () => {
  const dialectOf = (path) => /^dialects\/(\w+)\//.exec(path)?.[1];
  const mayKnow = (path, target) =>
    path.startsWith("dialects/choose") || path.startsWith("cli/yacc") || target === "dialects/yacc/flags.ts";
  const strangers = imports.filter(
    ([path, target]) => dialectOf(target) && dialectOf(target) !== dialectOf(path) && !mayKnow(path, target),
  );
  expect(strangers).toEqual([]);
  const asking = sourceFiles().filter(({ text }) =>
    /[=!]== "(?:yacc|anagram)"/.test(text.replace(/guess === "yacc"/g, "")),
  );
  expect(asking.map(({ path }) => path)).toEqual([]);
});

test("only the outer layers touch files or the process", () => {
  const touching = sourceFiles().filter(
    ({ path, text }) => layerOf(path) < layerOf("files") && /"node:(?!path")|process\.(?!hrtime)\w/.test(text),
  );
  expect(touching.map(({ path }) => path)).toEqual([]);
});

test("every name in the AnaGram engine is its own, C's, or part of the documented interface", () => {
  const fields =
    "exit_flag input_code input_value input_context pointer la_ptr line column token_number reduction_token ssx sn ss vs cs error_message error_frame_token error_frame_ssx";
  const language =
    "static const int long unsigned char void if else for while do return goto break continue switch case default sizeof size_t FILE fopen fclose fprintf fputs fscanf getc memset far near init_g g";
  const allowed = new Set(`${fields} ${language}`.split(" "));
  const strangers = pairwiseSettings(7).flatMap((set) => {
    const parser = text(
      generate({ name: "g.syn", text: sweepGrammar(set) }, { set: [...set, "~allow macros", "~main program"] }).files[0]
        .contents,
    );
    const engine = parser.slice(parser.indexOf("/* Table look-up"));
    return engine
      .replace(/\/\*.*?\*\/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|^#(?:[^\n]*\\\n)*[^\n]*/gms, "")
      .match(/\b[a-z]\w*/g)
      .filter((name) => !allowed.has(name) && !/^(ag|g)_/.test(name));
  });
  expect([...new Set(strangers)]).toEqual([]);
});
