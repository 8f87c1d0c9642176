// With a scanner, the value that each terminal gets when it is shifted.
import type { SynGrammar } from "../read/numbering";
import { makesValue } from "../scanner/separate";
import type { Member, Values } from "./values";

export enum ValueKind {
  Unread,
  /** A keyword's or a set's first character. */
  Code,
  Text,
  /** What its procedure returned. */
  Held,
}

/** For each terminal. A value is read by a parameter, by the caller if it is the goal's, or by being passed up to those. */
export function valueKinds({ tokens, drafts, goal, terminalCount }: SynGrammar): ValueKind[] {
  const read = new Set(tokens[goal].type === "void" ? [] : [tokens[goal]]);
  for (const { elements } of drafts) for (const { token, parameter } of elements) if (parameter) read.add(token);
  for (const { rules } of read)
    for (const { procedure, elements } of rules) if (!procedure && elements.length > 0) read.add(elements[0].token);
  return tokens.slice(0, terminalCount).map((token) => {
    if (!read.has(token) || (token.scanned && token.type === "void")) return ValueKind.Unread;
    return makesValue(token) ? ValueKind.Held : token.scanned ? ValueKind.Text : ValueKind.Code;
  });
}

/** The cases of a switch on the look-ahead's kind of value. */
export function valueCases(grammar: SynGrammar, values: Values): string[] {
  const kinds = valueKinds(grammar);
  const membersOf = (kind: ValueKind): Member[] =>
    grammar.tokens.flatMap((token, number) => (kinds[number] === kind && values.memberOf(token)) || []);
  const entry = "ag_at->ag_ssx";
  const block = grammar.settings.get("reentrant parser") ? "PCB_POINTER, " : "";
  const code = `ag_at->ag_token == AG_END_TOKEN ? 0 : ag_code_at(${block}ag_at->ag_start)`;
  // An object is moved, and anything else is copied as bytes.
  const moves = [...new Set(membersOf(ValueKind.Held))].flatMap((member) =>
    member.isWrapper
      ? `if ((PCB).ag_holds[AG_HELD] == ${member.number}) { ${values.store(entry, member, values.held(member))} (PCB).ag_release(AG_HELD); break; }`
      : [],
  );
  const statementsOf = (kind: ValueKind): string[] => {
    if (kind === ValueKind.Held)
      return [...moves, `memcpy(&(PCB).vs[${entry}], &(PCB).vs[AG_HELD], sizeof *(PCB).vs);`];
    return kind === ValueKind.Text
      ? [values.storeValue(entry, membersOf(kind)[0], "ag_text_between(ag_at->ag_start, ag_at->ag_end)")]
      : [values.storeValue(entry, values.input, `(${values.input.name}) (${code})`)];
  };
  return [ValueKind.Code, ValueKind.Text, ValueKind.Held]
    .filter((kind) => kinds.includes(kind))
    .flatMap((kind) => [`case ${kind}:`, ...[...statementsOf(kind), "break;"].map((line) => `  ${line}`)]);
}
