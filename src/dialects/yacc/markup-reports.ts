// The reports in XML and in HTML. The core prints the states, which can run to hundreds of megabytes, and this
// file what stands around them. The XML has the elements that tools written for bison's report read.

import { ReportFormat } from "../../../assembly/protocol";
import { labelsOf, reportPieces, withResolvedConflicts } from "../../analysis/listing";
import { uselessRulesOf } from "../../analysis/useless";
import type { Automaton } from "../../core/automaton";
import { NONE, type RuleId } from "../../grammar/grammar";
import { readable } from "../../text/bytes";
import { BISON_VERSION } from "./flags";
import { INVALID_SYMBOL, type YaccGrammar } from "./grammar";
import { associativityOf } from "./read/symbols";

type Attributes = Record<string, string | number | undefined>;

const EVERYTHING = { itemsets: true, lookaheads: true, solved: true };
const ENTITIES: Record<string, string> = { '"': "&quot;", "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const STYLE = `:root { color-scheme: light dark; font-family: system-ui, sans-serif }
h2 { font-size: 1.1rem; margin-bottom: 0 }
a { text-decoration: none }
:target { background: Mark; color: MarkText }`;

/** XML has no way to write most control characters. */
const escaped = (text: string): string =>
  text.replace(/[^ -\uffff]/g, " ").replace(/["&<>]/g, (character) => ENTITIES[character]);

export function* html(automaton: Automaton, grammarPath: string): Generator<string | Uint8Array> {
  const { grammar } = automaton;
  const title = escaped(grammarPath);
  yield `<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">\n<title>${title}</title>\n<style>\n${STYLE}\n</style>\n`;
  yield `<h1>${title}</h1>\n<nav><a href="#rules">Rules</a> | <a href="#s0">States</a></nav>\n<pre>`;
  yield* reportPieces(withResolvedConflicts(automaton), ReportFormat.Page, labelsOf(grammar).map(escaped), EVERYTHING);
  yield "</pre>\n</html>\n";
}

export function* xml(automaton: Automaton, grammarPath: string): Generator<string | Uint8Array> {
  const grammar = automaton.grammar as YaccGrammar;
  const names = grammar.declared.map(({ name, alias }) => (name === "YYEOF" ? "$end" : (alias ?? name)));
  const heading = [
    ...element("filename", {}, grammarPath),
    ...grammarElement(grammar, automaton, names.map(readable)),
    "<automaton>",
  ];
  yield `<?xml version="1.0"?>\n<bison-xml-report version="${BISON_VERSION.join(".")}">\n  ${heading.join("\n  ")}\n`;
  const phrases = labelsOf(grammar).slice(names.length);
  const decisive = Array.from(grammar.rulePrecedence, (level, rule) =>
    level ? names[grammar.decisiveTokenOf(rule)] : "",
  );
  const labels = names.concat(phrases, decisive).map(escaped);
  yield* reportPieces(withResolvedConflicts(automaton), ReportFormat.Xml, labels, EVERYTHING);
  yield "  </automaton>\n</bison-xml-report>\n";
}

function grammarElement(grammar: YaccGrammar, automaton: Automaton, names: string[]): string[] {
  const { declared, terminalCount, written } = grammar;
  const useless = new Set(uselessRulesOf(automaton));
  const unreduced = new Set(automaton.unreducedRules);
  const usefulnessOf = (rule: RuleId): string =>
    useless.has(rule) ? "useless-in-grammar" : unreduced.has(rule) ? "useless-in-parser" : "useful";
  const used = new Set(
    grammar.rules.flatMap(({ lhs, rhs }, rule) => (useless.has(rule) ? [] : [lhs, ...rhs, written.precedenceOf(rule)])),
  );

  const rules = grammar.rules.map(({ lhs, rhs }, number) => {
    const precedence = written.precedenceOf(number);
    const symbols = rhs.map((symbol) => element("symbol", {}, names[symbol]));
    const attributes = { number, usefulness: usefulnessOf(number), percent_prec: names[precedence ?? NONE] };
    const right = element("rhs", {}, rhs.length > 0 ? symbols : [element("empty", {})]);
    return element("rule", attributes, [element("lhs", {}, names[lhs]), right]);
  });
  const terminals = declared
    .slice(0, terminalCount)
    .filter(({ id }) => id !== INVALID_SYMBOL)
    .sort((a, b) => (a.code ?? 0) - (b.code ?? 0))
    .map(({ id, code, type = "", precedence, flags }) =>
      element("terminal", {
        "symbol-number": id,
        "token-number": code,
        name: names[id],
        type: readable(type),
        usefulness: id < INVALID_SYMBOL || used.has(id) ? "useful" : "unused-in-grammar",
        prec: precedence || undefined,
        assoc: precedence ? associativityOf(flags) : undefined,
      }),
    );
  const nonterminals = declared.slice(terminalCount).map(({ id, type = "" }) => {
    const usefulness = used.has(id) ? "useful" : "useless-in-grammar";
    return element("nonterminal", { "symbol-number": id, name: names[id], type: readable(type), usefulness });
  });
  return element("grammar", {}, [
    element("rules", {}, rules),
    element("terminals", {}, terminals),
    element("nonterminals", {}, nonterminals),
  ]);
}

/** An element with text or with children, as lines. */
function element(name: string, attributes: Attributes, content: string | string[][] = []): string[] {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = `<${name}${given.map(([key, value]) => ` ${key}="${escaped(String(value))}"`).join("")}`;
  if (typeof content === "string") return [`${start}>${escaped(content)}</${name}>`];
  return content.length === 0
    ? [`${start}/>`]
    : [`${start}>`, ...content.flat().map((line) => `  ${line}`), `</${name}>`];
}
