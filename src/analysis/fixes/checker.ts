// Decides whether a candidate may be offered: it removes its conflict, adds none, kills no rule, and keeps a sample of
// the grammar's sentences. That is evidence, and no proof.

import { remembered } from "../../collections/maps";
import type { Conflict } from "../../core/automaton";
import { isGeneralized, type SymbolId } from "../../grammar/grammar";
import { terminalOf } from "../../grammar/lexicon";
import { generatorFor } from "../../sentences/generator";
import { Speller } from "../../sentences/spelling";
import type { Tree } from "../../sentences/tree";
import { Budget } from "../../stepper/budget";
import type { Verdict } from "../../stepper/verdict";
import type { AnalysisOptions, Anomaly } from "../contract";
import { type AbstractParser, type Fork, forksOf } from "../search/abstract-parser";
import { shortSentences } from "../search/short-sentences";
import { edited } from "./edits";
import type { Candidate, Fixer } from "./fixer";
import { type Judge, judgeFor } from "./judge";
import { ConflictSamples } from "./samples";
import { spacedOut } from "./spacing";
import { harmlessVersion, type Version } from "./trial";

/** Paths through each reading of the conflict, and of the others that a fix happens to settle. */
const OWN_PATHS = 100;
const OTHER_PATHS = 100;
const SHORT_SENTENCE_STEPS = 20_000;
const LONGEST_SHORT_SENTENCE = 14;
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
  /** The names of all the conflicts and anomalies that it settles. */
  gone: Set<string>;
}

export class FixChecker {
  private readonly versions = new Map<string, { version: Version | undefined }>();
  private readonly samples = new WeakMap<Target, Tree[][]>();
  private readonly verdicts = new Map<string, Verdict>();
  private readonly budget = new Budget();
  private readonly conflictSamples: ConflictSamples;
  private readonly speller: Speller;
  /** The terminal of a newline, if the grammar reads text. */
  private readonly lineEnd: SymbolId | undefined;
  private readonly judge: Judge;
  private shortSentences: SymbolId[][] | undefined;

  constructor(
    private readonly parser: AbstractParser,
    private readonly original: Version,
    private readonly options: AnalysisOptions,
    private readonly fixer: Fixer,
  ) {
    const form = fixer.inputForm(original.automaton.grammar);
    this.conflictSamples = new ConflictSamples(parser);
    this.speller = new Speller(generatorFor(original.automaton), form);
    this.lineEnd = form.kind === "text" ? terminalOf(form.lexicon, 10) : undefined;
    this.judge = judgeFor(this.speller, original, form, this.budget);
  }

  check(candidate: Candidate, target: Target): Pass | undefined {
    const { original, conflictSamples } = this;
    const version = this.versionFor(candidate, target.lost.length > 0 ? "search" : "examples");
    const names = new Set(target.troubles.map(original.nameOf));
    if (!version || [...names].some((name) => version.troubles.has(name))) return undefined;
    if (target.lost.length === 0 && version.unresolved.length === original.unresolved.length) return undefined;

    const judge = judgeFor(this.speller, version, this.fixer.inputForm(version.automaton.grammar), this.budget);
    const verdictAfter = (sentence: SymbolId[]): Verdict => judge(sentence, PATIENCE * STEPS_PER_TOKEN);
    this.budget.allow(CHECK_STEPS);
    const tried = new Set<string>();
    const keeps = (sentence: SymbolId[]): boolean => {
      const before = this.verdictBefore(sentence);
      if (this.budget.isSpent) return false;
      if (!parses(before) || tried.has(`${sentence}`)) return true;
      tried.add(`${sentence}`);
      const after = verdictAfter(sentence);
      if (before === "accepted" && !isGeneralized(original.automaton.grammar)) return after === "accepted";
      return parses(after);
    };
    const spelled = (trees: Tree[]): SymbolId[][] => {
      const { speller, lineEnd } = this;
      const tight =
        candidate.words && lineEnd !== undefined ? [] : trees.map((tree) => speller.terminalsOf([tree], "nowhere"));
      if (lineEnd === undefined) return tight;
      return [...tight, ...trees.map((tree) => spacedOut(speller.generator, tree, candidate.words ?? [], lineEnd))];
    };

    if (!spelled(target.lost).map(verdictAfter).every(parses)) return undefined;
    for (const trees of this.samplesFor(target)) {
      const sentences = spelled(trees);
      const isEvidence = sentences.some((sentence) => parses(this.verdictBefore(sentence)));
      if (!(isEvidence || target.lost.length > 0) || !sentences.every(keeps)) return undefined;
    }
    const others = original.unresolved.filter((conflict) => {
      const name = original.nameOf(conflict);
      return !names.has(name) && !version.troubles.has(name);
    });
    const forks = forksOf(others);
    if (!SIDES.every((side) => spelled(conflictSamples.through(forks, side, OTHER_PATHS)).every(keeps)))
      return undefined;
    this.shortSentences ??= [...shortSentences(this.parser, LONGEST_SHORT_SENTENCE, SHORT_SENTENCE_STEPS)];
    if (!candidate.words && !this.shortSentences.every(keeps)) return undefined;
    const gone = [...original.troubles].filter((name) => !version.troubles.has(name));
    return { sentences: tried.size, gone: new Set(gone) };
  }

  verdictOf(tree: Tree): Verdict {
    this.budget.allow(CHECK_STEPS);
    return this.verdictBefore(this.speller.terminalsOf([tree], "between words"));
  }

  private verdictBefore(sentence: SymbolId[]): Verdict {
    const known = this.verdicts.get(`${sentence}`);
    if (known !== undefined) return known;
    const verdict = this.judge(sentence, STEPS_PER_TOKEN);
    if (!this.budget.isSpent) this.verdicts.set(`${sentence}`, verdict);
    return verdict;
  }

  private samplesFor(target: Target): Tree[][] {
    const { forks, witnesses } = target;
    return remembered(this.samples, target, () =>
      SIDES.map((side) => [...(witnesses[side] ?? []), ...this.conflictSamples.through(forks, side, OWN_PATHS)]),
    );
  }

  /** An anomaly is gone only if a search as long as the one that found it finds it no more. */
  private versionFor({ edits }: Candidate, depth: AnalysisOptions["depth"]): Version | undefined {
    if (this.versions.size > VERSIONS_KEPT) this.versions.clear();
    return remembered(this.versions, JSON.stringify([edits, depth]), () => {
      const text = edited(this.original.automaton.grammar.source.text, edits);
      return { version: harmlessVersion(text, this.original, this.options, depth) };
    }).version;
  }
}

const SIDES = [0, 1] as const;

function parses(verdict: Verdict): boolean {
  return verdict === "accepted" || verdict === "derivable";
}
