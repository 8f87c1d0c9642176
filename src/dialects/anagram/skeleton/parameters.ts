// Which of a rule's elements a procedure takes as parameters.
import { remembered } from "../../../collections/maps";
import type { DraftRule, Element, Token } from "../read/draft";
import { Mentions } from "../read/mentions";
import type { SyntaxTree } from "../read/tree";

/** Up to this many named elements, an immediate action gets them all. Past it, the C would grow as their square. */
const MAX_UNMENTIONED = 32;

interface Parameter {
  name: string;
  token: Token;
  /** Its stack entry, counted from the first of the procedure's own rule. */
  index: number;
}

export class Parameters {
  /** For the elements of a rule, which its immediate actions share: those with names, in order and by name. */
  private readonly named = new Map<Element[], { list: Parameter[]; byName: Map<string, Parameter> }>();
  private readonly mentions: Mentions;

  constructor(tree: SyntaxTree) {
    this.mentions = new Mentions(tree);
  }

  of({ elements, leftContext, procedure }: DraftRule): Parameter[] {
    if (!leftContext) return namedIn(elements);
    const { list, byName } = remembered(this.named, leftContext.elements, () => {
      const all = namedIn(leftContext.elements);
      return { list: all, byName: new Map(all.map((parameter) => [parameter.name, parameter])) };
    });
    const isLeft = ({ index }: Parameter): boolean => index < leftContext.count;
    const wanted =
      list.length > MAX_UNMENTIONED && isLeft(list[MAX_UNMENTIONED])
        ? [...this.mentions.throughMacros(procedure?.text ?? "")].flatMap((word) => byName.get(word) ?? [])
        : list.slice(0, MAX_UNMENTIONED);
    return wanted.filter(isLeft).map((parameter) => ({ ...parameter, index: parameter.index - leftContext.count }));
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
