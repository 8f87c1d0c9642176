// Blanks do not end a name, so two elements without a comma between them are one unknown name.
import type { Reporter } from "../../../diagnostics/reporter";
import { isTerminal, type Token } from "../read/draft";
import type { Lowering } from "../read/lowering";
import type { SyntaxTree } from "../read/tree";

const MAX_WORDS = 24;

/** "; is a comma missing..." if an unknown name is several known ones in a row, or else nothing. */
export function commaAdvice(name: string, lowering: Lowering): string {
  const parts = split(name, (part) => isKnown(part, lowering));
  return parts ? advice(parts) : "";
}

/**
 * Where the user's lexer supplies the terminals, any name may be one, and `end if` beside `end` and `if` is no mistake.
 * So a nonterminal must be among the parts. A word in capitals counts as a terminal even if this is its only use.
 */
export function warnOfJoinedNames(terminals: Token[], lowering: Lowering): void {
  const isNonterminal = (part: string): boolean => {
    const token = lowering.table.named(part);
    return token !== undefined && !isTerminal(token);
  };
  for (const { label, span } of terminals) {
    const parts = split(label, (part) => isKnown(part, lowering) || /^[A-Z][A-Z\d_]+$/.test(part));
    if (parts?.some(isNonterminal))
      lowering.reporter.warning(span, "missing-comma", `"${label}" is read as one name, a terminal${advice(parts)}`);
  }
}

/** Names alone on a line declare nothing. They were the rest of the rule above, which ended without a comma. */
export function warnOfStrayNames({ productions }: SyntaxTree, reporter: Reporter): void {
  productions.forEach(({ type, goal, heads, rules, span }, index) => {
    if (type !== undefined || goal || rules.length > 0) return;
    const above = productions[index - 1]?.rules.at(-1);
    if (!above || above.procedure || span.source.lineAt(above.span.end) + 1 !== span.source.lineAt(span.start)) return;
    const message = `"${heads[0].text}" is not part of the rule above, which ends with its line; is a comma missing there?`;
    reporter.warning(heads[0].span, "missing-comma", message);
  });
}

function isKnown(text: string, { table, definitions }: Lowering): boolean {
  return definitions.byName.has(text) || table.named(text) !== undefined || text === "eof" || text === "error";
}

function advice(parts: string[]): string {
  return `; is a comma missing, as in ${parts.join(", ")}?`;
}

/** The fewest names, two or more, that make up `name`. */
function split(name: string, isName: (text: string) => boolean): string[] | undefined {
  const words = name.split(" ");
  if (words.length > MAX_WORDS) return undefined;
  // best[n] covers the first n words.
  const best: (string[] | undefined)[] = [[]];
  for (let end = 1; end <= words.length; end++) {
    for (let start = end === words.length ? 1 : 0; start < end; start++) {
      const before = best[start];
      const part = words.slice(start, end).join(" ");
      if (before && isName(part) && before.length + 1 < (best[end]?.length ?? Number.POSITIVE_INFINITY))
        best[end] = [...before, part];
    }
  }
  return best[words.length];
}
