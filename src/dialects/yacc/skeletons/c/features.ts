// The conditions that the engine's C files test.
import type { YaccGrammar } from "../../grammar";

/** Beyond this, token codes are searched for, and not looked up in a table. */
const MAX_CODE_TABLE = 1 << 17;

export type YaccFeatures = ReturnType<typeof featuresOf>;

/** A parser that traces keeps every state, so that its trace matches the report's numbers. */
export function foldsStates({ tree }: YaccGrammar): boolean {
  return !tree.isEnabled("parse.trace");
}

export function featuresOf(grammar: YaccGrammar) {
  const { tree, declared, source } = grammar;
  const variable = (name: string): string | undefined => tree.variables.get(name)?.value;
  const errors = variable("parse.error") ?? "simple";
  // The tables of names are large, and only code that mentions them needs them.
  const mentions = (text: string): boolean => source.text.includes(text);
  return {
    API_PREFIX: (variable("api.prefix") ?? "yy") !== "yy",
    PURE: tree.isEnabled("api.pure"),
    LOCATIONS: grammar.usesLocations,
    OWN_LOCATION_TYPE: grammar.usesLocations && tree.variables.has("api.location.type"),
    VALUE_UNION: tree.unions.length > 0 || variable("api.value.type") === "union",
    DESTRUCTORS: declared.some((symbol) => symbol.destructor),
    FOLDING: foldsStates(grammar),
    SPARSE_CODES: grammar.highestCode > Math.max(MAX_CODE_TABLE, 2 * grammar.terminalCount),
    NAMED_ERRORS: errors !== "simple",
    VERBOSE_ERRORS: errors === "verbose",
    CUSTOM_ERRORS: errors === "custom",
    TOKEN_TABLE: tree.tokenTable || (errors === "verbose" && (mentions("yytname") || mentions("yysymbol_name"))),
    SYMBOL_KINDS:
      errors === "custom" || mentions("yysymbol_kind_t") || mentions(variable("api.symbol.prefix") ?? "YYSYMBOL_"),
  };
}
