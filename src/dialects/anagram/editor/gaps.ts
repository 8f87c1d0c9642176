// Colours the text that has no node in the syntax tree: comments, literals and arrows. It also finds the names in text
// that the reader skipped after an error, so that they can still be found and renamed.
import { findTerminator } from "../../../text/c-text";
import { MAX_ERRORS } from "../../../text/limits";
import type { Span } from "../../../text/source";
import { SyntaxLexer } from "../read/lexer";
import type { TreeMarker } from "./marks";
import { isAttribute } from "./words";

export function markGaps(marker: TreeMarker, nestComments: boolean): void {
  const { index } = marker;
  const gaps = new GapMarker(marker, new SyntaxLexer(index.source, nestComments));
  let at = 0;
  for (const { start, end } of [...index.marks, ...marker.regions].sort((a, b) => a.start - b.start)) {
    if (start > at) gaps.mark(at, start);
    at = Math.max(at, end);
  }
  gaps.mark(at, index.source.text.length);
  gaps.markUses();
}

class GapMarker {
  /** Skipped text may be anything, so a word in it is a name only if something defines or uses that name. */
  private readonly words: { text: string; span: Span }[] = [];
  /** The search for a missing brace reads the rest of the gap, so only so many are made. */
  private unclosed = 0;

  constructor(
    private readonly marker: TreeMarker,
    private readonly lexer: SyntaxLexer,
  ) {}

  mark(start: number, end: number): void {
    const { lexer } = this;
    const { source } = lexer;
    for (lexer.resumeAt(start); ; ) {
      const { token, previousEnd } = lexer;
      this.marker.index.comments(source.span(previousEnd, Math.min(token.start, end)), lexer.nestComments);
      if (token.kind === "end" || token.end > end) return;
      if (!this.code(end)) this.token();
    }
  }

  markUses(): void {
    const { index } = this.marker;
    for (const { text, span } of this.words) {
      const entity = index.symbols.get(text);
      if (entity) index.occur(entity, "use", span);
    }
  }

  private token(): void {
    const { lexer } = this;
    const { index } = this.marker;
    const { kind, text, start, end } = lexer.advance();
    const span = lexer.source.span(start, end);
    const written = lexer.source.text.slice(start, end);
    if (kind === "name") this.name(text, span);
    else if (kind === "string" || kind === "characters" || kind === "property")
      index.occur(index.symbol(written, "literal"), "use", span);
    else if (kind === "number") index.highlight("number", span);
    else if (written === "->" || written === "|") index.highlight("operator", span);
    else if (written.startsWith("/*")) index.highlight("comment", span);
  }

  private name(text: string, span: Span): void {
    const { lexer } = this;
    const { index } = this.marker;
    const { source, start } = span;
    const before = source.text.slice(Math.max(source.lineStart(start), start - 200), start);
    const attribute = text.toLowerCase().replace(/^enum \w+$/, "enum");
    if (lexer.at("{") && isAttribute(attribute)) this.marker.attribute(attribute, span);
    else if ((lexer.at("->") || lexer.at("$")) && /^(?:\(.*\)\s*)?$/.test(before)) {
      const entity = index.symbol(text);
      entity.kind = "nonterminal";
      index.outline.push({ name: index.occur(entity, "definition", span), span });
    } else if (!/:\s*$/.test(before)) this.words.push({ text, span });
  }

  /** Passes over C that starts at the current token and ends within the gap. */
  private code(gapEnd: number): boolean {
    const { lexer } = this;
    const { source, token } = lexer;
    if (token.kind !== "punctuation") return false;
    const rest = source.text.slice(token.end, gapEnd);
    const before = source.text.slice(Math.max(0, token.start - 20), token.start);
    let length = -1;
    if (lexer.at("=") || lexer.at("!")) length = (/^[^;{}\n]*;/.exec(rest)?.[0].length ?? 0) - 1;
    else if (lexer.at("{") && /(?:[=!]\s*|\n)$/.test(before) && rest !== "" && this.unclosed < MAX_ERRORS) {
      length = findTerminator(rest, 0, "}", lexer.nestComments);
      if (length < 0) this.unclosed++;
    }
    if (length < 0) return false;
    this.marker.code(source.span(token.end, token.end + length));
    lexer.resumeAt(token.end + length + 1);
    return true;
  }
}
