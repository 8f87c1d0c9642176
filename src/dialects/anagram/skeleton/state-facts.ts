// What error messages and recovery need to know about the states of a syntax file's parser.
import { defaultRule } from "../../../core/actions";
import type { Automaton } from "../../../core/automaton";
import { kernelItems, predictedBy } from "../../../core/navigation";
import { membersOf } from "../../../core/token-set";
import { describeSet } from "../../../grammar/character-set";
import { END, type Grammar, headsOf, NONE, ruleOfItem, type StateId, type SymbolId } from "../../../grammar/grammar";
import { keywordName } from "../read/lexicon";
import type { SynGrammar } from "../read/numbering";
import { listsExpectedTokens } from "./features";

/** The names that a parser's messages use. A token without one has the empty string. */
export function messageNames(grammar: SynGrammar): string[] {
  const { tokens, lexicon } = grammar;
  const namesAll = listsExpectedTokens(grammar);
  const end = lexicon.hasEndOfFile ? lexicon.endOfFile.join() : undefined;
  return tokens.map((token) => {
    const { hidden, label, names, keyword, set, spelling } = token.original ?? token;
    if (hidden) return "";
    if (namesAll && set && (set.join() === end || token === tokens[lexicon.scanner?.endToken ?? NONE]))
      return "end of input";
    if (names.includes(label) || (namesAll && (set || keyword !== undefined || token.scanned))) return label;
    if (keyword !== undefined) return keywordName(token.original ?? token, lexicon);
    const single = [spelling, set].find((codes) => codes?.length === 2 && codes[1] - codes[0] === 1);
    return single ? describeSet(single).replace('"', '\\"') : "";
  });
}

/** The token that a syntax error in this state reports as missing, or END. */
export function missingToken(automaton: Automaton, names: string[], state: StateId): SymbolId {
  if (defaultRule(automaton, state) !== NONE) return END;
  const terminals = membersOf(automaton.sets, automaton.decisions.accepted[state], 2);
  const candidates = terminals.length === 1 ? terminals : predictedBy(automaton.structure, state);
  return candidates.length === 1 && names[candidates[0]] !== "" ? candidates[0] : END;
}

/** A rule in progress: its left side, and how many stack entries it has so far. */
export interface Unfinished {
  token: SymbolId;
  depth: number;
  isComplete: boolean;
}

/** The rules in progress in a state, innermost first, without repeats. */
export function unfinishedRules(automaton: Automaton, state: StateId): Unfinished[] {
  const grammar: Grammar = automaton.grammar;
  const found = new Map<string, Unfinished>();
  for (const item of kernelItems(automaton.structure, state)) {
    const rule = ruleOfItem(grammar, item);
    const depth = item - grammar.ruleStart[rule];
    for (const token of rule === 0 ? [] : headsOf(grammar.rules[rule])) {
      const key = `${token} ${depth}`;
      found.set(key, { token, depth, isComplete: grammar.items[item] < 0 && found.get(key)?.isComplete !== false });
    }
  }
  return [...found.values()].sort((a, b) => a.depth - b.depth);
}
