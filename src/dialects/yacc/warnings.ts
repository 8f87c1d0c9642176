// Bison's categories of warnings, and what the -W flags make of each.
import type { Diagnostic } from "../../diagnostics/diagnostic";
import type { YaccFlags } from "./flags";

const IN_ALL = [
  "conflicts-sr",
  "conflicts-rr",
  "deprecated",
  "empty-rule",
  "midrule-values",
  "precedence",
  "other",
] as const;
export const CATEGORIES = [...IN_ALL, "counterexamples", "dangling-alias", "yacc"] as const;

type Category = (typeof CATEGORIES)[number];

const GROUPS: Record<string, readonly Category[]> = { all: IN_ALL, everything: CATEGORIES, cex: ["counterexamples"] };

/** Any other code is in the category "other". */
const CATEGORY_OF_CODE: Record<string, Category> = {
  "shift-reduce-conflict": "conflicts-sr",
  "reduce-reduce-conflict": "conflicts-rr",
  "dangling-alias": "dangling-alias",
  deprecated: "deprecated",
  "unmarked-empty-rule": "empty-rule",
  "mid-rule-value": "midrule-values",
  "useless-precedence": "precedence",
  "not-posix": "yacc",
};

/** Bison has no such warnings, so they must not fail a build that passes with bison's -Werror. */
const UNKNOWN_TO_BISON = ["empty-loop"];

export class Warnings {
  private readonly shown = new Set<Category>(["conflicts-sr", "conflicts-rr", "other"]);
  /** What `error=` and `no-error=` say of a category. It outranks a plain `error`. */
  private readonly fatal = new Map<Category, boolean>();
  private readonly hidden = new Set<Category>();
  private allAreFatal = false;
  private readonly isStrict: boolean;

  constructor({ warnings, strict }: YaccFlags) {
    this.isStrict = strict === true;
    // Matters of style are raised only with those who call margana as they would call bison.
    if (warnings) this.shown.add("deprecated");
    else this.hidden.add("empty-rule");
    for (const word of warnings ?? []) this.obey(word);
  }

  /** A check that is not asked for is not run. */
  wants(category: Category): boolean {
    return this.shown.has(category);
  }

  /** True unless it is turned off. So one use of `%empty` can turn on "empty-rule" without a flag. */
  mayShow(category: Category): boolean {
    return this.wants(category) || !this.hidden.has(category);
  }

  /** Drops, promotes and labels warnings. */
  apply(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const kept = diagnostics.flatMap((diagnostic): Diagnostic | [] => {
      if (diagnostic.severity !== "warning") return diagnostic;
      const category = CATEGORY_OF_CODE[diagnostic.code] ?? "other";
      const isExample = diagnostic.conflict !== undefined && this.wants("counterexamples");
      if (!this.mayShow(category)) return isExample ? diagnostic : [];
      if (this.isStrict && UNKNOWN_TO_BISON.includes(diagnostic.code)) return diagnostic;
      const isFatal = this.fatal.get(category) ?? this.allAreFatal;
      const message = `${diagnostic.message} [-W${isFatal ? "error=" : ""}${category}]`;
      return { ...diagnostic, severity: isFatal ? "error" : "warning", message };
    });
    const tellsOfConflicts = kept.some(({ code }) => code.endsWith("-conflict") || code === "unexpected-conflicts");
    return kept.filter(({ code }) => code !== "conflict-total" || tellsOfConflicts);
  }

  private obey(word: string): void {
    const [, negation, error, name] = /^(no-)?(error(?:=|$))?(.*)$/s.exec(word) ?? [];
    const isOn = (negation === undefined) !== (name === "none");
    const categories = name === "none" ? CATEGORIES : Object.hasOwn(GROUPS, name) ? GROUPS[name] : [name as Category];
    if (error && name === "") this.allAreFatal = isOn;
    for (const category of name === "" ? [] : categories) {
      if (error) this.fatal.set(category, isOn);
      if (isOn) this.shown.add(category);
      else if (!error) {
        this.shown.delete(category);
        this.hidden.add(category);
      }
    }
  }
}
