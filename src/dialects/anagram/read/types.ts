// Gives every token the C type of its value.

import { canonicalType } from "../../../config/c-types";
import type { Settings } from "../../../config/settings";
import { type DraftRule, isTerminal, type Token } from "./draft";
import type { Lowering } from "./lowering";
import { classesOf } from "./partition";
import type { Production, SyntaxTree } from "./tree";

export { canonicalType };

export function assignTypes({ productions, wrapperTypes }: SyntaxTree, settings: Settings, lowering: Lowering): void {
  const { draft, reporter } = lowering;
  const tokenType = canonicalType(settings.get("default token type"));
  declareTypes(productions, lowering);
  for (const token of draft.tokens) {
    if (isTerminal(token) || token.set) token.type ??= canonicalType(settings.get("default input type"));
    else if (token.kind === "named") token.type ??= tokenType;
  }

  // A virtual production or an immediate action has a value only if something asks for one, so
  // that its procedures are otherwise free to return nothing.
  const demand = (token: Token, fallback: string): void => {
    if (token.type !== undefined) return;
    token.type = inheritedType(token) ?? (tokenType === "void" ? fallback : tokenType);
    for (const rule of token.rules) passOn(rule, token.type);
  };
  const passOn = (rule: DraftRule, type: string): void => {
    const first = rule.elements[0]?.token;
    if (first && !rule.procedure && type !== "void" && first.kind !== "action") demand(first, type);
  };
  for (const rule of draft.rules) for (const { token, parameter } of rule.elements) if (parameter) demand(token, "int");
  for (const rule of draft.rules) passOn(rule, rule.heads[0].type ?? "void");
  const wrapped = new Set(wrapperTypes.map(canonicalType));
  for (const token of draft.tokens) {
    token.type ??= "void";
    // A constant object needs its constructor and destructor like any other.
    const bare = wrapped.size > 0 ? token.type.replace(/^const | const$/, "") : "";
    if (wrapped.has(bare)) token.type = bare;
  }

  for (const rule of draft.rules) {
    const seen = new Set<string>();
    for (const { token, parameter } of rule.elements) {
      if (!parameter) continue;
      if (seen.has(parameter.text))
        reporter.error(parameter.span, "redefinition", `this rule already has a parameter "${parameter.text}"`);
      seen.add(parameter.text);
      if (token.type !== "void") continue;
      reporter.warning(
        parameter.span,
        "void-parameter",
        `"${parameter.text}" has type void, because ${token.label} has no value type`,
      );
    }
  }
}

function declareTypes(productions: Production[], { table, reporter }: Lowering): void {
  for (const { type: written, heads } of productions) {
    if (written === undefined) continue;
    const type = canonicalType(written);
    for (const head of heads) {
      const token = table.existing(head);
      if (!token) continue;
      if (token.type !== undefined && token.type !== type) {
        reporter.warning(head.span, "redefinition", `"${head.text}" was declared as ${token.type}; it is now ${type}`);
      }
      token.type = type;
    }
  }
  for (const token of productions.flatMap(({ heads }) => heads.flatMap((head) => table.existing(head) ?? []))) {
    for (const terminal of classesOf(token)) terminal.type ??= token.type;
  }
}

/** The type that a virtual production takes from its first element, unless a procedure makes its value. */
function inheritedType(virtual: Token): string | undefined {
  let token: Token | undefined = virtual;
  while (token && token.type === undefined && !token.rules.some((rule) => rule.procedure)) {
    token = token.rules.find((rule) => rule.elements.length > 0)?.elements[0].token;
  }
  return token?.type;
}
