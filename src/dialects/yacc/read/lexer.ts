// Steps through the tokens of declarations. The WASM module does the lexing, and lists a whole run of them at once.
import { NONE, Table, TokenField, TokenKind } from "../../../../assembly/yacc/protocol";
import { InputFault } from "../../../diagnostics/reporter";
import type { Source, Span } from "../../../text/source";
import { OpenFile } from "../module";
import { describeInvalid, describeUnexpected } from "./problems";

export { TokenKind };

export class Lexer {
  /** The current token, as TokenField describes it. The run's last token stays current. */
  kind = TokenKind.End;
  start = 0;
  end = 0;
  value: number = NONE;
  previousEnd = 0;
  private tokens = new Int32Array(0);
  private next = 0;

  constructor(
    readonly source: Source,
    private readonly file: OpenFile,
  ) {}

  /** Starts a run that ends with `%%` or the end of the file, or else with a rule's head if `stopsAtRule`. */
  startAt(offset: number, stopsAtRule: boolean): void {
    this.file.call.listTokens(this.file.address, offset, stopsAtRule);
    this.tokens = this.file.view(Table.Tokens).values.slice();
    this.next = 0;
    this.end = offset;
    this.advance();
  }

  get isAtLast(): boolean {
    return this.next === this.tokens.length;
  }

  get span(): Span {
    return { source: this.source, start: this.start, end: this.end };
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  /** From `start` to the end of the last token taken. */
  spanFrom(start: number): Span {
    return { source: this.source, start, end: this.previousEnd };
  }

  advance(): void {
    const { tokens, next } = this;
    if (next === tokens.length) return;
    this.previousEnd = this.end;
    this.kind = tokens[next + TokenField.Kind];
    this.start = tokens[next + TokenField.Start];
    this.end = tokens[next + TokenField.End];
    this.value = tokens[next + TokenField.Value];
    this.next = next + TokenField.Width;
  }

  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  /** The current token's text, if it is of this kind, after which the lexer moves on. */
  accept(kind: TokenKind): string | undefined {
    if (this.kind !== kind) return undefined;
    const { text } = this;
    this.advance();
    return text;
  }

  expect(kind: TokenKind, wanted: string): string {
    const text = this.accept(kind);
    if (text === undefined) throw this.expected(wanted);
    return text;
  }

  expected(wanted: string): InputFault {
    const span = this.kind === TokenKind.End ? this.spanFrom(this.previousEnd) : this.span;
    const message =
      this.kind === TokenKind.Invalid ? describeInvalid(this.value, span) : describeUnexpected(wanted, span);
    return new InputFault(span, message);
  }
}

/** Every token from an offset up to the next `%%` or the end of the file, which is the last. Nothing is an error. */
export function listTokens(source: Source, from: number): { kind: TokenKind; start: number; end: number }[] {
  const lexer = new Lexer(source, new OpenFile(source.text));
  const tokens = [];
  for (lexer.startAt(from, false); ; lexer.advance()) {
    tokens.push({ kind: lexer.kind, start: lexer.start, end: lexer.end });
    if (lexer.isAtLast) return tokens;
  }
}
