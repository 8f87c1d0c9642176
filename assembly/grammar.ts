// The grammar as the host writes it, and the indexes that every phase needs.
import { Ints } from "./collections/ints";
import { Lists } from "./collections/lists";
import { GrammarArrays } from "./layouts";
import { DefaultReductions, GrammarFlag, NONE, RuleFlag, SymbolFlag } from "./protocol";

export class Grammar extends GrammarArrays<Ints> {
  ruleStart: Ints = Ints.filled(1, 0);
  ruleOfItem: Ints = new Ints();
  /** Each rule's left sides. */
  heads: Lists = new Lists();
  /** Each symbol's rules, without those that derive no sentence. */
  rulesOf: Lists = new Lists();
  /** The rules in which each symbol occurs, once per occurrence. */
  occurrences: Lists = new Lists();
  nullable: Ints = new Ints();
  productive: Ints = new Ints();

  constructor(
    public terminalCount: i32,
    public flags: i32,
    public defaultReductions: DefaultReductions,
  ) {
    super();
  }

  @inline
  get symbolCount(): i32 {
    return this.symbolFlags.length;
  }

  @inline
  get ruleCount(): i32 {
    return this.ruleLhs.length;
  }

  @inline
  ruleLength(rule: i32): i32 {
    return this.ruleStart[rule + 1] - this.ruleStart[rule] - 1;
  }

  @inline
  lastItemOf(rule: i32): i32 {
    return this.ruleStart[rule + 1] - 1;
  }

  /** Whether a rule that END may follow is reduced on any input that has no other action. */
  get endIsAnything(): bool {
    return this.defaultReductions === DefaultReductions.SoleRule || this.defaultReductions === DefaultReductions.AtEnd;
  }

  /** Whether the item has its dot past the start, or is the start rule's. */
  @inline
  isKernelItem(item: i32): bool {
    return item === 0 || this.items[item - 1] >= 0;
  }

  /**
   * Appends ascending rules in the order in which they win conflicts with each other: those that skip
   * disregarded input, then sets' unit rules, which to the grammar's writer are shifts, then the rest.
   */
  appendByRank(rules: Ints, ranked: Ints): void {
    for (let rank = 0; rank <= 2; rank++) {
      for (let i = 0; i < rules.length; i++) if (this.rankOf(rules[i]) === rank) ranked.push(rules[i]);
    }
  }

  private rankOf(rule: i32): i32 {
    if (this.ruleIs(rule, RuleFlag.Skipping)) return 0;
    return this.ruleIs(rule, RuleFlag.SetMember) ? 1 : 2;
  }

  @inline
  is(flag: GrammarFlag): bool {
    return (this.flags & flag) !== 0;
  }

  @inline
  symbolIs(symbol: i32, flag: SymbolFlag): bool {
    return symbol !== NONE && (this.symbolFlags[symbol] & flag) !== 0;
  }

  @inline
  ruleIs(rule: i32, flag: RuleFlag): bool {
    return (this.ruleFlags[rule] & flag) !== 0;
  }
}

/** Fills in everything that the host does not write. */
export function indexGrammar(grammar: Grammar): void {
  indexItems(grammar);

  const rules = Ints.unwritten(grammar.ruleCount);
  const heads = new Ints();
  for (let rule = 0; rule < grammar.ruleCount; rule++) rules[rule] = rule;
  heads.append(grammar.ruleLhs);
  for (let i = 0; i < grammar.alternateLhs.length; i += 2) {
    rules.push(grammar.alternateLhs[i]);
    heads.push(grammar.alternateLhs[i + 1]);
  }
  grammar.heads = Lists.grouped(rules, heads, grammar.ruleCount);

  derive(grammar, 0, grammar.nullable);
  const underived = derive(grammar, grammar.terminalCount, grammar.productive);
  let kept = 0;
  for (let i = 0; i < rules.length; i++) {
    if (underived[rules[i]] > 0) continue;
    rules[kept] = rules[i];
    heads[kept++] = heads[i];
  }
  rules.length = heads.length = kept;
  grammar.rulesOf = Lists.grouped(heads, rules, grammar.symbolCount);
}

function indexItems(grammar: Grammar): void {
  const items = grammar.items;
  grammar.ruleStart.reserve(grammar.ruleCount + 1);
  grammar.ruleOfItem.resize(items.length);
  for (let item = 0; item < items.length; item++) {
    grammar.ruleOfItem[item] = grammar.ruleStart.length - 1;
    if (items[item] < 0) grammar.ruleStart.push(item + 1);
  }
  grammar.occurrences = Lists.grouped(items, grammar.ruleOfItem, grammar.symbolCount);
}

/**
 * Marks the symbols that derive a string of the first `givenCount` symbols, in linear time.
 * Returns, for each rule, how many of its symbols do not.
 */
function derive(grammar: Grammar, givenCount: i32, marks: Ints): Ints {
  const occurrences = grammar.occurrences;
  const missing = Ints.unwritten(grammar.ruleCount);
  const pending = new Ints();
  marks.extend(grammar.symbolCount, 0);
  for (let symbol = 0; symbol < givenCount; symbol++) {
    marks[symbol] = 1;
    pending.push(symbol);
  }
  for (let rule = 0; rule < grammar.ruleCount; rule++) {
    missing[rule] = grammar.ruleLength(rule);
    if (missing[rule] === 0) markHeads(grammar, rule, marks, pending);
  }
  while (pending.length > 0) {
    const symbol = pending.pop();
    for (let at = occurrences.start(symbol); at < occurrences.end(symbol); at++) {
      const rule = occurrences.values[at];
      missing[rule] -= 1;
      if (missing[rule] === 0) markHeads(grammar, rule, marks, pending);
    }
  }
  return missing;
}

function markHeads(grammar: Grammar, rule: i32, marks: Ints, pending: Ints): void {
  for (let at = grammar.heads.start(rule); at < grammar.heads.end(rule); at++) {
    const head = grammar.heads.values[at];
    if (marks[head]) continue;
    marks[head] = 1;
    pending.push(head);
  }
}
