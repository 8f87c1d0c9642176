// Definitions and declarations that nothing refers to. analysis/useless.ts finds the productions that nothing uses.
import type { Lowering } from "../read/lowering";
import { type Name, namesIn, type SyntaxTree } from "../read/tree";

/** `special` names count as used. */
export function warnOfUnusedNames(
  tree: SyntaxTree,
  special: string[],
  { table, definitions, reporter }: Lowering,
): void {
  const mentions: Name[] = [];
  for (const { rules } of tree.productions)
    for (const { elements } of rules) for (const { term } of elements) namesIn(term, mentions);
  for (const { term } of tree.definitions) namesIn(term, mentions);
  for (const { terms } of tree.attributes) for (const term of terms) namesIn(term, mentions);
  const used = new Set(special);
  for (const { text } of mentions) used.add(text);

  for (const { name, isEnumerator } of definitions.byName.values()) {
    // An enumeration mirrors that of the user's lexer, and need not be used in full.
    if (!used.has(name.text) && !isEnumerator)
      reporter.warning(name.span, "unused-name", `"${name.text}" is defined but never used`);
  }
  for (const { heads, rules } of tree.productions) {
    for (const head of rules.length > 0 ? [] : heads) {
      if (!table.existing(head) && !definitions.byName.has(head.text))
        reporter.warning(head.span, "unused-name", `"${head.text}" has no rules and is never used`);
    }
  }
}
