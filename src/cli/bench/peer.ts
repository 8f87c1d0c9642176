// Races whole processes of margana and of another generator, on a copy of the grammar in a scratch folder.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve, sep } from "node:path";
import type { TableSize } from "../../emit/output";
import { AccessError, accessing } from "../../files/access";
import type { Entry } from "../../manifest/read";
import type { Request } from "../../request";
import type { CommonOptions } from "../conventions";
import { type Spread, spreadOf, timeInTurn } from "./timing";

export interface Race {
  command: string;
  peer: Spread;
  margana: Spread;
  /** Of `node -e 0`, which is part of margana's time. */
  nodeStart: Spread;
  /** The peer's median over margana's. */
  speedup: number;
}

/** A grammar that is known to build. */
export interface Benchmark {
  entry: Entry;
  request: Request;
  /** The names of all that it writes. */
  outputs: string[];
  tableSizes: TableSize[];
}

export interface BenchFlags extends CommonOptions {
  time: number;
  sizes?: boolean;
  baseline?: string;
  maxGrowth?: number;
  peer?: string[];
}

export function race(peer: string[], build: Benchmark, options: BenchFlags): Race {
  const { path, flags, set = [] } = build.entry;
  const scratch = accessing(tmpdir(), "write", () => mkdtempSync(join(tmpdir(), "margana-bench-")));
  try {
    const file = `./${basename(path)}`;
    const shared = [...(flags ?? []), ...(options.define ?? []).map((text) => `-D${text}`), file];
    const settings = [...set, ...(options.set ?? [])].map((text) => `--set=${text}`);
    const ours = flags
      ? [join(__dirname, "margana-bison.js")]
      : [join(__dirname, "margana.js"), "build", "--force", ...settings];
    // A program that is named by a path must still be found from the scratch folder.
    const program = basename(peer[0]) === peer[0] ? peer[0] : resolve(peer[0]);
    const commands = [
      [program, ...peer.slice(1), ...shared],
      [process.execPath, ...ours, ...shared],
      [process.execPath, "-e", "0"],
    ];
    const tasks = commands.map((command, index) => {
      const folder = prepare(join(scratch, String(index)), build);
      return () => run(command, folder);
    });
    const [theirs, margana, nodeStart] = timeInTurn(tasks, options.time).map(({ times }) => spreadOf(times));
    return { command: peer.join(" "), peer: theirs, margana, nodeStart, speedup: theirs.median / margana.median };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Makes a folder with the grammar, its configuration, and the folders that its outputs go in. */
function prepare(folder: string, { request, outputs }: Benchmark): string {
  mkdirSync(folder);
  for (const name of outputs) {
    const path = resolve(folder, name);
    if (!path.startsWith(folder + sep))
      throw new AccessError(request.file.name, `--peer writes only in a scratch folder, and ${name} is outside it`);
    mkdirSync(dirname(path), { recursive: true });
  }
  writeFileSync(join(folder, basename(request.file.name)), request.file.text);
  // The files are joined from the weakest to the strongest, since the later of two assignments holds.
  for (const { level, text } of request.configuration) {
    if (level !== "working-directory" && level !== "grammar-folder") continue;
    for (const piece of [text, "\n"]) writeFileSync(join(folder, "AnaGram.cfg"), piece, { flag: "a" });
  }
  return folder;
}

function run([program, ...args]: string[], cwd: string): void {
  const { error, status, stderr } = spawnSync(program, args, {
    cwd,
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (error) throw new AccessError(program, `cannot run it: ${error.message}`);
  if (status !== 0) throw new AccessError(program, `it failed on ${args.at(-1)}: ${stderr.trim().split("\n")[0]}`);
}
