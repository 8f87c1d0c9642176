// The directives of a yacc file, other than those that stand within a rule.
import { InputFault } from "../../../diagnostics/reporter";
import { SymbolFlag } from "../../../grammar/grammar";
import { isIdentifier, replaceComments } from "../../../text/c-text";
import type { Span } from "../../../text/source";
import { suggestion } from "../../../text/wording";
import { BISON_VERSION } from "../flags";
import { takeCode, takeNumber, takeString, takeSymbolCode } from "./arguments";
import type { ReadContext } from "./context";
import { TokenKind } from "./lexer";
import {
  parseNonterminals,
  parsePrecedenceLevel,
  parseStarts,
  parseSymbolCode,
  parseTokens,
  parseTypes,
} from "./parse-symbols";
import { CODE_QUALIFIERS, type Parameter, type Variable, type YaccTree } from "./tree";
import { define, isSameValue } from "./variables";

/** Reads the arguments. The span is the directive's own. */
type Directive = (context: ReadContext, span: Span) => void;

const setting =
  (fields: Partial<YaccTree>): Directive =>
  (context) =>
    Object.assign(context.tree, fields);
const level =
  (associativity: number): Directive =>
  (context, span) =>
    parsePrecedenceLevel(context, span, associativity);

/** An old spelling of a `%define`. It does nothing if the variable has another value already. */
const shorthand =
  (name: string, value: string): Directive =>
  (context, span) => {
    if (isSameValue(context.tree.variable(name) ?? value, value))
      define(context, name, { value, form: "keyword", span });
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
  "%initial-action": (context) => context.tree.initialActions.push(takeSymbolCode(context)),
  "%destructor": (context) => parseSymbolCode(context, "destructor"),
  "%printer": (context) => parseSymbolCode(context, "printer"),
  "%parse-param": (context) => parameters(context, [context.tree.parseParameters]),
  "%lex-param": (context) => parameters(context, [context.tree.lexParameters]),
  "%param": (context) => parameters(context, [context.tree.parseParameters, context.tree.lexParameters]),
  "%expect": (context, span) => expectation(context, span, "expectedShiftReduce"),
  "%expect-rr": (context, span) => expectation(context, span, "expectedReduceReduce"),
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
  "%output": (context, span) => path(context, span, "outputFile"),
  "%file-prefix": (context, span) => path(context, span, "filePrefix"),
  "%name-prefix": namePrefix,
  "%require": requirement,
  "%glr-parser": setting({ isGlr: true, isNondeterministic: true }),
  "%nondeterministic-parser": setting({ isNondeterministic: true }),
  "%language": (context, span) => choice(context, span, "language"),
  "%skeleton": (context, span) => choice(context, span, "skeleton"),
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
export function parseDirective(context: ReadContext): void {
  const { lexer, diagnostics } = context;
  const { span, text } = lexer;
  const name = text.replaceAll("_", "-");
  lexer.advance();
  if (!Object.hasOwn(DIRECTIVES, name))
    throw new InputFault(span, `unknown declaration ${text}${suggestion(name, Object.keys(DIRECTIVES))}`);
  const replacement = REPLACEMENTS[name] ?? (name === text ? undefined : name);
  // api.prefix renames more than %name-prefix does, so that change is the user's to make.
  if (replacement) diagnostics.deprecated(span, text, replacement, name === "%name-prefix" ? undefined : replacement);
  if (diagnostics.warnings.wants("yacc") && !PORTABLE.test(name)) diagnostics.notPosix(span, text);
  DIRECTIVES[name as keyof typeof DIRECTIVES](context, span);
}

function debug(context: ReadContext, span: Span): void {
  if (!context.tree.variables.has("parse.trace"))
    define(context, "parse.trace", { value: "true", form: "keyword", span });
}

function union(context: ReadContext, span: Span): void {
  const name = context.lexer.accept(TokenKind.Name);
  if (name !== undefined) define(context, "api.value.union.name", { value: name, form: "keyword", span });
  context.tree.unions.push(takeCode(context.lexer));
}

function placedCode({ lexer, tree }: ReadContext): void {
  const { span } = lexer;
  const place = lexer.accept(TokenKind.Name);
  const code = takeCode(lexer);
  const known = place === undefined ? "code" : CODE_QUALIFIERS.find((qualifier) => qualifier === place);
  const message = `%code ${place} is not supported; the qualifiers are top, requires and provides`;
  if (known) tree.code[known].push(code);
  else tree.unsupported.push({ span, message });
}

function parameters({ lexer }: ReadContext, lists: Parameter[][]): void {
  do {
    const { text, span } = takeCode(lexer);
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
  } while (lexer.is(TokenKind.Code));
}

function expectation(context: ReadContext, span: Span, field: "expectedShiftReduce" | "expectedReduceReduce"): void {
  context.tree[field] = { value: takeNumber(context), span };
}

function variable(context: ReadContext, { start }: Span): void {
  const { lexer } = context;
  const name = lexer.is(TokenKind.String) ? takeString(lexer) : lexer.expect(TokenKind.Name, "a variable's name");
  const form: Variable["form"] = lexer.is(TokenKind.String) ? "string" : lexer.is(TokenKind.Code) ? "code" : "keyword";
  const value =
    form === "keyword"
      ? (lexer.accept(TokenKind.Name) ?? lexer.accept(TokenKind.Number) ?? "")
      : form === "code"
        ? takeCode(lexer).text
        : takeString(lexer);
  define(context, name, { value: value.trim(), form, span: lexer.spanFrom(start) });
}

function header(context: ReadContext, span: Span): void {
  context.tree.header = true;
  if (context.lexer.is(TokenKind.String) || context.lexer.is(TokenKind.Equals)) path(context, span, "headerFile");
}

function path(context: ReadContext, span: Span, field: "outputFile" | "filePrefix" | "headerFile"): void {
  const { lexer, tree, diagnostics } = context;
  if (lexer.accept(TokenKind.Equals))
    diagnostics.deprecated(lexer.source.span(span.end, lexer.start), '"=" before the name', "the name alone", " ");
  const name = takeString(lexer);
  if (field === "filePrefix" && tree.filePrefix !== undefined)
    diagnostics.repeated(lexer.spanFrom(span.start), "only the first %file-prefix counts");
  else tree[field] = name;
}

function namePrefix({ lexer, tree, diagnostics }: ReadContext, span: Span): void {
  lexer.accept(TokenKind.Equals);
  const prefix = checkedPrefix(takeString(lexer), span);
  if (tree.namePrefix === undefined) tree.namePrefix = prefix;
  else diagnostics.repeated(lexer.spanFrom(span.start), "only the first %name-prefix counts");
}

export function checkedPrefix(prefix: string, span: Span): string {
  if (prefix !== "" && !isIdentifier(prefix))
    throw new InputFault(span, "a name prefix must be the start of a C identifier", "inappropriate-value");
  return prefix;
}

function requirement({ lexer, tree, diagnostics }: ReadContext, span: Span): void {
  const asNumber = ([major, minor = 0, patch = 0]: number[]): number => major * 10000 + minor * 100 + patch;
  const version = takeString(lexer);
  tree.requiredVersion = asNumber(version.split(".").map((part) => Number.parseInt(part, 10)));
  if (!(tree.requiredVersion <= asNumber(BISON_VERSION)))
    tree.unsupported.push({
      span,
      // margana-bison has an exit status for this.
      code: diagnostics.isStrict ? "newer-version" : undefined,
      message: `bison ${version} is required, and margana follows bison ${BISON_VERSION.join(".")}`,
    });
}

function choice({ lexer, tree, diagnostics }: ReadContext, span: Span, field: "language" | "skeleton"): void {
  lexer.accept(TokenKind.Equals);
  if (tree[field]) diagnostics.fault(span, "redefinition", `a grammar may have only one %${field}`);
  tree[field] = { value: takeString(lexer), span };
}
