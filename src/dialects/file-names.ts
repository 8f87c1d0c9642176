// Which names are grammars'.

export function isYaccName(name: string): boolean {
  return [".y", ".yy", ".ypp"].some((extension) => name.toLowerCase().endsWith(extension));
}

export function isSyntaxFileName(name: string): boolean {
  return name.toLowerCase().endsWith(".syn");
}

export function isGrammarName(name: string): boolean {
  return isSyntaxFileName(name) || isYaccName(name);
}
