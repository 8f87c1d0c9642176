// Has candidates checked, within a bound on the work, and puts those that pass into a diagnostic.
import type { ConflictDetail, Diagnostic } from "../../diagnostics/diagnostic";
import { printable } from "../../diagnostics/reporter";
import type { SourceFile } from "../../text/source";
import { listOf, plural } from "../../text/wording";
import type { Listed } from "../contract";
import type { FixChecker, Pass, Target } from "./checker";
import { fixOf } from "./edits";
import type { Candidate } from "./fixer";
import type { Version } from "./trial";

/** The work that all of a grammar's trials may take. A trial's is one for each state and conflict, and for this many bytes. */
const WORK_IN_ALL = 900_000;
const BYTES_PER_UNIT = 100;
/** For one conflict, while there is any work left. */
const FEWEST_TRIALS = 2;
const MOST_TRIALS = 12;

export class Offers {
  private trialsLeft: number;
  private casesLeft: number;

  /** `make` is to be called once for each of the cases. */
  constructor(
    private readonly checker: FixChecker,
    private readonly original: Version,
    private readonly file: SourceFile,
    private readonly cases: Listed[],
  ) {
    const { automaton, unresolved } = original;
    const work = automaton.stateLimit + file.text.length / BYTES_PER_UNIT + unresolved.length;
    this.trialsLeft = Math.ceil(WORK_IN_ALL / work);
    this.casesLeft = cases.length;
  }

  /** Returns whether any candidate passed. */
  make(diagnostic: Diagnostic, detail: ConflictDetail, candidates: Iterable<Candidate>, target: Target): boolean {
    const { passed, isCutShort } = this.tryAll(candidates, target);
    const { source } = this.original.automaton.grammar;
    const titleOf = (offer: Candidate & Pass): string => offer.title + this.sideEffects(offer);
    const byHand = passed.filter(({ isByHand }) => isByHand);
    detail.fixes = passed.flatMap((offer) =>
      offer.isByHand ? [] : fixOf(source, this.file, titleOf(offer), offer.edits),
    );
    detail.remedies = [
      ...detail.fixes.map(({ title }) => title),
      ...byHand.map((offer) => printable(`${titleOf(offer)}; the actions have to be rewritten by hand`)),
    ];
    if (passed.length > 0) {
      const sample = plural(Math.min(...passed.map(({ sentences }) => sentences)), "sample sentence");
      const message = `tried on a copy: the conflict goes, none is added, no rule dies, and ${sample} still parse; that is a check, not a proof`;
      diagnostic.notes.push({ message });
    }
    if (isCutShort) diagnostic.notes.push({ message: "the search for fixes stopped before it had tried them all" });
    return passed.length > 0;
  }

  private tryAll(
    candidates: Iterable<Candidate>,
    target: Target,
  ): { passed: (Candidate & Pass)[]; isCutShort: boolean } {
    const share = Math.min(MOST_TRIALS, Math.max(FEWEST_TRIALS, this.trialsLeft / this.casesLeft));
    const reserve = Math.max(0, this.trialsLeft - share);
    this.casesLeft--;
    const passed: (Candidate & Pass)[] = [];
    for (const candidate of candidates) {
      if (candidate.family && passed.some(({ family }) => family === candidate.family)) continue;
      if (this.trialsLeft <= reserve) return { passed, isCutShort: true };
      this.trialsLeft--;
      const pass = this.checker.check(candidate, target);
      if (pass) passed.push({ ...candidate, ...pass });
    }
    return { passed, isCutShort: false };
  }

  private sideEffects({ others }: Pass): string {
    if (others.length === 0) return "";
    const { nameOf } = this.original;
    const names = new Set(others.map(nameOf));
    const places = this.cases
      .filter(({ open }) => open && names.has(nameOf(open.shown)))
      .map(({ diagnostic: { range } }) => `${range.start.line}:${range.start.column}`);
    const which = `the ${places.length > 1 ? "conflicts" : "conflict"} at ${listOf(places, "and", 4)}`;
    return `; this also settles ${places.length > 0 ? which : "other conflicts"}`;
  }
}
