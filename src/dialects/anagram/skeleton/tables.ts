// The tables of a syntax file's parser. Each is written only if the engine's features use it.

import { traceNames, writtenRules } from "../../../analysis/identity";
import { flattened } from "../../../collections/lists";
import { remembered } from "../../../collections/maps";
import { StateFlag } from "../../../core/automaton";
import { predictedBy } from "../../../core/navigation";
import { setHas, sliceBits } from "../../../core/token-set";
import { writePackedTables } from "../../../emit/packed-tables";
import type { CharacterSet } from "../../../grammar/character-set";
import { headsOf, NONE, RuleFlag } from "../../../grammar/grammar";
import { MAX_CODE } from "../../../text/limits";
import { onlyPops, type SynGrammar } from "../read/numbering";
import { ErrorFrames } from "./error-frames";
import { firstKeywordOf } from "./features";
import { KeywordTries } from "./keyword-tries";
import { missingToken, unfinishedRules } from "./state-facts";
import type { TableWriter } from "./table-writer";

/** The sets of characters that may not follow some keyword, without repeats. The parser numbers them from 1. */
export function keywordAlphabets({ lexicon }: SynGrammar): CharacterSet[] {
  const sets = lexicon.keywords.map(({ notBefore }) => notBefore).filter((set) => set.length > 0);
  return [...new Map(sets.map((set) => [String(set), set])).values()];
}

export function writeParserTables(writer: TableWriter, parser: string): void {
  const { out, features, style, names } = writer;
  writeConstants(writer);
  if (!features.SCANNER) writeCodes(writer);
  if (features.KEYWORDS) writeKeywords(writer);
  writeActions(writer);
  if (features.ACCEPT_SETS) writeAcceptedSets(writer);
  writeRules(writer);
  if (features.TOKEN_NAMES)
    out.strings("Each token's name, for messages.", style.strings(`${parser}_token_names`), names);
  writeErrorTables(writer);
}

function writeConstants(writer: TableWriter): void {
  const { out, grammar } = writer;
  const { codes } = writer.tables;
  out.line(`/* An action below AG_FIRST_FOLDED shifts and enters that state. AG_FIRST_FOLDED + r shifts and then
   reduces rule r, and AG_FIRST_REDUCE + r only reduces it. AG_STAY consumes input and changes nothing.
   AG_FIRST_RENAME + t turns the token on top of the stack into token t. */`);
  writer.define({
    AG_FIRST_FOLDED: codes.firstFolded,
    AG_STAY: codes.stay,
    AG_ERROR: codes.error,
    AG_FIRST_REDUCE: codes.firstReduce,
    AG_FIRST_RENAME: codes.firstRename,
    AG_FIRST_KEYWORD: firstKeywordOf(grammar),
    AG_TERMINALS: grammar.terminalCount,
    AG_SYMBOLS: grammar.symbols.length,
    AG_ERROR_TOKEN: grammar.errorToken,
    AG_GOAL: grammar.goal,
    AG_GOAL_INDEX: grammar.rules[0].rhs.length - 1,
  });
}

function writeCodes(writer: TableWriter): void {
  const { lowestCode, highestCode, starts, tokens } = writer.grammar.lexicon;
  if (writer.features.CODE_RANGES) {
    const count = starts.filter((start) => start <= MAX_CODE).length;
    writer.table("ag_range_start", "The first code of each range of codes.", starts.slice(0, count));
    writer.table("ag_range_token", "Each range's terminal.", tokens.slice(0, count));
    return;
  }
  writer.out.line(`#define AG_LOWEST_CODE (${lowestCode})\n#define AG_HIGHEST_CODE ${highestCode}\n`);
  const terminals = new Int32Array(highestCode - lowestCode + 1);
  for (let at = 0; at + 1 < starts.length; at++)
    terminals.fill(tokens[at], starts[at] - lowestCode, starts[at + 1] - lowestCode);
  writer.table("ag_token_of_code", "Each input code's terminal.", terminals);
}

function writeKeywords(writer: TableWriter): void {
  const { keywords } = writer.grammar.lexicon;
  const tries = new KeywordTries(keywords);
  const roots = writer.byAcceptedSet((bits) => tries.rootFor(bits));
  const initials = roots.map((root) => tries.initialsOf(root));
  const lengths = keywords.map(({ codes }) => codes.length);
  writer.table("ag_trie_root", "The first edge of the trie of each state's keywords, or 0.", roots);
  writer.table("ag_initials", "Their first characters, as a bit for each.", initials);
  writer.table("ag_initial_bit", "Which bit stands for a code, by the code's low byte.", tries.initialBits);
  writer.table("ag_edge_code", "Each edge's code.", tries.codes);
  writer.table("ag_edge_is_last", "Whether each edge is the last of its node.", tries.isLast);
  writer.table("ag_edge_token", "The keyword that ends at each edge, or 0.", tries.tokens);
  writer.table("ag_edge_next", "The first edge after each edge, or 0.", tries.next);
  writer.table("ag_keyword_length", "The length of each keyword.", lengths);
  if (!writer.features.KEYWORD_BOUNDARIES) return;
  const alphabets = keywordAlphabets(writer.grammar).map(String);
  const numbers = keywords.map(({ notBefore }) => alphabets.indexOf(String(notBefore)) + 1);
  writer.table("ag_keyword_alphabet", "Which characters may not follow each keyword, or 0.", numbers);
}

function writeActions(writer: TableWriter): void {
  const { out, tables, features, style } = writer;
  const { flags } = writer.automaton.decisions;
  const { firstFolded, stay, firstReduce } = tables.codes;
  const sole = new Int32Array(features.TRADITIONAL ? firstFolded : stay);
  for (let code = 0; code < sole.length; code++) {
    if (code >= firstFolded) sole[code] = firstReduce + code - firstFolded;
    else if (!(flags[tables.keptStates[code]] & StateFlag.ReadsInput)) sole[code] = tables.defaultAction[code];
  }
  writer.table("ag_sole_action", "The action of each state that needs no input, or 0.", sole);
  if (tables.dense) {
    const { rowStart, entries } = tables.dense;
    writer.table("ag_row_start", "Where each token's row starts in the matrix.", rowStart);
    writer.table("ag_matrix", "Overlapping rows: a terminal's action or a nonterminal's goto in each state.", entries);
    return;
  }
  writePackedTables(out, tables, (name) => style.table(`ag_${name}`));
  const { columnOf } = tables;
  if (features.SHORT_CUTS)
    writer.table(
      "ag_column_of",
      "The column of each nonterminal's gotos, which lead past silent unit rules.",
      columnOf,
    );
  if (!features.GUARDS) return;
  const guarded = writer.byState((state) => (flags[state] & StateFlag.Guarded ? 1 : 0));
  writer.table("ag_guarded", "Whether each state takes its default action only on input that it accepts.", guarded);
}

function writeAcceptedSets(writer: TableWriter): void {
  const firstKeyword = firstKeywordOf(writer.grammar);
  const width = (firstKeyword + 7) >> 3;
  const offsets = new Map<string | number, number>();
  const maps: Uint8Array[] = [];
  const accepted = writer.byAcceptedSet((bits) => {
    // Sets are distinct as they stand, but may be alike without their keywords.
    const key = writer.features.KEYWORDS ? sliceBits(bits, 0, firstKeyword) : maps.length;
    return remembered(offsets, key, () => (maps.push(bits.slice(0, width)) - 1) * width);
  });
  const bytes = new Int32Array(maps.length * width);
  for (let at = 0; at < maps.length; at++) bytes.set(maps[at], at * width);
  writer.table("ag_accepted", "Where each state's bit map starts in ag_accepted_bits.", accepted);
  writer.table("ag_accepted_bits", "Bit maps of the terminals on which a state has an action of its own.", bytes);
}

function writeRules(writer: TableWriter): void {
  const { grammar, automaton, features } = writer;
  const { rules, drafts, wrapperTypes } = grammar;
  // Coverage keeps short cuts from passing over a rule, but must not keep an error from undoing it.
  const isOnlyCounted = (id: number): boolean => features.COVERAGE && id > 0 && onlyPops(drafts[id], wrapperTypes);
  const isSilent = grammar.ruleFlags.map((flags, id) => (flags & RuleFlag.Silent || isOnlyCounted(id) ? 1 : 0));
  const firstTokens = predictedBy(automaton.structure, 0);
  writer.table("ag_rule_token", "The token that each rule reduces to.", grammar.ruleLhs);
  writer.table("ag_rule_length", "The number of elements in each rule.", writer.tables.ruleLength);
  writer.table("ag_rule_is_silent", "Whether reducing each rule only pops the stack.", isSilent);
  writer.table("ag_first_tokens", "The nonterminals that have a goto in the start state.", firstTokens);
  if (features.CHOICES) {
    const heads = flattened(rules.map(headsOf));
    writer.table("ag_first_head", "Where each rule's tokens start in ag_heads.", heads.starts);
    writer.table("ag_heads", "The tokens that rules may reduce to.", heads.values);
  }
  if (features.COVERAGE) {
    const counters = new Int32Array(rules.length);
    for (const [index, rule] of writtenRules(grammar).entries()) counters[rule] = index + 1;
    writer.table("ag_counter", "One more than each rule's index in the counts, or 0.", counters);
  }
}

function writeErrorTables(writer: TableWriter): void {
  const { out, grammar, automaton, tables, features, style, names } = writer;
  if (features.DIAGNOSE_ERRORS) {
    const missing = writer.byState((state) => missingToken(automaton, names, state));
    writer.table("ag_missing_token", "The one token that each state needs, or 0.", missing);
  }
  if (features.ERROR_FRAME) {
    const finder = new ErrorFrames(automaton, names);
    const frames = Array.from(tables.keptStates, (state) => finder.of(state));
    const tokens = frames.map(({ token }) => token);
    const depths = frames.map(({ depth }) => depth);
    writer.table(
      "ag_frame_token",
      "The innermost named token that each state is certain to be building, or 0.",
      tokens,
    );
    writer.table("ag_frame_depth", "How far down the stack that token begins.", depths);
  }
  if (features.ERROR_TOKEN) {
    const { sets, decisions } = automaton;
    const takesError = writer.byState((state) => +setHas(sets, decisions.accepted[state], grammar.errorToken ?? NONE));
    writer.table("ag_takes_error", "Whether each state accepts the error token.", takesError);
  }
  if (features.AUTO_RESYNCH) {
    const items = Array.from(tables.keptStates, (state) => unfinishedRules(automaton, state));
    const tokens = flattened(items.map((rules) => rules.map(({ token }) => token)));
    const depths = items.flat().map(({ depth }) => depth);
    writer.table("ag_first_item", "Where each state's unfinished rules start in the next two tables.", tokens.starts);
    writer.table("ag_item_token", "The token that an unfinished rule would reduce to.", tokens.values);
    writer.table("ag_item_depth", "The stack entries that it has so far.", depths);
  }
  if (features.ERROR_TRACE) {
    const tokens = tables.stateSymbol.subarray(0, tables.codes.firstFolded);
    writer.table("ag_entered_on", "The token on which each state is entered.", tokens);
    out.strings(
      "Each token's name in an error trace.",
      `static ${style.strings("ag_trace_name")}`,
      traceNames(grammar),
    );
  }
}
