// The GLR parser and its class against bison's, on random grammars with conflicts.
import { expect, test } from "vitest";
import { GLR_ORDERS, treePrinter } from "../support/glr-orders";
import { randomGlrOptions, randomGlrProgram } from "../support/glr-random";
import { randomSource, range } from "../support/random";
import { STRICT, sanitizerFlags, Workspace } from "../support/workspace";
import { NAMING_SAMPLES } from "../support/yacc-names";

const GRAMMARS = Number(process.env.DIFFERENTIAL_GRAMMARS ?? 12);

/** Bison's parser never ends where a nonterminal derives just itself, or itself after something empty. */
function bisonEnds(automaton, rules) {
  const nullable = new Set(["{", "?"]);
  for (const _ of rules)
    for (const { lhs, rhs } of rules) if (rhs.every((name) => nullable.has(name))) nullable.add(lhs);
  const corners = rules.flatMap(({ lhs, rhs }) =>
    rhs.flatMap((name, at) =>
      rhs.slice(0, at).every((left) => nullable.has(left)) ? [{ lhs, name, isHidden: at > 0 }] : [],
    ),
  );
  const leadsTo = (from, to, depth) =>
    from === to || (depth > 0 && corners.some(({ lhs, name }) => lhs === from && leadsTo(name, to, depth - 1)));
  return !automaton.isCyclic && !corners.some(({ lhs, name, isHidden }) => isHidden && leadsTo(name, lhs, 4));
}

/** What the two parsers must agree on, of what each printed for one input. docs/glr.md has the differences. */
function comparable(theirs, ours, isCrowded) {
  const both = (pattern) => [theirs, ours].map((line) => line.match(pattern)?.join(""));
  // Bison can find an ambiguity between two trees that both lose to a third.
  if (/exhausted/.test(theirs) || (/ambiguous/.test(theirs) && theirs !== ours)) return [];
  // Of several readings that die on one token, another may be the last, and be reported and recovered from.
  if (/\[|#/.test(theirs + ours))
    return [theirs, ours].map((line) => /^.*?(?:\[|<#>)/.exec(line)?.[0].match(/<.>/g)?.join(""));
  // Bison runs an action again for each tree that shares it, and counts some trees twice.
  if ((isCrowded ? /&/ : /&.*&/).test(theirs) || (isCrowded && /&/.test(ours))) return both(/<.>|\{\d+|=\d/g);
  // An action that stacks share may see a look-ahead that only one of them had needed.
  return [theirs, ours].map((line) => line.replace(/\^-?\d+/g, ""));
}

test.each(range(GRAMMARS))("random grammar %i behaves as bison's GLR parser does", (seed) => {
  const random = randomSource(seed);
  const options = randomGlrOptions(random);
  // In bison, a predicate's location is made from one that is not known yet.
  options.locations &&= !options.predicates;
  const isCrowded = seed % 3 === 2;
  options.fewStacks = isCrowded ? 0 : 10_000;
  const { text, inputs } = randomGlrProgram(random, options, bisonEnds);
  const workspace = new Workspace({ "g.y": text });
  workspace.must("bison", ["-Wnone", "-o", "theirs.c", "g.y"]);
  expect(workspace.bison("-o", "ours.c", "g.y").status).toBe(0);
  const [theirs, ours] = ["theirs", "ours"].map((name) => {
    const compiler = options.isClass ? ["c++", "-xc++"] : ["cc"];
    workspace.must(compiler[0], [
      ...compiler.slice(1),
      "-w",
      ...(name === "ours" ? sanitizerFlags() : []),
      `${name}.c`,
      "-o",
      name,
    ]);
    return workspace.must(`./${name}`, [], { input: inputs.map((input) => `${input}\n`).join("") }).split("\n");
  });
  const pairs = inputs.map((input, at) => [input, ...comparable(theirs[at], ours[at], isCrowded)]);
  expect(pairs.map(([input, , line]) => [input, line])).toEqual(pairs.map(([input, line]) => [input, line]));
  // Those differences are rare.
  const plain = range(inputs.length).filter((at) => !/[#&]|exhausted/.test(theirs[at]));
  expect(plain.filter((at) => theirs[at] === ours[at]).length).toBeGreaterThanOrEqual(
    (isCrowded ? 0.8 : 0.9) * plain.length,
  );
});

test.each(Object.entries(GLR_ORDERS))("%s are in bison's order", (_, [rules, results]) => {
  const workspace = new Workspace({ "g.y": treePrinter(rules) });
  workspace.must("bison", ["-Wnone", "-o", "g.c", "g.y"]);
  workspace.must("cc", ["-w", "g.c", "-o", "g"]);
  for (const [input, result] of Object.entries(results)) expect(workspace.must("./g", [], { input })).toBe(result);
});

test.each(["gcc -std=c89", "g++ -xc++ -std=c++98", "clang -std=c89", "clang++ -xc++"])(
  "%s has no warning",
  (command) => {
    const [grammar, options] = NAMING_SAMPLES.glr[1];
    const workspace = new Workspace({ "g.y": grammar });
    const [compiler, ...flags] = command.split(" ");
    workspace.bison(...options.split(" "), "-o", "g.c", "g.y");
    for (const traces of ["-DYYDEBUG=0", "-DYYDEBUG=1"])
      workspace.must(compiler, [
        ...flags,
        ...STRICT,
        "-Wconversion",
        "-Wshadow",
        "-Wnull-dereference",
        "-O2",
        traces,
        "-c",
        "g.c",
      ]);
  },
);
