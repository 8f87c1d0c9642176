// The C names of a yacc parser's functions, types and tokens.
import { decodeLiteral, isIdentifier } from "../../../../text/c-text";
import type { YaccGrammar } from "../../grammar";
import type { YaccSymbol } from "../../read/symbols";

export class YaccNames {
  /** `api.prefix` renames types and macros as well as functions; `%name-prefix` only the latter. */
  readonly api: string;
  readonly upper: string;
  readonly prefix: string;

  constructor(private readonly grammar: YaccGrammar) {
    this.api = this.variable("api.prefix") ?? "yy";
    this.upper = this.api.toUpperCase();
    this.prefix = grammar.tree.namePrefix ?? this.api;
  }

  variable(name: string): string | undefined {
    return this.grammar.tree.variables.get(name)?.value;
  }

  /** The enumerators of the token codes, with their values. */
  tokenEnumerators(): [name: string, code: number][] {
    const prefix = this.variable("api.token.prefix") ?? "";
    const enumerators: [string, number][] = [[`${prefix}${this.upper}EMPTY`, -2]];
    for (const token of this.grammar.declared.slice(0, this.grammar.terminalCount)) {
      const name = ["YYEOF", "error", "YYUNDEF"].includes(token.name)
        ? this.upper + token.name.replace("YY", "")
        : token.name;
      if (isIdentifier(token.name)) enumerators.push([prefix + name, token.code ?? 0]);
    }
    return enumerators;
  }

  /** The enumerators of the symbol numbers, in order from 0. */
  symbolEnumerators(): string[] {
    const prefix = this.variable("api.symbol.prefix") ?? "YYSYMBOL_";
    return this.grammar.declared.map((symbol) => {
      const name = symbol.name.replace(/^error$/, "YYerror").replace(/^\$accept$/, "YYACCEPT");
      return prefix + (isIdentifier(name) ? name : `${symbol.id}_`);
    });
  }
}

/** A symbol as yytname lists it: by its alias, with the quotes, if it has one. */
export function tableName(symbol: YaccSymbol): string {
  return symbol.alias ?? symbol.name;
}

/** `verbose` messages drop an alias's quotes only where that leaves no doubt; `detailed` ones always do. */
export function messageName(symbol: YaccSymbol, isVerbose: boolean): string {
  const name = tableName(symbol);
  if (name[0] !== '"') return name;
  const body = name.slice(1, -1);
  if (isVerbose && /[',\\]/.test(body.replaceAll("\\\\", ""))) return name;
  return decodeLiteral(body)
    .map(({ code }) => String.fromCharCode(code))
    .join("");
}
