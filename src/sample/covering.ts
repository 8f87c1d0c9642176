// A small set of accepted inputs that together use every rule.
//
// As in Purdom's "A sentence generator for testing parsers" (1972), each sentence is made for one rule and takes in
// as many other unused ones as it can. But a parser may read a sentence otherwise than it was derived, or reject it.
// So a rule counts as used only once the parser has reduced it.
import { rightSide } from "../grammar/flat";
import { type Grammar, NONE, type RuleId, ruleCountOf, SymbolFlag, type SymbolId } from "../grammar/grammar";
import type { Filler } from "../sentences/generator";
import { randomSource } from "../sentences/random";
import { type Use, type Variation, variation } from "../sentences/surroundings";
import type { Tree } from "../sentences/tree";
import { type Language, nodesOf } from "./language";

/** More would make fewer inputs, but harder ones to read. */
const NEW_RULES_IN_A_SENTENCE = 20;
const MAX_DEPTH_OF_A_NEW_RULE = 4;
const TRIES_FOR_A_RULE = 400;
/** Once this many tries have failed in all, each further rule gets only a few. */
const MAX_FAILURES = 40_000;
const FEW_TRIES = 4;
const LISTING_STEPS = 30_000;
const SPACINGS = ["between words", "everywhere"] as const;

/** Only "not found" leaves it open whether some accepted input uses the rule. */
export type WhyUnused = "useless" | "error token" | "avoided token" | "never reduced" | "not found";

interface Covering {
  inputs: string[];
  /** Of the rules that the user wrote. */
  unused: { rule: RuleId; reason: WhyUnused }[];
}

interface Sample {
  text: string;
  rules: Set<RuleId>;
}

export function coverRules(language: Language): Covering {
  const { grammar } = language;
  const search = new CoverSearch(language);
  const unreduced = new Set(language.compiled.automaton.unreducedRules);
  const obstacles = Array.from({ length: ruleCountOf(grammar) }, (_, rule) => obstacleTo(language, rule, unreduced));
  const sought = [...obstacles.keys()].filter((rule) => !obstacles[rule] && isWanted(grammar, rule));
  for (const rule of sought) search.cover(rule);
  if (!sought.every((rule) => search.used.has(rule))) search.coverFromShortSentences();
  return {
    inputs: [...new Set([...withoutSpares(search.samples).map(({ text }) => text), ...spellingSamples(language)])],
    unused: obstacles.flatMap((reason = "not found", rule) =>
      search.used.has(rule) || !grammar.rules[rule].written ? [] : { rule, reason },
    ),
  };
}

function obstacleTo(
  { compiled, grammar, surroundings, avoided }: Language,
  rule: RuleId,
  unreduced: Set<RuleId>,
): WhyUnused | undefined {
  if (compiled.uselessRules.has(rule)) return "useless";
  if (unreduced.has(rule)) return "never reduced";
  if (surroundings.hasRule(rule)) return undefined;
  const hasError = (symbols: Int32Array): boolean =>
    symbols.some((symbol) => grammar.symbolFlags[symbol] & SymbolFlag.Error);
  if (avoided.length > 0 && !hasError(rightSide(grammar, rule))) return "avoided token";
  return hasError(grammar.items) ? "error token" : "not found";
}

/** The parser never reduces the rules inside a scanner's tokens, so each text of a token gets an input of its own. */
function spellingSamples(language: Language): string[] {
  const { words, surroundings, speller, generator } = language;
  const random = randomSource(1);
  const sampleWith = (token: SymbolId, word: string): string[] => {
    const uses = surroundings.usesOf(token);
    for (let round = 0; round < FEW_TRIES * uses.length && round < TRIES_FOR_A_RULE; round++) {
      const sentence = surroundings.sentenceUsing(uses[round % uses.length].rule, variation(generator, random, round));
      const text = sentence && speller.inputOf([sentence], "nowhere", (some) => (some === token ? word : undefined));
      if (text !== undefined && language.sampleParse(text)) return [text];
    }
    return [];
  };
  // The first word is the usual spelling, which the other samples have.
  const otherWords = (token: SymbolId): string[] => words?.of(token).slice(1) ?? [];
  return (words?.tokens ?? []).flatMap((token) => otherWords(token).flatMap((word) => sampleWith(token, word)));
}

class CoverSearch {
  readonly samples: Sample[] = [];
  readonly used = new Set<RuleId>();
  private readonly random = randomSource(1);
  /** The rules that are used, or have been put into some sentence as an extra. Each gets one such chance. */
  private readonly offered = new Set<RuleId>();
  /** The symbols under which `wayToNewRule` has nothing left to find. */
  private readonly exhausted = new Set<SymbolId>();
  private failures = 0;

  constructor(private readonly language: Language) {}

  cover(rule: RuleId): void {
    const { generator, surroundings } = this.language;
    const { random } = this;
    if (this.used.has(rule)) return;
    this.offered.add(rule);
    if (this.keeps(rule, surroundings.sentenceUsing(rule, this.eagerVariation()))) return;
    for (let round = 0; round < (this.failures < MAX_FAILURES ? TRIES_FOR_A_RULE : FEW_TRIES); round++) {
      if (this.keeps(rule, surroundings.sentenceUsing(rule, variation(generator, random, round)))) return;
      this.failures++;
    }
  }

  /** Where conflicts are many, a parser may use a rule only on inputs that are seldom derived with it. */
  coverFromShortSentences(): void {
    const { language } = this;
    for (const terminals of language.shortSentences(LISTING_STEPS))
      this.keepsText(language.speller.textOf(terminals), (rule) => !this.used.has(rule));
  }

  private keeps(rule: RuleId, sentence: Tree | undefined): boolean {
    const { speller } = this.language;
    const texts = new Set(sentence ? SPACINGS.map((spacing) => speller.inputOf([sentence], spacing)) : []);
    return [...texts].some((text) => this.keepsText(text, (reduced) => reduced === rule));
  }

  /** Keeps an input if the parser accepts it, and reduces a rule that is sought. */
  private keepsText(text: string | undefined, isSought: (rule: RuleId) => boolean): boolean {
    const { language } = this;
    const attempt = language.sampleParse(text);
    if (!attempt) return false;
    const reduced = [0, ...nodesOf(attempt.readings.flat()).map(({ rule }) => rule)];
    const rules = new Set(reduced.filter((rule) => rule !== NONE && isWanted(language.grammar, rule)));
    if (![...rules].some(isSought)) return false;
    for (const rule of rules) {
      this.used.add(rule);
      this.offered.add(rule);
    }
    this.samples.push({ text: attempt.input.text, rules });
    return true;
  }

  /** Takes in new rules wherever they can stand, and makes lists longer to have room for them. */
  private eagerVariation(): Variation {
    const { generator, grammar, surroundings } = this.language;
    const limit = this.offered.size + NEW_RULES_IN_A_SENTENCE;
    const wayFrom = (symbol: SymbolId): Use[] => (this.offered.size < limit ? this.wayToNewRule(symbol) : []);
    const fill: Filler = (symbol) => {
      const way = wayFrom(symbol);
      if (way.length === 0) return generator.shortest(symbol);
      this.offered.add(way[0].rule);
      return way.reduce<Tree | undefined>((phrase, use) => surroundings.treeOf(use, fill, phrase), undefined);
    };
    const lengthensList = ({ head, rule, index }: Use): boolean =>
      rightSide(grammar, rule).every((part, at) => (part === head) === (at === index)) &&
      rightSide(grammar, rule).some((part) => part !== head && wayFrom(part).length > 0);
    return { fill, choose: (uses) => uses.find(lengthensList) ?? uses[0] };
  }

  /** The nearest rule under `root` that has not been offered, and then the uses that lead out from it to `root`. */
  private wayToNewRule(root: SymbolId): Use[] {
    const { generator, grammar } = this.language;
    const ways = new Map<SymbolId, Use[]>(this.exhausted.has(root) ? [] : [[root, []]]);
    for (const [head, way] of ways) {
      for (const rule of generator.rulesOf(head)) {
        if (!this.offered.has(rule) && isWanted(grammar, rule)) return [{ head, rule, index: NONE }, ...way];
        for (const [index, part] of way.length < MAX_DEPTH_OF_A_NEW_RULE ? rightSide(grammar, rule).entries() : [])
          if (part >= grammar.terminalCount && !ways.has(part)) ways.set(part, [{ head, rule, index }, ...way]);
      }
    }
    this.exhausted.add(root);
    return [];
  }
}

/** To the grammar's writer, the classes of a set are not rules. */
function isWanted({ symbols, ruleLhs }: Grammar, rule: RuleId): boolean {
  return symbols[ruleLhs[rule]].classes === undefined;
}

/** Leaves out each sample whose rules are all used by others. */
function withoutSpares(samples: Sample[]): Sample[] {
  const users = new Map<RuleId, number>();
  const count = ({ rules }: Sample, change: number): void => {
    for (const rule of rules) users.set(rule, (users.get(rule) ?? 0) + change);
  };
  for (const sample of samples) count(sample, 1);
  return samples.filter((sample) => {
    const isNeeded = [...sample.rules].some((rule) => users.get(rule) === 1);
    if (!isNeeded) count(sample, -1);
    return isNeeded;
  });
}
