// The C types that a syntax file names. Any word in one may be a macro or a typedef for anything, so a
// type is never taken apart further than its text allows, and C code refers to it by a single name.
import { remembered } from "../../../collections/maps";
import { trackBrackets } from "../../../config/c-types";
import { declaration } from "../../../emit/c-writer";
import { isIdentifier } from "../../../text/c-text";

const INTEGER_WORDS = ["unsigned", "signed", "char", "short", "int", "long", "wchar_t"];
const OTHER_SCALARS = ["void", "float", "double", "long double", "bool", "_Bool", "size_t"];
const QUALIFIERS = ["const", "volatile"];

/** The start of a declarator: `(*`, `(&`, `(C::*` or `(WINAPI *`, with all that precedes a name there. */
const DECLARATOR =
  /(?<!(?:decltype|typeof\w*) ?)\((?:(?:__\w+|[A-Z]+) (?=\*\)\())?(?:(?:[\w:<>, ]+::)?[*&] ?(?:(?:const|volatile|restrict|_\w+)\b ?)*)+(?=[()[])/y;

export interface UserType {
  /**
   * - scalar: by its text a number or a pointer, which any union can hold.
   * - object: perhaps a class with constructors, or something that cannot be assigned.
   */
  kind: "scalar" | "object" | "array" | "reference";
  /** What stands before the name in a declaration. The type's own `const` and `volatile` are left out. */
  name: string;
}

/** Gives each type its name, by a typedef unless the user's own words will do. */
export class TypeNames {
  /** Lines of C, for the types that have been asked for. */
  readonly typedefs: string[] = [];
  private readonly known = new Map<string, UserType>();

  constructor(
    private readonly parser: string,
    private readonly needTypedefs: Set<string>,
  ) {}

  of(text: string): UserType {
    return remembered(this.known, text, () => this.describe(text));
  }

  private describe(text: string): UserType {
    const [before, after] = splitAtName(text);
    const bare = unqualified(before);
    const kind = kindOf(bare, after);
    const mayBeMacro = kind === "object" && isIdentifier(bare) && bare !== before && !before.startsWith(bare);
    const willDo = after === "" && (kind === "scalar" ? !bare.includes("{") : isIdentifier(bare) && !mayBeMacro);
    if (willDo && !this.needTypedefs.has(text)) return { kind, name: bare };

    const name = `ag_${this.parser}_type_${this.known.size + 1}`;
    const typedef = (start: string): string => `typedef ${declaration(start, name)}${after};`;
    // In `const TEXT`, where TEXT is a macro for `char *`, the qualifier is not the value's own.
    if (mayBeMacro) this.typedefs.push(`#ifdef ${bare}`, typedef(before), "#else", typedef(bare), "#endif");
    else this.typedefs.push(typedef(bare));
    return { kind, name };
  }
}

export function isInteger(text: string): boolean {
  return text.split(" ").every((word) => INTEGER_WORDS.includes(word) || /^u?int\d+_t$/.test(word));
}

/** The type of a pointer to what a reference refers to. */
export function pointerFor(reference: string): string {
  const [before, after] = splitAtName(reference);
  return before.replace(/&+$/, "*") + after;
}

/** What a pointer points to, unless a macro or a typedef hides that. */
export function pointee(pointer: string): string | undefined {
  const bare = unqualified(pointer);
  return bare.endsWith("*") ? unqualified(bare.slice(0, -1).trimEnd()) : undefined;
}

function kindOf(before: string, after: string): UserType["kind"] {
  if (after.startsWith("[")) return "array";
  if (before.endsWith("&")) return "reference";
  return before.endsWith("*") || OTHER_SCALARS.includes(before) || isInteger(before) ? "scalar" : "object";
}

/** Cuts a type where a declaration has its name: `int (*)[2]` into `int (*` and `)[2]`. */
function splitAtName(text: string): [string, string] {
  if (!text.includes("(") && !text.includes("[")) return [text, ""];
  const open: string[] = [];
  let at = 0;
  let isInDeclarator = false;
  while (at < text.length) {
    DECLARATOR.lastIndex = at;
    if (open.length === 0 && DECLARATOR.test(text)) [at, isInDeclarator] = [DECLARATOR.lastIndex, true];
    else if (isInDeclarator || (open.length === 0 && text[at] === "[")) break;
    else trackBrackets(open, text, at++);
  }
  return [text.slice(0, at).trimEnd(), text.slice(at)];
}

/** Drops the qualifiers that stand outside brackets and after any `*`. */
function unqualified(text: string): string {
  if (!QUALIFIERS.some((word) => text.includes(word))) return text;
  const last = text.replace(/(?: ?\b(?:const|volatile))+$/, "");
  if (last.endsWith("*") || last.endsWith("&")) return last;
  const open: string[] = [];
  let kept = "";
  for (const piece of last.match(/\w+ ?|./gs) ?? []) {
    if (open.length > 0 || !QUALIFIERS.includes(piece.trimEnd())) kept += piece;
    trackBrackets(open, piece, 0);
  }
  // A word such as `restrict` may follow the last `*`, and then the first qualifiers are the pointee's.
  return /\*[\w ]*$/.test(last) ? last : kept;
}
