// Gives each listed conflict its cause, a sentence for each reading, and the fixes that pass their checks.

import type { Automaton } from "../../core/automaton";
import { enteredOn } from "../../core/navigation";
import type { ConflictDetail, Diagnostic } from "../../diagnostics/diagnostic";
import { printable, Reporter } from "../../diagnostics/reporter";
import { GrammarFlag, isGeneralized, NONE, type RuleId } from "../../grammar/grammar";
import { type Move, type Path, parseAlong } from "../../sentences/completion";
import { type Stack, stackOf } from "../../stepper/stack";
import { advance } from "../../stepper/step";
import type { AnalysisOptions, Anomaly, Listed } from "../contract";
import { describeExample, exampleOf } from "../examples";
import { FixChecker } from "../fixes/checker";
import type { Fixer, Problem } from "../fixes/fixer";
import type { Advice } from "../fixes/offers";
import { Offers } from "../fixes/offers";
import { automatonFor, versionOf } from "../fixes/trial";
import { describeCause, describeRemoval, describeRewrite } from "../fixes/words";
import { outlineOf } from "../outline";
import { readingOf, sidesOf } from "../readings";
import type { Fork } from "./abstract-parser";
import { AbstractParser, forksOf } from "./abstract-parser";
import { Causes, type Finding } from "./causes";
import { chainOf, describeAmbiguity, describeReading, inputOf } from "./describe-parse";
import { judgeForGlr } from "./generalized";
import { bitOf } from "./token-mask";

interface ListedConflicts {
  automaton: Automaton;
  options: AnalysisOptions;
  listed: Listed[];
}

/** Adds to the listed diagnostics in place, and yields each when it is done. The work between yields is bounded. */
export function* investigation(found: ListedConflicts, fixer: Fixer): Generator<Diagnostic> {
  const cases = found.listed.filter(({ open, anomalies }) => open || anomalies);
  if (cases.length === 0) return;
  const investigator = new Investigator(found, cases, fixer);
  for (const listed of cases) {
    const { conflict } = listed.diagnostic;
    if (conflict && listed.open) investigator.examineConflict(listed, conflict, listed.open);
    else if (conflict && listed.anomalies) investigator.examineAnomalies(listed, conflict, listed.anomalies);
    yield listed.diagnostic;
  }
}

class Investigator {
  private readonly options: AnalysisOptions;
  private readonly parser: AbstractParser;
  private readonly causes: Causes;
  private readonly checker: FixChecker;
  private readonly offers: Offers;

  constructor(
    found: ListedConflicts,
    cases: Listed[],
    private readonly fixer: Fixer,
  ) {
    const { policies, grammar } = found.automaton;
    const flags = policies.flags & (GrammarFlag.AllLookaheads | GrammarFlag.KeepUnreachableStates);
    const automaton = flags === GrammarFlag.AllLookaheads ? found.automaton : automatonFor(grammar, true);
    this.options = found.options;
    const original = versionOf(automaton, this.options, "search");
    this.parser = new AbstractParser(automaton, original.unresolved);
    this.causes = new Causes(this.parser);
    this.checker = new FixChecker(this.parser, original, this.options, fixer);
    this.offers = new Offers(this.checker, original, this.options.file, cases);
  }

  examineConflict(listed: Listed, detail: ConflictDetail, open: NonNullable<Listed["open"]>): void {
    const { contexts } = this.parser;
    const { grammar } = contexts;
    const { conflicts } = open;
    const finding = this.causes.find(conflicts, open.shown);
    const { parses, shown } = finding;
    const sides = parses.length > 0 ? undefined : sidesOf(contexts, shown);
    const chains = sides ? [sides.rival, sides.reduced] : parses.map((parse) => chainOf(grammar, parse));
    const glr = isGeneralized(grammar) && !finding.obstacle ? judgeForGlr(grammar, finding) : undefined;
    listed.diagnostic.message += `: ${printable(glr?.cause ?? describeCause(finding))}`;
    detail.cause = finding.cause;
    if (parses.length > 0) this.showParses(listed, detail, finding);

    // What a GLR parser deals with needs no mending.
    if (glr && !glr.advice) return;
    const problem: Problem = { grammar, contexts, conflicts, shown, finding, chains };
    const witnesses = parses.map(({ root }) => [root]);
    const target = { troubles: conflicts, forks: forksOf(conflicts), witnesses, lost: [] };
    const candidates = finding.obstacle === "before" ? [] : this.fixer.candidates(problem);
    const only = glr?.advice ?? (listed.culprit && describeRemoval(problem, listed.culprit));
    this.offers.make(listed, candidates, target, only ? { always: [only] } : this.adviceOn(problem));
  }

  private adviceOn(problem: Problem): Advice {
    const lastResort = [describeRewrite(problem), ...(this.fixer.lastResort?.(problem) ?? [])];
    return { always: this.fixer.advice?.(problem), lastResort };
  }

  examineAnomalies(listed: Listed, detail: ConflictDetail, anomalies: Anomaly[]): void {
    const { parser, fixer } = this;
    const { contexts } = parser;
    const { grammar } = contexts;
    // The keyword is a look-ahead here only because contexts share the state.
    detail.cause = "merged-states";
    const parse = parseAlong(parser.automaton, pathOfText(parser, anomalies[0]));
    const forks = anomalies.map(({ stack, token, rule }): Fork => {
      return { state: stack[stack.length - 1], tokens: bitOf(token), actions: [rule, rule] };
    });
    const target = { troubles: anomalies, forks, witnesses: [], lost: parse ? [parse.root] : [] };
    const candidates = (parse && fixer.anomalies?.candidates(grammar, contexts, anomalies)) ?? [];
    this.offers.make(listed, candidates, target, { lastResort: fixer.anomalies?.lastResort(grammar, anomalies) });
  }

  /** The search may have chosen another of the conflict's states or tokens, so all that is shown comes from it. */
  private showParses(listed: Listed, detail: ConflictDetail, finding: Finding): void {
    const { contexts, automaton } = this.parser;
    const { grammar } = automaton;
    const { cause, parses, shown } = finding;
    const isAmbiguous = cause === "ambiguity";
    const derivations = isAmbiguous
      ? describeAmbiguity(grammar, parses)
      : parses.map((parse) => describeReading(grammar, parse, finding.tokensShown));
    const inputs = parses.map((parse) => inputOf(grammar, isAmbiguous ? parses : [parse]));
    listed.inputs = inputs;
    listed.example = exampleOf(automaton, parses[1].states, shown.token);
    detail.example = printable(describeExample(automaton, listed.example));
    const reporter = new Reporter();
    reporter.tabSpacing = this.options.settings.get("tab spacing");
    detail.readings = detail.readings.map(({ action, taken }, side) => ({
      ...readingOf(contexts, action, chainOf(grammar, parses[side]), taken, reporter),
      ...outlineOf(derivations[side]),
      input: printable(describeExample(automaton, inputs[side])),
    }));
    if (!isAmbiguous && !isGeneralized(grammar) && this.checker.verdictOf(parses[1].root) === "derivable")
      listed.diagnostic.notes.push({ message: "as it stands, the parser rejects the input of reading 2" });
  }
}

/** What the parser would do if it read a keyword's text as characters. */
function pathOfText({ automaton }: AbstractParser, { stack, instead }: Anomaly): Path {
  const moves: Move[] = [];
  const record = (rule: RuleId, { state }: Stack): void => {
    moves.push({ rule, symbol: enteredOn(automaton.structure, state) });
  };
  let top = stackOf(stack);
  for (const token of instead) {
    top = advance(automaton, top, token, record).stack;
    record(NONE, top);
  }
  return { states: stack, moves };
}
