// Gives every token the C type of its value.
import { canonicalType } from "../../../config/c-types";
import { type DraftRule, isTerminal, type Token } from "./draft";
import type { Lowering } from "./lowering";
import { classesOf } from "./partition";

/** The value of a scanner's token that declares no type: where its text is, and how long. */
export const TEXT_TYPE = "ag_text";

export function assignTypes(lowering: Lowering): void {
  const { tree, settings } = lowering;
  const { tokens, rules } = lowering.draft;
  const tokenType = canonicalType(settings.get("default token type"));
  const inputType = canonicalType(settings.get("default input type"));
  declareTypes(lowering);
  for (const token of tokens) {
    if (token.scanned) [token.scanned.type, token.type] = [token.type, token.type ?? TEXT_TYPE];
    else if (isTerminal(token) || token.set) token.type ??= inputType;
    else if (token.kind === "named") token.type ??= tokenType;
  }
  typeWhatIsAskedFor(rules, tokenType);

  const wrapped = new Set(tree.wrapperTypes.map(canonicalType));
  for (const token of tokens) {
    token.type ??= "void";
    // A constant object needs its constructor and destructor like any other.
    const bare = wrapped.size > 0 ? token.type.replace(/^const | const$/, "") : "";
    if (wrapped.has(bare)) token.type = bare;
  }
}

function declareTypes({ tree, table, reporter }: Lowering): void {
  const declared: Token[] = [];
  for (const { type: written, heads } of tree.productions) {
    if (written === undefined) continue;
    const type = canonicalType(written);
    for (const head of heads) {
      const token = table.existing(head);
      if (!token) continue;
      if (token.type !== undefined && token.type !== type) {
        reporter.warning(head.span, "redefinition", `"${head.text}" was declared as ${token.type}; it is now ${type}`);
      }
      token.type = type;
      declared.push(token);
    }
  }
  for (const token of declared) for (const terminal of classesOf(token)) terminal.type ??= token.type;
}

/**
 * A virtual production or an immediate action has a value only if something asks for one, so that its procedures are
 * otherwise free to return nothing.
 */
function typeWhatIsAskedFor(rules: DraftRule[], tokenType: string): void {
  const demand = (token: Token, fallback: string): void => {
    if (token.type !== undefined) return;
    token.type = inheritedType(token) ?? (tokenType === "void" ? fallback : tokenType);
    for (const rule of token.rules) passOn(rule, token.type);
  };
  const passOn = (rule: DraftRule, type: string): void => {
    const first = rule.elements[0]?.token;
    if (first && !rule.procedure && type !== "void" && first.kind !== "action") demand(first, type);
  };
  for (const { elements } of rules) for (const { token, parameter } of elements) if (parameter) demand(token, "int");
  for (const rule of rules) passOn(rule, rule.heads[0].type ?? "void");
}

/** The type that a virtual production takes from its first element, unless a procedure makes its value. */
function inheritedType(virtual: Token): string | undefined {
  let token: Token | undefined = virtual;
  while (token && token.type === undefined && !token.rules.some((rule) => rule.procedure)) {
    token = token.rules.find((rule) => rule.elements.length > 0)?.elements[0].token;
  }
  return token?.type;
}
