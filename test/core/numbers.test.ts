// The core prints tables' numbers itself.
import { expect, test } from "vitest";
import { printNumbers } from "../../src/core/text-services";

test("every number of up to five digits prints as in JavaScript, and so do longer and negative ones", () => {
  const numbers = [...Array(100_002).keys(), 999_999, 2 ** 31 - 1, -1, -10_000, -(2 ** 31)];
  let text = "";
  printNumbers(Int32Array.from(numbers), (piece) => (text += Buffer.from(piece).toString("latin1")));
  expect(text.replace(/\s+/g, "")).toBe(`${numbers.join(",")},`);
});
