export function explorerPage(a: unknown, b: unknown) {
  return `${a}${b}`;
}
