// Timing on a noisy machine: rivals run in turn, many times, and their medians are compared.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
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

export function isInstalled(program: string): boolean {
  return spawnSync("sh", ["-c", `command -v ${program}`]).status === 0;
}

export class TooSlow extends Error {}

/** Runs a command in the scratch folder, and returns its standard output. */
export function run([program, ...args]: Command, { allowedStatus = 0, secondsAllowed = 0 } = {}): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: scratch,
    env: environment,
    encoding: "latin1",
    maxBuffer: 1 << 28,
    timeout: 1000 * secondsAllowed,
  });
  if (error && "code" in error && error.code === "ETIMEDOUT") throw new TooSlow(`over ${secondsAllowed} s`);
  if (status !== 0 && status !== allowedStatus)
    throw new Error(`${program} ${args.join(" ")} failed:\n${stderr?.slice(0, 2000)}`);
  return stdout;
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

export function timeCommands(rounds: number, commands: Command[]): number[] {
  return inTurn(
    rounds,
    commands.map((command) => () => milliseconds(() => run(command))),
  );
}

/** Peak resident memory in MiB of a Node command, as the process itself reports on leaving. */
export function peakMemory([node, ...args]: Command): number {
  const report = "process.on('exit', () => require('fs').writeSync(1, ' ' + process.resourceUsage().maxRSS))";
  writeFileSync(join(scratch, "peak.cjs"), report);
  // A child's peak starts at its parent's size, so a small shell stands between.
  const command: Command = ["sh", "-c", '"$@" && true', "sh", node, "--require", "./peak.cjs", ...args];
  return median([0, 1, 2].map(() => Number(run(command).split(" ").at(-1)))) / 1024;
}

export function markdownTable(rows: (string | number)[][]): string {
  const lines = rows.map((row) => `| ${row.join(" | ")} |\n`);
  return `${lines[0]}|---${"|---:".repeat(rows[0].length - 1)}|\n${lines.slice(1).join("")}`;
}

export const ms = (time: number): string => `${Math.round(time)} ms`;
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 3 ? 2 : 1)}x`;
