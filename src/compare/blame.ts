// Blames a difference on one of the changes that its input meets: a rule, a token, a setting, or a level of precedence.
import { remembered } from "../collections/maps";
import { type Conflict, Resolution } from "../core/automaton";
import { kernelItems, successor } from "../core/navigation";
import type { Declaration } from "../dialects/declaration";
import { describeRule, labelOf } from "../grammar/describe";
import type { Grammar } from "../grammar/grammar";
import { NONE, type RuleId, ruleOfItem, type SymbolId } from "../grammar/grammar";
import { nodesOf, type SeenLookAhead } from "../sample/language";
import type { ParseNode } from "../stepper/stack";
import { quoted } from "../text/c-text";
import type { Span } from "../text/source";
import type { Letter } from "./alphabet";
import { type Changes, type ConflictGroup, endingOf } from "./changes";
import type { Difference } from "./differences";
import type { Both } from "./sides";
import { both, NEW, OLD, otherSide, SIDES, type Side } from "./sides";

export interface BlamedLine {
  side: Side;
  span: Span;
  /** A byte string. */
  message: string;
  /** Whether the rest of the span's line counts as the same cause. */
  isOfLine?: boolean;
}

/** A changed group of conflicts that a parser decided, before the look-ahead at `offset`. */
interface Decided {
  group: ConflictGroup;
  side: Side;
  offset: number;
}

const BY_PRECEDENCE = [Resolution.PrecedenceShift, Resolution.PrecedenceReduce, Resolution.PrecedenceError];

export class Blame {
  private readonly conflictCauses = new Map<ConflictGroup, BlamedLine>();
  /** For each terminal of the new grammar, in how many changed groups of conflicts its precedence has a part. */
  private readonly involvement = new Map<SymbolId, number>();

  private readonly grammars: Both<Grammar>;

  constructor(readonly changes: Changes) {
    this.grammars = both((side) => changes.languages[side].grammar);
    for (const conflict of changes.conflictGroups.filter(isOnBothSides).map((group) => group[NEW][0]))
      for (const token of new Set([conflict.token, this.levelGiver(NEW, conflict.rule)]))
        this.involvement.set(token, (this.involvement.get(token) ?? 0) + 1);
  }

  /** The kinds of cause are tried from the surest to the least sure. */
  causeOf(difference: Difference): BlamedLine {
    const { rules, renamedRules } = this.changes;
    const decided = this.decidedBefore(difference);
    const reversed = decided.find(({ group, side, offset }) =>
      decided.some((other) => other.group === group && other.side !== side && other.offset === offset),
    );
    const last = decided.at(-1);
    return (
      (reversed && this.conflictCause(reversed.group)) ??
      this.ruleCause(difference, (side, rule) => rules[side].has(rule) && !renamedRules[side].has(rule)) ??
      this.letterCause(difference) ??
      this.skippingCause(difference) ??
      (last && this.conflictCause(last.group)) ??
      this.settingCause(difference) ??
      this.ruleCause(difference, (side, rule) => rules[side].has(rule)) ??
      this.plainCause(difference)
    );
  }

  /** In the order of the input, up to the horizon. */
  private decidedBefore({ attempts, horizon }: Difference): Decided[] {
    const { changes } = this;
    if (changes.conflictGroups.length === 0) return [];
    const decided = SIDES.flatMap((side) =>
      attempts[side].decisions
        .filter(({ after }) => after <= horizon)
        .flatMap(({ state, token, after }) =>
          changes.conflictGroupsAt(side, state, token).map((group) => ({ group, side, offset: after })),
        ),
    );
    return decided.sort((a, b) => a.offset - b.offset);
  }

  /** The written rule that is nearest to the focus, of those that are suspect. */
  private nearestRule(
    difference: Difference,
    isSuspect: (side: Side, rule: RuleId) => boolean,
  ): { side: Side; rule: RuleId } | undefined {
    const { kind, focus, attempts } = difference;
    const distance = ({ start, end }: ParseNode): number =>
      Math.max(0, focus.start - end - 1) * attempts[OLD].input.length + end - start;
    const sides = kind === "regrouped" ? ([NEW, OLD] as const) : [difference.side];
    const nodes = both((side) => nodesOf(attempts[side].trees).reverse());
    const [nearest] = sides
      .flatMap((side) => nodes[side].map((node) => ({ side, node })))
      .filter(({ side, node }) => this.grammars[side].rules[node.rule]?.written && isSuspect(side, node.rule))
      .filter(({ node }) => node.start <= difference.horizon)
      .sort((a, b) => distance(a.node) - distance(b.node));
    return nearest && { side: nearest.side, rule: nearest.node.rule };
  }

  private ruleCause(difference: Difference, isSuspect: (side: Side, rule: RuleId) => boolean): BlamedLine | undefined {
    const found = this.nearestRule(difference, isSuspect);
    return found && this.atRule(found.side, found.rule, `${onlyIn(found.side)} has the rule`);
  }

  private plainCause(difference: Difference): BlamedLine {
    const { side, rule } = this.nearestRule(difference, () => true) ?? { side: difference.side, rule: 0 };
    return this.atRule(side, rule, "the parsers part within a rule that both have,");
  }

  private atRule(side: Side, rule: RuleId, opening: string): BlamedLine {
    const grammar = this.grammars[side];
    return { side, span: grammar.rules[rule].span, message: `${opening} ${describeRule(grammar, rule)}` };
  }

  /** The last of the changed letters that either parser read, up to the horizon. */
  private letterCause({ text, horizon, attempts }: Difference): BlamedLine | undefined {
    const { changes } = this;
    if (changes.letters.length === 0) return undefined;
    const ends = both((side) => {
      const { decisions, error } = attempts[side];
      return new Map(decisions.filter(({ start }) => start !== error?.start).map(({ start, end }) => [start, end]));
    });
    const isAt = (letter: Letter, side: Side, { token, start, end }: SeenLookAhead): boolean => {
      if (letter.tokens[side] !== token || start > horizon) return false;
      if (this.isKeyword(side, token) || text.startsWith(letter.text, start)) return true;
      // A letter is only one of the texts that a scanner's token has lost or gained.
      return letter.tokens[otherSide(side)] === NONE && ends[otherSide(side)].get(start) !== end;
    };
    const [letter] = SIDES.flatMap((side) => attempts[side].decisions.map((decision) => ({ side, decision })))
      .sort((a, b) => b.decision.start - a.decision.start)
      .flatMap(({ side, decision }) => changes.letters.find((some) => isAt(some, side, decision)) ?? []);
    if (!letter) return undefined;
    const side = changes.matcherOnlyIn(NEW, letter) === undefined ? OLD : NEW;
    const grammar = this.grammars[side];
    const symbol = changes.matcherOnlyIn(side, letter) as SymbolId;
    const isKeyword = this.isKeyword(side, symbol);
    // A keyword that both have is a changed letter if a setting has changed where it matches.
    if (isKeyword && changes.counterpart(side, symbol) !== NONE) return undefined;
    const label = labelOf(grammar, symbol);
    const message =
      isKeyword || letter.text === label
        ? `${onlyIn(side)} has the ${isKeyword ? "keyword" : "token"} ${label}`
        : `${onlyIn(side)} reads ${quoted(letter.text, '"')} as ${label}`;
    return { side, span: grammar.symbols[symbol].span, message };
  }

  private isKeyword(side: Side, symbol: SymbolId): boolean {
    const { input } = this.changes.languages[side].machine;
    return input.kind === "text" && input.lexicon.keywords.some(({ token }) => token === symbol);
  }

  private skippingCause({ text }: Difference): BlamedLine | undefined {
    const { skipped, declarations, settings } = this.changes;
    const found = skipped.findLast((spelling) => text.includes(spelling.text));
    if (!found) return undefined;
    const { side } = found;
    const statement = [...settings[side], ...declarations[side]].find(({ keyword }) => keyword === "disregard");
    return statement && { side, span: statement.span, message: `${onlyIn(side)} skips ${quoted(found.text, '"')}` };
  }

  /** A setting that only one side has. One that names a symbol of the input's trees is preferred. */
  private settingCause(difference?: Difference): BlamedLine | undefined {
    const labelsOn = (side: Side): string[] =>
      nodesOf(difference?.attempts[side].trees ?? []).map(({ symbol }) => this.grammars[side].symbols[symbol].label);
    const labels = new Set(SIDES.flatMap(labelsOn));
    const all = ([NEW, OLD] as const).flatMap((side) => this.changes.settings[side].map((one) => ({ side, ...one })));
    if (all.length === 0) return undefined;
    const { side, span, keyword, operand } = all.find((setting) => labels.has(setting.operand)) ?? all[0];
    return { side, span, message: `${onlyIn(side)} says ${keyword} ${operand}` };
  }

  private conflictCause(group: ConflictGroup): BlamedLine {
    return remembered(this.conflictCauses, group, () => {
      const side = group[NEW].length > 0 ? NEW : OLD;
      const [conflict] = group[side];
      const grammar = this.grammars[side];
      const choice = `after ${describeRule(grammar, conflict.rule)}, with ${labelOf(grammar, conflict.token)} next`;
      if (!isOnBothSides(group)) {
        const rule = this.addedRival(side, conflict) ?? conflict.rule;
        const message = `${onlyIn(side)} has a conflict ${choice}, and ${this.describeEnding(side, conflict)}`;
        return { side, span: grammar.rules[rule].span, message };
      }
      const [old, current] = both((either) => this.describeEnding(either, group[either][0]));
      const place = this.precedenceToBlame(group) ??
        this.settingCause() ?? { side, span: grammar.rules[conflict.rule].span };
      return { ...place, message: `${choice}, the old parser ${old} and the new one ${current}` };
    });
  }

  private describeEnding(side: Side, conflict: Conflict): string {
    const reduced = conflict.winner === NONE ? "" : ` ${describeRule(this.grammars[side], conflict.winner)}`;
    const words = { shift: "shifts", reduce: `reduces${reduced}`, error: "finds an error", both: "tries both" };
    return words[endingOf(this.changes.languages[side], conflict)];
  }

  /** A rule in the conflict that the other side lacks. */
  private addedRival(side: Side, { state, token, rule, winner }: Conflict): RuleId | undefined {
    const { grammar, structure } = this.changes.languages[side].machine;
    const shifted = winner === NONE ? kernelItems(structure, successor(structure, state, token)) : [];
    const rivals = [rule, winner, ...shifted.map((item) => ruleOfItem(grammar, item))];
    return rivals.find((rival) => this.changes.rules[side].has(rival));
  }

  /**
   * Blames the conflict's rule, if it now takes its level from another token. Otherwise it blames the level of the
   * rule's token or of the look-ahead: the one that was redeclared, or else the one in more changed conflicts.
   */
  private precedenceToBlame(conflicts: ConflictGroup): Omit<BlamedLine, "message"> | undefined {
    const { changes, involvement } = this;
    const [old, current] = both((side) => conflicts[side][0]);
    if (![old, current].some(({ resolution }) => BY_PRECEDENCE.includes(resolution))) return undefined;
    const [oldGrammar, grammar] = this.grammars;
    const oldGiver = this.levelGiver(OLD, old.rule);
    const former = oldGiver === NONE ? NONE : changes.counterpart(OLD, oldGiver);
    const giver = this.levelGiver(NEW, current.rule);
    const hadLevel = giver === NONE || oldGrammar.symbolPrecedence[changes.counterpart(NEW, giver)] > 0;
    if (hadLevel && (grammar.symbolPrecedence[former] ?? 0) !== grammar.rulePrecedence[current.rule])
      return { side: NEW, span: grammar.rules[current.rule].span };
    const suspects = [current.token, giver === NONE ? former : giver].filter((token) => token !== NONE);
    const levels = (token: SymbolId): Declaration[] =>
      [this.declarationOf(NEW, token), this.declarationOf(OLD, changes.counterpart(NEW, token))].filter(
        (found) => found !== undefined,
      );
    const isRedeclared = (token: SymbolId): boolean =>
      levels(token).length === 1 || new Set(levels(token).map(({ keyword }) => keyword)).size > 1;
    const token =
      suspects.find(isRedeclared) ?? suspects.sort((a, b) => (involvement.get(b) ?? 0) - (involvement.get(a) ?? 0))[0];
    const [declaration] = levels(token);
    return declaration && { side: this.declarationOf(NEW, token) ? NEW : OLD, span: declaration.span, isOfLine: true };
  }

  /** A symbol that has the rule's level: one of its own elements, unless the level was given with `%prec`. */
  private levelGiver(side: Side, rule: RuleId): SymbolId {
    const { rules, rulePrecedence, symbolPrecedence, symbols } = this.grammars[side];
    const level = rulePrecedence[rule];
    const elements = rules[rule].rhs.map((symbol) => symbols[symbol].standsFor ?? symbol);
    if (level === 0) return NONE;
    return elements.findLast((symbol) => symbolPrecedence[symbol] === level) ?? symbolPrecedence.indexOf(level);
  }

  private declarationOf(side: Side, token: SymbolId): Declaration | undefined {
    const symbol = this.grammars[side].symbols[token];
    const members = this.changes.declarations[side].filter(({ level }) => level > 0 && level === symbol?.precedence);
    return members.find(({ operand }) => operand === symbol.label) ?? members[0];
  }
}

function isOnBothSides(conflicts: ConflictGroup): boolean {
  return conflicts.every((some) => some.length > 0);
}

function onlyIn(side: Side): string {
  return `only the ${side === OLD ? "old" : "new"} grammar`;
}
