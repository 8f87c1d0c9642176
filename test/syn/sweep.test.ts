import { expect, test } from "vitest";
import { generate } from "../../src/index";
import { buildParser } from "../support/driver";
import { mutated, randomSource, range } from "../support/random";
import { pairwiseSettings, SWEEP_INPUT, SWEEP_OUTPUT, sweepGrammar } from "../support/sweep";
import { text } from "../support/workspace";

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

test("every name in the AnaGram engine is its own, C's, or part of the documented interface", () => {
  const fields =
    "exit_flag input_code input_value input_context pointer la_ptr line column token_number reduction_token ssx sn ss vs cs error_message error_frame_token error_frame_ssx";
  const language =
    "typedef struct static const int long unsigned char void if else for while do return goto break continue switch case default sizeof size_t FILE fopen fclose fprintf fputs fscanf getc memset memcpy far near init_g g";
  const allowed = new Set(`${fields} ${language}`.split(" "));
  const strangers = pairwiseSettings(7).flatMap((set) => {
    const parser = text(
      generate({ name: "g.syn", text: sweepGrammar(set) }, { set: [...set, "~allow macros", "~main program"] }).files[0]
        .contents,
    );
    const engine = parser.slice(parser.indexOf("/* Table look-up"));
    return engine
      .replace(/\/\*.*?\*\/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|^#(?:[^\n]*\\\n)*[^\n]*/gms, "")
      .match(/\b[a-z]\w*/g)
      .filter((name) => !allowed.has(name) && !/^(ag|g)_/.test(name));
  });
  expect([...new Set(strangers)]).toEqual([]);
});
