// The symbols of a yacc grammar. The WASM module numbers each distinct spelling, and calls that a name. A symbol may
// have several: PLUS and "+" after `%token PLUS "+"`, or 'A' and '\101'.
import { SymbolFlag } from "../../../grammar/grammar";
import { decodeLiteral, quoted } from "../../../text/c-text";
import type { Code, Source, Span } from "../../../text/source";
import { multiByteComplaint } from "../../../text/wording";
import type { YaccDiagnostics } from "./diagnostics";

/** Code in which only `$$` and `@$` make sense: a destructor, a printer or an initial action. */
export interface SymbolCode extends Code {
  /** Their offsets are in the file. */
  references: { kind: "value" | "location"; start: number; end: number; tag: string | undefined }[];
}

export interface YaccSymbol {
  /** An identifier, a literal in its quotes, or for a mid-rule action `$@1`, or `@1` if its value is used. */
  name: string;
  /** A string, in its quotes, that also stands for this token. */
  alias: string | undefined;
  /** Whether the alias is within `_( )`. */
  isTranslated: boolean;
  /** A string that became an alias after it was used is "merged", and no longer a symbol. */
  role: "unknown" | "token" | "nonterminal" | "merged";
  /** Where %token declares it, or its first rule is, or else where it first appears. */
  span: Span;
  isDeclared: boolean;
  type: string | undefined;
  /** The module's word for that type. */
  typeWord: number;
  /** What yylex returns for it. */
  code: number | undefined;
  precedence: number;
  /** Where it stands in the declaration of its precedence. */
  precedenceSpan: Span | undefined;
  /** SymbolFlag bits. */
  flags: number;
  /** Its number in the Grammar, once symbols are numbered. */
  id: number;
  /** Once the file is read: its own, or else its type's, or else the default one. */
  destructor: SymbolCode | undefined;
  printer: SymbolCode | undefined;
}

/** What may follow a backslash in a literal. */
const ESCAPE = /\\(?:[abfnrtv\\'"?]|[0-7]{1,3}|x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g;

export class SymbolTable {
  /** The grammar's own symbols, without the built-in ones. */
  readonly all: YaccSymbol[] = [];
  /** The symbol for each of the module's names that stands for one. */
  readonly byName: (YaccSymbol | undefined)[] = [];
  /** Replaced by a token that the grammar gives the code 0. */
  end: YaccSymbol;
  readonly error: YaccSymbol;
  readonly invalid: YaccSymbol;
  /** The built-in tokens, and characters by their usual spelling. */
  private readonly byText = new Map<string, YaccSymbol>();

  constructor(
    private readonly source: Source,
    private readonly diagnostics: YaccDiagnostics,
  ) {
    const builtIn = (name: string, alias?: string): YaccSymbol => {
      const symbol = newSymbol(name, source.span(0, 0), "token");
      this.byText.set(name, symbol);
      symbol.alias = alias;
      return symbol;
    };
    this.end = builtIn("YYEOF", '"end of file"');
    this.end.code = 0;
    this.error = builtIn("error");
    this.error.flags = SymbolFlag.Error;
    this.invalid = builtIn("YYUNDEF", '"invalid token"');
    this.byText.set("YYerror", this.error);
  }

  /** The symbol for a name that is spelled at these offsets, made if it is new. */
  named(name: number, start: number, end: number): YaccSymbol {
    const known = this.byName[name];
    if (known) return known;
    const { source } = this;
    const text = source.text.slice(start, end);
    const span = { source, start, end };
    const isLiteral = text[0] === "'" || text[0] === '"';
    const symbol = isLiteral ? this.literal(text, span) : (this.byText.get(text) ?? this.add(text, span, "unknown"));
    this.byName[name] = symbol;
    return symbol;
  }

  add(text: string, span: Span, role: YaccSymbol["role"]): YaccSymbol {
    const symbol = newSymbol(text, span, role);
    this.all.push(symbol);
    return symbol;
  }

  isBuiltIn(symbol: YaccSymbol): boolean {
    return symbol === this.error || symbol === this.invalid || symbol.name === "YYEOF";
  }

  setRole(symbol: YaccSymbol, role: YaccSymbol["role"], span: Span): void {
    if (symbol.role === "unknown") symbol.role = role;
    if (symbol.role === role) return;
    const message = `${symbol.name} is a ${symbol.role}, so it cannot be a ${role} too`;
    this.diagnostics.reporter.error(span, "redefinition", message);
  }

  /** Makes a string another name of `token`, with all that has been declared about either. Returns whether it did. */
  addAlias(token: YaccSymbol, name: number, alias: string, span: Span): boolean {
    const earlier = this.byName[name];
    if (earlier === token) return true;
    if ((token.alias !== undefined && !this.isBuiltIn(token)) || (earlier && earlier.name !== alias)) {
      const message = `the alias ${alias} is ignored: a token has one alias, and an alias one token`;
      this.diagnostics.reporter.warning(span, "redefinition", message);
      return false;
    }
    token.alias = alias;
    this.byName[name] = token;
    if (earlier) this.merge(earlier, token, span);
    else this.checkLiteral(alias, span);
    return true;
  }

  private merge(string: YaccSymbol, token: YaccSymbol, span: Span): void {
    for (const property of ["type", "destructor", "printer", "precedence"] as const) {
      const message = `${token.name} and its alias ${string.name} each have a ${property}`;
      if (string[property] && token[property]) this.diagnostics.fault(span, "redefinition", message);
    }
    string.role = "merged";
    if (token.type === undefined) Object.assign(token, { type: string.type, typeWord: string.typeWord });
    token.destructor ??= string.destructor;
    token.printer ??= string.printer;
    const { precedence, precedenceSpan, flags } = string;
    if (precedence > 0) Object.assign(token, { precedence, precedenceSpan, flags });
    if (string.span.start < token.span.start) token.span = string.span;
  }

  private literal(text: string, span: Span): YaccSymbol {
    this.checkLiteral(text, span);
    if (text[0] === '"') return this.add(text, span, "token");
    const code = this.characterCode(text.slice(1, -1), span);
    const name = quoted(String.fromCharCode(code), "'");
    const symbol = this.byText.get(name) ?? this.add(name, span, "token");
    this.byText.set(name, symbol);
    symbol.code = code;
    return symbol;
  }

  private characterCode(body: string, span: Span): number {
    const { reporter } = this.diagnostics;
    const [first, ...more] = decodeLiteral(body);
    if (!first || more.length > 0)
      reporter.error(span, "syntax", multiByteComplaint(body) ?? "single quotes hold exactly one character");
    else if (first.code === 0 || first.code > 255)
      reporter.error(span, "syntax", "a character token must be in the range 1 to 255");
    return first?.code ?? 0;
  }

  private checkLiteral(text: string, span: Span): void {
    if (text[0] === '"') this.diagnostics.notPosix(span, "strings as tokens");
    const unknown = text.includes("\\") ? /\\./s.exec(text.replace(ESCAPE, ""))?.[0] : undefined;
    if (unknown) this.diagnostics.fault(span, "syntax", `${unknown} is not one of C's escapes`);
  }
}

function newSymbol(name: string, span: Span, role: YaccSymbol["role"]): YaccSymbol {
  return {
    name,
    alias: undefined,
    isTranslated: false,
    role,
    span,
    isDeclared: false,
    type: undefined,
    typeWord: -1,
    code: undefined,
    precedence: 0,
    precedenceSpan: undefined,
    flags: 0,
    id: -1,
    destructor: undefined,
    printer: undefined,
  };
}

export function isMidRule({ name }: YaccSymbol): boolean {
  return name[0] === "@" || (name[1] === "@" && name[0] === "$");
}

/** As its directive is spelled, without the `%`. */
export function associativityOf(flags: number): string {
  if (flags & SymbolFlag.Nonassoc) return "nonassoc";
  return flags & SymbolFlag.Left ? "left" : flags & SymbolFlag.Right ? "right" : "precedence";
}
