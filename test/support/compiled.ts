import { expect } from "vitest";
import { inspect } from "../../src/inspect";
import { overrideFiles } from "../../src/request";

/** A grammar and its automaton. */
export function compiled(name, text, { set = [], ...more } = {}) {
  const { analysis, compiled: result } = inspect({
    file: { name, text },
    configuration: overrideFiles(set),
    allLookaheads: true,
    ...more,
  });
  expect(analysis.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return { ...result, analysis };
}

/** Each diagnostic as "line:column code". */
export const places = (diagnostics) =>
  diagnostics.map(({ range, code }) => `${range.start.line}:${range.start.column} ${code}`);
