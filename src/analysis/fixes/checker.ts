// Decides whether a candidate may be offered: it removes its conflict, adds none, kills no rule, and keeps a sample of
// the grammar's sentences. That is evidence, and no proof.

import { remembered } from "../../collections/maps";
import type { Conflict } from "../../core/automaton";
import type { SymbolId } from "../../grammar/grammar";
import type { Lexicon } from "../../grammar/lexicon";
import { Budget } from "../../stepper/budget";
import type { AnalysisOptions, Anomaly } from "../contract";
import { type Fork, forksOf, type Machine } from "../search/machine";
import { type Filler, shortestFiller, type Tree } from "../search/trees";
import { edited } from "./edits";
import type { Candidate, Fixer } from "./fixer";
import { Recognizer, Verdict } from "./recognizer";
import { Sampler } from "./samples";
import { type Translator, terminalsOf, translator } from "./spelling";
import { harmlessVersion, type Version } from "./trial";

/** Paths through each reading of the conflict, and of the others that a fix happens to settle. */
const OWN_PATHS = 40;
const OTHER_PATHS = 100;
/** An edited grammar has more time for a sentence than the original, so that it is not blamed for a slow one. */
const STEPS_PER_TOKEN = 100;
const PATIENCE = 5;
/** A candidate whose sentences take more steps than this in all is not offered. */
const CHECK_STEPS = 600_000;
/** Versions of a large grammar take megabytes each. */
const VERSIONS_KEPT = 4;

/** What is to be mended. */
export interface Target {
  troubles: (Conflict | Anomaly)[];
  forks: Fork[];
  /** For each reading, sentences that are known to take it. */
  witnesses: Tree[][];
  /** Sentences that the parser wrongly rejects, and that a fix must make it accept. */
  lost: Tree[];
}

export interface Pass {
  /** How many sentences were tried. */
  sentences: number;
  /** The other conflicts that it settles. */
  others: Conflict[];
}

export class Checker {
  private readonly versions = new Map<string, { version: Version | undefined }>();
  private readonly samples = new WeakMap<Target, Tree[][]>();
  private readonly verdicts = new Map<string, Verdict>();
  private readonly budget = new Budget();
  private readonly sampler: Sampler;
  private readonly fill: Filler;
  private readonly lexicon: Lexicon | undefined;
  private readonly recognizer: Recognizer;
  private readonly translate: Translator;
  private shortSentences: SymbolId[][] | undefined;

  constructor(
    machine: Machine,
    private readonly original: Version,
    private readonly options: AnalysisOptions,
    private readonly fixer: Fixer,
  ) {
    const { automaton, unresolved } = original;
    this.sampler = new Sampler(machine);
    this.fill = shortestFiller(machine);
    this.lexicon = fixer.lexicon?.(automaton.grammar);
    this.recognizer = new Recognizer(automaton, unresolved, this.lexicon, this.budget);
    this.translate = translator(automaton.grammar, this.lexicon, automaton.grammar);
  }

  check(candidate: Candidate, target: Target): Pass | undefined {
    const { original, sampler } = this;
    const { grammar } = original.automaton;
    const version = this.versionFor(candidate);
    const names = new Set(target.troubles.map(original.nameOf));
    if (!version || [...names].some((name) => version.troubles.has(name))) return undefined;
    if (target.lost.length === 0 && version.unresolved.length === original.unresolved.length) return undefined;

    const recognizer = new Recognizer(
      version.automaton,
      version.unresolved,
      this.fixer.lexicon?.(version.automaton.grammar),
      this.budget,
    );
    const translate = translator(grammar, this.lexicon, version.automaton.grammar);
    const verdictAfter = (sentence: SymbolId[]): Verdict => {
      const input = translate(sentence);
      return input ? recognizer.judge(input, PATIENCE * STEPS_PER_TOKEN) : Verdict.Rejected;
    };
    this.budget.allow(CHECK_STEPS);
    const tried = new Set<string>();
    const keeps = (sentence: SymbolId[]): boolean => {
      const before = this.verdictBefore(sentence);
      if (this.budget.isSpent) return false;
      if (before === Verdict.Rejected || tried.has(`${sentence}`)) return true;
      tried.add(`${sentence}`);
      return verdictAfter(sentence) >= before;
    };
    const spelled = (trees: Tree[]): SymbolId[][] =>
      (candidate.words ? [candidate.words] : this.lexicon ? [undefined, []] : [undefined]).flatMap((words) =>
        trees.map((tree) => terminalsOf(grammar, tree, this.fill, words)),
      );

    if (spelled(target.lost).some((sentence) => verdictAfter(sentence) === Verdict.Rejected)) return undefined;
    for (const trees of this.samplesFor(target)) {
      const sentences = spelled(trees);
      const isEvidence = sentences.some((sentence) => this.verdictBefore(sentence) !== Verdict.Rejected);
      if (!(isEvidence || target.lost.length > 0) || !sentences.every(keeps)) return undefined;
    }
    const others = original.unresolved.filter((conflict) => {
      const name = original.nameOf(conflict);
      return !names.has(name) && !version.troubles.has(name);
    });
    const forks = forksOf(others);
    if (!SIDES.every((side) => spelled(sampler.through(forks, side, OTHER_PATHS)).every(keeps))) return undefined;
    this.shortSentences ??= sampler.shortSentences();
    if (!candidate.words && !this.shortSentences.every(keeps)) return undefined;
    return { sentences: tried.size, others };
  }

  verdictOf(tree: Tree): Verdict {
    this.budget.allow(CHECK_STEPS);
    return this.verdictBefore(terminalsOf(this.original.automaton.grammar, tree, this.fill));
  }

  private verdictBefore(sentence: SymbolId[]): Verdict {
    const known = this.verdicts.get(`${sentence}`);
    if (known !== undefined) return known;
    const input = this.translate(sentence);
    const verdict = input ? this.recognizer.judge(input, STEPS_PER_TOKEN) : Verdict.Rejected;
    if (!this.budget.isSpent) this.verdicts.set(`${sentence}`, verdict);
    return verdict;
  }

  private samplesFor(target: Target): Tree[][] {
    const { forks, witnesses } = target;
    const samples =
      this.samples.get(target) ??
      SIDES.map((side) => [...(witnesses[side] ?? []), ...this.sampler.through(forks, side, OWN_PATHS)]);
    this.samples.set(target, samples);
    return samples;
  }

  private versionFor({ edits }: Candidate): Version | undefined {
    if (this.versions.size > VERSIONS_KEPT) this.versions.clear();
    return remembered(this.versions, JSON.stringify(edits), () => {
      const text = edited(this.original.automaton.grammar.source.text, edits);
      return { version: harmlessVersion(text, this.original, this.options) };
    }).version;
  }
}

const SIDES = [0, 1] as const;
