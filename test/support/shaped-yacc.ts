// A random shape as a yacc grammar that bison and margana number alike, since every rule is useful.
import { range } from "./random";

/** `plain` is the directive for a token without associativity. */
export function yaccTextOf({ levels, nonterminals, rules }, plain) {
  const name = (symbol) => (symbol < 0 ? `n${-symbol}` : `T${symbol}`);
  const directives = { 0: plain, 1: "%left", 2: "%right", 4: "%nonassoc" };
  return [
    `%token ${levels.map((_, token) => name(token)).join(" ")} LAST`,
    ...levels.map(({ flags }, token) => `${directives[flags]} ${name(token)}`),
    "%%",
    ...range(nonterminals).map((index) => `n${index + 1}: LAST ${index + 1 < nonterminals ? `n${index + 2}` : ""};`),
    ...rules.map(({ lhs, rhs, precedence }) => {
      const mark = precedence > 0 ? `%prec ${name(precedence % levels.length)}` : "";
      return `${name(lhs)}: ${rhs.map(name).join(" ")} ${mark};`;
    }),
  ].join("\n");
}
