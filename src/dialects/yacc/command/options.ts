// The options of margana-bison and margana-yacc.

import { listOf } from "../../../text/wording";
import type { OutputFlags, ReportItem, YaccFlags } from "../flags";
import { CATEGORIES } from "../warnings";
import { getopt, matchChoice, type Option, UsageError } from "./getopt";

export type Question = "help" | "version" | "print-datadir" | "print-localedir";

export interface Invocation {
  flags: Required<Pick<YaccFlags, "outputs" | "warnings" | "definitions" | "prefixMaps">> & YaccFlags;
  operands: string[];
  /** The command line without its operands. */
  words: string[];
  /** The first option that asks for an answer, and not for a parser. */
  question?: Question;
  updates?: boolean;
  /** By default, if errors go to a terminal. */
  colour?: boolean;
  /** Bad values, which are ignored unless the command is strict. */
  complaints: string[];
}

const REPORT_ITEMS: ReportItem[] = ["states", "itemsets", "lookaheads", "solved", "counterexamples"];
const EXCERPT_FEATURES = ["caret", "diagnostics-show-caret", "all", "none"];
const FEATURES = [...EXCERPT_FEATURES, "fixit", "diagnostics-parseable-fixits", "syntax-only"];
/** The last two ask bison for markup, and get plain text. */
const COLOURS = {
  always: true,
  yes: true,
  never: false,
  no: false,
  auto: undefined,
  tty: undefined,
  html: false,
  debug: false,
};

/** byacc's flags that bison lacks, with what to do in their place. */
const BYACC_FLAGS = {
  B: "backtracking is not supported",
  i: "use -d for a header",
  P: "use -Dapi.pure",
  s: "tokens with quoted names get no macros anyway",
};

export function readOptions(args: readonly string[], strict: boolean): Invocation {
  const flags = { strict, outputs: {}, warnings: [], definitions: [], prefixMaps: [] };
  const invocation: Invocation = { flags, operands: [], words: [], complaints: [] };
  const options = [
    ...modeOptions(invocation),
    ...parserOptions(invocation),
    ...outputOptions(invocation, invocation.flags.outputs),
    ...Object.entries(BYACC_FLAGS).map(([letter, advice]) => byaccOption(letter, advice)),
  ];
  try {
    const operands = getopt(args, options);
    invocation.operands = operands.map((at) => args[at]);
    invocation.words = args.filter((_, at) => !operands.includes(at));
  } catch (error) {
    // As with bison, nothing after `--version` is looked at.
    if (!invocation.question) throw error;
  }
  return invocation;
}

function modeOptions(invocation: Invocation): Option[] {
  const ask = (question: Question, letter?: string): Option => ({
    letter,
    names: [question],
    take: () => {
      invocation.question ??= question;
    },
  });
  const colour = (when = "always"): void => {
    const choice = choose(invocation, "--color", when, Object.keys(COLOURS) as (keyof typeof COLOURS)[]);
    invocation.colour = choice && COLOURS[choice];
  };
  return [
    ask("help", "h"),
    ask("version", "V"),
    ask("print-datadir"),
    ask("print-localedir"),
    storing("u", ["update"], invocation, "updates"),
    { letter: "f", names: ["feature"], value: "optional", take: (list = "caret") => setFeatures(invocation, list) },
    { letter: "W", names: ["warnings"], value: "optional", take: (list = "all") => setWarnings(invocation, list) },
    { letter: "w", names: [], take: () => setWarnings(invocation, "none") },
    { names: ["color"], value: "optional", take: colour },
    // These two change only how bison's messages look, and what it tells of its own workings.
    { letter: "T", names: ["trace"], value: "optional", take: () => {} },
    { names: ["style"], value: "required", take: () => {} },
  ];
}

function parserOptions({ flags }: Invocation): Option[] {
  const define =
    (isForced: boolean) =>
    (text = "") =>
      flags.definitions.push({ text, isForced });
  const yacc = (): void => {
    flags.yaccMode = true;
    if (flags.strict) flags.warnings.push("yacc");
  };
  const mapPrefix = (map = ""): void => {
    const equals = map.indexOf("=");
    if (equals < 0) throw new UsageError(`--file-prefix-map needs OLD=NEW, not "${map}"`);
    flags.prefixMaps.push([map.slice(0, equals), map.slice(equals + 1)]);
  };
  return [
    storing("L", ["language"], flags, "language", "required"),
    storing("S", ["skeleton"], flags, "skeleton", "required"),
    storing("p", ["name-prefix"], flags, "namePrefix", "required"),
    storing("t", ["debug"], flags, "debug"),
    storing("l", ["no-lines"], flags, "noLines"),
    storing("k", ["token-table"], flags, "tokenTable"),
    storing(undefined, ["locations"], flags, "locations"),
    { letter: "D", names: ["define"], value: "required", take: define(false) },
    { letter: "F", names: ["force-define"], value: "required", take: define(true) },
    { letter: "y", names: ["yacc"], take: yacc },
    { letter: "M", names: ["file-prefix-map"], value: "required", take: mapPrefix },
  ];
}

function outputOptions(invocation: Invocation, outputs: OutputFlags): Option[] {
  const header = (name?: string): void => {
    outputs.header = name || (outputs.header ?? true);
  };
  return [
    storing("b", ["file-prefix"], outputs, "filePrefix", "required"),
    storing("o", ["output", "output-file"], outputs, "output", "required"),
    storing("g", ["graph"], outputs, "graph", "optional"),
    storing("x", ["xml"], outputs, "xml", "optional"),
    storing(undefined, ["html"], outputs, "html", "optional"),
    storing(undefined, ["report-file"], outputs, "reportFile", "required"),
    { letter: "H", names: ["header", "defines"], value: "optional", take: header },
    { letter: "d", names: [], take: header },
    { letter: "v", names: ["verbose"], take: () => setReport(invocation, "states") },
    { letter: "r", names: ["report"], value: "required", take: (list = "") => setReport(invocation, list) },
    { names: ["fixed-output-files"], take: () => Object.assign(outputs, { output: "y.tab.c" }) },
  ];
}

function byaccOption(letter: string, advice: string): Option {
  const take = (): never => {
    throw new UsageError(`-${letter} is byacc's flag: ${advice}`);
  };
  return { letter, names: [], value: "optional", take };
}

/** An option that stores its value, or else true. */
function storing<Target extends object>(
  letter: string | undefined,
  names: string[],
  target: Target,
  field: keyof Target,
  value?: Option["value"],
): Option {
  const take = (given: string | undefined): void => {
    if (given?.startsWith("-") && letter === "L") throw new UsageError("byacc's -L is --locations here");
    Object.assign(target, { [field]: given ?? true });
  };
  return { letter, names, value, take };
}

function choose<Choice extends string>(
  { complaints }: Invocation,
  option: string,
  word: string,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = matchChoice(word, choices);
  if (!choice) complaints.push(`${option} takes ${listOf(choices, "or", choices.length)}, not "${word}"`);
  return choice;
}

const wordsOf = (list: string): string[] => list.split(",").filter((word) => word !== "");

function setWarnings(invocation: Invocation, list: string): void {
  for (const word of wordsOf(list)) {
    const [, manner, name] = /^((?:no-)?(?:error(?:=|$))?)(.*)$/s.exec(word) ?? [];
    const category = manner.endsWith("error")
      ? ""
      : choose(invocation, "-W", name, [...CATEGORIES, "cex", "all", "everything", "none"]);
    if (category !== undefined) invocation.flags.warnings.push(manner + category);
  }
}

function setFeatures(invocation: Invocation, list: string): void {
  for (const word of wordsOf(list)) {
    const isNegated = word.startsWith("no-");
    const feature = choose(invocation, "-f", word.slice(isNegated ? 3 : 0), FEATURES) ?? "";
    const isOn = isNegated === (feature === "none");
    if (EXCERPT_FEATURES.includes(feature)) invocation.flags.hidesExcerpts = !isOn;
    if (["syntax-only", "all", "none"].includes(feature)) invocation.flags.checksOnly = isOn;
  }
}

function setReport(invocation: Invocation, list: string): void {
  if (list.startsWith("-") || /\.y\w*$/.test(list))
    throw new UsageError(
      `-r takes a list of report items, not "${list}"; byacc's -r (separate files) is not supported`,
    );
  const { outputs } = invocation.flags;
  const items = new Set(outputs.reportItems);
  for (const word of wordsOf(list)) {
    const isNegated = word.startsWith("no-");
    const name = word.slice(isNegated ? 3 : 0).replace(/^look-ahead/, "lookahead");
    const choice = choose(invocation, "--report", name, [...REPORT_ITEMS, "cex", "all", "none"] as const) ?? "states";
    const named =
      choice === "all" || choice === "none" ? REPORT_ITEMS : [choice === "cex" ? "counterexamples" : choice];
    for (const item of named) items[isNegated === (choice === "none") ? "add" : "delete"](item as ReportItem);
  }
  outputs.reportItems = [...items];
}
