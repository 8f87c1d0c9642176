// Every limit on input. They are far above real use, and make a refusal quick.

export const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** Brackets within brackets, and virtual productions defined through one another. */
export const MAX_NESTING = 200;

/** The rules, names, characters and keywords that a syntax file writes out. */
export const MAX_ELEMENTS = 2_000_000;

/** `{...}/...` needs a rule for every pair of alternatives. */
export const MAX_ALTERNATING_CHOICES = 300;

export const MAX_KEYWORD_BYTES = 65535;

/** Character codes and token numbers are C ints. */
export const MAX_CODE = 0x7fffffff;

export const MAX_STATES = 2_000_000;

/** The scanner's automaton: its nodes or edges before it is deterministic, its states after, and the steps between. */
export const MAX_SCANNER_NODES = 500_000;
export const MAX_SCANNER_STATES = 30_000;
export const MAX_SCANNER_STEPS = 50_000_000;

/** The memory that table construction may use for one grammar. */
export const MAX_CORE_BYTES = 2 * 1024 * 1024 * 1024;

/** Reading stops after this many errors. */
export const MAX_ERRORS = 50;
