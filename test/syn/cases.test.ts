// Runs the files in cases/. In each, a line "## title" starts a case: a grammar, then lines of
//   "input" => "output"      both in JSON; the driver adds =flag, and prints errors as <message@line:column>
//   warning line:column code  every warning that is expected
// Each grammar is built with every kind of input that it does not choose for itself, and with both engines.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { places } from "../support/compiled";
import { buildParser } from "../support/driver";

const folder = new URL("cases/", import.meta.url);
const EXPECTATION = /^(?:(".*") => (".*")|warning (.*))\n/gm;
const VARIANTS = [["pointer input"], ["event driven", "traditional engine"], []];

for (const file of readdirSync(folder)) {
  describe(file, () => {
    for (const section of readFileSync(new URL(file, folder), "utf8").split(/^## /m).slice(1)) {
      const [title, ...lines] = section.split("\n");
      const body = lines.join("\n");
      const expectations = [...body.matchAll(EXPECTATION)];
      const runs = expectations.flatMap(([, input, output]) =>
        input ? [[JSON.parse(input), JSON.parse(output)]] : [],
      );
      const warnings = expectations.flatMap((match) => match[3] ?? []);
      const grammar = body.replace(EXPECTATION, "");
      const variants = /scanner \{|pointer input|event driven|int main\(/.test(grammar) ? [[]] : VARIANTS;

      test.each(variants.map((set) => [set.join(", ") || "as written", set]))(`${title} (%s)`, (_, set) => {
        const { parse, diagnostics } = buildParser(grammar, { set, cpp: title.includes("C++") });
        expect(places(diagnostics.filter(({ severity }) => severity === "warning"))).toEqual(warnings);
        expect(runs.length).toBeGreaterThan(0);
        expect(runs.map(([input]) => [input, parse(input)])).toEqual(runs);
      });
    }
  });
}
