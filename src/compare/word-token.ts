// For `compare --word-token`. When a grammar gains the keyword MERGE, the user's lexer stops reading "merge" as a name.
// The grammars do not show that, so here the one that lacks a keyword is made to read its spelling as the word token.
import type { InputForm, Spelling } from "../grammar/input-form";
import { type Both, both, otherSide } from "./sides";

/** Forms in which each name that only the other side has for a token stands for `name`. Nothing if that is no token. */
export function withWordToken(forms: Both<InputForm>, name: string): Both<InputForm> | undefined {
  const [old, current] = forms;
  if (old.kind !== "names" || current.kind !== "names") return undefined;
  const named = [old, current] as const;
  const tokensOf = both((side) => new Map(named[side].spellings));
  if (!tokensOf.every((tokens) => tokens.has(name))) return undefined;
  return both((side) => {
    const others = named[otherSide(side)].spellings;
    const known = new Set(others.filter(([spelling]) => tokensOf[side].has(spelling)).map(([, token]) => token));
    const words = others.filter(([spelling, token]) => !known.has(token) && /^\w+$/.test(spelling));
    const added = words.map(([spelling]): Spelling => [spelling, tokensOf[side].get(name) as number]);
    return { ...named[side], spellings: [...added, ...named[side].spellings] };
  });
}
