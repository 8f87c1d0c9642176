// A rule without a procedure passes its first element's value on as it is, with no conversion. So in
// `(double) number -> integer`, the bits of an int are read as a double.
import { remembered } from "../../../collections/maps";
import { canonicalType } from "../../../config/c-types";
import type { Settings } from "../../../config/settings";
import { SymbolFlag } from "../../../grammar/grammar";
import { replaceComments } from "../../../text/c-text";
import { type DraftRule, isTerminal, type Token } from "../read/draft";
import type { Lowering } from "../read/lowering";
import type { SyntaxTree } from "../read/tree";

/** Only a value that something reads can be wrong: a parameter, the goal's, or one that is passed up to those. */
export function warnOfUnconvertedValues(
  tree: SyntaxTree,
  goal: Token,
  settings: Settings,
  { draft, reporter }: Lowering,
): void {
  const read = new Set([goal]);
  for (const { elements } of draft.rules) for (const { token, parameter } of elements) if (parameter) read.add(token);
  const held = new HeldTypes(settings);
  const reported = new Set<DraftRule>();
  const essences = new Map<string, string>();
  const essenceOf = (type: string): string =>
    remembered(essences, type, () => essence(withoutAliases(type, tree, settings)));
  for (const head of read) {
    if (head.type === undefined || head.type === "void" || head.set) continue;
    for (const rule of head.rules) {
      const first = rule.elements[0]?.token;
      if (rule.procedure || !first) continue;
      read.add(first);
      const type = held.typeOf(first);
      if (type === undefined || type === head.type || reported.has(rule)) continue;
      if (areAlike(essenceOf(type), essenceOf(head.type))) continue;
      reported.add(rule);
      reporter.warning(rule.span, "unconverted-value", complaint(head, first, type));
    }
  }
}

function complaint(head: Token, first: Token, type: string): string {
  const start = `${head.label} has type ${head.type}, but this rule has no procedure`;
  if (type === "void") return `${start}, and ${first.label} has no value; give that a type, or add a procedure`;
  return `${start}, so the ${type} of ${first.label} is passed on unconverted; write ${first.label}:x and the procedure =x;`;
}

/** What a token leaves on the stack. */
class HeldTypes {
  private readonly ofVoid = new Map<Token, string | undefined>();

  constructor(private readonly settings: Settings) {}

  /** Undefined if any type would do, as for a zeroed entry. */
  typeOf(token: Token): string | undefined {
    if (token.flags & SymbolFlag.Error) return undefined;
    if (token.scanned) return token.type;
    if (isTerminal(token) || token.set) return this.inputType(token);
    return token.type === "void" ? this.leftByVoid(token) : token.type;
  }

  private inputType({ type }: Token): string {
    const stored = this.settings.get("input values") ? type : canonicalType(this.settings.get("default input type"));
    return stored === undefined || stored === "void" ? "int" : stored;
  }

  /** A void token passes a value on too. But if its procedure returns one, it was probably meant to have a type. */
  private leftByVoid(root: Token): string | undefined {
    const passing = new Set([root]);
    const types = new Set<string | undefined>();
    for (const token of passing) {
      if (this.ofVoid.has(token)) {
        types.add(this.ofVoid.get(token));
        continue;
      }
      for (const { procedure, elements } of token.rules) {
        const first = elements[0]?.token;
        if (procedure && (procedure.form === "expression" || /\breturn\s*[^\s;]/.test(procedure.text)))
          types.add("void");
        else if (first?.type === "void" && !isTerminal(first) && !first.set) passing.add(first);
        else if (first) types.add(this.typeOf(first));
      }
    }
    types.delete(undefined);
    this.ofVoid.set(root, types.size > 1 ? "void" : [...types][0]);
    return this.ofVoid.get(root);
  }
}

/** Whether the same bits mean the same in both types, as far as their spellings and the file's own C can tell. */
function areAlike(left: string, right: string): boolean {
  const arePointers = left.endsWith("*") && right.endsWith("*");
  return left === right || (arePointers && (left === "void*" || right === "void*"));
}

/** Takes one step through the simplest typedefs and macros. */
function withoutAliases(type: string, { prologue, embedded }: SyntaxTree, settings: Settings): string {
  const blocks = [prologue, ...embedded].map((block) => block?.text ?? "");
  const code = replaceComments(blocks.join("\n"), settings.get("nest comments"), () => " ");
  return type.replace(/\w+/g, (word) => {
    const alias = new RegExp(
      `typedef\\s+(enum\\b[^;]*|[\\w\\s:*]+?)\\s*\\b${word}\\s*;|(?:#\\s*define\\s+${word}[ \\t]|using\\s+${word}\\s*=)([^;\\n]+)`,
    );
    const [, named, defined] = alias.exec(code) ?? [];
    return named ?? defined ?? word;
  });
}

/** A type without the words that do not change its size. An enumeration is an int. */
function essence(type: string): string {
  const words = type
    .replace(/\benum\b[^*]*/, "")
    .replace(/\b(?:const|volatile|signed|unsigned|int|struct|class)\b/g, "");
  return words.replace(/\s/g, "");
}
