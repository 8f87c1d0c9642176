// The benchmark's results as text.
import { mebibytes, tabulate } from "../figures";
import type { Comparison } from "./baseline";
import type { Measurement } from "./measurement";
import type { Race } from "./peer";
import type { Sizes } from "./sizes";
import type { Spread } from "./timing";

export function describeMeasurement(measurement: Measurement): string {
  const { file, rules, states, tableKind, samples, phases, total, sizes, race, baseline } = measurement;
  const { statesPerSecond, tableBytes, memoryBytes, processorTime } = measurement;
  return [
    `${file}: ${rules} rules, ${states} states (${tableKind}), ${samples} runs\n`,
    timeTable("phase", Object.entries({ ...phases, total })),
    `  ${processorTime.toFixed(2)} ms of processor time, ${statesPerSecond} states per second, `,
    `${tableBytes} bytes of tables, ${mebibytes(memoryBytes)} of memory\n`,
    sizes ? describeSizes(sizes, measurement) : "",
    race ? describeRace(race) : "",
    baseline ? describeComparisons(baseline) : "",
  ].join("");
}

/** The first column holds names, and the others figures. */
function table(rows: (string | number)[][]): string {
  const cells = rows.map(([name, ...figures]) => [`  ${name}`, ...figures]);
  return tabulate(cells, [...cells[0].keys()].slice(1));
}

function timeTable(heading: string, spreads: [string, Spread][]): string {
  const rows = spreads.map(([name, { median, lowerQuartile, upperQuartile, min, max }]) => [
    name,
    median.toFixed(2),
    `${lowerQuartile.toFixed(2)} to ${upperQuartile.toFixed(2)}`,
    min.toFixed(2),
    max.toFixed(2),
  ]);
  return table([[heading, "median ms", "quartiles", "min", "max"], ...rows]);
}

function describeSizes({ tables, nonterminals }: Sizes, { tableBytes, states: allStates }: Measurement): string {
  const share = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;
  const byTable = tables.map(({ name, bytes }) => [name, bytes, share(bytes, tableBytes)]);
  const bySymbol = nonterminals.map(({ name, line, states }) => [name, line, states, share(states, allStates)]);
  return `\n${table([["table", "bytes", "share"], ...byTable])}\n${table([["nonterminal", "line", "states", "share"], ...bySymbol])}`;
}

function describeRace({ command, peer, margana, nodeStart, speedup }: Race): string {
  const times = timeTable("whole process", [
    [command, peer],
    ["margana", margana],
    ["node -e 0", nodeStart],
  ]);
  return `\n${times}  ${command} takes ${speedup.toFixed(2)} times as long as margana\n`;
}

function describeComparisons(comparisons: Comparison[]): string {
  const rounded = (figure: number): number => Math.round(100 * figure) / 100;
  const rows = comparisons.map(({ figure, before, after }) => [
    figure,
    rounded(before),
    rounded(after),
    before === 0 ? "-" : (after / before).toFixed(2),
  ]);
  return `\n${table([["figure", "baseline", "now", "ratio"], ...rows])}`;
}
