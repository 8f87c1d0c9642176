// The % declarations of a yacc file.

import { InputFault, type Reporter } from "../../../diagnostics/reporter";
import { SymbolFlag } from "../../../grammar/grammar";
import { decodeLiteral, isIdentifier, parseInteger, replaceComments } from "../../../text/c-text";
import { MAX_CODE } from "../../../text/limits";
import type { Code, Span } from "../../../text/source";
import { suggestion } from "../../../text/wording";
import { BISON_VERSION } from "../flags";
import type { Scanner } from "./scanner";
import type { SymbolTable, YaccSymbol } from "./symbols";
import type { Parameter, YaccTree } from "./tree";
import { define } from "./variables";

export class DeclarationParser {
  private precedence = 0;
  private readonly directives: Record<string, (span: Span) => void>;

  constructor(
    private readonly scanner: Scanner,
    private readonly tree: YaccTree,
    private readonly symbols: SymbolTable,
    private readonly reporter: Reporter,
  ) {
    const set = (fields: Partial<YaccTree>): YaccTree => Object.assign(tree, fields);
    const refuse = (span: Span, what: string): number =>
      tree.unsupported.push({ span, message: `${what} is not supported` });
    const shorthand = (name: string, value: string) => (span: Span) => {
      if (!tree.variables.has(name)) define(tree, name, { value, span }, reporter);
    };
    const header = (): YaccTree =>
      set({ header: true, headerFile: scanner.is("string") ? this.string() : tree.headerFile });
    this.directives = {
      "%token": () => this.symbolList((symbol, span) => this.token(symbol, span, true)),
      "%term": (span) => this.directives["%token"](span),
      "%nterm": () => this.symbolList((symbol, span) => this.setRole(symbol, "nonterminal", span)),
      "%type": () => this.symbolList(() => {}),
      "%left": () => this.precedenceLevel(SymbolFlag.Left),
      "%right": () => this.precedenceLevel(SymbolFlag.Right),
      "%nonassoc": () => this.precedenceLevel(SymbolFlag.Nonassoc),
      "%binary": () => this.precedenceLevel(SymbolFlag.Nonassoc),
      "%precedence": () => this.precedenceLevel(0),
      "%default-prec": () => set({ defaultPrecedence: true }),
      "%no-default-prec": () => set({ defaultPrecedence: false }),
      "%start": () => this.start(),
      "%union": (span) => this.union(span),
      "%code": () => this.placedCode(),
      "%initial-action": () => set({ initialAction: this.code() }),
      "%destructor": () => this.symbolCode("destructor", tree.destructors),
      "%printer": () => this.symbolCode("printer", tree.printers),
      "%parse-param": () => this.parameters([tree.parseParameters]),
      "%lex-param": () => this.parameters([tree.lexParameters]),
      "%param": () => this.parameters([tree.parseParameters, tree.lexParameters]),
      "%expect": (span) => set({ expectedShiftReduce: { count: this.number(), span } }),
      "%expect-rr": (span) => set({ expectedReduceReduce: { count: this.number(), span } }),
      "%define": (span) => this.variable(span),
      "%pure-parser": shorthand("api.pure", "true"),
      "%error-verbose": shorthand("parse.error", "verbose"),
      "%debug": shorthand("parse.trace", "true"),
      "%locations": () => set({ locations: true }),
      "%token-table": () => set({ tokenTable: true }),
      "%no-lines": () => set({ lineDirectives: false }),
      "%verbose": () => set({ verbose: true }),
      "%yacc": () => set({ yaccMode: true }),
      "%fixed-output-files": () => set({ outputFile: "y.tab.c" }),
      "%defines": header,
      "%header": header,
      "%output": () => set({ outputFile: this.string() }),
      "%file-prefix": () => set({ filePrefix: this.string() }),
      "%name-prefix": (span) => set({ namePrefix: checkedPrefix(this.string(), span) }),
      "%require": (span) => this.require(span),
      "%glr-parser": (span) => refuse(span, "GLR parsing (%glr-parser)"),
      "%nondeterministic-parser": (span) => refuse(span, "GLR parsing (%nondeterministic-parser)"),
      "%language": (span) => {
        const language = this.string();
        if (language.toLowerCase() !== "c") refuse(span, `a parser in ${language} (%language)`);
      },
      "%skeleton": (span) => {
        const skeleton = this.string();
        if (skeleton !== "yacc.c") refuse(span, `the skeleton "${skeleton}"`);
      },
    };
  }

  /** The current token is a directive. */
  declaration(): void {
    const { scanner, directives } = this;
    const { span, value } = scanner;
    const name = value.replaceAll("_", "-");
    scanner.advance();
    if (!Object.hasOwn(directives, name))
      throw new InputFault(span, `unknown declaration ${value}${suggestion(name, Object.keys(directives))}`);
    directives[name](span);
  }

  /** Takes the current token if it is a symbol. */
  symbol(): YaccSymbol | undefined {
    const { scanner, symbols } = this;
    const { kind, value } = scanner;
    if (kind !== "name" && kind !== "character" && kind !== "string") return undefined;
    const symbol =
      symbols.find(value) ??
      (kind === "character"
        ? symbols.character(value, scanner.span)
        : symbols.add(value, scanner.span, kind === "name" ? "unknown" : "token"));
    scanner.advance();
    return symbol;
  }

  code(): Code {
    const { source, start, end } = this.scanner;
    return { text: this.scanner.expect("code", "code in braces"), span: source.span(start + 1, end - 1) };
  }

  number(): number {
    const { span } = this.scanner;
    const digits = this.scanner.expect("number", "a number");
    // Unlike C, yacc has no octal.
    const value = parseInteger(digits.replace(/^0+(?=\d)/, ""));
    if (!(value <= MAX_CODE)) throw new InputFault(span, `expected a number of at most ${MAX_CODE}`);
    return value;
  }

  setRole(symbol: YaccSymbol, role: YaccSymbol["role"], span: Span): void {
    if (symbol.role === "unknown") symbol.role = role;
    else if (symbol.role !== role)
      this.reporter.error(span, "redefinition", `${symbol.name} is a ${symbol.role}, so it cannot be a ${role} too`);
  }

  private string(): string {
    this.scanner.accept("=");
    const characters = decodeLiteral(this.scanner.expect("string", "a string in double quotes").slice(1, -1));
    return characters.map(({ code }) => String.fromCharCode(code)).join("");
  }

  private symbolList(declare: (symbol: YaccSymbol, span: Span) => void): void {
    const { scanner } = this;
    let type: string | undefined;
    for (;;) {
      type = scanner.accept("tag")?.trim() ?? type;
      const { span } = scanner;
      const symbol = this.symbol();
      if (!symbol) return;
      if (type !== undefined) {
        if (symbol.type !== undefined && symbol.type !== type)
          this.reporter.error(span, "redefinition", `${symbol.name} already has the type <${symbol.type}>`);
        symbol.type = type;
        this.tree.usesTags = true;
      }
      declare(symbol, span);
    }
  }

  private token(symbol: YaccSymbol, span: Span, isDeclaration: boolean): void {
    const { scanner, reporter } = this;
    this.setRole(symbol, "token", span);
    if (isDeclaration && !symbol.isDeclared) {
      symbol.span = span;
      symbol.isDeclared = true;
    }
    if (scanner.is("number")) {
      const code = this.number();
      if (symbol.code !== undefined && symbol.code !== code)
        reporter.error(span, "redefinition", `${symbol.name} already has the code ${symbol.code}`);
      symbol.code = code;
    }
    if (isDeclaration && scanner.is("string")) {
      this.symbols.addAlias(symbol, scanner.value, scanner.span, reporter);
      scanner.advance();
    }
  }

  private precedenceLevel(associativity: number): void {
    const level = ++this.precedence;
    this.symbolList((symbol, span) => {
      this.token(symbol, span, false);
      if (symbol.precedence > 0) this.reporter.error(span, "redefinition", `${symbol.name} already has a precedence`);
      symbol.precedence = level;
      symbol.flags |= associativity;
    });
  }

  private start(): void {
    const { scanner, tree } = this;
    do {
      const { span } = scanner;
      const symbol = this.symbol();
      if (!symbol) throw scanner.expected("the start symbol");
      if (tree.start && tree.start.symbol !== symbol)
        this.reporter.error(span, "unsupported", "more than one start symbol is not supported");
      tree.start = { symbol, span };
    } while (scanner.is("name"));
  }

  private union(span: Span): void {
    const name = this.scanner.accept("name");
    if (name !== undefined) define(this.tree, "api.value.union.name", { value: name, span }, this.reporter);
    this.tree.unions.push(this.code());
  }

  private placedCode(): void {
    const { span } = this.scanner;
    const place = this.scanner.accept("name");
    const code = this.code();
    if (place === undefined || place === "top" || place === "requires" || place === "provides")
      this.tree.code[place ?? "code"].push(code);
    else
      this.tree.unsupported.push({
        span,
        message: `%code ${place} is not supported; the qualifiers are top, requires and provides`,
      });
  }

  private symbolCode(field: "destructor" | "printer", byTag: Map<string, Code>): void {
    const code = this.code();
    for (;;) {
      const { span } = this.scanner;
      const tag = this.scanner.accept("tag")?.trim();
      const symbol = tag === undefined ? this.symbol() : undefined;
      if (tag === undefined && !symbol) return;
      if (symbol ? symbol[field] : byTag.has(tag ?? ""))
        this.reporter.error(span, "redefinition", `this already has a %${field}`);
      if (symbol) symbol[field] = code;
      else byTag.set(tag ?? "", code);
    }
  }

  private parameters(lists: Parameter[][]): void {
    do {
      const { text, span } = this.code();
      const declaration = replaceComments(text, false, () => " ").trim();
      const name =
        declaration.match(/\(\s*\*\s*(\w+)\s*\)/)?.[1] ??
        declaration
          .replace(/\[[^\]]*\]/g, "")
          .match(/[A-Za-z_]\w*/g)
          ?.at(-1);
      if (name === undefined) throw new InputFault(span, "this parameter has no name");
      for (const list of lists) list.push({ declaration, name });
    } while (this.scanner.is("code"));
  }

  private variable(span: Span): void {
    const { scanner } = this;
    const name = scanner.is("string") ? this.string() : scanner.expect("name", "a variable's name");
    const value = scanner.is("string")
      ? this.string()
      : (scanner.accept("name") ?? scanner.accept("code") ?? scanner.accept("number") ?? "");
    define(
      this.tree,
      name,
      { value: value.trim(), span: scanner.source.span(span.start, scanner.previousEnd) },
      this.reporter,
    );
  }

  private require(span: Span): void {
    const version = this.string();
    const parts = version.split(".").map((part) => Number.parseInt(part, 10));
    const difference =
      BISON_VERSION.map((ours, index) => (parts[index] ?? 0) - ours).find((amount) => amount !== 0) ?? 0;
    if (!(difference <= 0))
      this.tree.unsupported.push({
        span,
        message: `bison ${version} is required, and margana follows bison ${BISON_VERSION.join(".")}`,
      });
  }
}

export function checkedPrefix(prefix: string, span: Span): string {
  if (!isIdentifier(prefix))
    throw new InputFault(span, "a name prefix must be the start of a C identifier", "inappropriate-value");
  return prefix;
}
