// From reading a grammar to C on disk, against the other generators.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "../src/index";
import {
  both,
  type Command,
  type Cost,
  costCommands,
  costInProcess,
  costOf,
  costsInTurn,
  EMPTY_NODE,
  geometricMean,
  isInstalled,
  margana,
  marganaBison,
  markdownTable,
  peakMemory,
  run,
  scratch,
  times,
} from "./measure";
import { installedRivals, qualify } from "./rivals";
import { preferGiven, type Subject, writeScratch } from "./subjects";

const WARM_UP_BUILDS = 5;

export const build = (...paths: string[]): Command => margana("build", "--force", "-o", "out", ...paths);

let edits = 0;

/** The text differs each time, as it does under `--watch` or in an editor. */
function buildInProcess({ path }: Subject): void {
  const text = Buffer.concat([Buffer.from(`%token EDIT${edits++}\n`), readFileSync(path)]);
  for (const { name, contents } of generate({ name: path, text }).files) writeFileSync(join(scratch, name), contents);
}

export function compareGenerators(subjects: Subject[], rounds: number): string {
  const rivals = installedRivals();
  const results = subjects.map((subject) => {
    const entries = new Map(rivals.map((rival) => [rival.name, qualify(rival, subject)]));
    const entrants = [...entries].flatMap(([name, work]) => (typeof work === "string" ? [] : { name, work }));
    for (let i = 0; i < WARM_UP_BUILDS; i++) buildInProcess(subject);
    const [warm, built, cold, ...theirs] = costsInTurn(rounds, [
      () => {
        // Starting a rival forks this process, which then pays again for the first write to each page.
        buildInProcess(subject);
        return costInProcess(() => buildInProcess(subject));
      },
      () => costOf(build(subject.path)),
      () => costOf(marganaBison("-o", "margana.c", subject.path)),
      ...entrants.map(({ work }) => work),
    ]);
    const costs = new Map(entrants.map(({ name }, index) => [name, theirs[index]]));
    const cells = [...entries].map(([name, entry]) =>
      typeof entry === "string" ? entry : both(costs.get(name) as Cost),
    );
    const fastestYacc = Math.min(
      ...["bison", "byacc"].map((name) => costs.get(name)?.elapsed ?? Number.POSITIVE_INFINITY),
    );
    return { subject, ours: [cold, built, warm], cells, fastestYacc };
  });

  const rows = results.map(({ subject, ours, cells, fastestYacc }) => [
    subject.name,
    subject.states,
    ...ours.map(both),
    ...cells,
    Number.isFinite(fastestYacc) ? ours.map(({ elapsed }) => times(fastestYacc / elapsed)).join(", ") : "",
  ]);
  const heading = [
    "grammar",
    "states",
    "margana-bison",
    "margana build",
    "warm",
    ...rivals.map(({ name }) => name),
    "ratios",
  ];
  const large = results.filter(
    ({ subject, fastestYacc }) =>
      subject.isLarge && preferGiven(subjects).includes(subject) && Number.isFinite(fastestYacc),
  );
  if (large.length === 0) return markdownTable([heading, ...rows]);
  const [cold, built, warm] = [0, 1, 2].map((column) =>
    times(geometricMean(large.map(({ ours, fastestYacc }) => fastestYacc / ours[column].elapsed))),
  );
  return `${markdownTable([heading, ...rows])}
Geometric mean for ${large.map(({ subject }) => subject.name).join(", ")}: **${cold}** for margana-bison and ${built} for
\`margana build\` as whole processes, and ${warm} for a warm process against a cold rival.
`;
}

export function compareIelr(subjects: Subject[], rounds: number): string {
  if (!isInstalled("bison")) return "This needs bison.\n";
  const rows = preferGiven(subjects)
    .filter(({ isLarge }) => isLarge)
    .map(({ name, path }) => {
      const flags = ["-Flr.type=ielr", path, "-o"];
      const [ours, theirs] = costCommands(rounds, [
        marganaBison(...flags, "margana.c"),
        ["bison", ...flags, "bison.c"],
      ]);
      return [name, both(ours), both(theirs), times(theirs.elapsed / ours.elapsed)];
    });
  return markdownTable([["grammar", "margana-bison", "bison", "ratio"], ...rows]);
}

/** The read-only data of a compiled parser. */
function compiledTableBytes(source: string): number {
  run([
    "cc",
    "-O2",
    "-w",
    "-c",
    "-include",
    writeScratch("declarations.h", "int yylex(void); void yyerror(const char *);\n"),
    source,
    "-o",
    "tables.o",
  ]);
  return [...run(["size", "-A", "tables.o"]).matchAll(/^\.rodata\S* +(\d+)/gm)].reduce(
    (sum, [, bytes]) => sum + Number(bytes),
    0,
  );
}

export function compareSizes(subjects: Subject[]): string {
  const empty = peakMemory(EMPTY_NODE);
  const rows = subjects
    .filter(({ isLarge }) => isLarge)
    .map(({ name, path }) => {
      const memory = peakMemory(build(path)) - empty;
      const ours = compiledTableBytes(`out/${name}.c`);
      if (!isInstalled("bison")) return [name, ours, "", "", `${memory.toFixed(0)} MiB`];
      run(["bison", "-o", "bison.c", path]);
      const theirs = compiledTableBytes("bison.c");
      return [name, ours, theirs, `${Math.round((100 * ours) / theirs)}%`, `${memory.toFixed(0)} MiB`];
    });
  return markdownTable([["grammar", "table bytes", "bison's", "share", "peak memory above empty Node"], ...rows]);
}
