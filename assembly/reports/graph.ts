// The automaton in Graphviz's DOT language. A state is a box of items. Shifts are solid edges, gotos are
// dashed, and shifts of the error token are dotted. Each reduction is a diamond beside its state.
// The host has escaped the labels.
import { Ints } from "../collections/ints";
import { NONE, Phrase, SymbolFlag } from "../protocol";
import { Report } from "./report";
import { ERROR_ACTION, reductionOf, ruleOf } from "./state-view";

export class Graph extends Report {
  private labelsOfEdge: Ints = new Ints();

  protected printHeading(): void {
    this.out.ascii("digraph automaton {\n  node [fontname=courier, shape=box]\n  edge [fontname=courier]\n");
  }

  protected printState(state: i32): void {
    const view = this.view;
    const reductions = this.states.reductions;
    this.out.ascii("\n  ").number(state).ascii(' [label="State ').number(state).ascii("\\n");
    this.printItems(state, "\\l");
    this.out.ascii('"]\n');
    view.loadActions(state);
    for (let i = 0; i < view.actions.length; i++)
      if (view.actions[i] >= 0) this.printTransition(state, view.actions[i]);
    for (let at = reductions.start(state); at < reductions.end(state); at++) {
      this.printDiamond(state, reductionOf(reductions.values[at]));
    }
    this.printDiamond(state, ERROR_ACTION);
  }

  protected printEnding(): void {
    this.out.ascii("}\n");
  }

  private printTransition(state: i32, kernel: i32): void {
    const symbol = this.states.kernelSymbol[kernel];
    const isError = this.grammar.symbolIs(symbol, SymbolFlag.Error);
    const style = symbol >= this.grammar.terminalCount ? "dashed" : isError ? "dotted" : "solid";
    this.out.spaces(2).number(state).ascii(" -> ").number(this.states.kernelState[kernel]);
    this.out.ascii(" [style=").ascii(style).ascii(' label="');
    this.printLabel(symbol);
    this.out.ascii('"]\n');
  }

  /** Nothing, if the state never takes the action. */
  private printDiamond(state: i32, action: i32): void {
    const view = this.view;
    const labels = this.labelsOfEdge;
    labels.clear();
    for (let i = 0; i < view.firstGoto; i++) if (view.actions[i] === action) labels.push(view.symbols[i]);
    if (view.defaultRule !== NONE && action === reductionOf(view.defaultRule)) labels.push(this.phrase(Phrase.Default));
    if (labels.length === 0) return;
    this.out.spaces(2).number(state).ascii(" -> ");
    this.printNode(state, action);
    this.out.ascii(' [label="');
    this.printLabels(labels, 0, labels.length, Phrase.Comma);
    this.out.ascii('"]\n  ');
    this.printNode(state, action);
    this.out.ascii(' [shape=diamond label="');
    this.printName(action);
    this.out.ascii('"]\n');
  }

  private printNode(state: i32, action: i32): void {
    this.out.ascii('"').number(state);
    this.printName(action);
    this.out.ascii('"');
  }

  private printName(action: i32): void {
    if (action === ERROR_ACTION) this.out.ascii("Error");
    else if (ruleOf(action) === 0) this.out.ascii("Accept");
    else this.out.ascii("R").number(ruleOf(action));
  }
}
