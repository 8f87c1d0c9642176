// The directives of a yacc file, other than those that stand within a rule.
import { InputFault } from "../../../diagnostics/reporter";
import { SymbolFlag } from "../../../grammar/grammar";
import { isIdentifier, replaceComments } from "../../../text/c-text";
import type { Span } from "../../../text/source";
import { suggestion } from "../../../text/wording";
import { BISON_VERSION } from "../flags";
import { takeCode, takeNumber, takeString, takeSymbolCode } from "./arguments";
import {
  parseNonterminals,
  parsePrecedenceLevel,
  parseStarts,
  parseSymbolCode,
  parseTokens,
  parseTypes,
} from "./parse-symbols";
import type { Reading } from "./reading";
import { TokenKind } from "./scanner";
import { CODE_QUALIFIERS, type Parameter, type Variable, type YaccTree } from "./tree";
import { define, isSameValue } from "./variables";

/** Reads the arguments. The span is the directive's own. */
type Directive = (reading: Reading, span: Span) => void;

const setting =
  (fields: Partial<YaccTree>): Directive =>
  (reading) =>
    Object.assign(reading.tree, fields);
const level =
  (associativity: number): Directive =>
  (reading, span) =>
    parsePrecedenceLevel(reading, span, associativity);

/** An old spelling of a `%define`. It gives way to another value. */
const shorthand =
  (name: string, value: string): Directive =>
  (reading, span) => {
    if (isSameValue(reading.tree.variable(name) ?? value, value))
      define(reading, name, { value, form: "keyword", span });
  };

export const DIRECTIVES = {
  "%token": parseTokens,
  "%term": parseTokens,
  "%nterm": parseNonterminals,
  "%type": parseTypes,
  "%left": level(SymbolFlag.Left),
  "%right": level(SymbolFlag.Right),
  "%nonassoc": level(SymbolFlag.Nonassoc),
  "%binary": level(SymbolFlag.Nonassoc),
  "%precedence": level(0),
  "%default-prec": setting({ defaultPrecedence: true }),
  "%no-default-prec": setting({ defaultPrecedence: false }),
  "%start": parseStarts,
  "%union": union,
  "%code": placedCode,
  "%initial-action": (reading) => reading.tree.initialActions.push(takeSymbolCode(reading)),
  "%destructor": (reading) => parseSymbolCode(reading, "destructor"),
  "%printer": (reading) => parseSymbolCode(reading, "printer"),
  "%parse-param": (reading) => parameters(reading, [reading.tree.parseParameters]),
  "%lex-param": (reading) => parameters(reading, [reading.tree.lexParameters]),
  "%param": (reading) => parameters(reading, [reading.tree.parseParameters, reading.tree.lexParameters]),
  "%expect": (reading, span) => expectation(reading, span, "expectedShiftReduce"),
  "%expect-rr": (reading, span) => expectation(reading, span, "expectedReduceReduce"),
  "%define": variable,
  "%pure-parser": shorthand("api.pure", "true"),
  "%error-verbose": shorthand("parse.error", "verbose"),
  "%debug": debug,
  "%locations": setting({ locations: true }),
  "%token-table": setting({ tokenTable: true }),
  "%no-lines": setting({ lineDirectives: false }),
  "%verbose": setting({ verbose: true }),
  "%yacc": setting({ yaccMode: true }),
  "%fixed-output-files": setting({ outputFile: "y.tab.c" }),
  "%defines": header,
  "%header": header,
  "%output": (reading, span) => path(reading, span, "outputFile"),
  "%file-prefix": (reading, span) => path(reading, span, "filePrefix"),
  "%name-prefix": namePrefix,
  "%require": requirement,
  "%glr-parser": glr,
  "%nondeterministic-parser": glr,
  "%language": (reading, span) => choice(reading, span, "language"),
  "%skeleton": (reading, span) => choice(reading, span, "skeleton"),
} satisfies Record<string, Directive>;

/** POSIX's own, and the few others that bison's -Wyacc lets pass. */
const PORTABLE = /^%(?:token|type|left|right|nonassoc|start|union|debug|locations|(?:lex-|parse-)?param)$/;

const REPLACEMENTS: Record<string, string | undefined> = {
  "%pure-parser": "%define api.pure",
  "%error-verbose": "%define parse.error verbose",
  "%name-prefix": "%define api.prefix {...}",
  "%fixed-output-files": '%output "y.tab.c"',
};

/** The current token is a directive. */
export function parseDirective(reading: Reading): void {
  const { scanner, remarks } = reading;
  const { span, text } = scanner;
  const name = text.replaceAll("_", "-");
  scanner.advance();
  if (!Object.hasOwn(DIRECTIVES, name))
    throw new InputFault(span, `unknown declaration ${text}${suggestion(name, Object.keys(DIRECTIVES))}`);
  const replacement = REPLACEMENTS[name] ?? (name === text ? undefined : name);
  // api.prefix renames more than %name-prefix does, so that change is the user's to make.
  if (replacement) remarks.deprecated(span, text, replacement, name === "%name-prefix" ? undefined : replacement);
  if (remarks.warnings.wants("yacc") && !PORTABLE.test(name)) remarks.notPosix(span, text);
  DIRECTIVES[name as keyof typeof DIRECTIVES](reading, span);
}

function debug(reading: Reading, span: Span): void {
  if (!reading.tree.variables.has("parse.trace"))
    define(reading, "parse.trace", { value: "true", form: "keyword", span });
}

function union(reading: Reading, span: Span): void {
  const name = reading.scanner.accept(TokenKind.Name);
  if (name !== undefined) define(reading, "api.value.union.name", { value: name, form: "keyword", span });
  reading.tree.unions.push(takeCode(reading.scanner));
}

function placedCode({ scanner, tree }: Reading): void {
  const { span } = scanner;
  const place = scanner.accept(TokenKind.Name);
  const code = takeCode(scanner);
  const known = place === undefined ? "code" : CODE_QUALIFIERS.find((qualifier) => qualifier === place);
  if (known) tree.code[known].push(code);
  else
    tree.unsupported.push({
      span,
      message: `%code ${place} is not supported; the qualifiers are top, requires and provides`,
    });
}

function parameters({ scanner }: Reading, lists: Parameter[][]): void {
  do {
    const { text, span } = takeCode(scanner);
    const declaration = replaceComments(text, false, () => " ").trim();
    // A pointer to a function has its name in the middle, and an array or a default value has more after it.
    const name =
      declaration.match(/^[^<]*?\(\s*[*&]\s*(\w+)\s*\)/)?.[1] ??
      declaration
        .replace(/\[[^\]]*\]|=.*/gs, "")
        .match(/[A-Za-z_]\w*/g)
        ?.at(-1);
    if (name === undefined) throw new InputFault(span, "this parameter has no name");
    for (const list of lists) list.push({ declaration, name });
  } while (scanner.is(TokenKind.Code));
}

function expectation(reading: Reading, span: Span, field: "expectedShiftReduce" | "expectedReduceReduce"): void {
  reading.tree[field] = { value: takeNumber(reading), span };
}

function variable(reading: Reading, { start }: Span): void {
  const { scanner } = reading;
  const name = scanner.is(TokenKind.String) ? takeString(scanner) : scanner.expect(TokenKind.Name, "a variable's name");
  const form: Variable["form"] = scanner.is(TokenKind.String)
    ? "string"
    : scanner.is(TokenKind.Code)
      ? "code"
      : "keyword";
  const value =
    form === "keyword"
      ? (scanner.accept(TokenKind.Name) ?? scanner.accept(TokenKind.Number) ?? "")
      : form === "code"
        ? takeCode(scanner).text
        : takeString(scanner);
  define(reading, name, { value: value.trim(), form, span: scanner.spanFrom(start) });
}

function header(reading: Reading, span: Span): void {
  reading.tree.header = true;
  if (reading.scanner.is(TokenKind.String) || reading.scanner.is(TokenKind.Equals)) path(reading, span, "headerFile");
}

function path(
  { scanner, tree, remarks }: Reading,
  span: Span,
  field: "outputFile" | "filePrefix" | "headerFile",
): void {
  if (scanner.accept(TokenKind.Equals))
    remarks.deprecated(scanner.source.span(span.end, scanner.start), '"=" before the name', "the name alone", " ");
  const name = takeString(scanner);
  if (field === "filePrefix" && tree.filePrefix !== undefined)
    remarks.repeated(scanner.spanFrom(span.start), "only the first %file-prefix counts");
  else tree[field] = name;
}

function namePrefix({ scanner, tree, remarks }: Reading, span: Span): void {
  scanner.accept(TokenKind.Equals);
  const prefix = checkedPrefix(takeString(scanner), span);
  if (tree.namePrefix === undefined) tree.namePrefix = prefix;
  else remarks.repeated(scanner.spanFrom(span.start), "only the first %name-prefix counts");
}

export function checkedPrefix(prefix: string, span: Span): string {
  if (prefix !== "" && !isIdentifier(prefix))
    throw new InputFault(span, "a name prefix must be the start of a C identifier", "inappropriate-value");
  return prefix;
}

function requirement({ scanner, tree, remarks }: Reading, span: Span): void {
  const asNumber = ([major, minor = 0, patch = 0]: number[]): number => major * 10000 + minor * 100 + patch;
  const version = takeString(scanner);
  tree.requiredVersion = asNumber(version.split(".").map((part) => Number.parseInt(part, 10)));
  if (!(tree.requiredVersion <= asNumber(BISON_VERSION)))
    tree.unsupported.push({
      span,
      // margana-bison has an exit status for this.
      code: remarks.isStrict ? "newer-version" : undefined,
      message: `bison ${version} is required, and margana follows bison ${BISON_VERSION.join(".")}`,
    });
}

function glr({ tree, source }: Reading, span: Span): void {
  tree.isGlr = true;
  tree.unsupported.push({ span, message: `GLR parsing (${source.text.slice(span.start, span.end)}) is not supported` });
}

function choice({ scanner, tree, remarks }: Reading, span: Span, field: "language" | "skeleton"): void {
  scanner.accept(TokenKind.Equals);
  if (tree[field]) remarks.fault(span, "redefinition", `a grammar may have only one %${field}`);
  tree[field] = { value: takeString(scanner), span };
}
