// Semantic values: how they are declared, and how the user's code reaches them.
import type { YaccGrammar } from "../../grammar";
import { type ReferenceSpeller, typeText } from "../user-code";

/** The blanks keep C++98 from reading `<:` or `>>` as one token. */
export function templateArgument(tag: string): string {
  const type = typeText(tag);
  return `<${type[0] === ":" ? " " : ""}${type}${type.endsWith(">") ? " " : ""}>`;
}

/** `own` is the symbol that `$$` and `@$` belong to. Inside a template, a member template must be called one. */
export function speller({ tree }: YaccGrammar, own: string, isInTemplate = false): ReferenceSpeller {
  const { valueKind } = tree;
  const moves = tree.isEnabled("api.value.automove");
  const typed = (value: string, type: string | undefined): string => {
    if (type === undefined) return value;
    if (valueKind === "variant") return `${value}.${isInTemplate ? "template " : ""}as${templateArgument(type)}()`;
    if (valueKind === "union") return `(*static_cast${templateArgument(`${type} *`)}(static_cast<void *>(&${value})))`;
    return `(${value}.${typeText(type)})`;
  };
  return ({ kind, offset, type }) => {
    const symbol = offset === undefined ? own : `yystack_[${-offset}]`;
    if (kind === "location") return `${symbol}.location`;
    const value = typed(`${symbol}.value`, type);
    return moves && offset !== undefined ? `YY_MOVE(${value})` : value;
  };
}

/** Every type that a variant may hold: the symbols', and those that actions name. */
export function variantTypes({ declared, written }: YaccGrammar): string[] {
  const tags = new Set([...declared, ...written.shapes].map(({ type }) => type));
  return [...tags].flatMap((tag) => (tag === undefined ? [] : typeText(tag)));
}

/** A pointer needs no destructor, and leaving it out makes many rules alike. */
export function isPointer(tag: string): boolean {
  return tag.trimEnd().endsWith("*");
}
