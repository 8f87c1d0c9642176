// Ties the user's names to tokens, and finds the goal, the end-of-file token and the error token.

import { InputFault } from "../../../diagnostics/reporter";
import type { CharacterSet } from "../../../grammar/character-set";
import { SymbolFlag } from "../../../grammar/grammar";
import { callBy, isTerminal, type Token } from "./draft";
import type { Lowering } from "./lowering";
import type { Name } from "./tree";

export interface SpecialTokens {
  goal: Token;
  eof: Token | undefined;
  error: Token | undefined;
  /** The codes that `eof` is defined as, whether or not a rule uses it. */
  endOfFile: CharacterSet | undefined;
  names: string[];
}

export function findSpecialTokens(goal: Token, lowering: Lowering): SpecialTokens {
  const { settings, table, definitions, reporter } = lowering;
  const eofName = specialName("eof", lowering);
  const errorName = specialName("error", lowering);
  const candidate = table.existing(errorName);
  const error = candidate && isTerminal(candidate) ? candidate : undefined;
  if (error) error.flags |= SymbolFlag.Error;
  if (error && settings.get("auto resynch"))
    reporter.warning(
      error.span,
      "unused-name",
      `"auto resynch" is on, so the error token "${error.label}" is never used`,
    );
  const meaning = definitions.meaning(eofName);
  const endOfFile = meaning.kind === "set" ? meaning.set : undefined;
  return { goal, eof: table.existing(eofName), error, endOfFile, names: [eofName.text, errorName.text, goal.label] };
}

/** The name that a parameter gives to a special token, or else its usual one. */
function specialName(role: "eof" | "error" | "grammar", { settings, source }: Lowering): Name {
  const parameter = `${role} token` as const;
  const span = settings.setting(parameter)?.span ?? source.span(0, 0);
  return { kind: "name", text: settings.get(parameter) ?? role, span };
}

/** A `$` and a `grammar token` in the same file compete like two settings: the later one wins. */
export function findGoal(lowering: Lowering): Token {
  const { tree, settings, table, definitions, reporter } = lowering;
  const marked = tree.productions.flatMap(({ goal }) => goal ?? []);
  const last = marked.at(-1);
  if (last && marked.some(({ text }) => text !== last.text)) {
    reporter.warning(last.span, "redefinition", `more than one token is marked with $; "${last.text}" is the goal`);
  }
  const setting = settings.setting("grammar token");
  const settingWins =
    setting?.level === "command-line" || (setting?.level === "grammar" && setting.span.start > (last?.span.start ?? 0));
  const name = last && !settingWins ? last : specialName("grammar", lowering);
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
