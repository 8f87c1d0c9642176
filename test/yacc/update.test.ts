import { expect, test } from "vitest";
import { updatedGrammar } from "../../src/dialects/yacc/update";

test("--update keeps a byte-order mark, and leaves UTF-16 alone", () => {
  const old = "\ufeff%error-verbose\n%%\ns: 'a';\n";
  const updated = (encoding) => updatedGrammar("g.y", Buffer.from(old, encoding), { warnings: [] })?.toString();
  expect(updated("utf8")).toBe(old.replace("%error-verbose", "%define parse.error verbose"));
  expect(updated("utf16le")).toBeUndefined();
});
