// Most edits are to actions and comments. They leave the core the same input, which is quick to see at any size.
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
