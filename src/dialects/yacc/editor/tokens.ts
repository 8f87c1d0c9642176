// The tokens of a whole yacc file, up to its epilogue.
import { MAX_ERRORS } from "../../../text/limits";
import type { Source, Span } from "../../../text/source";
import { listTokens, TokenKind } from "../read/lexer";

export interface Token extends Span {
  kind: TokenKind;
}

/** Where code that is never closed most likely ends: before an alternative, a rule or a directive. */
const AFTER_CODE = /\n(?=[ \t]*(?:\|\s|;)|%|[A-Za-z_.][\w.-]*\s*(?:\[[\w.-]*\]\s*)?:[^:])|$/g;

/** `epilogue` is where that starts, if there is one. The span of code is without its brackets. */
export function tokensOf(source: Source): { tokens: Token[]; epilogue?: number } {
  const { text } = source;
  const tokens: Token[] = [];
  let separators = 0;
  // Each new start reads the rest of the file, so only so many are made.
  for (let from = 0, starts = 0; from < text.length && starts < MAX_ERRORS; starts++) {
    for (const { kind, start, end } of listTokens(source, from)) {
      from = end;
      if (kind === TokenKind.Invalid && text[end - 1] === "{" && end - start <= 2) {
        AFTER_CODE.lastIndex = end;
        from = AFTER_CODE.exec(text)?.index ?? text.length;
        tokens.push({ kind: TokenKind.Code, source, start: end, end: from });
        break;
      }
      const bracket = kind === TokenKind.Code ? 1 : kind === TokenKind.Prologue ? 2 : 0;
      if (kind !== TokenKind.End) tokens.push({ kind, source, start: start + bracket, end: end - bracket });
      if (kind === TokenKind.Separator && ++separators === 2) return { tokens, epilogue: end };
    }
  }
  return { tokens };
}
