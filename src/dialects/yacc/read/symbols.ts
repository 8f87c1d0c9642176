// The symbols of a yacc grammar, and the numbers that bison would give them.
import { InputFault, type Reporter } from "../../../diagnostics/reporter";
import { SymbolFlag } from "../../../grammar/grammar";
import { decodeLiteral, quoted } from "../../../text/c-text";
import { MAX_CODE } from "../../../text/limits";
import type { Code, Source, Span } from "../../../text/source";
import { multiByteComplaint } from "../../../text/wording";

export interface YaccSymbol {
  /** An identifier, or a literal in its quotes. */
  name: string;
  /** A string, in its quotes, that also stands for this token. */
  alias: string | undefined;
  /** For a string that was used before it became an alias, its token. */
  mergedInto: YaccSymbol | undefined;
  role: "unknown" | "token" | "nonterminal";
  /** Where %token declares it, or its first rule is, or else where it first appears. */
  span: Span;
  isDeclared: boolean;
  type: string | undefined;
  /** What yylex returns for it. */
  code: number | undefined;
  precedence: number;
  /** SymbolFlag bits. */
  flags: number;
  /** Its number in the Grammar, once symbols are numbered. */
  id: number;
  destructor: Code | undefined;
  printer: Code | undefined;
}

const ERROR_CODE = 256;

export class SymbolTable {
  readonly all: YaccSymbol[] = [];
  /** Replaced by a token that the grammar gives the code 0. */
  end: YaccSymbol;
  readonly error: YaccSymbol;
  readonly invalid: YaccSymbol;
  private readonly byName = new Map<string, YaccSymbol>();

  constructor(source: Source) {
    const builtIn = (name: string, alias?: string): YaccSymbol => {
      const symbol = newSymbol(name, source.span(0, 0), "token");
      this.byName.set(name, symbol);
      return Object.assign(symbol, { alias, isDeclared: true });
    };
    this.end = Object.assign(builtIn("YYEOF", '"end of file"'), { code: 0 });
    this.error = Object.assign(builtIn("error"), { flags: SymbolFlag.Error });
    this.invalid = builtIn("YYUNDEF", '"invalid token"');
    this.byName.set("YYerror", this.error);
  }

  find(name: string): YaccSymbol | undefined {
    return this.byName.get(name);
  }

  add(name: string, span: Span, role: YaccSymbol["role"]): YaccSymbol {
    const symbol = newSymbol(name, span, role);
    this.byName.set(name, symbol);
    this.all.push(symbol);
    return symbol;
  }

  /** `literal` includes its quotes. */
  character(literal: string, span: Span): YaccSymbol {
    const body = literal.slice(1, -1);
    const characters = decodeLiteral(body);
    if (characters.length !== 1)
      throw new InputFault(span, multiByteComplaint(body) ?? "single quotes hold exactly one character");
    const { code } = characters[0];
    if (code === 0 || code > 255) throw new InputFault(span, "a character token must be in the range 1 to 255");
    const name = quoted(String.fromCharCode(code), "'");
    return this.find(name) ?? Object.assign(this.add(name, span, "token"), { code });
  }

  /** Makes `alias` another spelling of `token`, with all that has been declared about either. */
  addAlias(token: YaccSymbol, alias: string, span: Span, reporter: Reporter): void {
    const earlier = this.find(alias);
    if (earlier === token) return;
    if ((token.alias !== undefined && this.all.includes(token)) || (earlier && earlier.name !== alias)) {
      reporter.warning(
        span,
        "redefinition",
        `the alias ${alias} is ignored: a token has one alias, and an alias one token`,
      );
      return;
    }
    token.alias = alias;
    this.byName.set(alias, token);
    if (!earlier) return;
    earlier.mergedInto = token;
    token.type ??= earlier.type;
    token.destructor ??= earlier.destructor;
    token.printer ??= earlier.printer;
    if (earlier.precedence > 0) Object.assign(token, { precedence: earlier.precedence, flags: earlier.flags });
    if (earlier.span.start < token.span.start) token.span = earlier.span;
  }

  /** Numbers the tokens and gives each a code. Messages list expected tokens in this order. */
  numberTokens(reporter: Reporter): YaccSymbol[] {
    const own = this.all
      .filter((symbol) => symbol.role === "token" && !symbol.mergedInto)
      .sort((a, b) => a.span.start - b.span.start);
    const declaredEnd = own.find((token) => token.code === 0);
    if (declaredEnd) [this.end.mergedInto, this.end] = [declaredEnd, declaredEnd];
    const tokens = [this.end, this.error, this.invalid, ...own.filter((token) => token !== declaredEnd)];

    const byCode = new Map<number, YaccSymbol>();
    let highest = ERROR_CODE;
    for (const token of tokens) {
      if (token.code === undefined) continue;
      const rival = byCode.get(token.code);
      if (rival)
        reporter.error(
          token.span,
          "duplicate-code",
          `${token.name} has the code ${token.code}, which is already ${rival.name}'s`,
        );
      byCode.set(token.code, token);
      highest = Math.max(highest, token.code);
    }
    if (!byCode.has(ERROR_CODE)) this.error.code ??= ERROR_CODE;
    tokens.forEach((token, id) => {
      token.id = id;
      token.code ??= ++highest;
    });
    if (highest > MAX_CODE) reporter.error(tokens[tokens.length - 1].span, "limit", `token codes run past ${MAX_CODE}`);
    return tokens;
  }
}

function newSymbol(name: string, span: Span, role: YaccSymbol["role"]): YaccSymbol {
  return {
    name,
    alias: undefined,
    mergedInto: undefined,
    role,
    span,
    isDeclared: false,
    type: undefined,
    code: undefined,
    precedence: 0,
    flags: 0,
    id: -1,
    destructor: undefined,
    printer: undefined,
  };
}

export function isMidRule(symbol: YaccSymbol): boolean {
  return symbol.name[0] === "$" && symbol.name[1] === "@";
}
