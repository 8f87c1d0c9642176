// Timing on a noisy machine: rivals run in turn, many times, and their medians are compared.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export type Command = [program: string, ...args: string[]];

export const scratch = mkdtempSync(join(tmpdir(), "margana-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

// Extra certificates add about 40 ms to every start of Node.
const { NODE_EXTRA_CA_CERTS: _, ...inherited } = process.env;
const environment = { ...inherited, MARGANA_CACHE: join(scratch, "cache") };

export const EMPTY_NODE: Command = [process.execPath, "-e", "0"];

export function margana(...args: string[]): Command {
  return [process.execPath, resolve("dist/margana.js"), ...args];
}

export function marganaBison(...args: string[]): Command {
  return [process.execPath, resolve("dist/margana-bison.js"), ...args];
}

export function isInstalled(program: string): boolean {
  return spawnSync("sh", ["-c", `command -v ${program}`]).status === 0;
}

export class TooSlow extends Error {}

export interface Cost {
  /** Milliseconds on the clock, and on all processors together. */
  elapsed: number;
  processor: number;
}

interface Allowance {
  allowedStatus?: number;
  secondsAllowed?: number;
  /** Added to its environment. */
  variables?: Record<string, string>;
}

/** Runs a command in the scratch folder. Returns what it wrote to each descriptor. */
function spawn([program, ...args]: Command, { allowedStatus = 0, secondsAllowed = 0, variables }: Allowance): string[] {
  const { status, output, error } = spawnSync(program, args, {
    cwd: scratch,
    env: { ...environment, ...variables },
    encoding: "latin1",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    maxBuffer: 1 << 28,
    timeout: 1000 * secondsAllowed,
  });
  if (error && "code" in error && error.code === "ETIMEDOUT") throw new TooSlow(`over ${secondsAllowed} s`);
  if (status !== 0 && status !== allowedStatus)
    throw new Error(`${program} ${args.join(" ")} failed:\n${output?.[2]?.slice(0, 2000)}`);
  return output.map((text) => text ?? "");
}

/** Returns the command's standard output. */
export function run(command: Command, allowance: Allowance = {}): string {
  return spawn(command, allowance)[1];
}

const STOPWATCH = join(scratch, "stopwatch");

export function costOf(command: Command, allowance: Allowance = {}): Cost & { peakMebibytes: number } {
  if (!existsSync(STOPWATCH)) run(["cc", "-O2", resolve("bench/stopwatch.c"), "-o", STOPWATCH]);
  const [elapsed, processor, peak] = spawn([STOPWATCH, ...command], allowance)[3]
    .split(" ")
    .map(Number);
  return { elapsed, processor, peakMebibytes: peak / 1024 };
}

export function costInProcess(work: () => unknown): Cost {
  const before = process.cpuUsage();
  const elapsed = milliseconds(work);
  const { user, system } = process.cpuUsage(before);
  return { elapsed, processor: (user + system) / 1000 };
}

export function median(samples: number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1];
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median of each measurement, when all are taken in turn. */
export function inTurn(rounds: number, measurements: (() => number)[]): number[] {
  const samples = Array.from({ length: rounds }, () => measurements.map((measure) => measure()));
  return measurements.map((_, index) => median(samples.map((round) => round[index])));
}

export function costsInTurn(rounds: number, measurements: (() => Cost)[]): Cost[] {
  const samples = Array.from({ length: rounds }, () => measurements.map((measure) => measure()));
  return measurements.map((_, index) => ({
    elapsed: median(samples.map((round) => round[index].elapsed)),
    processor: median(samples.map((round) => round[index].processor)),
  }));
}

export function costCommands(rounds: number, commands: Command[]): Cost[] {
  return costsInTurn(
    rounds,
    commands.map((command) => () => costOf(command)),
  );
}

export function timeCommands(rounds: number, commands: Command[]): number[] {
  return costCommands(rounds, commands).map(({ elapsed }) => elapsed);
}

/** In MiB. */
export function peakMemory(command: Command): number {
  return median([0, 1, 2].map(() => costOf(command).peakMebibytes));
}

export function markdownTable(rows: (string | number)[][]): string {
  const lines = rows.map((row) => `| ${row.join(" | ")} |\n`);
  return `${lines[0]}|---${"|---:".repeat(rows[0].length - 1)}|\n${lines.slice(1).join("")}`;
}

export const ms = (time: number): string => `${Math.round(time)} ms`;
/** Elapsed time, with processor time in brackets. */
export const both = ({ elapsed, processor }: Cost): string => `${Math.round(elapsed)} (${Math.round(processor)})`;
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 3 ? 2 : 1)}x`;
