// Tables and sizes, as the commands show them.

/** Lines of aligned columns. `rightAligned` has the numbers of the columns that hold figures. */
export function tabulate(table: readonly (string | number)[][], rightAligned: readonly number[] = []): string {
  const rows = table.map((row) => row.map(String));
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    rightAligned.includes(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join("");
}

/** The most memory that this process, with its workers, has had resident. */
export function peakMemoryBytes(): number {
  return process.resourceUsage().maxRSS * 1024;
}

export function mebibytes(bytes: number): string {
  return `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}
