// Start-up, batches, regeneration, growth, hard shapes, and what SIMD and the pool contribute.

import { mkdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { useCoreModule } from "../src/core/runtime";
import { generate } from "../src/pipeline";
import { plural } from "../src/text/wording";
import { build } from "./generation";
import { hardShapes, keywordLanguage, range, sqlLike } from "./grammars";
import {
  both,
  type Command,
  costCommands,
  costOf,
  EMPTY_NODE,
  inTurn,
  isInstalled,
  margana,
  markdownTable,
  ms,
  peakMemory,
  run,
  scratch,
  timeCommands,
  times,
} from "./measure";
import { compile, preferGiven, type Subject, writeScratch } from "./subjects";

/** About 100,000 states. */
const TENFOLD_STATEMENTS = 3200;
const SMALL_STATES = 1000;
const MANY_GRAMMARS = 5000;

function writeFolder(name: string, texts: (string | Uint8Array)[]): string {
  mkdirSync(join(scratch, name), { recursive: true });
  for (const [index, text] of texts.entries()) writeScratch(`${name}/g${index}.y`, text);
  return name;
}

export function startUp(subjects: Subject[], syntaxFiles: string[], rounds: number): string {
  const small = preferGiven(subjects).filter(({ states }) => states < SMALL_STATES);
  const unchanged = margana(
    "build",
    writeFolder(
      "many",
      range(200).map((index) => sqlLike(2 + (index % 8))),
    ),
  );
  run(unchanged);
  const cases: [string, Command][] = [
    ["examples/calc.syn", build(resolve("examples/calc.syn"))],
    ["examples/statements.y", build(resolve("examples/statements.y"))],
    ...syntaxFiles.map((path): [string, Command] => [basename(path), build(resolve(path))]),
    ...small.map(({ name, path }): [string, Command] => {
      const { shiftReduce, reduceReduce } = compile(path).conflicts;
      return [`${name}.y, ${plural(shiftReduce + reduceReduce, "conflict")}`, build(path)];
    }),
    ["200 unchanged grammars", unchanged],
  ];
  const [empty, ...results] = timeCommands(8 * rounds + 1, [EMPTY_NODE, ...cases.map(([, command]) => command)]);
  return markdownTable([
    ["build", "time", `against \`node -e 0\` (${ms(empty)})`],
    ...cases.map(([label], index) => [label, ms(results[index]), times(results[index] / empty)]),
  ]);
}

/** `release` is the folder of an earlier, built margana. */
export function batches(subjects: Subject[], release: string | undefined, rounds: number): string {
  const chosen = preferGiven(subjects);
  return [manifestAgainstBison(chosen, rounds), poolGain(chosen, release, rounds), manySmall(chosen)].join("\n");
}

function manifestAgainstBison(subjects: Subject[], rounds: number): string {
  if (!isInstalled("bison")) return "The comparison with bison needs bison.\n";
  const grammars = subjects.map(({ path }, index) => ({
    file: path,
    flags: ["-d", "-p", `g${index}`, "-o", `g${index}.c`],
  }));
  // Under its usual name, the manifest would give its flags to the other sections too.
  const manifest = writeScratch("listed.json", JSON.stringify({ grammars }));
  writeScratch("list", grammars.flatMap(({ file, flags }) => [...flags, file]).join("\0"));
  const [empty, ours, theirs] = timeCommands(2 * rounds + 1, [
    EMPTY_NODE,
    margana("build", "--force", manifest),
    ["sh", "-c", "xargs -0 -n 6 -P 2 bison < list"],
  ]);
  return `All ${subjects.length} grammars from a manifest, each with \`-d -p\`, take ${ms(ours)}, of which Node's start is ${ms(empty)}. Bison, two at a time and largest first, takes ${ms(theirs)}: **${times(theirs / ours)}**.\n`;
}

function poolGain(subjects: Subject[], release: string | undefined, rounds: number): string {
  const texts = subjects.map(({ path }) => readFileSync(path));
  const rows = [1, 4, 16].map((copies) => {
    const copied = range(copies).flatMap(() => texts);
    const command = build(writeFolder(`batch-${copies}`, copied));
    const { workers } = JSON.parse(run([...command, "--timings", "--format", "json"]));
    const released: Command[] = release
      ? [[process.execPath, resolve(release, "dist/margana.js"), ...command.slice(2)]]
      : [];
    const [alone, pooled, earlier] = costCommands(rounds, [[...command, "-j", "1"], command, ...released]);
    const share = earlier ? [times(pooled.elapsed / earlier.elapsed)] : [];
    return [copies * texts.length, both(alone), both(pooled), workers, times(alone.elapsed / pooled.elapsed), ...share];
  });
  const heading = [
    "grammars",
    "`-j 1`",
    "default",
    "workers",
    "gain",
    ...(release ? ["time against the release"] : []),
  ];
  return markdownTable([heading, ...rows]);
}

function manySmall(subjects: Subject[]): string {
  const smallest = subjects[subjects.length - 1];
  const copies = Array(MANY_GRAMMARS).fill(readFileSync(smallest.path));
  const { elapsed, peakMebibytes } = costOf(build(writeFolder("thousands", copies)));
  return `${MANY_GRAMMARS} copies of ${smallest.name}.y take ${ms(elapsed)}, and at most **${peakMebibytes.toFixed(0)} MiB** of memory.\n`;
}

export function growth(rounds: number): string {
  const pairs = [
    [
      "yacc",
      writeScratch("once.y", sqlLike(TENFOLD_STATEMENTS / 10)),
      writeScratch("tenfold.y", sqlLike(TENFOLD_STATEMENTS)),
    ],
    [
      "syntax file, 1,000 and 10,000 keywords",
      writeScratch("once.syn", keywordLanguage(1000)),
      writeScratch("tenfold.syn", keywordLanguage(10000)),
    ],
  ];
  const rows = pairs.map(([label, ...paths]) => {
    const [small, large] = timeCommands(
      rounds,
      paths.map((path) => build(path)),
    );
    const [little, much] = paths.map((path) => peakMemory(build(path)));
    const states = paths.map((path) => compile(path).automaton.stateCount).join(", ");
    return [
      label,
      states,
      `${ms(small)}, ${ms(large)}`,
      times(large / small),
      `${little.toFixed(0)}, ${much.toFixed(0)} MiB`,
      times(much / little),
    ];
  });
  return markdownTable([["grammar", "states", "time", "growth", "peak memory", "growth"], ...rows]);
}

export function shapes(rounds: number): string {
  const paths = Object.entries(hardShapes()).map(([name, text]) => [name, writeScratch(name, text)]);
  const results = timeCommands(
    rounds,
    paths.map(([, path]) => build(path)),
  );
  return markdownTable([
    ["shape", "states", "time"],
    ...paths.map(([name, path], index) => [name, compile(path).automaton.stateCount, ms(results[index])]),
  ]);
}

/** The phases that work on sets, with the core as it ships and with SIMD compiled out. */
export function simdGain(subjects: Subject[], rounds: number): string {
  run([
    process.execPath,
    resolve("node_modules/assemblyscript/bin/asc.js"),
    "assembly/index.ts",
    "--baseDir",
    resolve("."),
    "--target",
    "release",
    "--disable",
    "simd",
    "-o",
    join(scratch, "scalar.wasm"),
  ]);
  const cores = [resolve("build/core.wasm"), join(scratch, "scalar.wasm")].map(
    (path) => new WebAssembly.Module(readFileSync(path)),
  );
  const paths = [
    ["keywords-10000.syn", writeScratch("keywords-10000.syn", keywordLanguage(10000))],
    [subjects[0].name, subjects[0].path],
  ];
  const rows = paths.map(([name, path]) => {
    const request = { file: { name: path, text: readFileSync(path) }, configuration: [], wantsStatistics: true };
    const measure = (core: WebAssembly.Module) => (): number => {
      useCoreModule(core);
      // The first build touches the new instance's memory.
      const [, { statistics }] = [generate(request), generate(request)];
      return (statistics?.timings.lookaheads ?? 0) + (statistics?.timings.actions ?? 0);
    };
    const [simd, scalar] = inTurn(4 * rounds + 1, cores.map(measure));
    return [name, `${simd.toFixed(1)} ms`, `${scalar.toFixed(1)} ms`, times(scalar / simd)];
  });
  useCoreModule(cores[0]);
  return markdownTable([["grammar", "with SIMD", "64 bits at a time", "gain"], ...rows]);
}
