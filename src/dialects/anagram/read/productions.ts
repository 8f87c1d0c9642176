// Turns productions into plain rules. After this pass no virtual production, immediate action or
// defined name is left in a rule: each is a token, with rules of its own where it needs them.

import { remembered } from "../../../collections/maps";
import { InputFault } from "../../../diagnostics/reporter";
import { type CaseFolding, type CharacterSet, describeSet, foldCase, rangeSet } from "../../../grammar/character-set";
import { quoted } from "../../../text/c-text";
import { MAX_ALTERNATING_CHOICES, MAX_NESTING } from "../../../text/limits";
import type { Span } from "../../../text/source";
import { shortened } from "../../../text/wording";
import type { Definitions, Meaning } from "./definitions";
import { callBy, type Draft, type DraftRule, type Element, type Token } from "./draft";
import type { Choice, ImmediateAction, Production, RuleNode, Term } from "./tree";

const MAX_LABEL_LENGTH = 72;

type Alternative = Pick<DraftRule, "elements" | "procedure" | "span" | "written">;

export class TokenTable {
  /** Equal keys are one token. */
  private readonly byKey = new Map<string, Token>();
  /** Virtual productions and actions that have been lowered, so that a defined one is lowered once. */
  private readonly byNode = new Map<Meaning, Token>();
  private depth = 0;

  constructor(
    private readonly draft: Draft,
    private readonly definitions: Definitions,
    private readonly folding: CaseFolding,
  ) {}

  addProduction({ heads: names, rules }: Production): void {
    if (rules.length === 0) return;
    const heads = [...new Set(names.map((name) => this.tokenFor(name)))];
    names.forEach((name) => {
      const head = this.tokenFor(name);
      if (head.rules.length === 0) head.span = name.span;
    });
    for (const rule of rules) this.draft.addRule({ heads, ...this.alternative(rule) });
  }

  /** The token that a term stands for, made if this is its first use. */
  tokenFor(term: Term, leftContext: Element[] = []): Token {
    const token = this.lower(term, leftContext);
    if (term.kind === "name") callBy(token, term.text);
    return token;
  }

  private lower(term: Term, leftContext: Element[]): Token {
    const meaning = this.definitions.meaning(term);
    const { span } = term;
    switch (meaning.kind) {
      case "name":
        return this.intern(this.keyOf(meaning), () =>
          this.draft.addToken("named", meaning.text, span, { names: [meaning.text] }),
        );
      case "set": {
        const spelling = term.kind === "range" ? rangeSet(term.low, term.high) : meaning.set;
        return Object.assign(this.setToken(meaning.set, span, spelling), { spelling });
      }
      case "keyword":
        return this.intern(this.keyOf(meaning), () =>
          this.draft.addToken("literal", quoted(meaning.text, '"'), span, { keyword: meaning.text }),
        );
      case "action":
        return remembered(this.byNode, meaning, () => this.action(meaning, meaning === term ? leftContext : []));
      case "choice":
        return remembered(this.byNode, meaning, () => this.nested(span, () => this.choice(meaning)));
      default:
        return remembered(this.byNode, meaning, () =>
          this[meaning.kind](
            this.nested(span, () => this.tokenFor(meaning.operand)),
            meaning.span,
          ),
        );
    }
  }

  /** The token that a term stands for, if the grammar has it. */
  existing(term: Term): Token | undefined {
    const meaning = this.definitions.meaning(term);
    if (meaning.kind === "name" || meaning.kind === "set" || meaning.kind === "keyword")
      return this.byKey.get(this.keyOf(meaning));
    return meaning === term ? this.tokenFor(term) : this.byNode.get(meaning);
  }

  /** `spelling` is the set without the other case of its letters, where that is known. */
  setToken(set: CharacterSet, span: Span, spelling = set): Token {
    const label = (): string => shortened(describeSet(spelling), MAX_LABEL_LENGTH);
    return this.intern(this.keyOf({ kind: "set", set }), () => this.draft.addToken("literal", label(), span, { set }));
  }

  optional(operand: Token, span: Span): Token {
    const [, choices, repetition] =
      operand.kind === "virtual" && operand.label[0] === "{"
        ? (/^\{(.*)\}(\/?\.\.\.|)$/s.exec(operand.label) ?? [])
        : [];
    const plain = operand.label.endsWith("...") ? `${operand.label.slice(0, -3)}?...` : `${operand.label}?`;
    const label = choices === undefined ? plain : `[${choices}]${repetition}`;
    return this.virtual(`?${operand.serial}`, label, span, (token) => {
      this.draft.addPlainRule(token, []);
      this.draft.addPlainRule(token, [operand]);
    });
  }

  repeated(operand: Token, span: Span): Token {
    return this.virtual(`+${operand.serial}`, `${operand.label}...`, span, (token) => {
      this.draft.addPlainRule(token, [operand]);
      this.draft.addPlainRule(token, [token, operand]);
    });
  }

  oneOf(alternatives: Alternative[], span: Span): Token {
    const key = alternatives.map(({ elements, procedure }) => [
      elements.map(({ token, parameter }) => [token.serial, parameter?.text]),
      procedure?.text.trim(),
    ]);
    const label = alternatives.map(({ elements }) => elements.map(({ token }) => token.label).join(", ")).join(" | ");
    return this.virtual(`{${JSON.stringify(key)}`, `{${shortened(label, MAX_LABEL_LENGTH)}}`, span, (token) => {
      for (const alternative of alternatives) this.draft.addRule({ heads: [token], ...alternative });
    });
  }

  private choice({ rules, alternating, span }: Choice): Token {
    const alternatives = rules.map((rule) => this.alternative(rule));
    if (!alternating) return this.oneOf(alternatives, span);
    if (rules.length > MAX_ALTERNATING_CHOICES) {
      throw new InputFault(span, `"/..." may have at most ${MAX_ALTERNATING_CHOICES} alternatives`, "limit");
    }
    const choices = alternatives.map((alternative) => this.oneOf([alternative], alternative.span));
    const label = `{${shortened(choices.map((choice) => choice.label.slice(1, -1)).join(" | "), MAX_LABEL_LENGTH)}}/...`;
    return this.virtual(`/${choices.map(({ serial }) => serial)}`, label, span, (token) => {
      // One token for the sequences that end in each alternative.
      const endings = choices.map(() => this.draft.addToken("virtual", label, span));
      endings.forEach((ending, index) => {
        this.draft.addPlainRule(ending, [choices[index]]);
        for (const other of endings) if (other !== ending) this.draft.addPlainRule(ending, [other, choices[index]]);
      });
      for (const ending of endings) this.draft.addPlainRule(token, [ending]);
    });
  }

  private action({ procedure, span }: ImmediateAction, leftContext: Element[]): Token {
    const token = this.draft.addToken("action", "!{...}", span);
    this.draft.addRule({ heads: [token], elements: [], procedure, leftContext: [...leftContext], span });
    return token;
  }

  private alternative({ elements: nodes, procedure, span }: RuleNode): Alternative {
    const elements: Element[] = [];
    for (const { term, parameter } of nodes) elements.push({ token: this.tokenFor(term, elements), parameter });
    return { elements, procedure, span, written: true };
  }

  private virtual(key: string, label: string, span: Span, addRules: (token: Token) => void): Token {
    return this.intern(key, () => {
      const token = this.draft.addToken("virtual", label, span);
      addRules(token);
      return token;
    });
  }

  private intern(key: string, make: () => Token): Token {
    return remembered(this.byKey, key, make);
  }

  private keyOf(meaning: Extract<Meaning, { kind: "name" | "set" | "keyword" }>): string {
    if (meaning.kind === "set") return `'${meaning.set}`;
    return meaning.kind === "name" ? meaning.text : `"${foldText(meaning.text, this.folding)}`;
  }

  /** The parser limits brackets, but definitions can nest virtual productions further. */
  private nested(span: Span, lower: () => Token): Token {
    // `[a]...` is three levels here for one pair of brackets.
    if (++this.depth > 3 * MAX_NESTING)
      throw new InputFault(span, `this is nested more than ${MAX_NESTING} deep`, "limit");
    const token = lower();
    this.depth--;
    return token;
  }
}

export function foldText(text: string, folding: CaseFolding): string {
  if (folding === "none") return text;
  return text.replace(/[a-z\xe0-\xfe]/g, (letter) => String.fromCharCode(foldCase(letter.charCodeAt(0), folding)));
}
