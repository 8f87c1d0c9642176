// npm run bench -- [--rounds N] [--only SECTION,...] [--release FOLDER] [--write] [GRAMMAR or FOLDER]...
// Syntax files count only for start-up, and Lua files are text to parse. Prints each section as Markdown.
// --write puts them into docs/performance.md, and draws its chart.

import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { batches, growth, shapes, simdGain, startUp } from "./batches";
import { compareWithRelease, fillCodeCache } from "./code-cache";
import { comparing } from "./comparing";
import { cppParsing } from "./cpp-parsing";
import { compareGenerators, compareIelr, compareSizes } from "./generation";
import { glrParsing } from "./glr-parsing";
import { yaccParsing } from "./parsing";
import { compareRealBuilds } from "./real-builds";
import { scannedParsing, scannerBuilds } from "./scanning";
import { findSubjects } from "./subjects";

const PAGE = "docs/performance.md";

const { values: flags, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "5" },
    only: { type: "string" },
    release: { type: "string" },
    write: { type: "boolean" },
  },
});
const rounds = Number(flags.rounds);
const syntaxFiles = paths.filter((path) => path.endsWith(".syn"));
const luaFiles = paths.filter((path) => path.endsWith(".lua"));
const all = findSubjects(paths.filter((path) => !syntaxFiles.includes(path) && !luaFiles.includes(path)));
const subjects = all.filter(({ hasActions }) => !hasActions);

const sections: Record<string, () => string> = {
  "real-builds": () => {
    const { report, chart } = compareRealBuilds(
      all.filter(({ hasActions }) => hasActions),
      rounds,
    );
    if (flags.write) writeFileSync("docs/performance.svg", chart);
    return report;
  },
  generation: () => compareGenerators(subjects, rounds),
  ielr: () => compareIelr(subjects, rounds),
  sizes: () => compareSizes(subjects),
  "start-up": () => startUp(subjects, syntaxFiles, rounds),
  "code-cache": () => compareWithRelease(subjects, flags.release, rounds),
  batches: () => batches(subjects, flags.release, rounds),
  growth: () => growth(rounds),
  shapes: () => shapes(rounds),
  comparing: () => comparing(subjects, rounds),
  simd: () => simdGain(subjects, rounds),
  "yacc-parsing": () => yaccParsing(all, rounds),
  "cpp-parsing": () => cppParsing(rounds),
  "glr-parsing": () => glrParsing(rounds),
  "scanned-parsing": () => scannedParsing(luaFiles, rounds),
  "scanner-builds": () => scannerBuilds(rounds),
};

fillCodeCache();
for (const name of flags.only?.split(",") ?? Object.keys(sections)) {
  if (!(name in sections)) throw new Error(`the sections are ${Object.keys(sections).join(", ")}`);
  const report = sections[name]();
  console.log(`## ${name}\n\n${report}`);
  if (!flags.write) continue;
  const marked = new RegExp(`(?<=<!-- ${name} -->\n).*?(?=<!-- end -->)`, "s");
  writeFileSync(
    PAGE,
    readFileSync(PAGE, "utf8").replace(marked, () => report),
  );
}
