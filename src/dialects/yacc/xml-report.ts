// The grammar and its states as XML, in the elements that tools written for bison's report read.
import { appendTo } from "../../collections/maps";
import { accepts, actionOn, defaultRule, readsInput } from "../../core/actions";
import { Automaton, type Conflict, Resolution } from "../../core/automaton";
import { kernelItems, predictedBy, successors } from "../../core/navigation";
import {
  GrammarFlag,
  NONE,
  type RuleId,
  ruleOfItem,
  type StateId,
  SymbolFlag,
  type SymbolId,
} from "../../grammar/grammar";
import { readable } from "../../text/bytes";
import { BISON_VERSION } from "./flags";
import { INVALID_SYMBOL, type YaccGrammar } from "./grammar";

type Attributes = Record<string, string | number | undefined>;

const SETTLED: Partial<Record<Resolution, string>> = {
  [Resolution.PrecedenceShift]: "shift",
  [Resolution.PrecedenceReduce]: "reduce",
  [Resolution.PrecedenceError]: "error",
};

/** XML has no way to write most control characters. */
const escaped = (text: string): string =>
  text.replace(/[^ -\uffff]/g, " ").replace(/["&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** An element with text or with children, as lines. */
function element(name: string, attributes: Attributes, content: string | string[][] = []): string[] {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = `<${name}${given.map(([key, value]) => ` ${key}="${escaped(String(value))}"`).join("")}`;
  if (typeof content === "string") return [`${start}>${escaped(content)}</${name}>`];
  return content.length === 0
    ? [`${start}/>`]
    : [`${start}>`, ...content.flat().map((line) => `  ${line}`), `</${name}>`];
}

/** A state at a time, since a large grammar's run to hundreds of megabytes. */
export function* xmlReport({ grammar, policies }: Automaton): Generator<string> {
  const flags = policies.flags | GrammarFlag.AllLookaheads | GrammarFlag.RecordResolved;
  const report = new XmlReport(grammar as YaccGrammar, new Automaton(grammar, undefined, { ...policies, flags }));
  const indented = (indent: string, lines: string[]): string => lines.map((line) => `${indent}${line}\n`).join("");
  yield `<?xml version="1.0"?>\n<bison-xml-report version="${BISON_VERSION.join(".")}">\n`;
  yield indented("  ", [...element("filename", {}, grammar.source.name), ...report.grammarElement(), "<automaton>"]);
  for (let state = 0; state < report.automaton.stateLimit; state++)
    if (report.automaton.isReachable(state)) yield indented("    ", report.stateElement(state));
  yield "  </automaton>\n</bison-xml-report>\n";
}

class XmlReport {
  private readonly names: string[];
  private readonly rulesOf = new Map<SymbolId, RuleId[]>();
  private readonly conflicts = new Map<StateId, Conflict[]>();

  constructor(
    private readonly grammar: YaccGrammar,
    readonly automaton: Automaton,
  ) {
    this.names = grammar.declared.map(({ name, alias }) => (name === "YYEOF" ? "$end" : readable(alias ?? name)));
    const { productive, predicted } = automaton;
    grammar.rules.forEach(({ lhs, rhs }, rule) => {
      if ((rule === 0 || predicted[lhs]) && rhs.every((symbol) => productive[symbol]))
        appendTo(this.rulesOf, lhs, rule);
    });
    for (const conflict of automaton.conflicts()) appendTo(this.conflicts, conflict.state, conflict);
  }

  grammarElement(): string[] {
    const { grammar, names, rulesOf } = this;
    const useful = new Set([...rulesOf.values()].flat());
    const used = new Set(grammar.items);
    const rules = grammar.rules.map(({ lhs, rhs }, number) => {
      const precedence = grammar.written.precedenceOf(number);
      const usefulness = useful.has(number) ? "useful" : "useless-in-grammar";
      return element(
        "rule",
        { number, usefulness, percent_prec: precedence === undefined ? undefined : names[precedence] },
        [
          element("lhs", {}, names[lhs]),
          element("rhs", {}, rhs.length > 0 ? this.symbolElements(rhs) : [element("empty", {})]),
        ],
      );
    });
    const tokens = grammar.declared.slice(0, grammar.terminalCount).filter(({ id }) => id !== INVALID_SYMBOL);
    const terminals = tokens.map(({ id, code, type = "", precedence, flags }) =>
      element("terminal", {
        "symbol-number": id,
        "token-number": code,
        name: names[id],
        type,
        usefulness: id < INVALID_SYMBOL || used.has(id) ? "useful" : "unused-in-grammar",
        prec: precedence || undefined,
        assoc: precedence ? associativity(flags) : undefined,
      }),
    );
    const nonterminals = grammar.declared.slice(grammar.terminalCount).map(({ id, type = "" }) => {
      const usefulness = rulesOf.has(id) ? "useful" : "useless-in-grammar";
      return element("nonterminal", { "symbol-number": id, name: names[id], type, usefulness });
    });
    return element("grammar", {}, [
      element("rules", {}, rules),
      element("terminals", {}, terminals),
      element("nonterminals", {}, nonterminals),
    ]);
  }

  stateElement(state: StateId): string[] {
    const { grammar, automaton, names } = this;
    const conflicts = this.conflicts.get(state) ?? [];
    const lost = conflicts.filter(({ resolution }) => !SETTLED[resolution]);
    const tokens = readsInput(automaton, state) ? names.slice(0, grammar.terminalCount) : [];
    const taken = tokens.flatMap((_, token) => {
      const action = accepts(automaton, state, token) ? actionOn(automaton, state, token) : undefined;
      return action?.kind === "reduce" ? { token, rule: action.rule } : [];
    });
    const fallback = defaultRule(automaton, state);
    const reduction = (symbol: string, rule: RuleId, enabled: boolean): string[] =>
      element("reduction", { symbol, rule: rule === 0 ? "accept" : rule, enabled: String(enabled) });
    const reductions = [
      ...taken.flatMap(({ token, rule }) => (rule === fallback ? [] : [reduction(names[token], rule, true)])),
      ...lost.map(({ token, rule }) => reduction(names[token], rule, false)),
      ...(fallback === NONE ? [] : [reduction("$default", fallback, true)]),
    ];
    const transitions = successors(automaton.structure, state)
      .filter(([symbol]) => symbol >= grammar.terminalCount || actionOn(automaton, state, symbol).kind === "shift")
      .map(([symbol, target]) =>
        element("transition", {
          type: symbol < grammar.terminalCount ? "shift" : "goto",
          symbol: names[symbol],
          state: target,
        }),
      );
    const errors = conflicts
      .filter(({ resolution }) => resolution === Resolution.PrecedenceError)
      .map(({ token }) => element("error", { symbol: names[token] }, "nonassociative"));
    const solved = conflicts
      .filter(({ resolution }) => SETTLED[resolution])
      .map(({ rule, token, resolution }) =>
        element("resolution", { rule, symbol: names[token], type: SETTLED[resolution] }),
      );
    return element("state", { number: state }, [
      element("itemset", {}, this.itemElements(state, [...taken, ...lost])),
      element("actions", {}, [
        element("transitions", {}, transitions),
        element("errors", {}, errors),
        element("reductions", {}, reductions),
      ]),
      element("solved-conflicts", {}, solved),
    ]);
  }

  private itemElements(state: StateId, reductions: { token: SymbolId; rule: RuleId }[]): string[][] {
    const { grammar, automaton } = this;
    const predicted = [...predictedBy(automaton.structure, state)].flatMap((symbol) => this.rulesOf.get(symbol) ?? []);
    const items = kernelItems(automaton.structure, state).concat(predicted.map((rule) => grammar.ruleStart[rule]));
    return items
      .sort((a, b) => a - b)
      .map((item) => {
        const rule = ruleOfItem(grammar, item);
        const tokens = grammar.items[item] < 0 ? reductions.flatMap((one) => (one.rule === rule ? one.token : [])) : [];
        const lookaheads = element("lookaheads", {}, this.symbolElements(tokens.sort((a, b) => a - b)));
        return element(
          "item",
          { "rule-number": rule, dot: item - grammar.ruleStart[rule] },
          tokens.length > 0 ? [lookaheads] : [],
        );
      });
  }

  private symbolElements(symbols: SymbolId[]): string[][] {
    return symbols.map((symbol) => element("symbol", {}, this.names[symbol]));
  }
}

function associativity(flags: number): string {
  if (flags & SymbolFlag.Nonassoc) return "nonassoc";
  return flags & SymbolFlag.Left ? "left" : flags & SymbolFlag.Right ? "right" : "precedence";
}
