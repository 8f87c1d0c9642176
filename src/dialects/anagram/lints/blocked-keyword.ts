// `distinguish keywords {'a-z' + '0-9'}` keeps "0x" from matching before a digit, which is all that may follow it.
import type { Automaton } from "../../../core/automaton";
import { kernelItems } from "../../../core/navigation";
import { membersOf } from "../../../core/token-set";
import type { Reporter } from "../../../diagnostics/reporter";
import { type CharacterSet, contains, difference } from "../../../grammar/character-set";
import { END, ruleOfItem, type SymbolId } from "../../../grammar/grammar";
import type { SynGrammar } from "../read/numbering";

export function warnOfBlockedKeywords(grammar: SynGrammar, automaton: Automaton, reporter: Reporter): void {
  const { lexicon, tokens, symbols, rules } = grammar;
  const barred = new Map(
    lexicon.keywords.flatMap(({ token, notBefore }) => (notBefore.length > 0 ? [[token, notBefore]] : [])),
  );
  if (barred.size === 0 || grammar.scanner) return;
  const { structure, decisions, sets, enteredOn } = automaton;
  const canBeginOutside = (token: SymbolId, set: CharacterSet): boolean => {
    const { codes, set: own } = tokens[token];
    return codes ? !contains(set, codes[0]) : token === END || !own || difference(own, set).length > 0;
  };

  // The state after a keyword knows what may follow it. An item is blocked only if it is so in every state that has it.
  const isBlocked = new Map<number, boolean>();
  enteredOn.forEach((keyword, state) => {
    const set = barred.get(keyword);
    if (!set || !automaton.isReachable(state)) return;
    const followers = membersOf(sets, decisions.accepted[state]);
    const blocks = followers.length > 0 && !followers.some((token) => canBeginOutside(token, set));
    for (const item of kernelItems(structure, state)) isBlocked.set(item, blocks && isBlocked.get(item) !== false);
  });
  for (const [item, blocks] of isBlocked) {
    if (!blocks) continue;
    const rule = ruleOfItem(grammar, item);
    const message = `${symbols[grammar.items[item - 1]].label} can never match here: "distinguish keywords" bars it before every character that may follow it; write it as single characters`;
    reporter.warning(rules[rule].span, "never-matches", message);
  }
}
