// The tables as a parser that may go either way at each unresolved conflict. What precedence has settled stays settled.

import { Override } from "../../../assembly/protocol";
import { listAt } from "../../collections/lists";
import { appendTo, groupedBy, remembered } from "../../collections/maps";
import type { Automaton, Conflict } from "../../core/automaton";
import { successor } from "../../core/navigation";
import { membersOf } from "../../core/token-set";
import { leftSides, lengthOf } from "../../grammar/flat";
import { END, hasEndMarker, NONE, type RuleId, type StateId, SymbolFlag, type SymbolId } from "../../grammar/grammar";
import type { Budget } from "../../stepper/budget";
import { ANY_TOKEN, bitOf, maskOf, NO_TOKENS, type TokenMask } from "./token-mask";

/** The state after the last shift of a sentence. To accept without an end marker is to shift END. */
export const FINAL: StateId = -2;

interface StateChoices {
  shifts: TokenMask;
  reductions: { rule: RuleId; tokens: TokenMask }[];
}

/** Terminals whose shifts from one state have the same effect, such as the keywords that may all serve as a name. */
interface ShiftClass {
  tokens: TokenMask;
  /** The target of one of them. */
  target: StateId;
}

export class Choices {
  private readonly losers: Map<StateId, Conflict[]>;
  private readonly byState = new Map<StateId, StateChoices>();
  private readonly storedSets = new Map<number, TokenMask>();
  private readonly closureShifts = new Map<number, TokenMask>();
  private readonly classes = new Map<StateId, Map<SymbolId, ShiftClass>>();
  /** A subgrammar ends on END, which there stands for whatever cannot go on with it. */
  private readonly endsOnAnything: boolean;

  /** The automaton must have all look-aheads. */
  constructor(
    private readonly automaton: Automaton,
    unresolved: Conflict[],
    private readonly budget: Budget,
  ) {
    this.losers = groupedBy(unresolved, ({ state }) => state);
    this.endsOnAnything = automaton.grammar.symbolFlags.some((flags) => flags & SymbolFlag.Subgrammar);
    this.byState.set(FINAL, { shifts: NO_TOKENS, reductions: [] });
  }

  of(state: StateId): StateChoices {
    return remembered(this.byState, state, () => this.gather(state));
  }

  target(state: StateId, token: SymbolId): StateId {
    const { structure, decisions, grammar } = this.automaton;
    const target = successor(structure, state, token);
    const accepts = token === END && (!hasEndMarker(grammar) || decisions.mainRule[target] === 0);
    return accepts ? FINAL : target;
  }

  /** The state must shift the token. */
  classOf(state: StateId, token: SymbolId): ShiftClass {
    return remembered(this.classes, state, () => this.classify(state)).get(token) as ShiftClass;
  }

  private gather(state: StateId): StateChoices {
    const { decisions, sets } = this.automaton;
    const sole = this.soleRule(state);
    if (sole !== NONE) return { shifts: NO_TOKENS, reductions: [{ rule: sole, tokens: ANY_TOKEN }] };

    const overrides = listAt(decisions.overrides, state);
    const listed = new Map<RuleId, SymbolId[]>();
    for (let at = 0; at < overrides.length; at += 2) appendTo(listed, overrides[at + 1], overrides[at]);
    const overridden = maskOf(overrides.filter((_, at) => at % 2 === 0));
    const toMain = maskOf(listed.get(Override.Main) ?? []);
    const set = decisions.accepted[state];
    const accepted = remembered(this.storedSets, set, () => maskOf(membersOf(sets, set)));
    let shifts = this.plainShifts(state) & ~overridden;

    const losers = this.losers.get(state) ?? [];
    for (const { rule, token } of losers) appendTo(listed, rule, token);
    this.budget.spend((overrides.length + losers.length) >> 4);
    const masks = new Map([...listed].map(([rule, tokens]) => [rule, maskOf(tokens)]));
    const main = decisions.mainRule[state];
    masks.delete(Override.Main);
    masks.delete(Override.Error);
    if (main !== NONE) masks.set(main, (masks.get(main) ?? NO_TOKENS) | (accepted & ~shifts & (~overridden | toMain)));
    if (masks.delete(0)) shifts |= bitOf(END);
    const reductions = [...masks].map(([rule, tokens]) => ({
      rule,
      tokens: this.endsOnAnything && tokens & bitOf(END) ? tokens | ~accepted : tokens,
    }));
    return { shifts, reductions };
  }

  /** The rule of a state that can do nothing else, or NONE. */
  private soleRule(state: StateId): RuleId {
    if (state === FINAL) return NONE;
    const { structure, grammar } = this.automaton;
    const kernel = listAt(structure.kernelItems, structure.kernelOf[state]);
    const isSole = kernel.length === 1 && grammar.items[kernel[0]] < ~0;
    return isSole ? ~grammar.items[kernel[0]] : NONE;
  }

  private plainShifts(state: StateId): TokenMask {
    const { structure } = this.automaton;
    const closure = structure.closureOf[state];
    const shared = remembered(this.closureShifts, closure, () =>
      maskOf(this.terminalsOf(listAt(structure.closureRows, closure))),
    );
    return shared | maskOf(this.terminalsOf(listAt(structure.transitions, state)));
  }

  private terminalsOf(kernels: Int32Array): Int32Array {
    const { structure, grammar } = this.automaton;
    return kernels.map((kernel) => structure.kernelSymbol[kernel]).filter((symbol) => symbol < grammar.terminalCount);
  }

  private classify(state: StateId): Map<SymbolId, ShiftClass> {
    const { structure, grammar } = this.automaton;
    const tokens = new Set([
      ...this.terminalsOf(listAt(structure.closureRows, structure.closureOf[state])),
      ...this.terminalsOf(listAt(structure.transitions, state)),
    ]);
    if (this.of(state).shifts & bitOf(END)) tokens.add(END);
    this.budget.spend(tokens.size >> 3);
    const byEffect = groupedBy(tokens, (token) => {
      const target = this.target(state, token);
      const rule = this.soleRule(target);
      return rule === NONE ? target : `${leftSides(grammar, rule)} ${lengthOf(grammar, rule)}`;
    });
    const classes = new Map<SymbolId, ShiftClass>();
    for (const members of byEffect.values()) {
      const shiftClass = { tokens: maskOf(members), target: this.target(state, members[0]) };
      for (const token of members) classes.set(token, shiftClass);
    }
    return classes;
  }
}
