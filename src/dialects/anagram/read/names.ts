// Ties the user's names to tokens, finds the special tokens, and warns about names that lead nowhere.
import type { Settings } from "../../../config/settings";
import { InputFault } from "../../../diagnostics/reporter";
import type { Source } from "../../../text/source";
import { suggestion } from "../../../text/wording";
import type { Lowering } from "./attributes";
import { callBy, isTerminal, type Token } from "./draft";
import { type Name, namesIn, type SyntaxTree } from "./tree";

/** Near misses cost a pass over all names, so only the first few undefined names get one. */
const MAX_SUGGESTIONS = 20;

/** The name that a parameter gives to a special token, or else its usual one. */
export function specialName(role: "eof" | "error" | "grammar", settings: Settings, source: Source): Name {
  const parameter = `${role} token` as const;
  return {
    kind: "name",
    text: settings.get(parameter) ?? role,
    span: settings.setting(parameter)?.span ?? source.span(0, 0),
  };
}

/** A `$` and a `grammar token` in the same file compete like two settings: the later one wins. */
export function findGoal(
  tree: SyntaxTree,
  settings: Settings,
  source: Source,
  { table, definitions, reporter }: Lowering,
): Token {
  const marked = tree.productions.flatMap(({ goal }) => goal ?? []);
  const last = marked.at(-1);
  if (last && marked.some(({ text }) => text !== last.text)) {
    reporter.warning(last.span, "redefinition", `more than one token is marked with $; "${last.text}" is the goal`);
  }
  const setting = settings.setting("grammar token");
  const settingWins =
    setting?.level === "command-line" || (setting?.level === "grammar" && setting.span.start > (last?.span.start ?? 0));
  const name = last && !settingWins ? last : specialName("grammar", settings, source);
  const goal = definitions.byName.has(name.text) ? table.tokenFor(name) : table.existing(name);
  if (goal && (goal.kind !== "named" || !isTerminal(goal))) return goal;
  if (last || setting) throw new InputFault(name.span, `the goal "${name.text}" has no production`, "no-goal");
  const span = tree.productions[0]?.heads[0].span ?? name.span;
  throw new InputFault(span, 'the grammar has no goal; put $ after its name, or call it "grammar"', "no-goal");
}

/** Every name gets an enumerator, but a token is called by a name only if the grammar uses it by that name. */
export function attachNames({ table, definitions }: Lowering): void {
  for (const { name, isEnumerator } of definitions.byName.values()) {
    const token = table.existing(name);
    if (!token) continue;
    token.isEnumerator ||= isEnumerator === true;
    if (isEnumerator) callBy(token, name.text);
    if (!token.names.includes(name.text)) token.names.push(name.text);
  }
}

/** `special` names count as used, and `needNoDefinition` tokens as defined. */
export function warnAboutNames(
  tree: SyntaxTree,
  special: Name[],
  needNoDefinition: (Token | undefined)[],
  lowering: Lowering,
): void {
  const { draft, table, definitions, reporter } = lowering;
  const terms = [
    ...tree.productions.flatMap(({ rules }) => rules.flatMap(({ elements }) => elements.map(({ term }) => term))),
    ...tree.definitions.map(({ term }) => term),
    ...tree.attributes.flatMap((attribute) => attribute.terms),
  ];
  const used = new Set([...terms.flatMap((term) => namesIn(term)), ...special].map(({ text }) => text));
  for (const { name, isEnumerator } of definitions.byName.values()) {
    // An enumeration mirrors a scanner's, and need not be used in full.
    if (!used.has(name.text) && !isEnumerator)
      reporter.warning(name.span, "unused-name", `"${name.text}" is defined but never used`);
  }
  for (const head of tree.productions.flatMap(({ heads }) => heads)) {
    if (!table.existing(head) && !definitions.byName.has(head.text)) {
      reporter.warning(head.span, "unused-name", `"${head.text}" has no rules and is never used`);
    }
  }

  const readsCharacters = draft.tokens.some((token) => token.set || token.keyword);
  const isUndefined = (token: Token): boolean =>
    isTerminal(token) && !token.set && !token.keyword && !needNoDefinition.includes(token);
  const known = [
    ...definitions.byName.keys(),
    ...draft.tokens.flatMap((token) => (isTerminal(token) ? [] : token.names)),
  ];
  (readsCharacters ? draft.tokens.filter(isUndefined) : []).forEach(({ label, span }, index) => {
    const near = index < MAX_SUGGESTIONS ? suggestion(label, known) : "";
    reporter.warning(
      span,
      "undefined-name",
      `"${label}" has no production or definition, so it can never match${near}`,
    );
  });
  for (const { set, span } of draft.tokens) {
    if (set?.length === 0) reporter.warning(span, "empty-set", "this set is empty, so it can never match");
  }
}
