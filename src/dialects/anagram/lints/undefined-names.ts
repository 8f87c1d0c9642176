// A name with no production and no definition is a terminal, which only the user's own lexer can supply.
import type { Settings } from "../../../config/settings";
import { suggestion } from "../../../text/wording";
import { isTerminal, type Token } from "../read/draft";
import type { Lowering } from "../read/lowering";
import { eofAdvice } from "./eof-advice";
import { commaAdvice, warnOfJoinedNames } from "./missing-comma";

/** Near misses cost a pass over all names, so only the first few undefined names get one. */
const MAX_SUGGESTIONS = 20;

export function warnOfUndefinedNames(error: Token | undefined, settings: Settings, lowering: Lowering): void {
  const { draft, definitions, reporter } = lowering;
  const bare = draft.tokens.filter(
    (token) =>
      token.kind === "named" && isTerminal(token) && !token.set && !token.codes && !token.scanned && token !== error,
  );
  if (bare.length === 0) return;
  if (!draft.tokens.some((token) => token.set || token.codes)) {
    warnOfJoinedNames(bare, lowering);
    return;
  }

  const known = [
    ...definitions.byName.keys(),
    ...draft.tokens.flatMap((token) => (isTerminal(token) ? [] : token.names)),
  ];
  bare.forEach(({ label, span }, index) => {
    const advice =
      eofAdvice(label, settings) ||
      typeAdvice(label, lowering) ||
      commaAdvice(label, lowering) ||
      (index < MAX_SUGGESTIONS ? suggestion(label, known) : "");
    const message = `"${label}" has no production or definition, so it can never match${advice}`;
    reporter.warning(span, "undefined-name", message);
  });
}

/** `int sum -> ...` is a production of the name "int sum". */
function typeAdvice(name: string, { table }: Lowering): string {
  const type = ["int", "double", "void", "char", "long", "float"].find(
    (word) => table.named(`${word} ${name}`)?.rules.length,
  );
  return type ? `; a type goes in parentheses, as in (${type}) ${name}` : "";
}
