// Every configuration parameter. Reading settings, `margana config` and docs/configuration.md all
// derive from this table.

export type ParameterKind = "switch" | "token" | "type" | "string" | "number" | "choice";
export type ParameterValue = boolean | number | string | null;

export interface Parameter<Value extends ParameterValue = ParameterValue> {
  kind: ParameterKind;
  initial: Value;
  /** Markdown for the reference page. An obsolete parameter has none. */
  effect?: string;
  /** The least and greatest value of a number. */
  range?: readonly [number, number];
  /** The words that a choice takes. */
  choices?: readonly string[];
}

const toggle = (initial: boolean, effect?: string): Parameter<boolean> => ({ kind: "switch", initial, effect });
const token = (effect: string): Parameter<string | null> => ({ kind: "token", initial: null, effect });
const type = (initial: string, effect: string): Parameter<string> => ({ kind: "type", initial, effect });
const text = (initial: string, effect?: string): Parameter<string> => ({ kind: "string", initial, effect });
const optional = (kind: ParameterKind, effect?: string): Parameter<string | null> => ({ kind, initial: null, effect });
const number = (initial: number, range?: [number, number], effect?: string): Parameter<number> => ({
  kind: "number",
  initial,
  range,
  effect,
});
/** The first word is the default. */
const choice = (choices: string[], effect: string): Parameter<string> => ({
  kind: "choice",
  initial: choices[0],
  choices,
  effect,
});

export const PARAMETERS = {
  "allow macros": toggle(
    true,
    "One-line expression procedures become macros. Off, each is a function that a debugger can stop in.",
  ),
  "auto init": toggle(
    true,
    "Each call of the parser starts with its initializer. Off, you call `init_NAME` yourself, and the next call carries on from the last. Event-driven parsers ignore it.",
  ),
  "auto resynch": toggle(
    false,
    "After a syntax error, drop input until it fits again, then go on with procedures turned off. Needs an end-of-file token.",
  ),
  backtrack: toggle(
    true,
    "Before a syntax error is reported, undo the reductions made since the last shift or procedure.",
  ),
  "bottom margin": number(3),
  "bright background": toggle(true),
  "case sensitive": toggle(true, "Off, sets and keywords match either case. Values keep the case of the input."),
  "compile command": optional("string"),
  "const data": toggle(true, "Declare the tables `const`. `old style` overrides it."),
  "context type": optional("type", "Keep a value of this type for every token on the stack, in `cs[]`."),
  "coverage file name": text("#.nrc", "Where `rule coverage` keeps its counts."),
  "declare pcb": toggle(true, "Define the control block `NAME_pcb` and the macro `PCB`. Off, your code supplies them."),
  "default input type": type("int", "The value type of terminals that declare none."),
  "default reductions": toggle(
    true,
    "A state with one completed rule reduces it on any input that it cannot shift. Off, a state that looks at the input reduces only if the input is correct there.",
  ),
  "default token type": type("void", "The value type of nonterminals that declare none."),
  "diagnose errors": toggle(
    true,
    "Set `error_message` to `Missing x` or `Unexpected x`. Off, it is always `Syntax Error`.",
  ),
  "distinguish lexemes": toggle(
    false,
    "With `disregard`, a lexeme takes all the input that it can, so only disregarded input separates two that could run together.",
  ),
  "edit command": text("ed #.syn"),
  "enable mouse": toggle(true),
  "enum constant name": text("$_%_token", "The pattern of the header's token enumerators. It must contain `%`."),
  "eof token": token("The end-of-file token, if it is not called `eof`."),
  "error frame": toggle(
    false,
    "With `diagnose errors`, set `error_frame_token` and `error_frame_ssx` to the innermost named token that is certain to be under construction.",
  ),
  "error token": token("The error token, if it is not called `error`."),
  "error trace": toggle(
    false,
    "At a syntax error, write the state stack to `#.etr`, for `margana trace --error-trace`.",
  ),
  "escape backslashes": toggle(false, "Double the backslashes in the path of `#line` directives."),
  "event driven": toggle(false, "You call the parser once for each unit of input, after calling its initializer."),
  "expected tokens": toggle(
    false,
    "Syntax errors say what was expected and what was found, and `NAME_expected_tokens` lists the former. `scanner` implies it.",
  ),
  "far tables": toggle(false, "Declare the tables `far`, for 16-bit x86 compilers."),
  "grammar token": token("The goal, if it is neither marked with `$` nor called `grammar`."),
  "header file name": text("#.h", "The header's path, relative to the output folder."),
  "input values": toggle(
    false,
    "A terminal's value is `input_value`, or with `pointer input` the whole element, and not its code.",
  ),
  "iso latin 1": toggle(true, "Case folding also covers the accented letters of Latin-1."),
  "line length": number(80),
  "line numbers": toggle(false, "Mark your code with `#line` directives. Off, comments give the lines."),
  "line numbers path": optional(
    "string",
    "The path in `#line` directives, in place of the syntax file's path as the build names it.",
  ),
  "lines and columns": toggle(true, "Keep `line` and `column` at the first unconsumed character."),
  "lr type": choice(
    ["lalr", "ielr", "canonical"],
    "Which tables to build. `ielr` splits just those states whose merging causes a conflict or changes what the parser does. `canonical` merges none, and can be many times larger.",
  ),
  "main program": toggle(
    true,
    "If the file has no embedded C, add a `main` that calls the parser, and exits with 1 after an error. Not with `event driven`, or with `pointer input` and no scanner.",
  ),
  "max conflicts": number(50, [0, 0x7fffffff], "How many conflicts to explain. The totals always count them all."),
  "near functions": toggle(false, "Declare static functions `near`, for 16-bit x86 compilers."),
  "nest comments": toggle(false, "`/* */` comments nest, in embedded C too, from this point of the file on."),
  "no cr": toggle(false),
  "old style": toggle(false, "Write K&R function definitions, with no prototypes and no `const`."),
  "page length": number(66),
  "parser file name": text("#.c", "The parser's path, relative to the output folder."),
  "parser name": text(
    "$",
    "The name of the parser function, and the stem of the other names. Here `$` is the syntax file's name. Characters that C does not allow become `_`.",
  ),
  "parser stack alignment": type("int", "A type to add to the value stack's union, to align it. `void` adds none."),
  "parser stack size": number(
    32,
    [0, 1 << 26],
    "The stacks hold this many entries, or half as many plus the depth that the grammar needs without recursion, whichever is more. Left unset, they hold at least 128.",
  ),
  "pointer input": toggle(false, "Read the input from memory, through the control block's `pointer`."),
  "pointer type": type("unsigned char *", "The type of `pointer`."),
  "print file name": text("LPT1"),
  "quick reference": toggle(false),
  "reduction choices": toggle(
    false,
    "Define `NAME_reduction_choices`, which lists the tokens that a semantically determined production may reduce to.",
  ),
  "reentrant parser": toggle(
    false,
    "Every function takes a pointer to the control block, and the parser keeps no other state.",
  ),
  "rule coverage": toggle(
    false,
    "Count reductions of each rule you wrote in `NAME_nrc[]`, and add them to the coverage file.",
  ),
  "tab spacing": number(
    8,
    [1, 1024],
    "The distance between tab stops: the default of `TAB_SPACING`, and what `margana trace` and source excerpts use.",
  ),
  "test file binary": toggle(false, "`margana trace` keeps carriage returns. Off, it drops them."),
  "test file mask": text(
    "*.*",
    "The files of a folder that `margana trace` reads. With a folder in it, it is also the default input.",
  ),
  "test range": toggle(
    false,
    "Treat a code outside the grammar's range as a syntax error. The test is also made if this is left unset; only `~test range` removes it.",
  ),
  "token names": toggle(false, "Define `NAME_token_names[]`, as `diagnose errors` also does."),
  "top margin": number(3),
  "traditional engine": toggle(false, "Use only shift, reduce, accept and error, with none of the short-cut actions."),
  "utf8 input": toggle(false, "With `scanner`, the text is UTF-8, and sets hold Unicode characters."),
  "video mode": number(-1),
  "word token": token(
    "With `scanner`, the token for names. The keywords that it matches are whole words, and reserved.",
  ),
} satisfies Record<string, Parameter>;

export type ParameterName = keyof typeof PARAMETERS;
export type ValueOf<Name extends ParameterName> = (typeof PARAMETERS)[Name]["initial"];

export function isParameterName(name: string): name is ParameterName {
  return Object.hasOwn(PARAMETERS, name);
}

export function parameterNames(): ParameterName[] {
  return Object.keys(PARAMETERS) as ParameterName[];
}
