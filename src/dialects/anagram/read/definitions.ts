// First pass: what each name that is defined with `=` stands for, as in `letter = 'a-z' + 'A-Z'`. After it, no set
// expression or alias is left to evaluate.

import { components } from "../../../collections/components";
import { Settings } from "../../../config/settings";
import type { Reporter } from "../../../diagnostics/reporter";
import { type CharacterSet, difference, intersection, rangeSet, union } from "../../../grammar/character-set";
import { suggestion } from "../../../text/wording";
import { eofAdvice } from "../lints/eof-advice";
import { habitInSet } from "../lints/habits";
import { propertySet } from "../scanner/unicode";
import { type Alphabet, caseless, END_CODE } from "./alphabet";
import {
  type Definition,
  isSetExpression,
  type Name,
  namesIn,
  type SetExpression,
  type SyntaxTree,
  type Term,
} from "./tree";

/** A name here is one with no definition. */
export type Meaning = { kind: "set"; set: CharacterSet } | Name | Exclude<Term, SetExpression>;

export class Definitions {
  /** In the order of the file. */
  readonly byName = new Map<string, Definition>();
  private readonly meanings = new Map<string, Meaning>();
  private readonly universe: CharacterSet;

  constructor(
    tree: SyntaxTree,
    private readonly alphabet: Alphabet,
    private readonly reporter: Reporter,
    private readonly settings = new Settings(),
  ) {
    this.universe = rangeSet(alphabet.lowestCode, alphabet.highestCode);
    const produced = new Set<string>();
    for (const { heads, rules } of tree.productions)
      if (rules.length > 0) for (const { text } of heads) produced.add(text);
    for (const definition of tree.definitions) {
      const { text, span } = definition.name;
      const earlier = this.byName.get(text)?.name.span;
      if (produced.has(text)) {
        reporter.warning(span, "redefinition", `"${text}" also has a production, so this definition is ignored`);
        continue;
      }
      const line = earlier?.source.lineAt(earlier.start);
      if (line) reporter.warning(span, "redefinition", `"${text}" is defined again; this replaces line ${line}`);
      this.byName.set(text, definition);
    }
    const { endName } = alphabet;
    if (endName !== undefined && !produced.has(endName)) this.meanings.set(endName, this.endOfText());
    this.evaluateInOrder();
  }

  meaning(term: Term): Meaning {
    if (term.kind === "name") return this.meanings.get(term.text) ?? term;
    return isSetExpression(term) ? { kind: "set", set: this.evaluate(term) } : term;
  }

  /** Definitions may refer to later ones, and chains of them may be too long for recursion. */
  private evaluateInOrder(): void {
    const definitions = [...this.byName.values()];
    const indexOf = new Map(definitions.map(({ name }, index) => [name.text, index]));
    const uses = definitions.map(({ term }) => namesIn(term).flatMap(({ text }) => indexOf.get(text) ?? []));
    for (const component of components(definitions.length, (index) => uses[index])) {
      const { name, term } = definitions[component[0]];
      if (component.length === 1 && !uses[component[0]].includes(component[0])) {
        const meaning = this.meaning(term);
        this.meanings.set(name.text, name.text === this.alphabet.endName ? this.endOfText(meaning) : meaning);
        continue;
      }
      const message = `"${name.text}" is defined in terms of itself; only a production can be`;
      this.reporter.error(name.span, "circular-definition", message);
      for (const index of component) this.meanings.set(definitions[index].name.text, { kind: "set", set: [] });
    }
  }

  /** With a scanner, `eof` is the end of the text, and also any character but 0 that it is defined as. */
  private endOfText(defined?: Meaning): Meaning {
    const characters = defined?.kind === "set" ? intersection(defined.set, rangeSet(1, this.alphabet.highestCode)) : [];
    return { kind: "set", set: union([rangeSet(END_CODE, END_CODE), characters]) };
  }

  private evaluate(expression: SetExpression): CharacterSet {
    switch (expression.kind) {
      case "range":
        return caseless(rangeSet(expression.low, expression.high), this.alphabet);
      case "property":
        if (this.alphabet.isUnicode) return caseless(propertySet(expression), this.alphabet);
        this.reporter.error(expression.span, "not-a-set", 'Unicode\'s sets need "scanner" and "utf8 input"');
        return [];
      case "complement":
        return difference(this.universe, this.evaluate(expression.operand));
      case "chain": {
        let addends = [this.evaluate(expression.first)];
        for (const { operator, operand } of expression.rest) {
          if (operator === "+") addends.push(this.evaluate(operand));
          else addends = [(operator === "-" ? difference : intersection)(union(addends), this.evaluate(operand))];
        }
        return union(addends);
      }
      case "name": {
        const meaning = this.meaning(expression);
        if (meaning.kind === "set") return meaning.set;
        this.reportNotASet(expression);
        return [];
      }
    }
  }

  private reportNotASet({ text, span }: Name): void {
    const isDefined = this.byName.has(text);
    const habit = habitInSet(span);
    const advice = habit
      ? `; ${habit}`
      : isDefined
        ? ""
        : eofAdvice(text, this.settings) || suggestion(text, this.byName.keys());
    this.reporter.error(span, "not-a-set", `"${text}" is not defined as a set of characters${advice}`);
  }
}
