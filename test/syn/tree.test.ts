// What editors rely on: places for everything, and a tree even where there are errors.
import { expect, test } from "vitest";
import { Reporter } from "../../src/diagnostics/reporter";
import { parseWithConfiguration } from "../../src/dialects/anagram/read/read";
import { Source } from "../../src/text/source";

const parse = (text) => parseWithConfiguration(new Source({ name: "g.syn", text }), [], new Reporter()).tree;
const at = ({ source, start, end }) => source.text.slice(start, end);

test("every statement has its place", () => {
  const tree = parse("[ left {a, b} // c\n  Tab spacing = 4 ]\nx = 'a' + y\n(char *) s $\n -> a:v =v;\n -> b\n");
  expect(tree.sections.map(at)).toEqual(["[ left {a, b} // c\n  Tab spacing = 4 ]"]);
  expect(tree.attributes.flatMap(({ keywordSpan, span }) => [keywordSpan, span].map(at))).toEqual([
    "left",
    "left {a, b}",
  ]);
  expect(tree.assignments.flatMap(({ span, valueSpan }) => [span, valueSpan].map(at))).toEqual(["Tab spacing", "4"]);
  expect(tree.definitions.map(({ span }) => at(span))).toEqual(["x = 'a' + y"]);
  const [{ typeSpan, span, rules }, ...others] = tree.productions;
  expect([typeSpan, span, ...rules.map((rule) => rule.span)].map(at)).toEqual([
    "char *",
    "(char *) s $\n -> a:v =v;\n -> b",
    "a:v",
    "b",
  ]);
  expect(others).toEqual([]);
});

test("a statement with an error is kept as far as it was read", () => {
  const tree = parse("[ lexeme {a, ?, b} ]\ns -> a, b, ? c\n -> d\nt -> e\n");
  const rulesOf = ({ heads, rules }) => [
    heads[0].text,
    ...rules.map(({ elements }) => elements.map(({ term }) => term.text).join()),
  ];
  expect(tree.productions.map(rulesOf)).toEqual([
    ["s", "a,b", "d"],
    ["t", "e"],
  ]);
  expect(tree.attributes[0].terms.map(({ text }) => text)).toEqual(["a"]);
});
