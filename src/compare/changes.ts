// What was changed between two grammars, going by the names of their symbols. The search for differences starts from
// these changes, and blames each difference on one of them.

import { withResolvedConflicts } from "../analysis/listing";
import { appendTo, remembered } from "../collections/maps";
import { type Conflict, Resolution } from "../core/automaton";
import { toolsFor } from "../dialects/choose-tools";
import type { Declaration } from "../dialects/declaration";
import { headsOf, NONE, type RuleId, type StateId, type SymbolId } from "../grammar/grammar";
import type { Language } from "../sample/language";
import type { Alphabet, Letter } from "./alphabet";
import { type Both, both, NEW, OLD, otherSide, SIDES, type Side } from "./sides";

/** The conflicts, settled or not, in which one rule meets one token and one rival. */
export type ConflictGroup = Both<Conflict[]>;

type Ending = "shift" | "reduce" | "error" | "both";

export class Changes {
  /** The rules that only one side has. */
  readonly rules: Both<Set<RuleId>>;
  /** Those of them that differ from a rule of the other side only in nonterminals that one side lacks. */
  readonly renamedRules: Both<Set<RuleId>>;
  /** The groups of conflicts that only one side has, or that end otherwise on the two. */
  readonly conflictGroups: ConflictGroup[];
  /** The others in which a GLR parser tries both ways. What decides between its readings may have changed. */
  readonly forks: ConflictGroup[];
  /** The letters that are not in the same sets, keywords and tokens on both sides. */
  readonly letters: Letter[];
  readonly skipped: Alphabet["skipped"];
  readonly declarations: Both<Declaration[]>;
  /** The declarations that only one side has, except levels of precedence. */
  readonly settings: Both<Declaration[]>;
  private readonly symbolKeys: Both<string[]>;
  private readonly ruleKeys: Both<string[]>;
  private readonly conflictGroupsByCell = both(() => new Map<number, ConflictGroup[]>());
  private readonly matchers: Both<Map<SymbolId, SymbolId[]>>;

  constructor(
    readonly languages: Both<Language>,
    { letters, spellings, skipped }: Alphabet,
  ) {
    this.symbolKeys = both((side) => symbolKeysOf(languages, letters, side));
    this.ruleKeys = both((side) => ruleKeysOf(languages[side], this.symbolKeys[side]));
    this.rules = unmatched(this.ruleKeys);
    const unnamed = unmatched(this.symbolKeys);
    const masked = (side: Side): string[] =>
      this.symbolKeys[side].map((key, symbol) =>
        symbol >= languages[side].grammar.terminalCount && unnamed[side].has(symbol) ? "" : key,
      );
    const reshaped = unmatched(both((side) => ruleKeysOf(languages[side], masked(side))));
    this.renamedRules = both((side) => new Set([...this.rules[side]].filter((rule) => !reshaped[side].has(rule))));
    const conflictGroups = this.allConflictGroups();
    this.conflictGroups = conflictGroups.filter((group) => this.endingsOf(group, OLD) !== this.endingsOf(group, NEW));
    this.forks = conflictGroups.filter((group) =>
      SIDES.every((side) => this.endingsOf(group, side).startsWith("both")),
    );
    for (const group of this.conflictGroups)
      for (const side of SIDES)
        for (const { state, token } of group[side])
          appendTo(this.conflictGroupsByCell[side], this.cellOf(side, state, token), group);

    this.matchers = both((side) => matchersOf(languages[side]));
    this.skipped = skipped;
    this.letters = [...spellings, ...letters].filter((letter) =>
      SIDES.some((side) => this.matcherOnlyIn(side, letter) !== undefined),
    );
    const declarations = both((side) =>
      toolsFor(languages[side].compiled.dialect).declarations(languages[side].grammar),
    );
    const lone = unmatched(both((side) => declarations[side].map(({ keyword, operand }) => `${keyword} ${operand}`)));
    this.declarations = declarations;
    this.settings = both((side) => declarations[side].filter(({ level }, at) => level === 0 && lone[side].has(at)));
  }

  /** The changed groups of conflicts that one side's parser decides in a state, on a token. */
  conflictGroupsAt(side: Side, state: StateId, token: SymbolId): readonly ConflictGroup[] {
    return this.conflictGroupsByCell[side].get(this.cellOf(side, state, token)) ?? [];
  }

  /** A set, keyword or token that takes the letter on this side, and not on the other. */
  matcherOnlyIn(side: Side, { tokens }: Letter): SymbolId | undefined {
    const other = otherSide(side);
    const keys = (this.matchers[other].get(tokens[other]) ?? []).map((symbol) => this.symbolKeys[other][symbol]);
    return this.matchers[side].get(tokens[side])?.find((symbol) => !keys.includes(this.symbolKeys[side][symbol]));
  }

  /** The other side's symbol of the same name, or NONE. */
  counterpart(side: Side, symbol: SymbolId): SymbolId {
    return this.symbolKeys[otherSide(side)].indexOf(this.symbolKeys[side][symbol]);
  }

  private cellOf(side: Side, state: StateId, token: SymbolId): number {
    return state * this.languages[side].grammar.terminalCount + token;
  }

  private allConflictGroups(): ConflictGroup[] {
    const conflictGroups = new Map<string, ConflictGroup>();
    for (const side of SIDES) {
      for (const conflict of withResolvedConflicts(this.languages[side].compiled.automaton).conflicts()) {
        const rules = [conflict.rule, conflict.winner].map((rule) => this.ruleKeys[side][rule] ?? "").sort();
        const key = [this.symbolKeys[side][conflict.token], ...rules].join("\n");
        remembered(conflictGroups, key, (): ConflictGroup => [[], []])[side].push(conflict);
      }
    }
    return [...conflictGroups.values()];
  }

  private endingsOf(conflicts: ConflictGroup, side: Side): string {
    const endings = conflicts[side].map(
      (conflict) => `${endingOf(this.languages[side], conflict)} ${this.ruleKeys[side][conflict.winner]}`,
    );
    return [...new Set(endings)].sort().join();
  }
}

/** What the parser does. Where two rules contend, "reduce" is of the winner. */
export function endingOf({ isGeneralized }: Language, { resolution }: Conflict): Ending {
  if (resolution === Resolution.PrecedenceError) return "error";
  if (resolution === Resolution.PrecedenceReduce || resolution === Resolution.DisregardReduce) return "reduce";
  if (resolution === Resolution.UnresolvedReduce) return isGeneralized ? "both" : "reduce";
  return resolution === Resolution.UnresolvedShift && isGeneralized ? "both" : "shift";
}

/** The places of the keys that the other side lacks. */
function unmatched(keys: Both<string[]>): Both<Set<number>> {
  return both((side) => {
    const others = new Set(keys[otherSide(side)]);
    return new Set([...keys[side].keys()].filter((at) => !others.has(keys[side][at])));
  });
}

/** Labels, but a token that has only gained or lost an alias has one key on both sides. */
function symbolKeysOf(languages: Both<Language>, letters: readonly Letter[], side: Side): string[] {
  const { grammar, machine } = languages[side];
  const keys = grammar.symbols.map(({ label }) => label);
  for (const { tokens, text } of machine.input.kind === "names" ? letters.toReversed() : [])
    if (tokens[side] !== NONE && text !== "") keys[tokens[side]] = text;
  return keys;
}

/** An action within a rule matches no input, so it is left out. */
function ruleKeysOf({ grammar }: Language, symbolKeys: string[]): string[] {
  const keysOf = (symbols: SymbolId[]): string =>
    symbols.flatMap((symbol) => (grammar.symbols[symbol].kind === "action" ? [] : symbolKeys[symbol])).join("\0");
  return grammar.rules.map((rule) => `${keysOf(headsOf(rule))}\n${keysOf(rule.rhs)}`);
}

/** For each terminal, what stands for it in rules: itself, and the sets that have it. */
function matchersOf({ grammar: { symbols, rules, terminalCount } }: Language): Map<SymbolId, SymbolId[]> {
  const matchers = new Map<SymbolId, SymbolId[]>();
  const elements = rules.flatMap(({ lhs, rhs }) =>
    symbols[lhs].classes || symbols[lhs].kind === "internal" ? [] : rhs,
  );
  for (const symbol of new Set(elements.map((element) => symbols[element].standsFor ?? element)))
    for (const token of symbols[symbol].classes ?? (symbol < terminalCount ? [symbol] : []))
      appendTo(matchers, token, symbol);
  return matchers;
}
