// The lexer of configuration files, which a yacc build reads too. The lexer of syntax files extends it.
// It is always one token ahead, but the parser may take what comes next as raw C. So text that is no token becomes an
// "invalid" one, which is an error only if the parser goes on to use it.
import { InputFault } from "../diagnostics/reporter";
import {
  blockCommentEnd,
  decodeLiteral,
  findTerminator,
  isDigit,
  isIdentifier,
  isLetter,
  parseInteger,
  quotedEnd,
  replaceComments,
  skipOpaque,
} from "../text/c-text";
import { MAX_CODE } from "../text/limits";
import { type Code, type Source, type Span, textOf } from "../text/source";
import { shortened, strayCharacter } from "../text/wording";
import { trackBrackets } from "./c-types";

export interface Token {
  kind: "name" | "number" | "characters" | "property" | "string" | "punctuation" | "invalid" | "end";
  /** A name with single blanks, the NAME of '\p{NAME}', the punctuation, or what is invalid. */
  text: string;
  /** The value of a number; the range of a character constant. */
  low: number;
  high: number;
  /** A string's codes, and in a syntax file its characters too, if some have several bytes. */
  codes?: number[];
  codePoints?: number[];
  start: number;
  end: number;
  startsLine: boolean;
}

// Reading a small file is mostly done before V8 optimizes anything, so runs of characters are left to patterns.
const BLANKS = /[ \t\f\v]*/y;
const LINE_END = /[^\n]*[ \t\n\f\v]*/y;
const WORD = /\w*/y;
const PLAIN_LITERAL = /"[^"\\\n]*"|'[^'\\\n]*'|/y;
const SINGLE_MARKS = "+&~|,:=?!$;(){}[]";

export class Lexer {
  token: Token;
  /** Where the token before the current one ended. */
  previousEnd = 0;
  private readonly text: string;

  constructor(
    readonly source: Source,
    public nestComments: boolean,
  ) {
    this.text = source.text;
    this.token = this.scan(0);
  }

  advance(): Token {
    const { token } = this;
    this.resumeAt(token.end);
    return token;
  }

  resumeAt(offset: number): void {
    this.previousEnd = offset;
    this.token = this.scan(offset);
  }

  at(punctuation: string): boolean {
    return this.token.kind === "punctuation" && this.token.text === punctuation;
  }

  accept(punctuation: string): boolean {
    const found = this.at(punctuation);
    if (found) this.advance();
    return found;
  }

  expect(punctuation: string, wanted = `"${punctuation}"`): void {
    if (!this.accept(punctuation)) throw this.expected(wanted);
  }

  get atLineEnd(): boolean {
    return this.token.startsLine || this.token.kind === "end";
  }

  /** From `start` to the end of the last token taken. */
  spanFrom(start: number): Span {
    return this.source.span(start, Math.max(start, this.previousEnd));
  }

  /** The current token's. */
  get span(): Span {
    return this.source.span(this.token.start, this.token.end);
  }

  expected(wanted: string): InputFault {
    const { kind, text } = this.token;
    if (kind === "invalid") return new InputFault(this.span, text);
    if (kind === "end") return new InputFault(this.spanFrom(this.previousEnd), `expected ${wanted}, but the file ends`);
    return new InputFault(this.span, `expected ${wanted}, not ${shortened(textOf(this.span), 40)}`);
  }

  /** Takes a character constant or a signed number. */
  integer(wanted: string): number {
    const { kind, low, high } = this.token;
    if (kind === "characters" && low === high) return this.advance().low;
    const negative = this.accept("-");
    if (!negative) this.accept("+");
    if (this.token.kind !== "number") throw this.expected(wanted);
    const value = this.advance().low;
    return negative ? 0 - value : value;
  }

  /** Takes the C code between the current token, which opens it, and `terminator`. */
  code(terminator: "}" | ";", opener = this.token): Code {
    const end = findTerminator(this.text, opener.end, terminator, this.nestComments);
    if (end < 0) {
      const message = terminator === "}" ? 'this "{" is never closed' : 'this procedure has no ";" at its end';
      // Whatever follows an open block is C, and would only give more errors.
      if (terminator === "}") this.resumeAt(this.text.length);
      throw new InputFault(this.source.span(opener.start, opener.end), message);
    }
    const text = this.text.slice(opener.end, end);
    this.resumeAt(end + 1);
    return {
      text: this.nestComments ? replaceComments(text, true, unnested) : text,
      span: this.source.span(opener.end, end),
    };
  }

  /** Takes the text from `start` up to one of `stops`, with comments and runs of blanks as one blank. */
  words(start: number, stops: string): Code {
    const open: string[] = [];
    let end = start;
    for (; end < this.text.length; end = Math.max(end + 1, skipOpaque(this.text, end, this.nestComments))) {
      const character = this.text[end];
      if (stops.includes(character) && (open.length === 0 || (character === "\n" && !this.goesOn(open, end)))) break;
      trackBrackets(open, this.text, end);
    }
    const raw = this.text.slice(start, end);
    this.resumeAt(end);
    if (isIdentifier(raw)) return { text: raw, span: this.source.span(start, end) };
    const text = replaceComments(raw, this.nestComments, () => " ");
    return {
      text: text.replace(/[ \t\f\v\n]+/g, " ").trim(),
      span: this.source.span(start, start + raw.trimEnd().length),
    };
  }

  /** Whether a type goes on past a line's end, as `map<int,` does. Otherwise its open bracket is taken for a mistake. */
  private goesOn(open: string[], lineEnd: number): boolean {
    const line = this.text.slice(this.source.lineStart(lineEnd), lineEnd);
    return open.includes("{") || ",<(".includes(line.trimEnd().slice(-1));
  }

  private scan(from: number): Token {
    const { text } = this;
    const token: Token = {
      kind: "end",
      text: "",
      low: 0,
      high: 0,
      codes: undefined,
      codePoints: undefined,
      start: from,
      end: from,
      startsLine: from === 0,
    };
    // Most tokens follow the last at once, or after one blank.
    let at = text[from] === " " ? from + 1 : from;
    if (text[at] <= " " || text[at] === "/") at = this.skipBlanks(at);
    while (text[at] === "\n" || (text[at] === "/" && text[at + 1] === "/")) {
      token.startsLine = true;
      at = this.skipBlanks(endOf(LINE_END, text, at));
    }
    token.start = token.end = at;
    if (at >= text.length) return token;

    const character = text[at];
    if (SINGLE_MARKS.includes(character)) return finish(token, "punctuation", at + 1, character);
    if (character === '"' || character === "'") return this.scanLiteral(token);
    if (isLetter(character)) return this.scanName(token);
    if (isDigit(character)) return this.scanNumber(token);
    return this.scanMark(token);
  }

  protected scanMark(token: Token): Token {
    const { text } = this;
    const at = token.start;
    if (text[at] === "-") return finish(token, "punctuation", at + 1, "-");
    if (text.startsWith("/*", at)) return invalid(token, text.length, "this comment is never closed");
    return invalid(token, at + 1, strayCharacter(text, at));
  }

  /** Passes over blanks and closed block comments. */
  private skipBlanks(from: number): number {
    const { text } = this;
    let at = from;
    for (;;) {
      if (text[at] <= " ") at = endOf(BLANKS, text, at);
      const end = text[at] === "/" && text[at + 1] === "*" ? blockCommentEnd(text, at, this.nestComments) : -1;
      if (end < 0) return at;
      at = end;
    }
  }

  private scanName(token: Token): Token {
    const { text } = this;
    let name = "";
    let at = token.start;
    do {
      token.end = endOf(WORD, text, at);
      name = name === "" ? text.slice(at, token.end) : `${name} ${text.slice(at, token.end)}`;
      if (text[token.end] === "," || text[token.end] === "\n") break;
      at = this.skipBlanks(token.end);
    } while (isLetter(text[at]) || isDigit(text[at]));
    return finish(token, "name", token.end, name);
  }

  private scanNumber(token: Token): Token {
    const end = endOf(WORD, this.text, token.start);
    const digits = this.text.slice(token.start, end);
    const value = parseInteger(digits);
    if (Number.isNaN(value))
      return invalid(token, end, `${shortened(digits, 40)} is not a decimal, octal or hexadecimal number`);
    if (value > MAX_CODE) return invalid(token, end, `this number is too large; the limit is ${MAX_CODE}`);
    return withCodes(finish(token, "number", end), value);
  }

  private scanLiteral(token: Token): Token {
    const plainEnd = endOf(PLAIN_LITERAL, this.text, token.start);
    const end = plainEnd > token.start ? plainEnd : quotedEnd(this.text, token.start);
    if (end < 0) return invalid(token, this.source.lineEnd(token.start), "the closing quote is missing");
    token.end = end;
    return this.scanQuoted(token, this.text.slice(token.start + 1, end - 1), this.text[token.start] === '"');
  }

  /** No setting takes a character constant, so here it has no value. */
  protected scanQuoted(token: Token, body: string, isString: boolean): Token {
    token.codes = decodeLiteral(body).map(({ code }) => code);
    return finish(token, isString ? "string" : "characters", token.end);
  }
}

/** The pattern must be sticky, and match anywhere. */
function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}

export function finish(token: Token, kind: Token["kind"], end: number, text = ""): Token {
  token.kind = kind;
  token.end = end;
  token.text = text;
  return token;
}

export function withCodes(token: Token, low: number, high = low): Token {
  token.low = low;
  token.high = high;
  return token;
}

export function invalid(token: Token, end: number, problem: string): Token {
  return finish(token, "invalid", end, problem);
}

/** C compilers do not nest comments, so the inner delimiters are defused. */
function unnested(comment: string): string {
  if (!comment.startsWith("/*")) return comment;
  return `/*${comment.slice(2, -2).replaceAll("/*", "/+").replaceAll("*/", "+/")}*/`;
}
