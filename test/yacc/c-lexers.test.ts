// C's lexical rules are written twice, for the WASM module and for the host. Both must pass each of these.
import fc from "fast-check";
import { expect, test } from "vitest";
import { listTokens, TokenKind } from "../../src/dialects/yacc/read/lexer";
import { analyze } from "../../src/index";
import { findTerminator } from "../../src/text/c-text";
import { Source } from "../../src/text/source";

/** Each gives the offset after the block that the text starts with, or 0 if it is never closed. */
const LEXERS = {
  host: (text) => findTerminator(text, 1, "}") + 1,
  module(text) {
    const [{ kind, end }] = listTokens(new Source({ name: "g.y", text }), 0);
    return kind === TokenKind.Code ? end : 0;
  },
};

test.each([
  "/* } */",
  "/\\\n* } */",
  "/* } *\\\n\\\n/",
  "/*/ } */",
  "// } \\\n }\n",
  "/\\\n/ }\n",
  '"}\\"}"',
  '"}\\\n}"',
  '"\\\\\n"}"',
  "'}' '\\''",
  "\n#error don't\n",
  "f(1'000, '}')",
  "f(0xA'BC'DE, '}')",
  "u8'}' L'}'",
  'R"(")})" u8R"x()"})x" LR"(}\n)"',
  'f(ERROR"(", 1)',
  'f(xR"(", R"\\(")',
])("both lexers pass over %j", (code) => {
  const block = `{${code}}`;
  for (const [name, end] of Object.entries(LEXERS)) expect(end(`${block} )" )\\" } ' }`), name).toBe(block.length);
});

test("the lexers agree on random text", () => {
  const pieces = [..."{}/*\\\n\"'() 1aR", "\\\n", "/*", "*/", "//", 'R"', "u8", '"(', ')"', "1'"];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: "max" }).map((all) => `{${all.join("")}}`);
  const property = fc.property(texts, (text) => LEXERS.host(text) === LEXERS.module(text));
  fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 5000) });
});

test.each([
  ["a line comment ends with its line", "%%\ns: 'a' // \\\n | 'b';"],
  ["a block comment is not closed across two lines", "%%\ns: 'a' /* *\\\n/ | 'c' */ | 'b';"],
  ["a tag may go over several lines", "%token <unsigned\n  long> B\n%%\ns: 'a' { $<long\nint>1; } | B;"],
])("outside C code, %s", (_, text) => {
  expect(analyze({ name: "g.y", text })).toMatchObject({ rules: 3, diagnostics: [] });
});
