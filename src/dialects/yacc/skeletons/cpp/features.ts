// The conditions that the engine's files test.
import type { PackedTables } from "../../../../core/tables";
import type { YaccGrammar } from "../../grammar";
import { hasSparseCodes } from "../tables";

/** With more rules than this, the engine spares the compiler. */
const MANY_RULES = 200;

export type ClassFeatures = ReturnType<typeof featuresOf>;

export function featuresOf(grammar: YaccGrammar, tables: PackedTables) {
  const { tree, declared, usesLocations } = grammar;
  const errors = tree.variable("parse.error") ?? "simple";
  const hasDetailedNames = errors === "detailed" || errors === "custom";
  return {
    API_PREFIX: (tree.variable("api.prefix") ?? "yy").toUpperCase() !== "YY",
    ASSERTS: tree.isEnabled("parse.assert"),
    LAC: tree.variable("parse.lac") === "full",
    VARIANT: tree.valueKind === "variant",
    UNION: tree.valueKind === "union" || tree.valueKind === "union-directive",
    DESTRUCTORS: declared.some((symbol) => symbol.destructor),
    TOKEN_CONSTRUCTOR: tree.isEnabled("api.token.constructor"),
    RAW_TOKENS: tree.isEnabled("api.token.raw"),
    MANY_RULES: grammar.ruleLhs.length > MANY_RULES,
    SHORT_CUTS: tables.columnOf.length > 0,
    SPARSE_CODES: hasSparseCodes(grammar),
    LOCATIONS: usesLocations,
    OWN_LOCATION_TYPE: usesLocations && tree.variables.has("api.location.type"),
    COMPARES_LOCATIONS: tree.variable("define_location_comparison") !== "false",
    NAMED_ERRORS: errors !== "simple",
    VERBOSE_ERRORS: errors === "verbose",
    CUSTOM_ERRORS: errors === "custom",
    DETAILED_NAMES: hasDetailedNames,
    TRANSLATED_NAMES: hasDetailedNames && declared.some((symbol) => symbol.isTranslated),
    NAMES_ONLY_TO_TRACE: errors === "simple" && !tree.tokenTable,
  };
}
