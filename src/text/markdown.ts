// Puts a grammar's text into Markdown, where it stays text.

/** More backquotes than `text` has in a row, and at least `least`. */
function fenceFor(text: string, least: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

export function inlineCode(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 ? " " : "";
  return `${fence}${padding}${text.replaceAll("\n", " ")}${padding}${fence}`;
}

export function codeBlock(text: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}\n${text}\n${fence}`;
}

/** Takes away the fences that the two functions above add. */
export function withoutMarkup(markdown: string): string {
  return markdown.replace(/(`+)([\n ]?)(.*?)\2\1/gs, "$3");
}
