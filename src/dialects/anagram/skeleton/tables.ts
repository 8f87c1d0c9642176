// The tables of a syntax file's parser. Each is written only if the engine's features use it.

import { traceNames, writtenRules } from "../../../analysis/identity";
import { flattened } from "../../../collections/lists";
import { remembered } from "../../../collections/maps";
import { type Automaton, StateFlag } from "../../../core/automaton";
import { enteredOn, predictedBy } from "../../../core/navigation";
import type { PackedTables } from "../../../core/tables";
import { bitMapFor, loadBits, setHas, sliceBits } from "../../../core/token-set";
import type { CWriter } from "../../../emit/c-writer";
import { writePackedTables } from "../../../emit/packed-tables";
import type { CharacterSet } from "../../../grammar/character-set";
import { END, headsOf, NONE, RuleFlag, type StateId } from "../../../grammar/grammar";
import { MAX_CODE } from "../../../text/limits";
import { onlyPops, type SynGrammar } from "../read/numbering";
import { ErrorFrames } from "./error-frames";
import { type AnagramFeatures, firstKeywordOf } from "./features";
import { KeywordTries } from "./keyword-tries";
import { messageNames, missingToken, unfinishedRules } from "./state-facts";
import type { Style } from "./style";

/** The sets that end keywords' words, without repeats. A keyword's alphabet n is the set at n - 1. */
export function keywordAlphabets({ lexicon }: SynGrammar): CharacterSet[] {
  return [
    ...new Map(
      lexicon.keywords.flatMap(({ notBefore }) =>
        notBefore.length > 0 ? [[String(notBefore), notBefore] as const] : [],
      ),
    ).values(),
  ];
}

export class TableWriter {
  private readonly firstKeyword: number;
  readonly names: string[];

  constructor(
    readonly out: CWriter,
    readonly grammar: SynGrammar,
    readonly automaton: Automaton,
    private readonly tables: PackedTables,
    readonly features: AnagramFeatures,
    readonly style: Style,
  ) {
    this.firstKeyword = firstKeywordOf(grammar);
    this.names = messageNames(grammar);
  }

  write(parser: string): void {
    const { features, out } = this;
    this.writeConstants();
    if (!features.SCANNER) this.writeCodes();
    if (features.KEYWORDS) this.writeKeywords();
    this.writeActions();
    if (features.ACCEPT_SETS) this.writeAcceptedSets();
    this.writeRules();
    if (features.TOKEN_NAMES)
      out.strings("Each token's name, for messages.", this.style.strings(`${parser}_token_names`), this.names);
    this.writeErrorTables();
  }

  private writeConstants(): void {
    const { grammar, out } = this;
    const { codes } = this.tables;
    out.line(`/* An action below AG_FIRST_FOLDED shifts and enters that state. AG_FIRST_FOLDED + r shifts and then
   reduces rule r, and AG_FIRST_REDUCE + r only reduces it. AG_STAY consumes input and changes nothing.
   AG_FIRST_RENAME + t turns the token on top of the stack into token t. */`);
    this.define({
      AG_FIRST_FOLDED: codes.firstFolded,
      AG_STAY: codes.stay,
      AG_ERROR: codes.error,
      AG_FIRST_REDUCE: codes.firstReduce,
      AG_FIRST_RENAME: codes.firstRename,
      AG_FIRST_KEYWORD: this.firstKeyword,
      AG_TERMINALS: grammar.terminalCount,
      AG_SYMBOLS: grammar.symbols.length,
      AG_ERROR_TOKEN: grammar.errorToken,
      AG_GOAL: grammar.goal,
      AG_GOAL_INDEX: grammar.rules[0].rhs.length - 1,
    });
  }

  define(constants: Record<string, number | undefined>): void {
    for (const [name, value] of Object.entries(constants))
      if (value !== undefined) this.out.line(`#define ${name} ${value}`);
    this.out.line();
  }

  private writeCodes(): void {
    const { lexicon } = this.grammar;
    const { lowestCode, highestCode, starts, tokens } = lexicon;
    if (this.features.CODE_RANGES) {
      const count = starts.filter((start) => start <= MAX_CODE).length;
      this.table("ag_range_start", "The first code of each range of codes.", starts.slice(0, count));
      this.table("ag_range_token", "Each range's terminal.", tokens.slice(0, count));
      return;
    }
    this.out.line(`#define AG_LOWEST_CODE (${lowestCode})\n#define AG_HIGHEST_CODE ${highestCode}\n`);
    const terminals = new Int32Array(highestCode - lowestCode + 1);
    for (let at = 0; at + 1 < starts.length; at++)
      terminals.fill(tokens[at], starts[at] - lowestCode, starts[at + 1] - lowestCode);
    this.table("ag_token_of_code", "Each input code's terminal.", terminals);
  }

  private writeKeywords(): void {
    const { keywords } = this.grammar.lexicon;
    const tries = new KeywordTries(keywords);
    const roots = this.byAcceptedSet((bits) => tries.rootFor(bits));
    this.table("ag_trie_root", "The first edge of the trie of each state's keywords, or 0.", roots);
    this.table(
      "ag_initials",
      "Their first characters, as a bit for each.",
      roots.map((root) => tries.initialsOf(root)),
    );
    this.table("ag_initial_bit", "Which bit stands for a code, by the code's low byte.", tries.initialBits);
    this.table("ag_edge_code", "Each edge's code.", tries.codes);
    this.table("ag_edge_is_last", "Whether each edge is the last of its node.", tries.isLast);
    this.table("ag_edge_token", "The keyword that ends at each edge, or 0.", tries.tokens);
    this.table("ag_edge_next", "The first edge after each edge, or 0.", tries.next);
    this.table(
      "ag_keyword_length",
      "The length of each keyword.",
      keywords.map(({ codes }) => codes.length),
    );
    if (!this.features.KEYWORD_BOUNDARIES) return;
    const alphabets = keywordAlphabets(this.grammar).map(String);
    const numbers = keywords.map(({ notBefore }) => alphabets.indexOf(String(notBefore)) + 1);
    this.table("ag_keyword_alphabet", "Which characters may not follow each keyword, or 0.", numbers);
  }

  private writeActions(): void {
    const { tables } = this;
    const { flags } = this.automaton.decisions;
    const { firstFolded, stay, firstReduce } = tables.codes;
    const sole = new Int32Array(this.features.TRADITIONAL ? firstFolded : stay);
    for (let code = 0; code < sole.length; code++) {
      if (code >= firstFolded) sole[code] = firstReduce + code - firstFolded;
      else if (!(flags[tables.keptStates[code]] & StateFlag.ReadsInput)) sole[code] = tables.defaultAction[code];
    }
    this.table("ag_sole_action", "The action of each state that needs no input, or 0.", sole);
    if (tables.dense) {
      this.table("ag_row_start", "Where each token's row starts in the matrix.", tables.dense.rowStart);
      this.table(
        "ag_matrix",
        "Overlapping rows: a terminal's action or a nonterminal's goto in each state.",
        tables.dense.entries,
      );
      return;
    }
    writePackedTables(this.out, tables, (name) => this.style.table(`ag_${name}`));
    if (this.features.SHORT_CUTS)
      this.table(
        "ag_column_of",
        "The column of each nonterminal's gotos, which lead past silent unit rules.",
        tables.columnOf,
      );
    if (!this.features.GUARDS) return;
    const guarded = this.byState((state) => (flags[state] & StateFlag.Guarded ? 1 : 0));
    this.table("ag_guarded", "Whether each state takes its default action only on input that it accepts.", guarded);
  }

  private writeAcceptedSets(): void {
    const width = (this.firstKeyword + 7) >> 3;
    const offsets = new Map<string | number, number>();
    const maps: Uint8Array[] = [];
    const accepted = this.byAcceptedSet((bits) => {
      // Sets are distinct as they stand, but may be alike without their keywords.
      const key = this.features.KEYWORDS ? sliceBits(bits, 0, this.firstKeyword) : maps.length;
      return remembered(offsets, key, () => (maps.push(bits.slice(0, width)) - 1) * width);
    });
    const bytes = new Int32Array(maps.length * width);
    for (let at = 0; at < maps.length; at++) bytes.set(maps[at], at * width);
    this.table("ag_accepted", "Where each state's bit map starts in ag_accepted_bits.", accepted);
    this.table("ag_accepted_bits", "Bit maps of the terminals on which a state has an action of its own.", bytes);
  }

  private writeRules(): void {
    const { grammar, features } = this;
    const { rules } = grammar;
    // Coverage keeps short cuts from passing over a rule, but must not keep an error from undoing it.
    const isOnlyCounted = (id: number): boolean =>
      features.COVERAGE && id > 0 && onlyPops(grammar.drafts[id], grammar.wrapperTypes);
    this.table("ag_rule_token", "The token that each rule reduces to.", grammar.ruleLhs);
    this.table(
      "ag_rule_length",
      "The number of elements in each rule.",
      rules.map(({ rhs }) => rhs.length),
    );
    this.table(
      "ag_rule_is_silent",
      "Whether reducing each rule only pops the stack.",
      grammar.ruleFlags.map((flags, id) => (flags & RuleFlag.Silent || isOnlyCounted(id) ? 1 : 0)),
    );
    this.table(
      "ag_first_tokens",
      "The nonterminals that have a goto in the start state.",
      predictedBy(this.automaton.structure, 0),
    );
    if (features.CHOICES) {
      const heads = flattened(grammar.rules.map(headsOf));
      this.table("ag_first_head", "Where each rule's tokens start in ag_heads.", heads.starts);
      this.table("ag_heads", "The tokens that rules may reduce to.", heads.values);
    }
    if (features.COVERAGE) {
      const counters = new Int32Array(grammar.rules.length);
      for (const [index, rule] of writtenRules(grammar).entries()) counters[rule] = index + 1;
      this.table("ag_counter", "One more than each rule's index in the counts, or 0.", counters);
    }
  }

  private writeErrorTables(): void {
    const { automaton, features, grammar, names } = this;
    if (features.DIAGNOSE_ERRORS) {
      this.table(
        "ag_missing_token",
        "The one token that each state needs, or 0.",
        this.byState((state) => missingToken(automaton, names, state)),
      );
    }
    if (features.ERROR_FRAME) {
      const finder = new ErrorFrames(automaton, names);
      const frames = [...this.tables.keptStates].map((state) => finder.of(state));
      this.table(
        "ag_frame_token",
        "The innermost named token that each state is certain to be building, or 0.",
        frames.map(({ token }) => token),
      );
      this.table(
        "ag_frame_depth",
        "How far down the stack that token begins.",
        frames.map(({ depth }) => depth),
      );
    }
    if (features.ERROR_TOKEN) {
      const takesError = this.byState((state) =>
        Number(setHas(automaton.sets, automaton.decisions.accepted[state], grammar.errorToken ?? NONE)),
      );
      this.table("ag_takes_error", "Whether each state accepts the error token.", takesError);
    }
    if (features.AUTO_RESYNCH) {
      const items = [...this.tables.keptStates].map((state) => unfinishedRules(automaton, state));
      const tokens = flattened(items.map((rules) => rules.map(({ token }) => token)));
      this.table("ag_first_item", "Where each state's unfinished rules start in the next two tables.", tokens.starts);
      this.table("ag_item_token", "The token that an unfinished rule would reduce to.", tokens.values);
      this.table(
        "ag_item_depth",
        "The stack entries that it has so far.",
        items.flat().map(({ depth }) => depth),
      );
    }
    if (features.ERROR_TRACE) {
      this.table(
        "ag_entered_on",
        "The token on which each state is entered.",
        this.byState((state) => Math.max(END, enteredOn(automaton.structure, state))),
      );
      this.out.strings(
        "Each token's name in an error trace.",
        `static ${this.style.strings("ag_trace_name")}`,
        traceNames(grammar),
      );
    }
  }

  byState(value: (state: StateId) => number): Int32Array {
    return this.tables.keptStates.map(value);
  }

  /** A value for each state that depends only on the terminals that it accepts, given as a bit map. */
  private byAcceptedSet(value: (bits: Uint8Array) => number): Int32Array {
    const { sets, decisions } = this.automaton;
    const bits = bitMapFor(this.grammar.terminalCount);
    const known = new Map<number, number>();
    return this.byState((state) =>
      remembered(known, decisions.accepted[state], () => {
        loadBits(sets, decisions.accepted[state], bits);
        return value(bits);
      }),
    );
  }

  table(name: string, comment: string, values: Int32Array | number[]): void {
    this.out.table(comment, this.style.table(name), values);
  }
}
