// Finds why a conflict is there: an ambiguity, a choice that needs more look-ahead, states that LALR(1) merged, or an
// action in the middle of a rule. With the cause comes a sentence for each reading.

import { remembered } from "../../collections/maps";
import { Automaton, type Conflict, type Structure } from "../../core/automaton";
import { kernelItems } from "../../core/navigation";
import type { Cause } from "../../diagnostics/diagnostic";
import { Reporter } from "../../diagnostics/reporter";
import {
  type Grammar,
  isGeneralized,
  makeGrammar,
  NONE,
  RuleFlag,
  type RuleId,
  StateMerging,
  type SymbolId,
} from "../../grammar/grammar";
import { type Parse, type Path, parseAlong } from "../../sentences/completion";
import { terminalsIn } from "../../sentences/tree";
import { contestOf, unresolvedConflicts } from "../conflicts";
import { withoutRule } from "../culprits";
import { reachedStates } from "../dead-rules";
import { reductionContext, symbolsOn, withSymbols } from "../derivations";
import { AbstractParser, type Fork, forksOf } from "./abstract-parser";
import { tokensThatDecide } from "./look-ahead";
import { PairSearch } from "./pair-search";

/** Most ambiguities are found at once. The long search comes after the attempt to show that there is none. */
const QUICK_STEPS = 4_000;
const LOOK_AHEAD_STEPS = 60_000;
const LONG_STEPS = 100_000;
const EXAMPLE_STEPS = 20_000;

/** Look-ahead is counted up to this many tokens. If more are needed, the two sentences shown share only a few. */
export const MOST_TOKENS_COUNTED = 12;
const TOKENS_SHOWN_OF_MANY = 3;

export interface Finding {
  cause: Cause;
  /** One for each reading, or none. For an ambiguity, they are of one sentence. */
  parses: Parse[];
  /** The conflict that they go through. */
  shown: Conflict;
  /** How many tokens after it the parses should be shown with. */
  tokensShown: number;
  /** For "look-ahead", how many tokens decide; Infinity if that is more than are counted. */
  tokens?: number;
  /** Whether that count leaves out the input that the grammar disregards. */
  skipsBlanks?: boolean;
  /** For "unknown": precedence has taken away a move that the parser needs before the conflict, or after it. */
  obstacle?: "before" | "after";
  /** For "mid-rule-action", the symbols that force the choice. */
  markers?: SymbolId[];
}

export class Causes {
  /** The grammar without certain markers. */
  private readonly unmarked = new Map<string, { structure: Structure; conflicts: Conflict[] }>();
  private unmerged: Set<string> | undefined;
  private blankless: { causes: Causes; conflicts: Conflict[] } | undefined;

  constructor(private readonly parser: AbstractParser) {}

  find(conflicts: Conflict[], shown: Conflict): Finding {
    const { automaton } = this.parser;
    const reached = conflicts.filter(({ state }) => !automaton.losesShifts || reachedStates(automaton)[state]);
    if (reached.length === 0) return { cause: "unknown", obstacle: "before", parses: [], shown, tokensShown: 1 };
    return this.classify(reached, reached.includes(shown) ? shown : reached[0]);
  }

  private classify(all: Conflict[], shown: Conflict): Finding {
    const { grammar, routes } = this.parser.automaton;
    const conflicts = this.withoutMerged(all);
    const forks = forksOf(conflicts).sort((a, b) => routes.distance[a.state] - routes.distance[b.state]);
    if (forks.length === 0) return { ...this.apart(shown), cause: "merged-states" };
    // A GLR parser puts actions off, so they force no choice.
    const markers = isGeneralized(grammar) ? [] : this.hastyMarkers(shown);

    // An operator that meets itself makes the plainest example.
    const own = conflicts.filter(({ rule, token }) => markers.length === 0 && isOwnToken(grammar, rule, token));
    const plain = new PairSearch(this.parser, forksOf(own));
    if (plain.run(EXAMPLE_STEPS) === "ambiguous") return this.ambiguity(plain, shown);

    const search = new PairSearch(this.parser, forks);
    let end = search.run(QUICK_STEPS);
    if (markers.length > 0) return { ...this.together(search, 1, shown), cause: "mid-rule-action", markers };
    const bound = end === "stopped" ? tokensThatDecide(this.parser, forks, LOOK_AHEAD_STEPS) : undefined;
    if (end === "stopped" && bound === undefined) end = search.run(LONG_STEPS);
    if (end === "exhausted" || bound !== undefined)
      return this.withoutBlanks(conflicts) ?? this.countTokens(forks, bound, shown);
    if (end === "ambiguous") return this.ambiguity(search, shown);
    return { ...this.together(search, 1, shown), cause: "unknown" };
  }

  /** An ambiguity whose sentence is too large to show is not claimed. */
  private ambiguity(search: PairSearch, shown: Conflict): Finding {
    const isShown = this.parsesOf(search.paths()).length > 0;
    return { ...this.together(search, 1, shown), cause: isShown ? "ambiguity" : "unknown" };
  }

  /** For a conflict that is known to be no ambiguity. `bound` may be too high, since it does not keep to one stack. */
  private countTokens(forks: Fork[], bound: number | undefined, shown: Conflict): Finding {
    const isBounded = bound !== undefined && bound <= MOST_TOKENS_COUNTED;
    const search = new PairSearch(this.parser, forks, isBounded ? bound - 1 : MOST_TOKENS_COUNTED);
    const end = search.run(LONG_STEPS);
    const many = end === "deep enough" ? Number.POSITIVE_INFINITY : undefined;
    const tokens = end === "exhausted" ? search.depth + 1 : isBounded ? bound : many;
    if (tokens === undefined) return { ...this.together(search, 1, shown), cause: "unknown" };
    const shared = Number.isFinite(tokens) ? tokens - 1 : TOKENS_SHOWN_OF_MANY;
    const found = this.together(search, Math.max(1, shared), shown);
    // If the very first token tells the readings apart, or no token does, then one of them cannot be carried through.
    const inputs = new Set(found.parses.map(({ root }) => `${terminalsIn(root)}`));
    return tokens === 1 || inputs.size === 1
      ? { ...found, cause: "unknown", obstacle: "after" }
      : { ...found, cause: "look-ahead", tokens };
  }

  /** Any number of blanks may stand between two tokens, so tokens are counted in a grammar that skips nothing. */
  private withoutBlanks(conflicts: Conflict[]): Finding | undefined {
    const { automaton } = this.parser;
    const skipping = automaton.grammar.ruleFlags.findIndex((flags) => (flags & RuleFlag.SkipSomething) !== 0);
    if (skipping < 0 || automaton.grammar.ruleLhs[skipping] === automaton.grammar.ruleLhs[0]) return undefined;
    if (!this.blankless) {
      const bare = withoutRule(automaton, skipping);
      const unresolved = unresolvedConflicts(bare);
      this.blankless = { causes: new Causes(new AbstractParser(bare, unresolved)), conflicts: unresolved };
    }
    const { causes } = this.blankless;
    const contests = new Set(conflicts.map(contestOf));
    const same = this.blankless.conflicts.filter((conflict) => contests.has(contestOf(conflict)));
    const finding = same.length > 0 ? causes.find(same, same[0]) : undefined;
    if (finding?.cause !== "look-ahead" || finding.parses.length === 0) return undefined;
    // The two automata number their states differently.
    const parses = finding.parses.map((parse) => {
      const symbols = symbolsOn(causes.parser.automaton.structure, parse.states);
      return { ...parse, states: withSymbols(automaton.structure, [0], symbols) };
    });
    return { ...finding, parses, shown: { ...finding.shown, state: parses[1].states.at(-1) ?? 0 }, skipsBlanks: true };
  }

  /** Two sentences that are the same up to the conflict and for `shared` tokens more, if the search found such. */
  private together(search: PairSearch, shared: number, shown: Conflict): Omit<Finding, "cause"> {
    const paths = search.paths(shared);
    const parses = this.parsesOf(paths);
    if (!paths || parses.length === 0) return this.apart(shown);
    const [{ states, moves }, second] = paths;
    const token = moves.find(({ rule }) => rule === NONE)?.symbol ?? shown.token;
    const winner = shown.winner > 0 ? moves[0].rule : shown.winner;
    const conflict = { ...shown, state: states[states.length - 1], token, rule: second.moves[0].rule, winner };
    return { parses, shown: conflict, tokensShown: shared + 1 };
  }

  /** The shortest sentence of each reading. A search that takes one reading on both sides finds it. */
  private apart(conflict: Conflict): Omit<Finding, "cause"> {
    const [fork] = forksOf([conflict]);
    const paths = fork.actions.flatMap((action) => {
      const search = new PairSearch(this.parser, [{ ...fork, actions: [action, action] }], 1);
      search.run(EXAMPLE_STEPS);
      return search.paths()?.[0] ?? [];
    });
    return { parses: this.parsesOf(paths), shown: conflict, tokensShown: 1 };
  }

  private parsesOf(paths: Path[] = []): Parse[] {
    const parses = paths.flatMap((path) => parseAlong(this.parser.automaton, path) ?? []);
    return parses.length === 2 ? parses : [];
  }

  /** Merging states never makes a shift/reduce conflict, nor one whose readings can both go on from one stack. */
  private withoutMerged(conflicts: Conflict[]): Conflict[] {
    const isReal =
      conflicts[0].winner === NONE ||
      ["deep enough", "ambiguous"].includes(new PairSearch(this.parser, forksOf(conflicts), 1).run(QUICK_STEPS));
    return isReal ? conflicts : conflicts.filter((conflict) => !this.comesFromMerging(conflict));
  }

  private comesFromMerging(conflict: Conflict): boolean {
    const { automaton } = this.parser;
    const { grammar } = automaton;
    if (grammar.policies.stateMerging !== StateMerging.Lalr) return false;
    const keyOf = ({ structure }: Automaton, { state, token, rule }: Conflict): string =>
      `${kernelItems(structure, state)} ${token} ${rule}`;
    if (!this.unmerged) {
      // If IELR needs too many states, no conflict is put down to merging.
      let split = automaton;
      new Reporter().attempt(() => {
        split = new Automaton(grammar, undefined, { ...grammar.policies, stateMerging: StateMerging.Ielr });
      });
      const remaining = split.conflicts().filter(({ winner }) => winner !== NONE);
      this.unmerged = new Set(remaining.map((other) => keyOf(split, other)));
    }
    return !this.unmerged.has(keyOf(automaton, conflict));
  }

  /** The markers that force a choice too early: without them in the grammar, the same input has no conflict. */
  private hastyMarkers({ state, token, rule, winner }: Conflict): SymbolId[] {
    const { contexts, automaton } = this.parser;
    const { grammar } = automaton;
    const markers = [winner, rule].flatMap((id) =>
      id > 0 && isMarker(grammar, grammar.ruleLhs[id]) ? grammar.ruleLhs[id] : [],
    );
    if (markers.length === 0) return [];
    const isKept = (symbol: SymbolId): boolean => !markers.includes(symbol);
    const bare = remembered(this.unmarked, `${markers}`, () => {
      const { source, notation, policies, terminalCount, symbols } = grammar;
      const rules = grammar.rules.map((other) => ({ ...other, rhs: other.rhs.filter(isKept) }));
      const rebuilt = new Automaton(makeGrammar({ source, notation, policies, terminalCount, symbols, rules }));
      return { structure: rebuilt.structure, conflicts: unresolvedConflicts(rebuilt) };
    });
    const { stack } = reductionContext(contexts, state, rule, token);
    const place = withSymbols(bare.structure, [0], symbolsOn(automaton.structure, stack).filter(isKept)).at(-1);
    return bare.conflicts.some((other) => other.state === place && other.token === token) ? [] : markers;
  }
}

/** Whether a nonterminal's one rule is empty, so that it can only be there for its action. */
function isMarker(grammar: Grammar, symbol: SymbolId): boolean {
  const rule = grammar.ruleLhs.indexOf(symbol);
  return grammar.rules[rule].rhs.length === 0 && !grammar.ruleLhs.includes(symbol, rule + 1);
}

/** Whether a token stands in a rule, bare or in the wrapper that has its label. */
function isOwnToken({ rules, symbols }: Grammar, rule: RuleId, token: SymbolId): boolean {
  return rules[rule].rhs.some((symbol) => symbols[symbol].label === symbols[token].label);
}
