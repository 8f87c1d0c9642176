import { expect, test } from "vitest";
import { buildParser } from "../support/driver";
import { mutated, randomSource, range } from "../support/random";
import { scannedSettings, scannedSweepGrammar } from "../support/scanned-sweep";
import { SWEEP_INPUT, SWEEP_OUTPUT } from "../support/sweep";

const INPUT = `' a '? /* c */ { stop }${SWEEP_INPUT}`;

// The first rows cover most of the pairs.
const ROWS = scannedSettings(7).slice(0, Number(process.env.FUZZ_RUNS ?? 8));

test.each(ROWS.map((set, index) => [index, set]))("a scanner works in combination %i", (index, set) => {
  const cpp = index % 2 === 1 && !set.includes("old style");
  const { parseAll } = buildParser(scannedSweepGrammar(set), { set, cpp, flags: ["-Dfar=", "-Dnear="] });
  const random = randomSource(index);
  const damaged = range(300).map(() =>
    range(3)
      .reduce((items) => mutated(items, random, [..."(){};!+ p7'?\n\xe2\xff"]), [...INPUT])
      .join(""),
  );
  const [whole, ...others] = parseAll([INPUT, ...damaged, `print ${"(".repeat(300)}`, "{".repeat(300), ""]);
  expect(whole, set.join(", ")).toBe(`6${SWEEP_OUTPUT}`);
  // Whatever the input, the parse ends, and the sanitizers have nothing to say.
  expect(others.filter((result) => !/=[124]$/.test(result))).toEqual([]);
  expect(others).toHaveLength(303);
});
