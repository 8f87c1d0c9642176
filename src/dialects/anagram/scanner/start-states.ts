// The generated scanner's automaton, which has a start for each set of candidates that a state of the parser has.
// A candidate is a terminal that the state accepts. LALR(1) merges contexts, so some may not fit the stack at hand;
// stop-codes.ts says where that has to be checked.
import { remembered } from "../../../collections/maps";
import { readsInput } from "../../../core/actions";
import type { Automaton } from "../../../core/automaton";
import type { Dfa } from "../../../core/token-automaton";
import { bitMapFor, loadBits } from "../../../core/token-set";
import { NONE, type SymbolId } from "../../../grammar/grammar";
import type { ScannerSource } from "./patterns";

export interface StateScanner {
  /** Its start 0 is for text that is no candidate, and has all the terminals but the adjacent ones. */
  dfa: Dfa;
  /** For each of the parser's states, its start. */
  startOf: Int32Array;
  /** For each start, whether an empty or an adjacent token may be a candidate. */
  hasSpecialTokens: boolean[];
}

const built = new WeakMap<Automaton, StateScanner>();

export function stateScannerOf(automaton: Automaton, source: ScannerSource): StateScanner {
  const scanner = built.get(automaton) ?? build(automaton, source);
  built.set(automaton, scanner);
  return scanner;
}

function build(automaton: Automaton, { scanner, patterns, nfa, recovers }: ScannerSource): StateScanner {
  const { terminalCount } = automaton.grammar;
  const words = new Int32Array(bitMapFor(terminalCount).buffer);
  const addWord = (token: SymbolId): void => {
    words[token >> 5] |= 1 << token;
  };
  for (const { token, role } of scanner.keywords) if (role !== "plain") addWord(token);
  const has = (set: Int32Array, token: SymbolId): boolean => token !== NONE && (set[token >> 5] & (1 << token)) !== 0;
  const inAutomaton = [...patterns.keys()].filter((at) =>
    patterns[at].kind === "word" ? words.some(Boolean) : !has(words, patterns[at].token),
  );

  const starts = [
    inAutomaton.filter((at) => patterns[at].kind !== "disregarded" && !scanner.adjacent.includes(patterns[at].token)),
  ];
  const hasSpecialTokens = [false];
  const addStart = (candidates: Int32Array, hasWord: boolean): number => {
    hasSpecialTokens.push([...scanner.adjacent, ...scanner.emptyTokens].some((token) => has(candidates, token)));
    const isCandidate = (at: number): boolean => {
      const { kind, token } = patterns[at];
      return kind === "word"
        ? hasWord || has(candidates, scanner.wordToken)
        : kind === "disregarded" || has(candidates, token);
    };
    return starts.push(inAutomaton.filter(isCandidate)) - 1;
  };

  // Sets that differ only in their words share a start, since all words are found through one pattern.
  const bits = bitMapFor(terminalCount);
  const candidates = new Int32Array(bits.buffer);
  const byCandidates = new Map<string, number>();
  const startFor = (set: number): number => {
    loadBits(automaton.sets, set, bits);
    let hasWord = false;
    for (let at = 0; at < words.length; at++) {
      hasWord ||= (candidates[at] & words[at]) !== 0;
      candidates[at] &= ~words[at];
    }
    return remembered(byCandidates, `${hasWord} ${candidates}`, () => addStart(candidates, hasWord));
  };
  const bySet: number[] = [];
  const startOf = automaton.decisions.accepted.map((set, state) => {
    // Recovery also reads for states that the parser itself passes through.
    if (!readsInput(automaton, state) && !recovers) return 0;
    bySet[set] ??= startFor(set);
    return bySet[set];
  });
  return { dfa: nfa.toDfa(automaton.results.arena, starts), startOf, hasSpecialTokens };
}
