// From reading a grammar to C on disk, against the other generators.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "../src/index";
import { type Bars, barChart } from "./chart";
import {
  type Command,
  EMPTY_NODE,
  geometricMean,
  inTurn,
  isInstalled,
  margana,
  markdownTable,
  milliseconds,
  ms,
  peakMemory,
  run,
  scratch,
  times,
} from "./measure";
import { installedRivals, qualify } from "./rivals";
import { preferGiven, type Subject, writeScratch } from "./subjects";

const WARM_UP_BUILDS = 5;

export const build = (...paths: string[]): Command => margana("build", "--force", "-o", "out", ...paths);

function buildInProcess({ path }: Subject): void {
  for (const { name, contents } of generate({ name: path, text: readFileSync(path) }).files)
    writeFileSync(join(scratch, name), contents);
}

export function compareGenerators(subjects: Subject[], rounds: number): { report: string; chart: string } {
  const rivals = installedRivals();
  const results = subjects.map((subject) => {
    const entries = new Map(rivals.map((rival) => [rival.name, qualify(rival, subject)]));
    const entrants = [...entries].flatMap(([name, work]) => (typeof work === "string" ? [] : { name, work }));
    for (let i = 0; i < WARM_UP_BUILDS; i++) buildInProcess(subject);
    const works = [() => buildInProcess(subject), () => run(build(subject.path)), ...entrants.map(({ work }) => work)];
    const [warm, cold, ...theirs] = inTurn(
      rounds,
      works.map((work) => () => milliseconds(work)),
    );
    const timeOf = new Map(entrants.map(({ name }, index) => [name, theirs[index]]));
    const cells = [...entries].map(([name, entry]) => (typeof entry === "string" ? entry : ms(timeOf.get(name) ?? 0)));
    const fastestYacc = Math.min(...["bison", "byacc"].map((name) => timeOf.get(name) ?? Number.POSITIVE_INFINITY));
    return { subject, warm, cold, timeOf, cells, fastestYacc };
  });

  const ratio = (theirs: number, ours: number): string => (Number.isFinite(theirs) ? times(theirs / ours) : "");
  const rows = results.map(({ subject, warm, cold, cells, fastestYacc }) => [
    subject.name,
    subject.states,
    ms(cold),
    ms(warm),
    ...cells,
    ratio(fastestYacc, cold),
    ratio(fastestYacc, warm),
  ]);
  const large = results.filter(
    ({ subject, fastestYacc }) =>
      subject.isLarge && preferGiven(subjects).includes(subject) && Number.isFinite(fastestYacc),
  );
  const mean = (pick: "cold" | "warm"): string =>
    times(geometricMean(large.map((result) => result.fastestYacc / result[pick])));
  const summary =
    large.length > 0
      ? `\nGeometric mean for ${large.map(({ subject }) => subject.name).join(", ")}: **${mean("cold")}** as a whole process, **${mean("warm")}** warm.\n`
      : "";
  const bars: Bars[] = large.map(({ subject, cold, timeOf }) => ({
    label: subject.name,
    values: [["margana", cold], ...timeOf],
  }));
  return {
    report:
      markdownTable([
        ["grammar", "states", "margana", "warm", ...rivals.map(({ name }) => name), "ratio", "warm ratio"],
        ...rows,
      ]) + summary,
    chart: barChart(bars),
  };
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
