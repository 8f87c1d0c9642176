// Tokens of syntax files: those of configuration files, and also arrows, dots and the notations for characters.
import { finish, invalid, Lexer, type Token, withCodes } from "../../../config/lexer";
import { readLiteral } from "./literals";

/** Longest first, where one starts another. */
const LONG_MARKS = ["->", "...", "..", "/...", "<<"];

export class SyntaxLexer extends Lexer {
  protected override scanMark(token: Token): Token {
    const { text } = this.source;
    const { start } = token;
    for (const mark of LONG_MARKS)
      if (text.startsWith(mark, start)) return finish(token, "punctuation", start + mark.length, mark);
    if (text[start] !== "^" || !/[@-_a-z?]/.test(text[start + 1] ?? "")) return super.scanMark(token);
    const control = text[start + 1] === "?" ? 127 : text.charCodeAt(start + 1) & 31;
    return withCodes(finish(token, "characters", start + 2), control);
  }

  protected override scanQuoted(token: Token, body: string, isString: boolean): Token {
    if (!isString && body.startsWith("\\p{") && body.endsWith("}"))
      return finish(token, "property", token.end, body.slice(3, -1));
    const literal = readLiteral(body, isString);
    if (typeof literal === "string") return invalid(token, token.end, literal);
    token.codes = literal.codes;
    token.codePoints = literal.codePoints;
    if (isString) return finish(token, "string", token.end);
    return withCodes(finish(token, "characters", token.end), literal.codes[0], literal.codes[1]);
  }
}
