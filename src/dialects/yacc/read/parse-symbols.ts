import type { Span } from "../../../text/source";
import { takeNumber, takeSymbolCode } from "./arguments";
import type { ReadContext } from "./context";
import { TokenKind } from "./lexer";
import type { YaccSymbol } from "./symbols";

export function parseTokens(context: ReadContext): void {
  const { lexer, symbols, diagnostics } = context;
  symbolList(context, (symbol, span) => {
    if (span.source.text[span.start] === '"')
      diagnostics.fault(span, "syntax", "in %token, a string must follow the name whose alias it is");
    if (symbol.isDeclared) {
      diagnostics.reporter.warning(span, "redeclaration", `${symbol.name} has been declared already`);
    } else {
      symbol.span = span;
      symbol.isDeclared = true;
    }
    token(context, symbol, span);
    if (lexer.kind !== TokenKind.String && lexer.kind !== TokenKind.Translated) return;
    const isTranslated = lexer.kind === TokenKind.Translated;
    const alias = isTranslated ? lexer.text.slice(2, -1) : lexer.text;
    if (symbols.addAlias(symbol, lexer.value, alias, lexer.span)) symbol.isTranslated ||= isTranslated;
    lexer.advance();
  });
}

export function parseNonterminals(context: ReadContext): void {
  symbolList(context, (symbol, span) => {
    if (symbol.role === "nonterminal")
      context.reporter.warning(span, "redeclaration", `${symbol.name} has been declared already`);
    context.symbols.setRole(symbol, "nonterminal", span);
  });
}

export function parseTypes(context: ReadContext): void {
  const checksPosix = context.diagnostics.warnings.wants("yacc");
  symbolList(context, (value, span) => {
    if (checksPosix) context.tree.typeDeclarations.push({ value, span });
  });
}

export function parsePrecedenceLevel(context: ReadContext, directive: Span, associativity: number): void {
  const level = context.tree.precedenceLevels.length + 1;
  symbolList(context, (symbol, span) => {
    token(context, symbol, span);
    if (symbol.precedence > 0) context.reporter.error(span, "redefinition", `${symbol.name} already has a precedence`);
    symbol.precedence = level;
    symbol.precedenceSpan = span;
    symbol.flags |= associativity;
  });
  context.tree.precedenceLevels.push(context.lexer.spanFrom(directive.start));
}

export function parseStarts(context: ReadContext): void {
  const { lexer, tree, reporter } = context;
  if (!atSymbol(context)) throw lexer.expected("the start symbol");
  do {
    const { span, value } = lexer;
    const { name } = takeSymbol(context);
    if (tree.starts.some((start) => start.value === value))
      reporter.warning(span, "redeclaration", `${name} is a start symbol already`);
    else tree.starts.push({ value, span });
  } while (atSymbol(context));
}

export function parseSymbolCode(context: ReadContext, field: "destructor" | "printer"): void {
  const { lexer, tree, reporter } = context;
  const byTag = field === "destructor" ? tree.destructors : tree.printers;
  const code = takeSymbolCode(context);
  if (!lexer.is(TokenKind.Tag) && !atSymbol(context))
    context.diagnostics.fault(code.span, "syntax", `this %${field} names no symbol or type`);
  while (lexer.is(TokenKind.Tag) || atSymbol(context)) {
    const { span } = lexer;
    const tag = lexer.is(TokenKind.Tag) ? takeTag(context) : "";
    const symbol = span.start === lexer.start ? takeSymbol(context) : undefined;
    if (symbol ? symbol[field] : byTag.has(tag)) reporter.error(span, "redefinition", `this already has a %${field}`);
    if (symbol) symbol[field] = code;
    else byTag.set(tag, { value: code, span });
  }
}

function atSymbol({ lexer: { kind } }: ReadContext): boolean {
  return kind === TokenKind.Name || kind === TokenKind.Character || kind === TokenKind.String;
}

function takeSymbol({ lexer, symbols }: ReadContext): YaccSymbol {
  const symbol = symbols.named(lexer.value, lexer.start, lexer.end);
  lexer.advance();
  return symbol;
}

function takeTag(context: ReadContext): string {
  const tag = context.word(context.lexer.value) ?? "";
  context.lexer.advance();
  return tag;
}

function symbolList(context: ReadContext, declare: (symbol: YaccSymbol, span: Span) => void): void {
  const { lexer, diagnostics, tree } = context;
  let tag: { word: number; type: string } | undefined;
  do {
    if (lexer.kind === TokenKind.Tag) {
      tag = { word: lexer.value, type: takeTag(context) };
      tree.usesTags = true;
    }
    if (!atSymbol(context)) diagnostics.fault(lexer.spanFrom(lexer.previousEnd), "syntax", "a symbol must follow this");
    while (atSymbol(context)) {
      const { span } = lexer;
      const symbol = takeSymbol(context);
      if (tag) setType(context, symbol, tag.type, tag.word, span);
      declare(symbol, span);
    }
  } while (lexer.kind === TokenKind.Tag);
}

function setType(context: ReadContext, symbol: YaccSymbol, type: string, word: number, span: Span): void {
  if (symbol.type !== undefined) {
    const message = `${symbol.name} already has the type <${symbol.type}>`;
    if (symbol.type === type) context.diagnostics.fault(span, "redefinition", message);
    else context.reporter.error(span, "redefinition", message);
  }
  symbol.type = type;
  symbol.typeWord = word;
}

/** Makes a symbol a token, with the code that may follow it. */
function token(context: ReadContext, symbol: YaccSymbol, span: Span): void {
  context.symbols.setRole(symbol, "token", span);
  if (context.lexer.kind !== TokenKind.Number) return;
  const code = takeNumber(context);
  if (symbol.code !== undefined && symbol.code !== code)
    context.reporter.error(span, "redefinition", `${symbol.name} already has the code ${symbol.code}`);
  symbol.code = code;
}
