// What symbols are called in a generated parser: as constants, and in its messages and traces.
// Every build comes here, so each list is one short loop in which a plain name takes the first way out.
import { MAX_LITERAL_LENGTH, stringLiteral } from "../../../emit/c-writer";
import { END } from "../../../grammar/grammar";
import { decodeLiteral } from "../../../text/c-text";
import { ERROR_SYMBOL, INVALID_SYMBOL, type YaccGrammar } from "../grammar";
import type { YaccSymbol } from "../read/symbols";

/** The reader has checked names, so only literals, invented names, dots and dashes are left to rule out. */
const NOT_IN_C = /['"$@.-]/;

const BUILT_IN_ALIASES: Record<string, string> = { YYEOF: '"end of file"', YYUNDEF: '"invalid token"' };

export function hasCName({ name }: YaccSymbol): boolean {
  return !NOT_IN_C.test(name);
}

/** Each token's constant, without `api.token.prefix`, if it has one. The built-in ones start with `builtIn`. */
export function tokenNames({ declared, terminalCount }: YaccGrammar, builtIn = "YY"): (string | undefined)[] {
  const names: (string | undefined)[] = [];
  for (let id = 0; id < terminalCount; id++)
    names.push(NOT_IN_C.test(declared[id].name) ? undefined : declared[id].name);
  if (names[END] === "YYEOF") names[END] = `${builtIn}EOF`;
  names[ERROR_SYMBOL] = `${builtIn}error`;
  names[INVALID_SYMBOL] = `${builtIn}UNDEF`;
  return names;
}

/** Each symbol's constant, without `api.symbol.prefix`. */
export function symbolKindNames({ declared, terminalCount }: YaccGrammar): string[] {
  const names = declared.map(({ name, id }) => (NOT_IN_C.test(name) ? `${id}-${name}`.replace(/\W+/g, "_") : name));
  names[END] = "YYEOF";
  names[ERROR_SYMBOL] = "YYerror";
  names[terminalCount] = "YYACCEPT";
  return names;
}

/** C literals for `yytname`, which lists a symbol by its alias, with the quotes, if it has one. */
export function tableNameLiterals(symbols: readonly YaccSymbol[]): string[] {
  return nameLiterals(symbols, (alias) => alias);
}

/** C literals for messages, which show an alias without its quotes. */
export function messageNameLiterals(symbols: readonly YaccSymbol[]): string[] {
  return nameLiterals(symbols, unquoted);
}

function nameLiterals(symbols: readonly YaccSymbol[], shown: (alias: string) => string): string[] {
  return symbols.map((symbol) => {
    const name = symbol.alias ?? symbol.name;
    const first = name[0];
    if (first !== '"' && first !== "'" && name.length <= MAX_LITERAL_LENGTH) return `"${name}"`;
    return stringLiteral((first === '"' ? shown(name) : name).slice(0, MAX_LITERAL_LENGTH));
  });
}

function unquoted(alias: string): string {
  const body = alias.slice(1, -1);
  if (!body.includes("\\")) return body;
  return decodeLiteral(body)
    .map(({ code }) => String.fromCharCode(code))
    .join("");
}

/** In a grammar that translates any alias, the built-in tokens' own names are translated too. */
export function isTranslated({ name, alias, id, isTranslated: isMarked }: YaccSymbol): boolean {
  return isMarked || id === ERROR_SYMBOL || (Object.hasOwn(BUILT_IN_ALIASES, name) && alias === BUILT_IN_ALIASES[name]);
}
