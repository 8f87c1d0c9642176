// Gives every name its symbol, and every symbol the number and code that bison would give it.
// After this, no symbol's role is unknown unless nothing uses it.
import { NameField, NONE, Table } from "../../../../assembly/yacc/protocol";
import { MAX_CODE } from "../../../text/limits";
import { suggestion } from "../../../text/wording";
import type { RecordTable } from "../module";
import type { ReadContext } from "./context";
import type { YaccSymbol } from "./symbols";

const ERROR_CODE = 256;
const MAX_SUGGESTIONS = 10;

type Names = RecordTable<NameField>;

/** Makes the symbols that only the rules mention, and takes in what the rules say of each. */
export function adoptNames(context: ReadContext): void {
  const names = context.file.view<NameField>(Table.Names);
  let midRuleCount = 0;
  for (let name = 0; name < names.count; name++) {
    if (names.get(name, NameField.MidRuleUses) === NONE) adoptName(context, names, name);
    else adoptMidRule(context, names, name, ++midRuleCount);
  }
  for (let name = 0; name < names.count; name++) {
    const precedenceAt = names.get(name, NameField.PrecedenceAt);
    if (precedenceAt !== NONE) adoptPrecedence(context, names, name, precedenceAt);
  }
}

function lengthOf(names: Names, name: number): number {
  return names.get(name, NameField.End) - names.get(name, NameField.Start);
}

function adoptName({ symbols, source }: ReadContext, names: Names, name: number): void {
  const headAt = names.get(name, NameField.HeadAt);
  const start = headAt === NONE ? names.get(name, NameField.UsedAt) : headAt;
  if (start === NONE || (headAt === NONE && symbols.byName[name])) return;
  const end = start + lengthOf(names, name);
  const symbol = symbols.named(name, start, end);
  if (headAt === NONE) return;
  const span = { source, start, end };
  symbols.setRole(symbol, "nonterminal", span);
  if (!symbol.isDeclared) symbol.span = span;
}

function adoptMidRule(context: ReadContext, names: Names, name: number, serial: number): void {
  const { symbols, source, tree } = context;
  const span = source.span(names.get(name, NameField.Start), names.get(name, NameField.End));
  const symbol = symbols.add(`$@${serial}`, span, "nonterminal");
  symbols.byName[name] = symbol;
  symbol.typeWord = names.get(name, NameField.Type);
  symbol.type = context.word(symbol.typeWord);
  tree.usesTags ||= symbol.type !== undefined;
}

function adoptPrecedence({ symbols, source, reporter }: ReadContext, names: Names, name: number, at: number): void {
  const span = source.span(at, at + lengthOf(names, name));
  const symbol = symbols.named(name, span.start, span.end);
  if (symbol.role === "unknown")
    reporter.warning(span, "undefined-name", `${symbol.name} is not declared, so this %prec gives no precedence`);
  symbols.setRole(symbol, "token", span);
}

export function reportUndefined({ symbols, file, tree, reporter }: ReadContext): void {
  if (!symbols.all.some((symbol) => symbol.role === "unknown")) return;
  const names = file.view<NameField>(Table.Names);
  const known = symbols.all.flatMap(({ role, name }) => (role === "unknown" ? [] : name));
  let count = 0;
  symbols.byName.forEach((symbol, name) => {
    if (symbol?.role !== "unknown") return;
    const near = count++ < MAX_SUGGESTIONS ? suggestion(symbol.name, known) : "";
    const isUsed = names.get(name, NameField.UsedAt) !== NONE || tree.starts.some(({ value }) => value === name);
    const message = `${symbol.name} is not declared as a token and has no rules${near}`;
    reporter[isUsed ? "error" : "warning"](symbol.span, "undefined-name", message);
  });
}

/** The symbols in the order of their numbers. Messages list expected tokens in this order. */
export function numberSymbols(context: ReadContext): { declared: YaccSymbol[]; terminalCount: number } {
  const { symbols } = context;
  const inOrder = (role: YaccSymbol["role"]): YaccSymbol[] =>
    symbols.all.filter((symbol) => symbol.role === role).sort((a, b) => a.span.start - b.span.start);
  const own = inOrder("token");
  const declaredEnd = own.findIndex((token) => token.code === 0);
  if (declaredEnd >= 0) {
    const [end] = own.splice(declaredEnd, 1);
    symbols.byName.forEach((symbol, name) => {
      if (symbol === symbols.end) symbols.byName[name] = end;
    });
    symbols.end = end;
  }
  const tokens = [symbols.end, symbols.error, symbols.invalid].concat(own);
  const declared = tokens.concat(inOrder("nonterminal"));
  for (let id = 0; id < declared.length; id++) declared[id].id = id;
  if (context.tree.isEnabled("api.token.raw")) giveRawCodes(context, tokens);
  else giveCodes(context, tokens);
  return { declared, terminalCount: tokens.length };
}

function giveRawCodes({ reporter }: ReadContext, tokens: YaccSymbol[]): void {
  const complaint = "with api.token.raw, a token's code is its number, so it cannot be a character";
  for (const token of tokens) {
    if (token.name[0] === "'") reporter.error(token.span, "contradiction", complaint);
    token.code = token.id;
  }
}

function giveCodes({ symbols, reporter }: ReadContext, tokens: YaccSymbol[]): void {
  const byCode = new Map<number, YaccSymbol>();
  let code = ERROR_CODE;
  for (const token of tokens) {
    if (token.code === undefined) continue;
    const rival = byCode.get(token.code);
    if (rival)
      reporter.error(
        token.span,
        "duplicate-code",
        `${token.name} has the code ${token.code}, which is already ${rival.name}'s`,
      );
    byCode.set(token.code, token);
    code = Math.max(code, token.code);
  }
  if (!byCode.has(ERROR_CODE)) symbols.error.code ??= ERROR_CODE;
  for (const token of tokens) {
    if (token.code !== undefined) continue;
    // Codes go on from the highest. Only if they run out are the gaps below it used.
    do code = code === MAX_CODE ? ERROR_CODE + 1 : code + 1;
    while (byCode.has(code));
    token.code = code;
  }
}
