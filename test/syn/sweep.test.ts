import { expect, test } from "vitest";
import { buildParser } from "../support/driver";
import { mutated, randomSource, range } from "../support/random";
import { pairwiseSettings, SWEEP_INPUT, SWEEP_OUTPUT, sweepGrammar } from "../support/sweep";

test.each(pairwiseSettings(7).map((set, index) => [index, set]))(
  "switches work together, in combination %i",
  (index, set) => {
    const cpp = index % 2 === 1 && !set.includes("old style");
    const flags = ["-O1", "-Dfar=", "-Dnear="];
    const { parse, parseAll, workspace } = buildParser(sweepGrammar(set), { set, cpp, flags });
    expect(workspace.read("g.c").includes("ag_matrix")).toBe(set.includes("~traditional engine"));
    expect(parse(SWEEP_INPUT), set.join(", ")).toBe(SWEEP_OUTPUT);

    // Whatever the input, the parse ends, and the sanitizers have nothing to say.
    const random = randomSource(index);
    const damaged = range(200).map(() =>
      range(3)
        .reduce((items) => mutated(items, random, [..."(){};!+ p7\xff"]), [...SWEEP_INPUT])
        .join(""),
    );
    const results = parseAll([...damaged, "(".repeat(300), `print ${"(".repeat(300)}`, "{".repeat(300), ""]);
    expect(results.filter((result) => !/=[124]$/.test(result))).toEqual([]);
    expect(results).toHaveLength(204);
  },
);
