// The members of the union of values: those of `%union`, or with `api.value.type union`, one for each symbol.
import { type CWriter, declaration } from "../../../emit/c-writer";
import type { YaccGrammar } from "../grammar";
import type { YaccSymbol } from "../read/symbols";
import { hasCName } from "./symbol-names";
import { typeText, writeCode } from "./user-code";

/** A scanner sets a token's member by its name. The prefix also lets a nonterminal be named like a keyword. */
export function memberName({ tree }: YaccGrammar, symbol: YaccSymbol): string {
  if (hasCName(symbol)) return (tree.variable("api.token.prefix") ?? "") + symbol.name;
  return `${tree.variable("api.prefix") ?? "yy"}kind_${symbol.id}`;
}

export function writeUnionMembers(out: CWriter, grammar: YaccGrammar, indent: string): void {
  const { tree, declared, source } = grammar;
  writeCode(out, tree.unions);
  if (tree.valueKind !== "union") return;
  // A nonterminal's member has its bare name too, if the grammar's code selects a member of that name.
  const selected = new Set(tree.variable("api.token.prefix") ? source.text.match(/(?<=[\w)\]](?:\.|->))\w+/g) : []);
  const members = new Map<string, string>();
  for (const symbol of declared) {
    if (symbol.type === undefined) continue;
    if (symbol.role !== "token" && selected.has(symbol.name) && !members.has(symbol.name))
      members.set(symbol.name, symbol.type);
    members.set(memberName(grammar, symbol), symbol.type);
  }
  for (const [name, type] of members) out.line(`${indent}${declaration(typeText(type), name)};`);
}
