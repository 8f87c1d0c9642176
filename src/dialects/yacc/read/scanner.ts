// Tokens of yacc grammars. The large grammars spend much of a cold start here, so the current token
// is a few fields, and runs of characters are passed over by regular expressions.
import { InputFault } from "../../../diagnostics/reporter";
import { findTerminator, isDigit, quotedEnd, skipOpaque } from "../../../text/c-text";
import type { Source, Span } from "../../../text/source";
import { shortened, strayCharacter } from "../../../text/wording";

export type TokenKind =
  | "name"
  /** A name that a colon follows. The colon, and a bracketed name before it, are tokens of their own. */
  | "head"
  | "character"
  | "string"
  | "number"
  | "tag"
  | "bracketed"
  | "code"
  | "prologue"
  | "directive"
  | "%%"
  | ":"
  | "|"
  | ";"
  | "="
  | "invalid"
  | "end";

// A comma counts as white space, as old grammars expect.
const BLANKS = /[ \t\n\f\v,]*/y;
const NAME = /[\w.-]*/y;
const BRACKETED = /\[[ \t\n]*[A-Za-z_.][\w.-]*[ \t\n]*\]/y;
const LINE_DIRECTIVE = /#(?:line)? +\d+.*/y;
const TRANSLATED = /_\(("(?:[^"\\\n]|\\.){0,1000}")\)/y;

export class Scanner {
  kind: TokenKind = "end";
  /** The token as written, but without the brackets of code, tags and bracketed names; or what is invalid. */
  value = "";
  start = 0;
  end = 0;
  previousEnd = 0;
  /** Where the next token starts. */
  private next: number;
  private readonly text: string;

  constructor(readonly source: Source) {
    this.text = source.text;
    this.next = this.skipTrivia(0);
    this.advance();
  }

  get span(): Span {
    return { source: this.source, start: this.start, end: this.end };
  }

  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  /** The current token's value, if it is of this kind, after which the scanner moves on. */
  accept(kind: TokenKind): string | undefined {
    if (this.kind !== kind) return undefined;
    const { value } = this;
    this.advance();
    return value;
  }

  expect(kind: TokenKind, wanted: string): string {
    const value = this.accept(kind);
    if (value === undefined) throw this.expected(wanted);
    return value;
  }

  expected(wanted: string): InputFault {
    if (this.kind === "invalid") return new InputFault(this.span, this.value);
    if (this.kind === "end")
      return new InputFault(
        this.source.span(this.previousEnd, this.previousEnd),
        `expected ${wanted}, but the file ends`,
      );
    return new InputFault(
      this.span,
      `expected ${wanted}, not ${shortened(this.text.slice(this.start, this.end).split("\n")[0], 40)}`,
    );
  }

  advance(): void {
    const { text, next: start } = this;
    const code = text.charCodeAt(start) | 32;
    this.previousEnd = this.end;
    this.start = start;
    if (code >= 97 && code <= 122) this.scanName(start);
    else if (text[start] === "|") this.finish("|", start + 1, "|");
    else this.scanOther(start);
  }

  private scanName(start: number): void {
    const { text } = this;
    const end = this.match(NAME, start);
    this.finish("name", end, text.slice(start, end));
    const after = text[this.next] === "[" ? this.skipTrivia(this.match(BRACKETED, this.next)) : this.next;
    if (text[after] === ":") this.kind = "head";
  }

  private scanOther(start: number): void {
    const { text } = this;
    const character = text[start];
    switch (character) {
      case undefined:
        this.finish("end", start, "");
        return;
      case ":":
      case ";":
      case "=":
        this.finish(character, start + 1, character);
        return;
      case "'":
      case '"':
        this.scanLiteral(start);
        return;
      case "{":
        this.scanEnclosed("code", 1, findTerminator(text, start + 1, "}"));
        return;
      case "<":
        this.scanEnclosed("tag", 1, this.tagEnd(start));
        return;
      case "[":
        this.scanEnclosed("bracketed", 1, this.match(BRACKETED, start) > start ? text.indexOf("]", start) : -1);
        return;
      case "%":
        this.scanPercent(start);
        return;
    }
    TRANSLATED.lastIndex = start;
    const alias = character === "_" ? TRANSLATED.exec(text)?.[1] : undefined;
    if (alias) this.finish("string", TRANSLATED.lastIndex, alias);
    else if (character === "_" || character === ".") this.scanName(start);
    else if (isDigit(character)) this.finish("number", this.match(NAME, start));
    else if (text.startsWith("/*", start)) this.finish("invalid", text.length, "this comment is never closed");
    else this.finish("invalid", start + 1, strayCharacter(text, start));
  }

  private scanLiteral(start: number): void {
    const end = quotedEnd(this.text, start);
    if (end < 0) this.finish("invalid", this.source.lineEnd(start), "the closing quote is missing");
    else this.finish(this.text[start] === '"' ? "string" : "character", end);
  }

  private scanPercent(start: number): void {
    const { text } = this;
    if (text[start + 1] === "%") this.finish("%%", start + 2);
    else if (text[start + 1] === "{") this.scanEnclosed("prologue", 2, this.prologueEnd(start + 2));
    else this.finish("directive", Math.max(start + 2, this.match(NAME, start + 1)));
  }

  /** `close` is where the closing bracket starts, or -1. Both brackets have the same width. */
  private scanEnclosed(kind: TokenKind, width: number, close: number): void {
    const { text, start } = this;
    if (close >= 0) {
      this.finish(kind, close + width, text.slice(start + width, close));
      return;
    }
    // Whatever follows open code is C, and would only give more errors.
    this.finish("invalid", start + width, `this "${text.slice(start, start + width)}" is never closed`);
    if (kind === "code" || kind === "prologue") this.next = text.length;
  }

  private tagEnd(start: number): number {
    const { text } = this;
    for (let at = start, depth = 0; at < text.length && text[at] !== "\n"; at++) {
      if (text[at] === "<") depth++;
      else if (text[at] === ">" && text[at - 1] !== "-" && --depth === 0) return at;
    }
    return -1;
  }

  private prologueEnd(start: number): number {
    const significant = /%\}|["'/]/g;
    significant.lastIndex = start;
    for (let match = significant.exec(this.text); match; match = significant.exec(this.text)) {
      if (match[0] === "%}") return match.index;
      significant.lastIndex = Math.max(match.index + 1, skipOpaque(this.text, match.index));
    }
    return -1;
  }

  private finish(kind: TokenKind, end: number, value = this.text.slice(this.start, end)): void {
    this.kind = kind;
    this.value = value;
    this.end = end;
    this.next = this.skipTrivia(end);
  }

  /** Passes over white space, closed comments and the `#line` directives of generated grammars. */
  private skipTrivia(from: number): number {
    const { text } = this;
    for (let at = from; ; ) {
      BLANKS.lastIndex = at;
      if (BLANKS.test(text)) at = BLANKS.lastIndex;
      if (text[at] !== "/" && text[at] !== "#") return at;
      const isUnclosed = text[at + 1] === "*" && !text.includes("*/", at + 2);
      const end = text[at] === "#" ? this.match(LINE_DIRECTIVE, at) : skipOpaque(text, at);
      if (end === at || isUnclosed) return at;
      at = end;
    }
  }

  /** Where a match at `at` ends; `at` itself if there is none. */
  private match(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : at;
  }
}
