// The tokens of a yacc file. Something that is no token is only an error once a parser comes to it.
import { quotedEnd } from "./c-text";
import { codeEnd, prologueEnd, tagEnd, wordWithin } from "./code";
import { File } from "./file";
import { NONE, Problem, ReferenceKind, TokenField, TokenKind } from "./protocol";
import { Byte, isDigit, isLetter, Text } from "./text";

export class Lexer {
  /** The current token, as TokenField describes it. */
  kind: TokenKind = TokenKind.End;
  start: i32 = 0;
  end: i32 = 0;
  value: i32 = NONE;
  previousEnd: i32 = 0;
  /** Where the next token starts. */
  private next: i32 = 0;
  private text: Text;

  constructor(
    private file: File,
    from: i32,
  ) {
    this.text = file.text;
    this.end = from;
    this.next = this.skipTrivia(from);
    this.advance();
  }

  advance(): void {
    const start = this.next;
    const byte = this.text.at(start);
    this.previousEnd = this.end;
    this.start = start;
    if (isLetter(byte) || byte === Byte.Dot) this.scanName(start);
    else if (byte === Byte.Bar) this.finish(TokenKind.Bar, start + 1);
    else if (byte === Byte.OpenBrace) this.scanCode(start);
    else this.scanOther(start, byte);
  }

  /** Whether the current token is this directive, in which an underscore may stand for a dash. */
  isDirective(name: string): bool {
    if (this.kind !== TokenKind.Directive || this.end - this.start !== name.length) return false;
    for (let i = 1; i < name.length; i++) {
      const byte = this.text.at(this.start + i);
      if ((byte === Byte.Underscore ? Byte.Minus : byte) !== name.charCodeAt(i)) return false;
    }
    return true;
  }

  private scanName(start: i32): void {
    const text = this.text;
    const end = text.nameEnd(start);
    if (end === start + 1 && text.holds(start, '_("')) {
      const close = quotedEnd(text, start + 2);
      if (close !== NONE && text.at(close) === Byte.CloseParenthesis) {
        this.finish(TokenKind.Translated, close + 1, this.file.names.intern(start + 2, close));
        return;
      }
    }
    this.finish(TokenKind.Name, end, this.file.names.intern(start, end));
    const labelEnd = text.at(this.next) === Byte.OpenBracket ? this.bracketedEnd(this.next) : NONE;
    if (text.at(labelEnd === NONE ? this.next : this.skipTrivia(labelEnd)) === Byte.Colon) this.kind = TokenKind.Head;
  }

  private scanCode(start: i32): void {
    const references = this.file.references;
    const first = references.count;
    const end = codeEnd(this.file, start);
    const hasReferences = references.count > first;
    if (hasReferences) references.add(ReferenceKind.Last);
    if (end === NONE) this.giveUp(start + 1);
    else this.finish(TokenKind.Code, end, hasReferences ? first : NONE);
  }

  private scanOther(start: i32, byte: i32): void {
    const text = this.text;
    if (start >= text.length) this.finish(TokenKind.End, start);
    else if (byte === Byte.Colon) this.finish(TokenKind.Colon, start + 1);
    else if (byte === Byte.Semicolon) this.finish(TokenKind.Semicolon, start + 1);
    else if (byte === Byte.Equals) this.finish(TokenKind.Equals, start + 1);
    else if (byte === Byte.Apostrophe) this.scanLiteral(TokenKind.Character, start);
    else if (byte === Byte.Quote) this.scanLiteral(TokenKind.String, start);
    else if (byte === Byte.Less) this.scanTag(start);
    else if (byte === Byte.OpenBracket) this.scanBracketed(start);
    else if (byte === Byte.Percent) this.scanPercent(start);
    else if (isDigit(byte)) this.finish(TokenKind.Number, text.nameEnd(start));
    else if (text.holds(start, "/*")) this.finish(TokenKind.Invalid, text.length, Problem.UnclosedComment);
    else this.finish(TokenKind.Invalid, start + 1, Problem.StrayCharacter);
  }

  private scanLiteral(kind: TokenKind, start: i32): void {
    const end = quotedEnd(this.text, start);
    if (end === NONE) this.finish(TokenKind.Invalid, this.text.find(Byte.Newline, start), Problem.UnclosedQuote);
    else this.finish(kind, end, this.file.names.intern(start, end));
  }

  private scanTag(start: i32): void {
    const end = tagEnd(this.text, start);
    if (end === NONE) this.finish(TokenKind.Invalid, start + 1, Problem.UnclosedBracket);
    else this.finish(TokenKind.Tag, end, wordWithin(this.file, start, end));
  }

  private scanBracketed(start: i32): void {
    const end = this.bracketedEnd(start);
    const first = this.skipTrivia(start + 1);
    if (end === NONE) this.finish(TokenKind.Invalid, start + 1, Problem.UnclosedBracket);
    else this.finish(TokenKind.Bracketed, end, this.file.words.intern(first, this.text.nameEnd(first)));
  }

  private bracketedEnd(start: i32): i32 {
    const first = this.skipTrivia(start + 1);
    if (!isLetter(this.text.at(first)) && this.text.at(first) !== Byte.Dot) return NONE;
    const close = this.skipTrivia(this.text.nameEnd(first));
    return this.text.at(close) === Byte.CloseBracket ? close + 1 : NONE;
  }

  private scanPercent(start: i32): void {
    const text = this.text;
    if (text.at(start + 1) === Byte.Percent) {
      this.finish(TokenKind.Separator, start + 2);
    } else if (text.at(start + 1) === Byte.OpenBrace) {
      const end = prologueEnd(text, start + 2);
      if (end === NONE) this.giveUp(start + 2);
      else this.finish(TokenKind.Prologue, end);
    } else {
      this.finish(TokenKind.Directive, min(text.length, max(start + 2, text.nameEnd(start + 1))));
    }
  }

  /** Whatever follows open code is C, and would only give more errors. */
  private giveUp(bracketEnd: i32): void {
    this.finish(TokenKind.Invalid, bracketEnd, Problem.UnclosedBracket);
    this.next = this.text.length;
  }

  private finish(kind: TokenKind, end: i32, value: i32 = NONE): void {
    this.kind = kind;
    this.end = end;
    this.value = value;
    this.next = this.skipTrivia(end);
  }

  /** Passes over white space, closed comments, the commas of old grammars and the `#line`s of generated ones. */
  private skipTrivia(from: i32): i32 {
    const text = this.text;
    let at = from;
    while (true) {
      const byte = text.at(at);
      let end = at;
      if (byte === Byte.Space || (byte >= Byte.Tab && byte <= Byte.FormFeed) || byte === Byte.Comma) end = at + 1;
      else if (byte === Byte.Slash) end = grammarCommentEnd(text, at);
      else if (byte === Byte.Hash && isLineDirective(text, at)) end = text.find(Byte.Newline, at);
      if (end <= at) return at;
      at = end;
    }
  }
}

/** The offset after the comment at this slash, or NONE. Unlike in C, a backslash joins no lines here. */
function grammarCommentEnd(text: Text, start: i32): i32 {
  if (text.at(start + 1) === Byte.Slash) return text.find(Byte.Newline, start);
  if (text.at(start + 1) !== Byte.Star) return NONE;
  for (let at = text.find(Byte.Star, start + 2); at < text.length; at = text.find(Byte.Star, at + 1))
    if (text.at(at + 1) === Byte.Slash) return at + 2;
  return NONE;
}

function isLineDirective(text: Text, start: i32): bool {
  const blanks = start + (text.holds(start, "#line") ? "#line".length : 1);
  let at = blanks;
  while (text.at(at) === Byte.Space) at++;
  return at > blanks && isDigit(text.at(at));
}

/**
 * Replaces the table of tokens by those from an offset on. The last is the first `%%` or the end of the
 * file, or with `stopsAtRule`, also the first rule's head.
 */
export function listTokens(file: File, from: i32, stopsAtRule: bool): void {
  const lexer = new Lexer(file, from);
  file.tokens.count = 0;
  while (addToken(file, lexer, stopsAtRule)) lexer.advance();
}

/** Returns whether to go on. */
function addToken(file: File, lexer: Lexer, stopsAtRule: bool): bool {
  const kind = lexer.kind;
  const token = file.tokens.add(kind);
  file.tokens.set(token, TokenField.Start, lexer.start);
  file.tokens.set(token, TokenField.End, lexer.end);
  file.tokens.set(token, TokenField.Value, lexer.value);
  return kind !== TokenKind.End && kind !== TokenKind.Separator && !(stopsAtRule && kind === TokenKind.Head);
}
