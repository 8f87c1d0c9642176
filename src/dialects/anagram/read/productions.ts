// Turns productions into plain rules. After this pass no virtual production, immediate action or
// defined name is left in a rule: each is a token, with rules of its own where it needs them. So in
// `list -> item, ','?` the last element becomes a token with an empty rule and the rule `','`.

import { remembered } from "../../../collections/maps";
import { InputFault } from "../../../diagnostics/reporter";
import { type CharacterSet, rangeSet } from "../../../grammar/character-set";
import { SymbolFlag } from "../../../grammar/grammar";
import { bytesOfCodes } from "../../../grammar/lexicon";
import { MAX_ALTERNATING_CHOICES, MAX_NESTING } from "../../../text/limits";
import type { Span } from "../../../text/source";
import { type Alphabet, codesOf, foldCodes } from "./alphabet";
import type { Definitions, Meaning } from "./definitions";
import { type Alternative, callBy, type Draft, type Element, type Labels, type Token } from "./draft";
import {
  alternatingLabels,
  choiceLabels,
  classLabels,
  keywordLabels,
  optionalLabels,
  repeatedLabels,
  setLabels,
} from "./labels";
import { nestedTooDeep } from "./parse-rules";
import type { Choice, ImmediateAction, Keyword, Name, Production, RuleNode, SetExpression, Term } from "./tree";

export class TokenTable {
  /** Equal keys are one token. */
  private readonly byKey = new Map<string, Token>();
  /** Virtual productions and actions that have been lowered, so that a defined one is lowered once. */
  private readonly byNode = new Map<Meaning, Token>();
  private depth = 0;

  constructor(
    private readonly draft: Draft,
    private readonly definitions: Definitions,
    private readonly alphabet: Alphabet,
  ) {}

  addProduction({ heads: names, rules }: Production): void {
    if (rules.length === 0) return;
    const heads = new Set<Token>();
    for (const name of names) {
      const head = this.tokenFor(name);
      if (head.rules.length === 0) head.span = name.span;
      heads.add(head);
    }
    const shared = [...heads];
    for (const rule of rules) this.draft.addRule(shared, this.alternative(rule));
  }

  /** The token that a term stands for, made if this is its first use. `enclosing` are the elements so far of its rule. */
  tokenFor(term: Term, enclosing: Element[] = []): Token {
    const token = this.lower(term, enclosing);
    if (term.kind === "name") callBy(token, term.text);
    return token;
  }

  private lower(term: Term, enclosing: Element[]): Token {
    const meaning = this.definitions.meaning(term);
    const { span } = term;
    switch (meaning.kind) {
      case "name":
        return this.byKey.get(meaning.text) ?? this.addNamed(meaning, span);
      case "set":
        return this.writtenSet(term, meaning.set);
      case "keyword":
        return this.byKey.get(this.keyOf(meaning)) ?? this.addKeyword(meaning, span);
      case "action":
        return remembered(this.byNode, meaning, () => this.action(meaning, meaning === term ? enclosing : []));
      case "choice":
        return remembered(this.byNode, meaning, () => this.nested(span, () => this.choice(meaning)));
      default:
        return remembered(this.byNode, meaning, () => {
          const operand = this.nested(span, () => this.tokenFor(meaning.operand));
          return this[meaning.kind](operand, meaning.span);
        });
    }
  }

  /** The token that a term stands for, if the grammar has it. */
  existing(term: Term): Token | undefined {
    const meaning = this.definitions.meaning(term);
    if (meaning.kind === "name" || meaning.kind === "set" || meaning.kind === "keyword")
      return this.byKey.get(this.keyOf(meaning));
    return meaning === term ? this.tokenFor(term) : this.byNode.get(meaning);
  }

  /** The token of a name that has no definition, if the grammar has it. */
  named(name: string): Token | undefined {
    return this.byKey.get(name);
  }

  /** Forgets all other tokens. */
  keepOnly(kept: Set<Token>): void {
    for (const [key, token] of this.byKey) if (!kept.has(token)) this.byKey.delete(key);
    for (const [node, token] of this.byNode) if (!kept.has(token)) this.byNode.delete(node);
  }

  /** The terminal for a class of the partition. */
  classToken(set: CharacterSet, span: Span): Token {
    const key = setKey(set);
    const known = this.byKey.get(key);
    const token = known && !known.scanned ? known : this.add(key, "literal", classLabels(set, this.alphabet), span);
    token.set = set;
    return token;
  }

  optional(operand: Token, span: Span): Token {
    return this.virtual(`?${operand.serial}`, optionalLabels(operand), span, (token) => {
      this.draft.addPlainRule(token, []);
      this.draft.addPlainRule(token, [operand]);
    });
  }

  repeated(operand: Token, span: Span): Token {
    return this.virtual(`+${operand.serial}`, repeatedLabels(operand), span, (token) => {
      this.draft.addPlainRule(token, [operand]);
      this.draft.addPlainRule(token, [token, operand]);
    });
  }

  oneOf(alternatives: Alternative[], span: Span): Token {
    const key = alternatives.map(({ elements, procedure }) => [
      elements.map(({ token, parameter }) => [token.serial, parameter?.text]),
      procedure?.text.trim(),
    ]);
    const labels = choiceLabels(alternatives.map(({ elements }) => elements.map(({ token }) => token)));
    return this.virtual(`{${JSON.stringify(key)}`, labels, span, (token) => {
      for (const alternative of alternatives) this.draft.addRule([token], alternative);
    });
  }

  private addNamed({ text }: Name, span: Span): Token {
    const token = this.add(text, "named", text, span);
    token.names.push(text);
    return token;
  }

  private writtenSet(term: Term, set: CharacterSet): Token {
    const key = setKey(set);
    const spelling = term.kind === "range" ? rangeSet(term.low, term.high) : set;
    const token =
      this.byKey.get(key) ?? this.add(key, "literal", setLabels(term as SetExpression, spelling), term.span);
    token.set = set;
    token.spelling = spelling;
    return token;
  }

  private addKeyword(keyword: Keyword, span: Span): Token {
    const token = this.add(this.keyOf(keyword), "literal", keywordLabels(keyword), span);
    token.flags = SymbolFlag.Keyword;
    token.codes = codesOf(keyword, this.alphabet);
    token.keyword = bytesOfCodes(token.codes, this.alphabet);
    return token;
  }

  private choice({ rules, alternating, span }: Choice): Token {
    const alternatives = rules.map((rule) => this.alternative(rule));
    if (!alternating) return this.oneOf(alternatives, span);
    if (rules.length > MAX_ALTERNATING_CHOICES) {
      throw new InputFault(span, `"/..." may have at most ${MAX_ALTERNATING_CHOICES} alternatives`, "limit");
    }
    const choices = alternatives.map((alternative) => this.oneOf([alternative], alternative.span));
    const labels = alternatingLabels(choices);
    return this.virtual(`/${choices.map(({ serial }) => serial)}`, labels, span, (token) => {
      // One token for the sequences that end in each alternative.
      const endings = choices.map(() => this.draft.addToken("virtual", labels, span));
      endings.forEach((ending, index) => {
        this.draft.addPlainRule(ending, [choices[index]]);
        for (const other of endings) if (other !== ending) this.draft.addPlainRule(ending, [other, choices[index]]);
      });
      for (const ending of endings) this.draft.addPlainRule(token, [ending]);
    });
  }

  private action({ procedure, span }: ImmediateAction, enclosing: Element[]): Token {
    const token = this.draft.addToken("action", "!{...}", span);
    const rule = this.draft.addRule([token], { elements: [], procedure, span, written: false });
    rule.leftContext = { elements: enclosing, count: enclosing.length };
    return token;
  }

  private alternative({ elements: nodes, procedure, span }: RuleNode): Alternative {
    const elements: Element[] = [];
    for (const { term, parameter } of nodes) elements.push({ token: this.tokenFor(term, elements), parameter });
    return { elements, procedure, span, written: true };
  }

  private virtual(key: string, labels: Labels, span: Span, addRules: (token: Token) => void): Token {
    const known = this.byKey.get(key);
    if (known) return known;
    const token = this.add(key, "virtual", labels, span);
    addRules(token);
    return token;
  }

  private add(key: string, kind: Token["kind"], labels: Labels | string, span: Span): Token {
    const token = this.draft.addToken(kind, labels, span);
    this.byKey.set(key, token);
    return token;
  }

  private keyOf(meaning: Extract<Meaning, { kind: "name" | "set" | "keyword" }>): string {
    if (meaning.kind === "set") return setKey(meaning.set);
    return meaning.kind === "name"
      ? meaning.text
      : `"${foldCodes(codesOf(meaning, this.alphabet), this.alphabet).join()}`;
  }

  /** The parser limits brackets, but definitions can nest virtual productions further. */
  private nested(span: Span, lower: () => Token): Token {
    // `[a]...` is three levels here for one pair of brackets.
    if (++this.depth > 3 * MAX_NESTING) throw nestedTooDeep(span);
    const token = lower();
    this.depth--;
    return token;
  }
}

function setKey(set: CharacterSet): string {
  return `'${set.join()}`;
}
