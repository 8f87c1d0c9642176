import { expect, test } from "vitest";
import { coreInstance, resetCore } from "../../src/core/runtime";
import { guarded } from "../../src/diagnostics/guard";
import { Reporter } from "../../src/diagnostics/reporter";
import { compiled } from "../support/compiled";
import { range } from "../support/random";

function guardedMessages(work) {
  const reporter = new Reporter();
  guarded({ file: { name: "g.y", text: "" } }, reporter, work);
  return reporter.diagnostics.map(({ code, message }) => `${code}: ${message}`);
}

test("states times nonterminals may pass 2^31, even where each state needs look-aheads of its own", () => {
  const tokens = range(220).map((index) => `T${index}`);
  const text = [
    `%token X ${tokens.join(" ")}\n%%`,
    `s: ${tokens.flatMap((first) => tokens.map((second) => `${first} ${second} n0 ${second}`)).join("|")};`,
    ...range(45_000).map((index) => `n${index}: n${index + 1};`),
    "n45000: X | ;",
  ].join("\n");
  const { analysis } = compiled("g.y", text);
  expect([analysis.states, analysis.diagnostics]).toEqual([3 + 220 + 3 * 220 ** 2 + 45_001, []]);
});

test.each([2 ** 27 + 1, 2 ** 30, 2 ** 31 - 1, -1])(
  "an array of %i integers is refused, and does not wrap",
  (length) => {
    expect(guardedMessages(() => coreInstance().newInts(length))).toEqual([
      expect.stringMatching(/^limit: out of memory/),
    ]);
    resetCore();
  },
);

test("only a failed allocation is called out of memory", () => {
  expect(guardedMessages(() => new ArrayBuffer(2 ** 52))).toEqual([expect.stringMatching(/^limit: out of memory/)]);
  expect(guardedMessages(() => "x".repeat(2 ** 30))).toEqual([expect.stringMatching(/^limit: out of memory/)]);
  expect(() => guardedMessages(() => Math.max(...new Array(10_000_000)))).toThrow(RangeError);
  expect(() => guardedMessages(() => new Int32Array(-1))).toThrow(RangeError);
});
