// What yacc's directives and variables mean.

import { readable } from "../../../text/bytes";
import { inlineCode } from "../../../text/markdown";
import { listOf } from "../../../text/wording";
import { COMMON_VARIABLES } from "../read/variables";
import { cSkeleton } from "../skeletons/c/skeleton";
import { cppSkeleton } from "../skeletons/cpp/skeleton";

export const DIRECTIVES: Record<string, string> = {
  "%code": "C for the parser file. `top`, `requires` or `provides` after it says where it goes.",
  "%debug": "Compile in the parser's trace, which `yydebug` turns on.",
  "%default-prec": "A rule without `%prec` has the precedence of its last token. This is the default.",
  "%define": "Set a variable.",
  "%destructor": "Code that frees the values of these symbols or types when the parser discards them.",
  "%dprec": "In a GLR parser, of two rules that derive the same input, the one with the higher number wins.",
  "%empty": "Says that this rule is meant to be empty.",
  "%expect": "The number of shift/reduce conflicts that are known. Any other number is an error. It mends none.",
  "%expect-rr": "The number of reduce/reduce conflicts that are known.",
  "%file-prefix": "The start of the output files' names.",
  "%glr-parser": "Write a parser that follows both sides of each conflict, until the input decides.",
  "%header": "Write a header too, under this name if one is given.",
  "%initial-action": "Code that runs at the start of each parse.",
  "%language": 'The language of the parser: `"c"` or `"c++"`.',
  "%left": "One level of precedence, grouping to the left. A later level binds tighter.",
  "%lex-param": "Further arguments for `yylex`.",
  "%locations": "Keep a location beside each value, for `@1` and `@$`.",
  "%merge": "In a GLR parser, the function that joins the values of two trees for the same input.",
  "%name-prefix": "What takes the place of `yy` in the names of the parser's functions and variables.",
  "%no-default-prec": "A rule has a precedence only if `%prec` gives it one.",
  "%no-lines": "Write no `#line` directives.",
  "%nonassoc": "One level of precedence, at which two operators running are an error. A later level binds tighter.",
  "%nondeterministic-parser": "Keep the conflicts for a GLR skeleton that `%skeleton` names.",
  "%nterm": "Declare nonterminals, and with a tag, their type.",
  "%output": "The name of the parser file.",
  "%param": "Further arguments for both `yyparse` and `yylex`.",
  "%parse-param": "Further parameters of `yyparse`, which `yyerror` gets too.",
  "%prec": "Give this rule the precedence of a token.",
  "%precedence":
    "One level of precedence with no grouping, so a conflict within it stays. A later level binds tighter.",
  "%printer": "Code that prints the values of these symbols or types in the parser's trace.",
  "%require": "The oldest bison that the grammar is written for.",
  "%right": "One level of precedence, grouping to the right. A later level binds tighter.",
  "%skeleton": 'The kind of parser: `"yacc.c"`, `"lalr1.cc"`, `"glr.c"` or `"glr.cc"`.',
  "%start": "The goal. Without this, it is the left side of the first rule.",
  "%token": "Declare tokens. A tag gives their type, a number a token's code, and a string its alias.",
  "%token-table": "Keep the table of the symbols' names, `yytname`.",
  "%type": "Give symbols the type in the tag.",
  "%union": "The members of the type of values. Tags name them.",
  "%verbose": "Write the report on the states too.",
  "%yacc": "Name the outputs as POSIX yacc does, and define a macro for each token.",
};

/** These are understood, and not suggested. */
const OLD_DIRECTIVES: Record<string, string> = {
  "%binary": "%nonassoc",
  "%defines": "%header",
  "%error-verbose": "%define parse.error verbose",
  "%fixed-output-files": '%output "y.tab.c"',
  "%pure-parser": "%define api.pure",
  "%term": "%token",
};

export const CODE_PLACES: Record<string, string> = {
  top: "At the very top of the parser file.",
  requires: "In the header, before the types of values and locations.",
  provides: "In the header, after all that it declares.",
};

export const VARIABLES: Record<string, string> = {
  "api.filename.type": "C++: the type of a position's file name.",
  "api.header.include": "How the parser file includes its header.",
  "api.location.file": "C++: the file for the classes `location` and `position`, or `none`.",
  "api.location.include": "C++: how the header includes the file of locations.",
  "api.location.type": "Your own type for locations.",
  "api.namespace": "C++: the parser's namespace.",
  "api.parser.class": "C++: the name of the parser's class.",
  "api.prefix": "What takes the place of `yy` and `YY` in the names of the interface.",
  "api.pure": "Keep the parser's state out of global variables, so that it is reentrant.",
  "api.push-pull": "Whether the parser calls the scanner (`pull`), is given each token (`push`), or can do `both`.",
  "api.symbol.prefix": "The start of the names of the symbols' kinds.",
  "api.token.constructor": "C++: `yylex` returns a whole symbol, from the `make_` functions.",
  "api.token.prefix": "The start of the tokens' names in the generated code.",
  "api.token.raw": "The tokens' codes are the parser's own numbers, so characters cannot be tokens.",
  "api.value.automove": "C++: `$1` and the like are moved from.",
  "api.value.type": "The type of values: `union` or `variant` if tags are types, or your own type in braces.",
  "api.value.union.name": "The tag of the union of values.",
  define_location_comparison: "C++: whether positions and locations get `==` and `!=`.",
  locations: "Keep a location beside each value, as `%locations` does.",
  "lr.default-reduction": "Which states may reduce without a correct look-ahead.",
  "lr.keep-unreachable-state": "Keep the states that precedence leaves no way into.",
  "lr.type": "Which tables to build. `ielr` has none of the conflicts that come of merging states.",
  "parse.assert": "Check at run time that values are made and destroyed properly.",
  "parse.error": "How much a syntax error's message says.",
  "parse.lac": "Check each look-ahead before any reduction, so that errors are found at once and listed exactly.",
  "parse.lac.es-capacity-initial": "How deep the stack for `parse.lac` is, before it is moved to the heap.",
  "parse.lac.memory-trace": "Whether the parser's trace tells when the stack for `parse.lac` grows.",
  "parse.trace": "Compile in the parser's trace.",
};

export function valuesOf(variable: string): string[] {
  const known = { ...COMMON_VARIABLES, ...cSkeleton.variables, ...cppSkeleton.variables };
  return (Object.hasOwn(known, variable) && known[variable].keywords?.filter(Boolean)) || [];
}

export function meaningOfDirective(name: string): string[] {
  if (Object.hasOwn(OLD_DIRECTIVES, name)) return [`An older way to write ${inlineCode(OLD_DIRECTIVES[name])}.`];
  return Object.hasOwn(DIRECTIVES, name) ? [DIRECTIVES[name]] : [];
}

export function meaningOfVariable(name: string, value: string): string[] {
  if (!Object.hasOwn(VARIABLES, name)) return [];
  const values = valuesOf(name).map(inlineCode);
  return [
    VARIABLES[name],
    `This file sets it to ${inlineCode(readable(value) || "true")}.${values.length > 0 ? ` It can be ${listOf(values, "or")}.` : ""}`,
  ];
}
