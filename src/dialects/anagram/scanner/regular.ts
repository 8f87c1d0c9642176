// Checks that the scanner's tokens are regular, and that their rules have no C in them where none can run.
//
// Names that use one another are regular if every such use is at the left end of its rule, or every one at the right
// end: see Mohri and Nederhof, "Regular Approximation of Context-Free Grammars through Transformation" (2001). A name
// that uses only itself may do so at both ends.
import { components } from "../../../collections/components";
import type { Reporter } from "../../../diagnostics/reporter";
import { END_CODE } from "../read/alphabet";
import type { DraftRule, Token } from "../read/draft";
import { definitionOf, rulesOf } from "./separate";

/** Names that use one another, and the end of their rules at which they do. */
export interface Cycle {
  members: Set<Token>;
  end: "left" | "right";
}

interface TokenRules {
  cycles: Map<Token, Cycle>;
  /** The tokens that match the empty text. */
  nullable: Set<Token>;
}

export function checkTokenRules(roots: Token[], reporter: Reporter): TokenRules {
  const users = new Map(roots.map((root) => [root, root]));
  for (const [token, root] of users)
    for (const { elements } of rulesOf(token))
      for (const element of elements) if (!users.has(element.token)) users.set(element.token, root);
  const tokens = [...users.keys()];
  const indexOf = new Map(tokens.map((token, index) => [token, index]));
  const uses = tokens.map((token) =>
    rulesOf(token).flatMap(({ elements }) => elements.map((element) => indexOf.get(element.token) ?? 0)),
  );

  const found: TokenRules = { cycles: new Map(), nullable: new Set() };
  for (const component of components(tokens.length, (index) => uses[index])) {
    const members = new Set(component.map((index) => tokens[index]));
    findNullable(members, found.nullable);
    if (component.length === 1 && !uses[component[0]].includes(component[0])) continue;
    const cycle = { members, end: recursiveEnd(members, users.get(tokens[component[0]]), reporter) };
    for (const member of members) found.cycles.set(member, cycle);
  }
  for (const [token, root] of users) checkRules(token, root, reporter);
  return found;
}

function findNullable(members: Set<Token>, nullable: Set<Token>): void {
  for (let known = -1; known < nullable.size; ) {
    known = nullable.size;
    for (const token of members) if (rulesOf(token).some((rule) => isNullable(rule, nullable))) nullable.add(token);
  }
}

export function isNullable({ elements }: DraftRule, nullable: Set<Token>): boolean {
  return elements.every(({ token }) => nullable.has(token));
}

function recursiveEnd(members: Set<Token>, root: Token | undefined, reporter: Reporter): Cycle["end"] {
  const rules = [...members].flatMap(rulesOf);
  const recurs = ({ elements }: DraftRule, from: number, to?: number): boolean =>
    elements.slice(from, to).some(({ token }) => members.has(token));
  const notLeft = rules.filter((rule) => recurs(rule, 1));
  const notRight = rules.filter((rule) => recurs(rule, 0, -1));
  const mixed = members.size > 1 && notLeft.length > 0 && notRight.length > 0 ? [...notLeft, ...notRight] : [];
  const nested = rules.find((rule) => recurs(rule, 1, -1));
  const rule = nested ?? mixed.find(({ written }) => written) ?? mixed[0];
  if (rule) {
    const how = nested ? "is recursive in its middle" : "is part of a recursion at both the left end and the right";
    const message = `the token ${root?.label} is not regular: this rule of ${rule.heads[0].label} ${how}. Leave the nesting to the parser, or match the token's start and let a procedure move PCB.pointer past the rest`;
    reporter.error(rule.span, "not-regular", message);
  }
  return notLeft.length > 0 ? "right" : "left";
}

function checkRules(token: Token, root: Token, reporter: Reporter): void {
  const { set, codes, rules, label, span } = definitionOf(token);
  const within = token === root ? `the token ${label}` : `${label}, in the token ${root.label},`;
  if (set?.length === 0) reporter.warning(span, "empty-set", "this set is empty, so it can never match");
  if (set?.at(-1) === END_CODE + 1)
    reporter.error(root.span, "token-rule", `the token ${root.label} cannot include the end of the text`);
  if (!set && !codes && rules.length === 0)
    reporter.error(span, "undefined-name", `${within} has no production or definition`);
  for (const { heads, elements, span } of rulesOf(token)) {
    if (heads.length > 1)
      reporter.error(span, "token-rule", `${within} must be alone on the left; choose its kind in another rule`);
    for (const { token: used, parameter } of elements) {
      if (parameter)
        reporter.error(parameter.span, "token-rule", `${within} can have no parameters; a procedure sees TOKEN_TEXT`);
      const procedure = used === token ? undefined : rulesOf(used).find((rule) => rule.procedure)?.procedure;
      const message = `this procedure would never run, since ${used.label} is only a part of the token ${root.label}; only a token's own rules have procedures`;
      if (procedure) reporter.error(procedure.span, "token-rule", message);
    }
  }
}
