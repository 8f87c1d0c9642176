// `margana compare` on large grammars, after each of three edits, beside a build of the same grammar.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { both, costOf, costsInTurn, margana, markdownTable, run, scratch } from "./measure";
import type { Subject } from "./subjects";

const FAULT = { allowedStatus: 1 };

/** The grammars have an alternative on each line. */
const EDITS: Record<string, (text: string) => string> = {
  "a comment": (text) => `${text}\n/* edited */\n`,
  "an alternative removed": (text) => {
    const middle = text.length >> 1;
    return text.slice(0, middle) + text.slice(middle).replace(/^\s*\| [A-Z].*\n/m, "");
  },
  "`%right '+'`": (text) => text.replace(/^%left(?=.*'\+')/m, "%right"),
};

export function comparing(subjects: Subject[], rounds: number): string {
  const rows = subjects
    .filter(({ isLarge, isGenerated }) => isLarge && !isGenerated)
    .map(({ name, path }) => {
      const commands = Object.values(EDITS).map((edit, index) => {
        const edited = join(scratch, `edited-${index}.y`);
        writeFileSync(edited, edit(readFileSync(path, "latin1")), "latin1");
        return margana("compare", path, edited, "--format", "json");
      });
      const all = [margana("build", "--force", "-o", scratch, path), ...commands];
      const [build, ...costs] = costsInTurn(
        rounds,
        all.map((command) => () => costOf(command, FAULT)),
      );
      const cells = commands.map((command, index) => {
        const { differences, proved } = JSON.parse(run(command, FAULT));
        return `${both(costs[index])}, ${differences[0]?.kind ?? (proved ? "proved the same" : "nothing found")}`;
      });
      return [name, both(build), ...cells];
    });
  return markdownTable([["grammar", "a build", ...Object.keys(EDITS)], ...rows]);
}
