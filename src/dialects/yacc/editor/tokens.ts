// The tokens of a whole yacc file, up to its epilogue.
import type { Source, Span } from "../../../text/source";
import { Scanner, type TokenKind } from "../read/scanner";

export interface Token extends Span {
  kind: TokenKind;
}

export function tokensOf(source: Source): Token[] {
  const tokens: Token[] = [];
  const scanner = new Scanner(source);
  for (let separators = 0; scanner.kind !== "end" && separators < 2; scanner.advance()) {
    tokens.push({ kind: scanner.kind, ...scanner.span });
    if (scanner.kind === "%%") separators++;
  }
  return tokens;
}
