// %define, and the variables that every skeleton has.
import { DefaultReductions, GrammarFlag, type Policies, StateMerging } from "../../../grammar/grammar";
import type { Span } from "../../../text/source";
import { listOf, suggestion } from "../../../text/wording";
import { BOOLEAN, IDENTIFIER_START, type Variables } from "../skeletons/skeleton";
import type { ReadContext } from "./context";
import { VALUE_KEYWORDS, type Variable, type YaccTree } from "./tree";

const DEFAULT_REDUCTIONS: Record<string, DefaultReductions> = {
  most: DefaultReductions.Most,
  consistent: DefaultReductions.Consistent,
  accepting: DefaultReductions.Accepting,
};

const STATE_MERGING: Record<string, StateMerging> = {
  lalr: StateMerging.Lalr,
  ielr: StateMerging.Ielr,
  "canonical-lr": StateMerging.Canonical,
};

export const COMMON_VARIABLES: Variables = {
  "api.prefix": IDENTIFIER_START,
  "api.symbol.prefix": IDENTIFIER_START,
  "api.token.prefix": IDENTIFIER_START,
  "api.token.raw": BOOLEAN,
  "api.location.type": { form: "code" },
  "api.value.type": {},
  locations: BOOLEAN,
  "lr.default-reduction": { keywords: Object.keys(DEFAULT_REDUCTIONS) },
  "lr.keep-unreachable-state": BOOLEAN,
  "lr.type": { keywords: Object.keys(STATE_MERGING) },
  "parse.error": { keywords: ["simple", "verbose", "detailed", "custom"] },
  "parse.trace": BOOLEAN,
};

const OLD_NAMES: Record<string, string> = {
  "api.push_pull": "api.push-pull",
  "api.tokens.prefix": "api.token.prefix",
  filename_type: "api.filename.type",
  lex_symbol: "api.token.constructor",
  location_type: "api.location.type",
  "lr.default-reductions": "lr.default-reduction",
  "lr.keep-unreachable-states": "lr.keep-unreachable-state",
  "lr.keep_unreachable_states": "lr.keep-unreachable-state",
  namespace: "api.namespace",
  parser_class_name: "api.parser.class",
  stype: "api.value.type",
};

const VARIANT = "%define api.value.type variant";

export function define(context: ReadContext, name: string, variable: Variable): void {
  const { tree, diagnostics, reporter } = context;
  const { value, span } = variable;
  if (Object.hasOwn(OLD_NAMES, name)) {
    const at = span.source.text.indexOf(name, span.start);
    diagnostics.deprecated(span.source.span(at, at + name.length), name, OLD_NAMES[name], OLD_NAMES[name]);
    define(context, OLD_NAMES[name], variable);
    return;
  }
  if (name === "variant" && (value === "" || value === "true")) {
    diagnostics.deprecated(span, "%define variant", VARIANT, VARIANT);
    define(context, "api.value.type", { ...variable, value: "variant", form: "keyword" });
    return;
  }
  const earlier = tree.variables.get(name);
  if (earlier?.flag === "force" && !variable.flag) return;
  if (earlier && !variable.flag) {
    const message = `${name} is already defined${earlier.flag ? " on the command line" : ""}, as "${earlier.value}"`;
    if (!isSameValue(earlier.value, value)) reporter.error(span, "redefinition", message);
    // A union's name is repeated by a declaration that has members too.
    else if (earlier.flag || name === "api.value.union.name") reporter.warning(span, "redefinition", message);
    else diagnostics.repeated(span, message);
  }
  tree.variables.set(name, variable);
}

/** A variable that is only named is true. */
export function isSameValue(first: string, second: string): boolean {
  return (first || "true") === (second || "true");
}

/** Checks the values that are in force once the whole file has been read. `own` are the skeleton's. */
export function checkVariables(context: ReadContext, own: Variables): void {
  const { tree, reporter, diagnostics } = context;
  const known = { ...COMMON_VARIABLES, ...own };
  for (const [name, { value, form, span }] of tree.variables) {
    if (!Object.hasOwn(known, name)) {
      const message = `%define ${name} is not supported in this kind of parser${suggestion(name, Object.keys(known))}`;
      tree.unknownVariables.push({ span, message });
      continue;
    }
    const { keywords, form: wanted = keywords && "keyword", unmetNeed } = known[name];
    const need =
      keywords?.includes(value) === false
        ? `${listOf(keywords.filter(Boolean), "or")}, not "${value}"`
        : unmetNeed?.(value);
    if (need !== undefined) reporter.error(span, "inappropriate-value", `${name} must be ${need}`);
    else if (wanted && wanted !== form)
      diagnostics.deprecated(span, `this form of ${name}'s value`, spelled(value, wanted));
  }
  checkCombinations(context);
}

function spelled(value: string, form: Variable["form"]): string {
  return form === "keyword" ? value : form === "code" ? `{${value}}` : `"${value}"`;
}

function checkCombinations({ tree, diagnostics }: ReadContext): void {
  const clash = (span: Span, first: string, second: string): void =>
    diagnostics.fault(span, "contradiction", `${first} and ${second} cannot be used together`);
  const prefix = tree.variables.get("api.prefix");
  if (prefix && tree.namePrefix !== undefined) clash(prefix.span, "a name prefix", "%define api.prefix");
  const errors = tree.variables.get("parse.error");
  if (errors && tree.tokenTable && ["custom", "detailed"].includes(errors.value))
    clash(errors.span, "%token-table", `%define parse.error ${errors.value}`);
  for (const [name, { span }] of tree.variable("parse.lac") === "full" ? [] : tree.variables)
    if (name.startsWith("parse.lac.")) diagnostics.fault(span, "contradiction", `${name} needs %define parse.lac full`);

  const name = tree.variables.get("api.value.union.name");
  if (name && tree.valueKind !== "union" && tree.valueKind !== "union-directive")
    diagnostics.fault(name.span, "contradiction", "api.value.union.name names a union, and there is none");

  const type = tree.variables.get("api.value.type");
  if (!type) return;
  if (tree.unions.length > 0) clash(type.span, "%union", "%define api.value.type");
  if (tree.yaccMode && tree.valueKind === "union") clash(type.span, "yacc mode", "%define api.value.type union");
  if (type.form === "code" || VALUE_KEYWORDS.includes(type.value)) return;
  if (type.form === "string") diagnostics.deprecated(type.span, "a type in quotes", `{${type.value}}`);
  else diagnostics.fault(type.span, "inappropriate-value", `a type goes in braces: {${type.value}}`);
}

export function policiesOf(tree: YaccTree): Policies {
  const type = tree.variable("lr.type") ?? "lalr";
  // Canonical LR is for finding every error as early as can be, which default reductions would spoil.
  const reductions = tree.variable("lr.default-reduction") ?? (type === "canonical-lr" ? "accepting" : "most");
  return {
    defaultReductions: DEFAULT_REDUCTIONS[reductions],
    stateMerging: STATE_MERGING[type],
    flags:
      (tree.isEnabled("lr.keep-unreachable-state") ? GrammarFlag.KeepUnreachableStates : 0) |
      (tree.isNondeterministic && tree.wantsGlrSkeleton ? GrammarFlag.Generalized : 0),
  };
}
