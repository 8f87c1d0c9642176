// From a yacc file to the flat Grammar.

import type { Reporter } from "../../../diagnostics/reporter";
import {
  DefaultReductions,
  GrammarFlag,
  type GrammarSymbol,
  makeGrammar,
  type Rule,
  StateMerging,
} from "../../../grammar/grammar";
import { utf8 } from "../../../text/bytes";
import { Source } from "../../../text/source";
import { suggestion } from "../../../text/wording";
import type { YaccFlags } from "../flags";
import type { YaccGrammar } from "../grammar";
import { checkedPrefix } from "./parse-declarations";
import { parseYaccFile } from "./parse-file";
import { References } from "./references";
import { isMidRule, SymbolTable, type YaccSymbol } from "./symbols";
import { type YaccRule, YaccTree } from "./tree";
import { checkVariables, define } from "./variables";

const MAX_SUGGESTIONS = 10;

/** Returns nothing if there were errors. May also throw an InputFault. */
export function readYaccFile(source: Source, flags: YaccFlags, reporter: Reporter): YaccGrammar | undefined {
  const tree = new YaccTree();
  const table = new SymbolTable(source);
  defineFromFlags(tree, flags, reporter);
  parseYaccFile(source, tree, table, reporter);
  applyFlags(tree, flags, source);
  checkVariables(tree, reporter);
  if (reporter.failed) return undefined;

  const start = tree.start?.symbol ?? (tree.rules[0].within?.rule ?? tree.rules[0]).lhs;
  if (start.role === "token")
    reporter.error(tree.start?.span ?? start.span, "no-goal", `the start symbol ${start.name} is a token`);
  const tokens = table.numberTokens(reporter);
  const accept = table.add("$accept", start.span, "nonterminal");
  const nonterminals = table.all.filter((symbol) => symbol.role === "nonterminal" && symbol !== accept);
  const declared = [...tokens, accept, ...nonterminals.sort((a, b) => a.span.start - b.span.start)];
  declared.forEach((symbol, id) => {
    symbol.id = id;
  });
  for (const symbol of [...table.all, table.find("YYEOF")]) if (symbol?.mergedInto) symbol.id = symbol.mergedInto.id;
  reportUndefined(table, tree, start, reporter);

  const references = new References(tree, reporter);
  const actions = [undefined, ...tree.rules.map((rule) => rule.action && references.inAction(rule, rule.action))];
  const initialAction =
    tree.initialAction && references.inSymbolCode(tree.initialAction, "yylval", "yylloc", undefined);
  attachSymbolCode(declared, table, tree, references);
  if (tree.usesTags) for (const rule of tree.rules) checkDefaultAction(rule, reporter);
  if (reporter.failed) return undefined;

  const startRule: Rule = {
    lhs: accept.id,
    rhs: [start.id, table.end.id],
    precedence: 0,
    flags: 0,
    span: start.span,
    written: false,
  };
  const rules = [startRule, ...tree.rules.map((rule) => lowerRule(rule, tree.defaultPrecedence))];
  const symbols = declared.map((symbol) => lowerSymbol(symbol, symbol === accept));
  const grammar = makeGrammar({
    notation: { arrow: ":", separator: " ", empty: "%empty" },
    source,
    terminalCount: tokens.length,
    symbols,
    rules,
    policies: {
      defaultReductions: DefaultReductions.Most,
      stateMerging: StateMerging.Lalr,
      flags: flags.outputs && (flags.outputs.reportItems?.length || tree.verbose) ? GrammarFlag.AllLookaheads : 0,
    },
  });
  return { ...grammar, tree, declared, actions, initialAction };
}

function defineFromFlags(tree: YaccTree, flags: YaccFlags, reporter: Reporter): void {
  for (const { text, isForced } of flags.definitions ?? []) {
    const flag = isForced ? "force" : "define";
    const source = new Source({ name: "<command line>", text });
    const [name, ...value] = source.text.split("=");
    const bare = value.join("=").replace(/^\{(.*)\}$|^"(.*)"$/s, "$1$2");
    define(tree, name, { value: bare.trim(), span: source.span(0, source.text.length), flag }, reporter);
  }
}

function applyFlags(tree: YaccTree, flags: YaccFlags, source: Source): void {
  tree.yaccMode ||= flags.yaccMode === true;
  tree.locations ||= flags.locations === true;
  tree.tokenTable ||= flags.tokenTable === true;
  tree.lineDirectives &&= !flags.noLines;
  if (flags.namePrefix !== undefined) tree.namePrefix = checkedPrefix(utf8(flags.namePrefix), source.span(0, 0));
  if (flags.debug) tree.variables.set("parse.trace", { value: "true", span: source.span(0, 0) });
}

function reportUndefined(table: SymbolTable, tree: YaccTree, start: YaccSymbol, reporter: Reporter): void {
  const unknown = table.all.filter((symbol) => symbol.role === "unknown");
  if (unknown.length === 0) return;
  const used = new Set([start, ...tree.rules.flatMap((rule) => rule.rhs)]);
  const known = table.all.flatMap((symbol) => (symbol.role === "unknown" ? [] : symbol.name));
  unknown.forEach((symbol, index) => {
    const message = `${symbol.name} is not declared as a token and has no rules${index < MAX_SUGGESTIONS ? suggestion(symbol.name, known) : ""}`;
    if (used.has(symbol)) reporter.error(symbol.span, "undefined-name", message);
    else reporter.warning(symbol.span, "undefined-name", message);
  });
}

/** Gives each symbol its own destructor and printer, or else its type's, or else the default one. */
function attachSymbolCode(declared: YaccSymbol[], table: SymbolTable, tree: YaccTree, references: References): void {
  const isBuiltIn = (symbol: YaccSymbol): boolean =>
    symbol === table.error || /^(?:YYEOF|YYUNDEF|\$.*)$/.test(symbol.name);
  for (const [field, byTag] of [
    ["destructor", tree.destructors],
    ["printer", tree.printers],
  ] as const) {
    for (const symbol of declared) {
      if (byTag.size === 0 && !symbol[field]) continue;
      const { type } = symbol;
      const fallback =
        isBuiltIn(symbol) && !references.usedMidRules.has(symbol)
          ? undefined
          : byTag.get(type === undefined ? "" : "*");
      const code = symbol[field] ?? (type === undefined ? undefined : byTag.get(type)) ?? fallback;
      symbol[field] = code && references.inSymbolCode(code, "(*yyvaluep)", "*yylocationp", type);
    }
  }
}

function checkDefaultAction({ lhs, rhs, action, span }: YaccRule, reporter: Reporter): void {
  if (action || lhs.type === undefined) return;
  if (rhs.length === 0) {
    reporter.warning(
      span,
      "default-action",
      `this empty rule has no action, so the <${lhs.type}> value of ${lhs.name} is not set`,
    );
    return;
  }
  const { type = "" } = rhs[0].mergedInto ?? rhs[0];
  if (type !== lhs.type)
    reporter.warning(span, "default-action", `the default action $$ = $1 copies <${type}> to <${lhs.type}>`);
}

function lowerRule(rule: YaccRule, defaultPrecedence: boolean): Rule {
  const rhs = new Array<number>(rule.rhs.length);
  let decisive = rule.precedence;
  for (let at = rhs.length - 1; at >= 0; at--) {
    const symbol = rule.rhs[at];
    rhs[at] = symbol.id;
    if (!decisive && defaultPrecedence && symbol.role === "token") decisive = symbol;
  }
  const precedence = decisive ? (decisive.mergedInto ?? decisive).precedence : 0;
  return { lhs: rule.lhs.id, rhs, precedence, flags: 0, span: rule.span, written: rule.within === undefined };
}

function lowerSymbol(symbol: YaccSymbol, isStart: boolean): GrammarSymbol {
  const { name, span, precedence, flags } = symbol;
  if (isMidRule(symbol)) return { label: "{...}", kind: "action", span, precedence, flags };
  const kind = isStart ? "start" : name[0] === "'" || name[0] === '"' ? "literal" : "named";
  return { label: name === "YYEOF" ? "$end" : name, kind, span, precedence, flags };
}
