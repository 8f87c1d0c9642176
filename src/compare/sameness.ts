// Most edits are to actions and comments, and leave the core's input as it was. That is quick to see in any grammar.
import type { Language } from "../sample/language";
import type { Letter } from "./alphabet";
import { type Both, NEW, OLD } from "./sides";

const ARRAYS = [
  "items",
  "ruleLhs",
  "alternateLhs",
  "rulePrecedence",
  "ruleFlags",
  "symbolPrecedence",
  "symbolFlags",
  "keywordInitial",
] as const;

export function haveSameTables([old, current]: Both<Language>, letters: readonly Letter[]): boolean {
  const rest = ({ grammar, machine }: Language): string =>
    JSON.stringify([grammar.terminalCount, grammar.policies, machine.disambiguators]);
  return (
    letters.every(({ tokens }) => tokens[OLD] === tokens[NEW]) &&
    ARRAYS.every((name) => {
      const [a, b] = [old.grammar[name], current.grammar[name]];
      return a.length === b.length && a.every((value, at) => value === b[at]);
    }) &&
    rest(old) === rest(current)
  );
}
