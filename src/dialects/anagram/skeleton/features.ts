// The conditions that the engine's C files test.

import { StateFlag } from "../../../core/automaton";
import type { Emission } from "../../../emit/skeleton";
import type { SynGrammar } from "../read/numbering";
import type { SyntaxTree } from "../read/tree";
import { ValueKind, valueKinds } from "./token-values";
import type { Values } from "./values";

/** A wider universe is searched by ranges, and not looked up in a table. */
const MAX_CODE_TABLE = 4096;
/** A table of the scanner's first step in each state saves a load on every token, if it is small enough to stay in the cache. */
const MAX_FIRST_STEPS = 2048;
/** All that C promises of an int. */
const MAX_SHORT_INT = 32767;

export type AnagramFeatures = ReturnType<typeof featuresOf>;

/** An event-driven parser is handed its input, whatever `pointer input` says. */
export function usesPointer({ settings, scanner }: SynGrammar): boolean {
  return scanner !== undefined || (settings.get("pointer input") && !settings.get("event driven"));
}

export function listsExpectedTokens({ settings, scanner }: SynGrammar): boolean {
  return scanner !== undefined || settings.get("expected tokens");
}

/** From this terminal on, a state looks only for those that it accepts. A scanner finds keywords as it does any token. */
export function firstKeywordOf({ lexicon, scanner, terminalCount }: SynGrammar): number {
  return (scanner ? undefined : lexicon.keywords[0]?.token) ?? terminalCount;
}

/** Keeping where each entry starts takes time, so it is done only if the file, or a header of the program's, can ask. */
function mayUseRuleText({ prologue, embedded, procedures }: SyntaxTree): boolean {
  return [prologue, ...embedded, ...procedures].some(
    (code) => code && /RULE_TEXT|#\s*include\s*[^\s<]/.test(code.text),
  );
}

export function featuresOf(grammar: SynGrammar, { automaton, tables }: Emission, values: Values) {
  const { settings, lexicon, recovery, tree, scanner } = grammar;
  const expected = listsExpectedTokens(grammar);
  const kinds = scanner ? valueKinds(grammar) : [];
  const eventDriven = settings.get("event driven");
  const callsForInput = !eventDriven && !usesPointer(grammar);
  const keywords = firstKeywordOf(grammar) < grammar.terminalCount;
  const guards = !tables.dense && automaton.decisions.flags.some((flags) => flags & StateFlag.Guarded);
  const errorFrame = settings.get("error frame") && settings.get("diagnose errors");
  const goal = values.memberOf(grammar.tokens[grammar.goal]);
  const codeCount = lexicon.highestCode - lexicon.lowestCode + 1;
  return {
    POINTER_INPUT: usesPointer(grammar),
    EVENT_DRIVEN: eventDriven,
    GET_INPUT: callsForInput,
    RESUMABLE: !eventDriven && !settings.get("auto init"),
    INPUT_VALUES: settings.get("input values"),
    INPUT_UNION: values.inputMembers.length > 0,
    CONTEXTS: (settings.get("context type") ?? "void") !== "void",
    LINES_AND_COLUMNS: settings.get("lines and columns"),
    CHARACTERS: lexicon.readsCharacters,
    CODE_RANGES: codeCount > Math.max(MAX_CODE_TABLE, 4 * lexicon.starts.length),
    WIDE_CODES: codeCount > MAX_SHORT_INT,
    TEST_RANGE: settings.get("test range") || !settings.setting("test range"),
    KEYWORDS: keywords,
    KEYWORD_BOUNDARIES: lexicon.keywords.some(({ notBefore }) => notBefore.length > 0),
    FOLD_CASE: lexicon.folding !== "none",
    LATIN_1: lexicon.folding === "latin1",

    SCANNER: scanner !== undefined,
    UTF8: scanner !== undefined && lexicon.isWide,
    FIRST_STEPS:
      scanner !== undefined && tables.keptStates.length * scanner.scanner.characters.count <= MAX_FIRST_STEPS,
    WORDS: lexicon.scanner?.keywords.some(({ role }) => role !== "plain") ?? false,
    EMPTY_TOKENS: (lexicon.scanner?.emptyTokens.length ?? 0) > 0,
    ADJACENT_TOKENS: (lexicon.scanner?.adjacent.length ?? 0) > 0,
    TOKEN_PROCEDURES: scanner?.patterns.some(({ rule }) => rule?.procedure) ?? false,
    TOKEN_VALUES: kinds.some((kind) => kind !== ValueKind.Unread),
    TEXT_VALUES: kinds.includes(ValueKind.Text),
    RULE_TEXTS: scanner !== undefined && mayUseRuleText(tree),

    TRADITIONAL: settings.get("traditional engine"),
    DENSE: tables.dense !== undefined,
    SHORT_CUTS: tables.columnOf.length > 0,
    GUARDS: guards,
    ACCEPT_SETS: guards || recovery === "error token" || (recovery === "auto resynch" && !scanner),

    EXPECTED_TOKENS: expected,
    EXPECTED_MESSAGE: settings.get("diagnose errors") && expected,
    DIAGNOSE_ERRORS: settings.get("diagnose errors") && !expected,
    TOKEN_NAMES: settings.get("token names") || settings.get("diagnose errors") || expected,
    ERROR_FRAME: errorFrame,
    ERROR_TRACE: settings.get("error trace"),
    BACKTRACK: settings.get("backtrack") && !scanner,
    RECOVERY: recovery !== "none",
    ERROR_TOKEN: recovery === "error token",
    AUTO_RESYNCH: recovery === "auto resynch",
    STACK_WALKS: errorFrame || settings.get("error trace") || recovery !== "none",

    CHOICES: settings.get("reduction choices") || grammar.rules.some((rule) => rule.alternates),
    REDUCTION_CHOICES: settings.get("reduction choices"),
    COVERAGE: settings.get("rule coverage"),
    ROOM: values.hasRoom,
    WRAPPERS: values.hasWrappers,
    GOAL_VALUE: goal !== undefined,
    GOAL_IS_WRAPPER: goal?.isWrapper === true,
    REENTRANT: settings.get("reentrant parser"),
    DECLARE_PCB: settings.get("declare pcb"),
    MAIN_PROGRAM:
      settings.get("main program") &&
      (callsForInput || scanner !== undefined) &&
      !tree.prologue &&
      tree.embedded.length === 0,
  };
}
