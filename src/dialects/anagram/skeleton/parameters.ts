// Which of a rule's elements a procedure takes as parameters.
import { remembered } from "../../../collections/maps";
import type { DraftRule, Element, Token } from "../read/draft";
import type { SyntaxTree } from "../read/tree";

/** Up to this many named elements, an immediate action gets them all. Past it, the C would grow as their square. */
const MAX_UNMENTIONED = 32;

export interface Parameter {
  name: string;
  token: Token;
  /** Its stack entry, counted from the first of the procedure's own rule. */
  index: number;
}

export class Parameters {
  /** For the elements of a rule, which its immediate actions share: those with names, in order and by name. */
  private readonly named = new Map<Element[], { list: Parameter[]; byName: Map<string, Parameter> }>();
  private macros?: Map<string, string[]>;

  constructor(private readonly tree: SyntaxTree) {}

  of({ elements, leftContext, procedure }: DraftRule): Parameter[] {
    if (!leftContext) return namedIn(elements);
    const { list, byName } = remembered(this.named, leftContext.elements, () => {
      const all = namedIn(leftContext.elements);
      return { list: all, byName: new Map(all.map((parameter) => [parameter.name, parameter])) };
    });
    const isLeft = ({ index }: Parameter): boolean => index < leftContext.count;
    const wanted =
      list.length > MAX_UNMENTIONED && isLeft(list[MAX_UNMENTIONED])
        ? this.mentionedBy(procedure?.text ?? "").flatMap((word) => byName.get(word) ?? [])
        : list.slice(0, MAX_UNMENTIONED);
    return wanted.filter(isLeft).map((parameter) => ({ ...parameter, index: parameter.index - leftContext.count }));
  }

  /** The words of some code, and of the embedded C's macros that it may use. */
  private mentionedBy(code: string): string[] {
    this.macros ??= macrosOf(this.tree);
    const words = new Set(wordsOf(code));
    for (const word of words) for (const inner of this.macros.get(word) ?? []) words.add(inner);
    return [...words];
  }
}

function namedIn(elements: Element[]): Parameter[] {
  const found: Parameter[] = [];
  for (let index = 0; index < elements.length; index++) {
    const { token, parameter } = elements[index];
    if (parameter) found.push({ name: parameter.text, token, index });
  }
  return found;
}

/** The words in the definitions of each macro. */
function macrosOf({ prologue, embedded }: SyntaxTree): Map<string, string[]> {
  const macros = new Map<string, string[]>();
  for (const { text } of prologue ? [prologue, ...embedded] : embedded) {
    for (const [, name, body] of text.matchAll(/#[ \t]*define[ \t]+(\w+)((?:\\\r?\n|.)*)/g))
      macros.set(name, wordsOf(body).concat(macros.get(name) ?? []));
  }
  return macros;
}

function wordsOf(code: string): string[] {
  return code.match(/\w+/g) ?? [];
}
