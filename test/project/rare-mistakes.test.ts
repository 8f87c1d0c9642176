// Mistakes in a grammar that no other test makes.
import { expect, test } from "vitest";
import { analyze } from "../../src/index";

const RULE = "%%\ns: 'a';";
const CPP = '%language "c++"\n%define api.value.type variant\n';

test.each([
  ["g.y", "%left A\n%%\ns: A %prec A %prec A;", "3:14 error", /only one %prec/],
  ["g.y", "%%\ns: %empty %empty;", "2:11 warning", /only one %empty/],
  ["g.y", `%parse-param {*}\n${RULE}`, "1:15 error", /parameter has no name/],
  ["g.y", `%define api.token.raw\n${RULE}`, "3:4 error", /cannot be a character/],
  [
    "g.yy",
    `${CPP}%define api.value.automove\n%token <int> N\n%%\ns: N { f($1, $1); };`,
    "6:14 warning",
    /moved \$1 away/,
  ],
  ["g.syn", "a $ -> b\nb $ -> 'b'", "2:1 warning", /more than one token is marked with \$/],
  ["g.syn", "[ reserve keywords { a } ]\ngrammar -> a\na -> 'a', 'b'", "1:22 warning", /a is not a keyword/],
  ["g.syn", '[ distinguish keywords { "if" } ]\ngrammar -> "if"', "1:26 warning", /needs sets of characters/],
])("%s: %j", (name, text, place, pattern) => {
  const found = analyze({ name, text }).diagnostics.filter(({ message }) => pattern.test(message));
  expect(found.map(({ range: { start }, severity }) => `${start.line}:${start.column} ${severity}`)).toEqual([place]);
});

test("the library refuses a grammar that is not a name and a text", () => {
  expect(() => analyze("g.y")).toThrow(/a grammar is given as \{ name, text \}/);
});
