// The inputs on which two parsers are tried. Each is a sentence of one of the grammars, so that one parser may take it.
import type { Passage } from "../analysis/continuations";
import { NONE, type RuleId, ruleCountOf, type SymbolId } from "../grammar/grammar";
import type { Language, ParseResult } from "../sample/language";
import { randomSource } from "../sentences/random";
import type { Spacing } from "../sentences/spelling";
import { variation } from "../sentences/surroundings";
import type { Tree } from "../sentences/tree";
import { statesOf } from "../stepper/stack";
import { nextAction } from "../stepper/step";
import type { Letter } from "./alphabet";
import type { Changes, ConflictGroup } from "./changes";
import type { Divergence } from "./lockstep";
import { type Both, both, SIDES, type Side } from "./sides";

/** A sentence, and how it is written. */
export interface Derived {
  side: Side;
  tree: Tree;
  spacing: Spacing;
  /** A letter whose text is written for one use of its terminal in the sentence: the first, or the last. */
  letter?: { letter: Letter; isLast: boolean };
}

export type TestInput = Derived | string;

/** A place where the grammars differ. Round 0 gives the shortest sentences through it, and later ones stray further. */
export type Lead = (round: number) => Iterable<TestInput>;

const MAX_RANDOM_ENTRIES = 8;
const MAX_RANDOM_CHOICES = 60;
const SPACINGS: Spacing[] = ["between words", "everywhere", "nowhere"];

export class TestInputs {
  private readonly random = randomSource(1);
  /** Where tokens are read by name, a spelling of each that the other parser knows too. */
  private readonly names: Both<Map<SymbolId, string>>;

  constructor(
    private readonly languages: Both<Language>,
    letters: readonly Letter[],
  ) {
    const named = languages[0].machine.input.kind === "names" ? letters.toReversed() : [];
    this.names = both((side) => new Map(named.map(({ tokens, text }) => [tokens[side], text])));
  }

  textOf({ side, tree, spacing, letter }: Derived): string | undefined {
    const terminals = this.languages[side].speller.terminalsOf([tree], spacing);
    const token = letter?.letter.tokens[side] ?? NONE;
    const place = letter?.isLast ? terminals.lastIndexOf(token) : terminals.indexOf(token);
    const special = (at: number): string | undefined => (at === place ? letter?.letter.text : undefined);
    if (spacing !== "nowhere" || this.names[side].size > 0) return this.spelled(side, terminals, special);
    // A speller puts blanks between the tokens of a scanner.
    const texts = terminals.map((one, at) => this.spelled(side, [one], () => special(at)));
    return texts.includes(undefined) ? undefined : texts.join("");
  }

  leads(
    { rules, renamedRules, conflictGroups, forks, letters, skipped }: Changes,
    divergences: readonly Divergence[],
  ): Lead[] {
    const ofRules = (isRenamed: boolean): Lead[] =>
      SIDES.flatMap((side) =>
        [...rules[side]]
          .filter((rule) => renamedRules[side].has(rule) === isRenamed)
          .map((rule) => (round: number) => this.usingRule(side, rule, round)),
      );
    return [
      ...ofRules(false),
      ...letters.map((letter) => this.usingLetter(letter)),
      ...skipped.map(({ side, text }) => this.skipping(side, text)),
      ...[...conflictGroups, ...forks].map((group) => this.throughConflictGroup(group)),
      ...divergences.map((divergence) => this.throughDivergence(divergence)),
      ...ofRules(true),
    ];
  }

  /** What either parser takes, from the shortest on. */
  *shortest(steps: number): Generator<TestInput | undefined> {
    for (const side of SIDES)
      for (const terminals of this.languages[side].shortSentences(steps)) yield this.spelled(side, terminals);
  }

  /** Without end, and without regard to what was changed. */
  *anywhere(): Generator<TestInput | undefined> {
    const { random } = this;
    for (let round = 0; ; round++) {
      for (const side of SIDES) {
        const { grammar, generator, speller, words } = this.languages[side];
        yield* this.usingRule(side, random.below(ruleCountOf(grammar)), round);
        const tree = generator.random(random, random.below(MAX_RANDOM_CHOICES));
        yield tree && { side, tree, spacing: random.pick(SPACINGS) };
        if (tree && words) yield speller.inputOf([tree], "between words", (token) => words.random(token, random));
      }
    }
  }

  /**
   * Takes the part of an input that a parser read before its error, and finishes it as a sentence of that parser. If
   * the input was of a new rule, this gives the old sentences that begin alike, which the new rule may have taken over.
   */
  *finished(side: Side, { input, stack }: ParseResult): Generator<TestInput> {
    const { continuations, generator, speller } = this.languages[side];
    const states = statesOf(stack);
    for (const { root, offset } of continuations.sentences(states, { tokens: [] }, generator.shortest)) {
      const rest = this.spelled(side, speller.terminalsOf([root], "nowhere").slice(offset));
      const start = input.text.slice(0, stack.node?.end ?? 0);
      if (rest === undefined) continue;
      yield start && rest ? `${start} ${rest}` : start + rest;
      if (this.names[side].size === 0) yield start + rest;
    }
  }

  private usingRule(side: Side, rule: RuleId, round: number): Derived[] {
    const { generator, surroundings } = this.languages[side];
    return this.written(side, surroundings.sentenceUsing(rule, variation(generator, this.random, round)), round);
  }

  private usingLetter(letter: Letter): Lead {
    const { random } = this;
    return (round) =>
      SIDES.flatMap((side) => {
        const uses = this.languages[side].surroundings.usesOf(letter.tokens[side]);
        if (uses.length === 0) return [];
        const sentences = this.usingRule(side, (round === 0 ? uses[0] : random.pick(uses)).rule, round);
        return sentences.map((sentence) => ({ ...sentence, letter: { letter, isLast: random.chance(1 / 2) } }));
      });
  }

  private skipping(side: Side, skipped: string): Lead {
    return (round) =>
      this.usingRule(side, 0, round)
        .map((sentence) => this.textOf(sentence) ?? "")
        .flatMap((text) => [skipped + text, `${skipped}\n${text}`, text + skipped]);
  }

  private throughConflictGroup(conflicts: ConflictGroup): Lead {
    return (round) =>
      SIDES.filter((side) => conflicts[side].length > 0).flatMap((side) => {
        const { state, token, rule, winner } = conflicts[side][round % conflicts[side].length];
        return [rule, winner].flatMap((action) => this.through(side, { state, rule: action, tokens: [token] }, round));
      });
  }

  private throughDivergence({ states, letter }: Divergence): Lead {
    return (round) =>
      SIDES.flatMap((side) => {
        const token = letter.tokens[side];
        const action = token === NONE ? undefined : nextAction(this.languages[side].machine, states[side], token);
        if (!action || action.kind === "error") return [];
        const rule = action.kind === "reduce" ? action.rule : NONE;
        const sentences = this.through(side, { state: states[side], rule, tokens: [token] }, round);
        return sentences.map((sentence) => ({ ...sentence, letter: { letter, isLast: round % 2 === 0 } }));
      });
  }

  private through(side: Side, passage: Passage, round: number): Derived[] {
    const { continuations, generator } = this.languages[side];
    const { fill } = variation(generator, this.random, round);
    const stack = continuations.stackFor(passage, this.random, Math.min(round, MAX_RANDOM_ENTRIES));
    const [first] = continuations.sentences(stack, passage, fill);
    return this.written(side, first?.root, round);
  }

  private written(side: Side, tree: Tree | undefined, round: number): Derived[] {
    return tree ? [{ side, tree, spacing: SPACINGS[round % SPACINGS.length] }] : [];
  }

  private spelled(side: Side, terminals: SymbolId[], special?: (at: number) => string | undefined): string | undefined {
    return this.languages[side].speller.textOf(terminals, (token, at) => special?.(at) ?? this.names[side].get(token));
  }
}
