// Compares a measurement with one that an earlier `margana bench --format json` printed.
import { basename, normalize } from "node:path";
import type { ConflictCounts } from "../../diagnostics/diagnostic";
import { type Mistake, readJson } from "../../manifest/mistakes";

/** What is compared. Release 1.1.0 did not measure a build's memory. */
export interface Figures {
  file: string;
  states: number;
  tableBytes: number;
  conflicts: ConflictCounts;
  total: { median: number };
  memoryBytes?: number;
}

export interface Comparison {
  figure: keyof typeof FIGURES;
  before: number;
  after: number;
}

const FIGURES = {
  states: ({ states }: Figures) => states,
  "table bytes": ({ tableBytes }: Figures) => tableBytes,
  conflicts: ({ conflicts }: Figures) => conflicts?.shiftReduce + conflicts?.reduceReduce,
  milliseconds: ({ total }: Figures) => total?.median,
  "memory bytes": ({ memoryBytes }: Figures) => memoryBytes,
};

/** These are the same on every run and machine, so a build may fail on them. */
const NOISELESS: Comparison["figure"][] = ["states", "table bytes", "conflicts"];

export function readBaseline(path: string): Figures[] {
  return readJson<{ grammars: Figures[] }>(path, "baseline", findMistakes).grammars;
}

function findMistakes(json: unknown): Mistake[] {
  const message = "this is not what `margana bench --format json` prints";
  const grammars = (json as { grammars?: Figures[] } | null)?.grammars;
  if (!Array.isArray(grammars)) return [{ at: [], message }];
  const isWhole = (one: Figures): boolean =>
    typeof one?.file === "string" && NOISELESS.every((figure) => Number.isFinite(FIGURES[figure](one)));
  const broken = grammars.findIndex((one) => !isWhole(one));
  return broken < 0 ? [] : [{ at: ["grammars", broken], message }];
}

/**
 * Each file's figures in the baseline. A file that is listed twice, with different flags, gets them in order. If its
 * path is not in the baseline, as in another checkout, its base name will do, provided that only one grammar has it.
 */
export function matchBaseline(baseline: readonly Figures[], files: readonly string[]): (Figures | undefined)[] {
  const left = new Set(baseline);
  const take = (figures: Figures | undefined): Figures | undefined =>
    figures && left.delete(figures) ? figures : undefined;
  const alike = (file: string, keyOf: (path: string) => string): Figures[] => {
    const key = (path: string): string => keyOf(path.replaceAll("\\", "/"));
    return [...left].filter((figures) => key(figures.file) === key(file));
  };
  const byPath = files.map((file) => take(alike(file, normalize)[0]));
  return files.map((file, index) => {
    const namesakes = alike(file, basename);
    return byPath[index] ?? (namesakes.length === 1 ? take(namesakes[0]) : undefined);
  });
}

export function compareFigures(earlier: Figures, now: Figures): Comparison[] {
  return (Object.keys(FIGURES) as Comparison["figure"][]).flatMap((figure) => {
    const [before, after] = [FIGURES[figure](earlier), FIGURES[figure](now)];
    return typeof before === "number" && typeof after === "number" ? [{ figure, before, after }] : [];
  });
}

export function grewBeyond({ figure, before, after }: Comparison, percent: number): boolean {
  return NOISELESS.includes(figure) && 100 * (after - before) > percent * before;
}
