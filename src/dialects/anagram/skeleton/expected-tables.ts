// The tables from which a syntax error says what was expected.
import { flattened } from "../../../collections/lists";
import type { Structure } from "../../../core/automaton";
import { END, NONE, type StateId, type SymbolId } from "../../../grammar/grammar";
import type { Token } from "../read/draft";
import type { SynGrammar } from "../read/numbering";
import type { TableWriter } from "./table-writer";

/** The most states that the parser pushes while it tries whether a terminal would fit. Only empty rules push any. */
const MAX_TRIAL_STATES = 1000;

export function writeExpectedTables(writer: TableWriter): void {
  const { grammar, automaton, features, names } = writer;
  const terminals = inputTerminals(grammar);
  const { items } = grammar;
  const { nullable, structure } = automaton;
  let emptyElements = 0;
  for (let at = 0; at < items.length; at++) if (items[at] >= 0) emptyElements += nullable[items[at]];
  writer.define({ AG_TRIAL_STATES: Math.min(emptyElements + 3, MAX_TRIAL_STATES) });
  writer.table("ag_input_tokens", "The terminals that an error can say were expected.", terminals);
  if (!features.EXPECTED_MESSAGE) return;

  const groups = namedGroups(grammar, terminals).filter(({ token }) => names[token] !== "");
  const members = flattened(groups.map((group) => group.members));
  writer.define({ AG_GROUPS: groups.length });
  const tokens = groups.map(({ token }) => token);
  writer.table("ag_group_token", "The terminals and sets that a message names, the most telling first.", tokens);
  writer.table("ag_first_member", "Where each one's terminals start in ag_members.", members.starts);
  writer.table("ag_members", "Those terminals.", members.values);
  const isWanted = (symbol: SymbolId): boolean => symbol !== grammar.goal && !nullable[symbol] && names[symbol] !== "";
  const wanted = writer.byState((state) => wantedToken(structure, grammar, isWanted, state));
  writer.table("ag_wanted", "The one named token that must come next in each state, or 0.", wanted);
  const isListed = grammar.tokens
    .slice(0, grammar.terminalCount)
    .map(({ scanned, isEnumerator, kind, set }) => (scanned || isEnumerator || (kind === "named" && !set) ? 1 : 0));
  writer.table("ag_is_listed", "Whether each terminal is known by its name, and not by its characters.", isListed);
}

/** Without a scanner, disregarded text could come almost anywhere, so it is left out unless the rules ask for it too. */
function inputTerminals({ tokens, terminalCount, errorToken }: SynGrammar): SymbolId[] {
  const skip = tokens.find(({ kind }) => kind === "skip");
  const beginSkip = new Set(skip ? [skip] : []);
  for (const { rules } of beginSkip)
    for (const { elements } of rules) if (elements[0]) beginSkip.add(elements[0].token);
  const wrapped = new Set(tokens.flatMap(({ original }) => original ?? []));
  const isSkipped = (token: Token): boolean => beginSkip.has(token) && !wrapped.has(token);
  return [...tokens.keys()]
    .slice(1, terminalCount)
    .filter((token) => token !== errorToken && !isSkipped(tokens[token]));
}

/**
 * What a message may name, in order. A long list is cut short, so the terminals that are most often missing come
 * first: those like the "then" in `"if", test, "then"`, which go on with a rule that another terminal opened.
 * Before all of them come the sets, each of which names several terminals at once.
 */
function namedGroups(grammar: SynGrammar, terminals: SymbolId[]): { token: SymbolId; members: SymbolId[] }[] {
  const { rules, symbols, tokens, terminalCount } = grammar;
  const isInput = new Set(terminals);
  const numberOf = new Map(tokens.slice(0, terminalCount).map((token, number) => [token, number]));
  const terminalOf = (symbol: SymbolId): SymbolId => numberOf.get(tokens[symbol].original ?? tokens[symbol]) ?? NONE;
  const closers = new Set([grammar.lexicon.scanner?.endToken]);
  const openers = new Set<SymbolId>();
  for (const { rhs, written } of rules) {
    if (!written || rhs.length < 2 || terminalOf(rhs[0]) === NONE) continue;
    openers.add(terminalOf(rhs[0]));
    for (let at = 2; at < rhs.length; at++) if (terminalOf(rhs[at - 1]) === NONE) closers.add(terminalOf(rhs[at]));
  }
  const rank = (token: SymbolId): number => (!closers.has(token) ? 2 : openers.has(token) ? 1 : 0);
  const sets = symbols
    .flatMap(({ classes }, token) =>
      classes && !tokens[token].original ? { token, members: classes.filter((member) => isInput.has(member)) } : [],
    )
    .filter(({ members }) => members.length > 1)
    .sort((a, b) => b.members.length - a.members.length);
  const singles = terminals
    .toSorted((a, b) => rank(a) - rank(b) || tokens[a].serial - tokens[b].serial)
    .map((token) => ({ token, members: [token] }));
  return [...sets, ...singles];
}

/** The nonterminal that is next in all of a state's rules, if a message can name it. */
function wantedToken(
  { kernelItems: { starts, values }, kernelOf }: Structure,
  { items, terminalCount }: SynGrammar,
  isWanted: (symbol: SymbolId) => boolean,
  state: StateId,
): SymbolId {
  const kernel = kernelOf[state];
  const next = items[values[starts[kernel]]];
  if (next < terminalCount) return END;
  for (let at = starts[kernel] + 1; at < starts[kernel + 1]; at++) if (items[values[at]] !== next) return END;
  return isWanted(next) ? next : END;
}
