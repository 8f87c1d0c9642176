// The conditions that the engine's C files test.
import type { Emission } from "../../../../emit/skeleton";
import type { YaccGrammar } from "../../grammar";
import type { Destination } from "../skeleton";
import { foldsStates, hasSparseCodes } from "../tables";

/** The greatest number that every C compiler's int holds. */
export const MAX_PORTABLE_INT = 32767;

export type Features = ReturnType<typeof featuresOf>;

export function featuresOf(grammar: YaccGrammar, { tables }: Emission, destination: Destination) {
  const { tree, declared, written } = grammar;
  const errors = tree.variable("parse.error") ?? "simple";
  const driver = tree.variable("api.push-pull") ?? "pull";
  const hasPlainNames = errors === "detailed" || errors === "custom";
  const hasLocations = grammar.usesLocations;
  const usesTags = tree.usesTags || written.shapes.some(({ type }) => type !== undefined);
  const greatest = Math.max(
    grammar.highestCode,
    tables.codes.firstReduce + grammar.ruleLhs.length,
    tables.entry.length,
    tables.defaultGoto.length + tables.choices.length,
  );
  return {
    API_PREFIX: (tree.variable("api.prefix") ?? "yy") !== "yy",
    HEADER: destination.header !== undefined,
    POSIX: tree.posix,
    GLR: tree.wantsGlrSkeleton,
    /** The parser is the inside of the GLR class. */
    CLASS: tree.wantsClass,
    PURE: tree.isEnabled("api.pure") || tree.wantsClass,
    PUSH: driver !== "pull",
    PULL: driver !== "push",
    STARTS: grammar.starts.length > 0,
    LAC: tree.variable("parse.lac") === "full",
    TRACES_TRIAL_MEMORY: tree.variable("parse.lac.memory-trace") === "full",
    ASSERTS: tree.isEnabled("parse.assert"),
    LOCATIONS: hasLocations,
    OWN_LOCATION_TYPE: hasLocations && tree.variables.has("api.location.type"),
    VALUE_UNION: tree.valueKind !== "type",
    /** Tags mean nothing in an int, so the program must have declared the type. */
    OWN_VALUE_TYPEDEF: usesTags && tree.valueKind === "type" && tree.valueType === undefined,
    DESTRUCTORS: declared.some((symbol) => symbol.destructor),
    PRINTERS: declared.some((symbol) => symbol.printer),
    FOLDING: foldsStates(grammar),
    SHORT_CUTS: tables.columnOf.length > 0,
    RAW_CODES: tree.isEnabled("api.token.raw"),
    SPARSE_CODES: hasSparseCodes(grammar),
    WIDE_NUMBERS: greatest > MAX_PORTABLE_INT,
    /** The parser composes messages that name tokens. */
    FULL_MESSAGES: errors === "verbose" || errors === "detailed",
    VERBOSE_ERRORS: errors === "verbose",
    CUSTOM_ERRORS: errors === "custom",
    /** yytname is there even without YYDEBUG. */
    TABLE_NAMES: tree.tokenTable || errors === "verbose",
    /** yysymbol_name gives aliases without their quotes. */
    PLAIN_NAMES: hasPlainNames,
    TRANSLATED: hasPlainNames && declared.some((symbol) => symbol.isTranslated),
  };
}
