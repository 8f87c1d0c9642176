// Tries each conflict's candidates, for as long as a budget of trials lasts. A candidate that passes becomes an offer,
// and is shown on every listed conflict that it settles, not only on the one that it was found for.
import type { Note } from "../../diagnostics/diagnostic";
import { printable } from "../../diagnostics/reporter";
import type { SourceFile } from "../../text/source";
import { listOf, plural } from "../../text/wording";
import type { Listed } from "../contract";
import type { FixChecker, Pass, Target } from "./checker";
import { fixOf } from "./edits";
import type { Candidate } from "./fixer";
import type { Version } from "./trial";

/** The work for all of a grammar's trials. One costs a unit for each state, each conflict and each hundred bytes. */
const WORK_IN_ALL = 900_000;
const BYTES_PER_UNIT = 100;
/** For one conflict, while there is any work left. */
const FEWEST_TRIALS = 2;
const MOST_TRIALS = 12;
/** A conflict shows this many of the fixes that were found for others. */
const MOST_BORROWED = 4;

interface Offer extends Candidate, Pass {
  /** The conflict that it was found for, and all that it settles. */
  origin: Listed;
  settles: Listed[];
}

/** Words, as byte strings. The last resort is given only while there is no offer. */
export interface Advice {
  always?: string[];
  lastResort?: string[];
}

/** What a conflict shows so far. */
interface Shown {
  offers: Offer[];
  advice: Advice;
  /** Says how the offers were checked. */
  note: Note;
}

export class Offers {
  private trialsLeft: number;
  private readonly passed: Offer[] = [];
  private readonly shown = new Map<Listed, Shown>();

  /** `make` is to be called once for each of the cases. */
  constructor(
    private readonly checker: FixChecker,
    private readonly original: Version,
    private readonly file: SourceFile,
    private readonly cases: Listed[],
  ) {
    const { automaton, unresolved } = original;
    const work = automaton.stateLimit + file.text.length / BYTES_PER_UNIT + unresolved.length;
    // To prepare the original took as much as a trial.
    this.trialsLeft = Math.max(1, Math.floor(WORK_IN_ALL / work) - 1);
  }

  make(listed: Listed, candidates: Iterable<Candidate>, target: Target, advice: Advice): void {
    const { own, isCutShort } = this.tryAll(listed, candidates, target);
    this.shown.set(listed, { offers: [], advice, note: { message: "" } });
    this.show(listed, [...own, ...this.passed.filter(({ settles }) => settles.includes(listed))]);
    this.passed.push(...own);
    for (const offer of own) for (const other of offer.settles) this.show(other, [offer]);
    if (isCutShort)
      listed.diagnostic.notes.push({ message: "the search for fixes stopped before it had tried them all" });
  }

  private tryAll(
    origin: Listed,
    candidates: Iterable<Candidate>,
    target: Target,
  ): { own: Offer[]; isCutShort: boolean } {
    // On a grammar so large that the trials are used up, even to write candidates out is slow.
    if (this.trialsLeft === 0) return { own: [], isCutShort: true };
    const casesLeft = this.cases.length - this.shown.size;
    const share = Math.min(MOST_TRIALS, Math.max(FEWEST_TRIALS, this.trialsLeft / casesLeft));
    const reserve = Math.max(0, this.trialsLeft - share);
    const own: Offer[] = [];
    for (const candidate of candidates) {
      if (candidate.family && own.some(({ family }) => family === candidate.family)) continue;
      let pass: Pass | undefined = this.passed.find(
        (offer) => isSame(offer, candidate) && offer.settles.includes(origin),
      );
      if (!pass && this.trialsLeft <= reserve) return { own, isCutShort: true };
      if (!pass) this.trialsLeft--;
      pass ??= this.checker.check(candidate, target);
      if (!pass) continue;
      const { sentences, gone } = pass;
      const settles = this.cases.filter((listed) => this.isSettled(troublesOf(listed), gone));
      own.push({ ...candidate, sentences, gone, origin, settles });
    }
    return { own, isCutShort: false };
  }

  private isSettled(troubles: Target["troubles"], gone: Set<string>): boolean {
    return troubles.every((trouble) => gone.has(this.original.nameOf(trouble)));
  }

  /** Adds to a conflict's offers. One that `make` has not been called for yet gets them when it is. */
  private show(listed: Listed, more: Offer[]): void {
    const shown = this.shown.get(listed);
    const { conflict, notes } = listed.diagnostic;
    if (!shown || !conflict) return;
    const { offers, note } = shown;
    const { always = [], lastResort = [] } = shown.advice;
    for (const offer of more) {
      const hasRoom =
        offer.origin === listed || offers.filter(({ origin }) => origin !== listed).length < MOST_BORROWED;
      if (hasRoom && !offers.some((other) => isSame(other, offer))) offers.push(offer);
    }
    const { source } = this.original.automaton.grammar;
    conflict.fixes = offers
      .filter(({ isByHand }) => !isByHand)
      .map((offer) => ({
        ...fixOf(source, this.file, this.titleOf(offer, listed), offer.edits),
        ...(offer.origin !== listed && { foundFor: offer.origin.diagnostic.range }),
      }));
    const byHand = offers.filter(({ isByHand }) => isByHand);
    const words = byHand.map((offer) => `${this.titleOf(offer, listed)}; the actions have to be rewritten by hand`);
    conflict.remedies = [
      ...conflict.fixes.map(({ title }) => title),
      ...[...words, ...always, ...(offers.length > 0 ? [] : lastResort)].map(printable),
    ];
    if (offers.length === 0) return;
    const sample = plural(Math.min(...offers.map(({ sentences }) => sentences)), "sample sentence");
    note.message = `tried on a copy: the conflict goes, none is added, no rule dies, and ${sample} still parse; that is a check, not a proof`;
    if (!notes.includes(note)) notes.push(note);
  }

  private titleOf({ title, origin, settles, gone }: Offer, listed: Listed): string {
    if (origin !== listed) return `as for the conflict at ${placeOf(origin)}, ${title}`;
    const caused = listed.culprit?.groups.flat();
    if (caused)
      return `${title}; this ${this.isSettled(caused, gone) ? "settles all" : "leaves some"} of the rule's conflicts`;
    const places = settles.filter((other) => other !== listed).map(placeOf);
    if (places.length > 0)
      return `${title}; this also settles the ${places.length > 1 ? "conflicts" : "conflict"} at ${listOf(places, "and", 4)}`;
    const own = new Set(troublesOf(listed).map(this.original.nameOf));
    return gone.size > own.size ? `${title}; this also settles other conflicts` : title;
  }
}

function troublesOf({ open, anomalies }: Listed): Target["troubles"] {
  return open?.conflicts ?? anomalies ?? [];
}

function isSame(first: Candidate, second: Candidate): boolean {
  return JSON.stringify(first.edits) === JSON.stringify(second.edits);
}

function placeOf({ diagnostic: { range } }: Listed): string {
  return `${range.start.line}:${range.start.column}`;
}
