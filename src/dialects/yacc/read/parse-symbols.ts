// The declarations that list symbols.
import { NONE } from "../../../../assembly/yacc/protocol";
import type { Span } from "../../../text/source";
import { takeNumber, takeSymbolCode } from "./arguments";
import { TokenKind } from "./lexer";
import type { Reading } from "./reading";
import type { YaccSymbol } from "./symbols";

export function parseTokens(reading: Reading): void {
  const { lexer, symbols, diagnostics } = reading;
  symbolList(reading, (symbol, span) => {
    if (span.source.text[span.start] === '"')
      diagnostics.fault(span, "syntax", "in %token, a string must follow the name whose alias it is");
    if (symbol.isDeclared) {
      diagnostics.reporter.warning(span, "redeclaration", `${symbol.name} has been declared already`);
    } else {
      symbol.span = span;
      symbol.isDeclared = true;
    }
    token(reading, symbol, span);
    if (lexer.kind !== TokenKind.String && lexer.kind !== TokenKind.Translated) return;
    const isTranslated = lexer.kind === TokenKind.Translated;
    const alias = isTranslated ? lexer.text.slice(2, -1) : lexer.text;
    if (symbols.addAlias(symbol, lexer.value, alias, lexer.span)) symbol.isTranslated ||= isTranslated;
    lexer.advance();
  });
}

export function parseNonterminals(reading: Reading): void {
  symbolList(reading, (symbol, span) => {
    if (symbol.role === "nonterminal")
      reading.reporter.warning(span, "redeclaration", `${symbol.name} has been declared already`);
    reading.symbols.setRole(symbol, "nonterminal", span);
  });
}

export function parseTypes(reading: Reading): void {
  const checksPosix = reading.diagnostics.warnings.wants("yacc");
  symbolList(reading, (value, span) => {
    if (checksPosix) reading.tree.typeDeclarations.push({ value, span });
  });
}

export function parsePrecedenceLevel(reading: Reading, directive: Span, associativity: number): void {
  const level = reading.tree.precedenceLevels.length + 1;
  symbolList(reading, (symbol, span) => {
    token(reading, symbol, span);
    if (symbol.precedence > 0) reading.reporter.error(span, "redefinition", `${symbol.name} already has a precedence`);
    symbol.precedence = level;
    symbol.precedenceSpan = span;
    symbol.flags |= associativity;
  });
  reading.tree.precedenceLevels.push(reading.lexer.spanFrom(directive.start));
}

export function parseStarts(reading: Reading): void {
  const { lexer, tree, reporter } = reading;
  if (!atSymbol(reading)) throw lexer.expected("the start symbol");
  do {
    const { span, value } = lexer;
    const { name } = takeSymbol(reading);
    if (tree.starts.some((start) => start.value === value))
      reporter.warning(span, "redeclaration", `${name} is a start symbol already`);
    else tree.starts.push({ value, span });
  } while (atSymbol(reading));
}

export function parseSymbolCode(reading: Reading, field: "destructor" | "printer"): void {
  const { lexer, tree, reporter } = reading;
  const byTag = field === "destructor" ? tree.destructors : tree.printers;
  const code = takeSymbolCode(reading);
  if (!lexer.is(TokenKind.Tag) && !atSymbol(reading))
    reading.diagnostics.fault(code.span, "syntax", `this %${field} names no symbol or type`);
  while (lexer.is(TokenKind.Tag) || atSymbol(reading)) {
    const { span } = lexer;
    const tag = lexer.is(TokenKind.Tag) ? takeTag(reading) : "";
    const symbol = span.start === lexer.start ? takeSymbol(reading) : undefined;
    if (symbol ? symbol[field] : byTag.has(tag)) reporter.error(span, "redefinition", `this already has a %${field}`);
    if (symbol) symbol[field] = code;
    else byTag.set(tag, { value: code, span });
  }
}

function atSymbol({ lexer: { kind } }: Reading): boolean {
  return kind === TokenKind.Name || kind === TokenKind.Character || kind === TokenKind.String;
}

function takeSymbol({ lexer, symbols }: Reading): YaccSymbol {
  const symbol = symbols.named(lexer.value, lexer.start, lexer.end);
  lexer.advance();
  return symbol;
}

function takeTag(reading: Reading): string {
  const tag = reading.word(reading.lexer.value) ?? "";
  reading.lexer.advance();
  return tag;
}

function symbolList(reading: Reading, declare: (symbol: YaccSymbol, span: Span) => void): void {
  const { lexer, diagnostics, tree } = reading;
  let typeWord: number = NONE;
  let type: string | undefined;
  do {
    if (lexer.kind === TokenKind.Tag) {
      typeWord = lexer.value;
      type = takeTag(reading);
      tree.usesTags = true;
    }
    if (!atSymbol(reading)) diagnostics.fault(lexer.spanFrom(lexer.previousEnd), "syntax", "a symbol must follow this");
    while (atSymbol(reading)) {
      const { span } = lexer;
      const symbol = takeSymbol(reading);
      if (type !== undefined) setType(reading, symbol, type, typeWord, span);
      declare(symbol, span);
    }
  } while (lexer.kind === TokenKind.Tag);
}

function setType({ reporter, diagnostics }: Reading, symbol: YaccSymbol, type: string, word: number, span: Span): void {
  if (symbol.type !== undefined) {
    const message = `${symbol.name} already has the type <${symbol.type}>`;
    if (symbol.type === type) diagnostics.fault(span, "redefinition", message);
    else reporter.error(span, "redefinition", message);
  }
  symbol.type = type;
  symbol.typeWord = word;
}

/** Makes a symbol a token, with the code that may follow it. */
function token(reading: Reading, symbol: YaccSymbol, span: Span): void {
  reading.symbols.setRole(symbol, "token", span);
  if (reading.lexer.kind !== TokenKind.Number) return;
  const code = takeNumber(reading);
  if (symbol.code !== undefined && symbol.code !== code)
    reading.reporter.error(span, "redefinition", `${symbol.name} already has the code ${symbol.code}`);
  symbol.code = code;
}
