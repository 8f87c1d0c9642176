// The members of the union of values: those of `%union`, or with `api.value.type union`, one for each symbol.
import { type CWriter, declaration } from "../../../emit/c-writer";
import { C_KEYWORDS } from "../../../text/c-keywords";
import type { YaccGrammar } from "../grammar";
import type { YaccSymbol } from "../read/symbols";
import type { Destination } from "./skeleton";
import { hasCName } from "./symbol-names";
import { typeText, writeCode } from "./user-code";

/** A scanner sets a token's member by its name. The prefix also lets a nonterminal be named like a keyword. */
export function memberName({ tree }: YaccGrammar, symbol: YaccSymbol): string {
  if (hasCName(symbol)) return (tree.variable("api.token.prefix") ?? "") + symbol.name;
  return `${tree.variable("api.prefix") ?? "yy"}kind_${symbol.id}`;
}

export function writeUnionMembers(out: CWriter, grammar: YaccGrammar, destination: Destination, indent: string): void {
  const { tree, declared } = grammar;
  writeCode(out, tree.unions);
  if (tree.valueKind !== "union") return;
  const keywords = new Set(C_KEYWORDS.split(/\s/));
  const members = new Map<string, string>();
  for (const symbol of declared) {
    if (symbol.type === undefined) continue;
    const keepsBareName = !destination.followsBison && symbol.role !== "token" && hasCName(symbol);
    if (keepsBareName && !keywords.has(symbol.name) && !members.has(symbol.name)) members.set(symbol.name, symbol.type);
    members.set(memberName(grammar, symbol), symbol.type);
  }
  for (const [name, type] of members) out.line(`${indent}${declaration(typeText(type), name)};`);
}
