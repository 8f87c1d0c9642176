// The generated code makes C names from a grammar's, as YYSYMBOL_expr from expr. A rename must change those where the
// user's code has them, and nothing that only looks the same. Where it cannot tell, the symbol cannot be renamed.
import { isIdentifier } from "../text/c-text";
import { type CName, type CNames, isCKeyword } from "./c-names";
import type { Entity } from "./editor";
import type { IndexBuilder } from "./index-builder";

export type Verdict = "yes" | "no" | "unsure";

/** One kind of generated name. */
export interface NamePattern {
  appliesTo(symbol: Entity): boolean;
  spell(name: string): string;
  /** True for a name that is only a macro's argument. */
  mayBeKeyword?: boolean;
  /** Whether an identifier that is spelled so is the generated one. */
  means(found: CName, symbol: Entity): Verdict;
}

/** What follows a variable's name, and never a constant's. */
const AFTER_VARIABLE = ["=", "[", ".", "->", "++", "--"];

/** For a constant that needs no qualifier. Something else of its name, declared in a smaller scope, may hide it. */
export function meansConstant({ place, before, after }: CName): Verdict {
  if (place === "declared") return "unsure";
  if (place !== "plain" || after === "(") return "no";
  return before === "*" || before === "&" || AFTER_VARIABLE.includes(after) ? "unsure" : "yes";
}

export function markGeneratedNames(index: IndexBuilder, patterns: NamePattern[]): void {
  const symbols = [...index.symbols.values()].filter(({ kind }) => kind !== "literal");
  const unsure = (symbol: Entity, { text, source, start }: CName): void => {
    symbol.fixed ??= `margana cannot tell whether ${text}, in the code on line ${source.lineAt(start)}, stands for it`;
  };
  const marked = new Set<CName>();
  for (const { appliesTo, spell, means } of patterns) {
    const bySpelling = new Map(symbols.filter(appliesTo).map((symbol) => [spell(symbol.name), symbol]));
    for (const found of index.c.names) {
      const symbol = marked.has(found) ? undefined : bySpelling.get(found.text);
      if (!symbol) continue;
      const verdict = means(found, symbol);
      if (verdict === "unsure") unsure(symbol, found);
      if (verdict !== "yes") continue;
      index.occur(symbol, "use", found).spell = spell;
      marked.add(found);
    }
  }
  // With `#define KEYWORD(k) {#k, k}`, a new name in KEYWORD(IF) would change the keyword too.
  for (const found of index.c.names) {
    const symbol = index.c.macros.get(found.argumentOf ?? "")?.respells && index.symbols.get(found.text);
    if (symbol) unsure(symbol, found);
  }
}

/** Why the names that would be generated from `name` do not suit the user's code. */
export function objectionOfCode(c: CNames, patterns: NamePattern[], symbol: Entity, name: string): string | undefined {
  for (const { spell, means, mayBeKeyword } of patterns.filter(({ appliesTo }) => appliesTo(symbol))) {
    const isInCode = (spelled: string): boolean =>
      c.names.some((found) => found.text === spelled && means(found, symbol) !== "no");
    const spelled = spell(name);
    if (isCKeyword(spelled) && !mayBeKeyword) return `${spelled} is a keyword of C or C++`;
    if (isInCode(spelled)) return `the code already has the name ${spelled}`;
    if (!isIdentifier(spelled) && isInCode(spell(symbol.name)))
      return "the code names it, so it must be a C identifier";
  }
  return undefined;
}
