import { join } from "node:path";
import { isatty } from "node:tty";
import { fileError } from "../diagnostics/diagnostic";
import { Reporter } from "../diagnostics/reporter";
import { checkForClashes } from "../files/clashes";
import { writeOutputs } from "../files/outputs";
import { describeRule } from "../grammar/describe";
import { coverRules, type WhyUnused } from "../sample/covering";
import { randomInput } from "../sample/growing";
import { Language } from "../sample/language";
import { avoidanceNote } from "../sentences/avoidance";
import { randomSource } from "../sentences/random";
import { readable } from "../text/bytes";
import { plural } from "../text/wording";
import { type Command, type CommonOptions, EXIT, positiveInteger } from "./conventions";
import { loadGrammar } from "./load";
import { print, printAll, printDiagnostics, printJson } from "./terminal";

interface Flags extends CommonOptions {
  outDir?: string;
  count?: number;
  seed?: number;
  size?: number;
}

const DEFAULT_COUNT = 10;
const DEFAULT_SIZE = 30;
const MAX_COUNT = 100_000;
const MAX_SIZE = 100_000;

const REASONS: Record<WhyUnused, string> = {
  useless: "no input uses this rule, since no sentence has it",
  "error token": "no accepted input uses this rule, since it needs the error token",
  "avoided token": "no input was made that uses this rule, since it needs a token that is avoided",
  "never reduced": "no input uses this rule, because of how conflicts are settled",
  "not found": "no accepted input was found that uses this rule",
};

export const sampleCommand: Command = {
  usage: "sample <file>",
  description: "write accepted inputs that together use every rule, or random ones",
  examples: ["margana sample calc.syn -o tests", "margana sample sql.y --count 100 --seed 7 --size 50"],
  flags: [
    { usage: "-o, --out-dir <folder>", help: "write a file for each input" },
    {
      usage: "-n, --count <count>",
      help: `write this many random inputs (default: ${DEFAULT_COUNT})`,
      parse: atMost(MAX_COUNT),
    },
    { usage: "--seed <number>", help: "the seed of the random inputs (default: 1)", parse: seedOf },
    {
      usage: "--size <tokens>",
      help: `the length of each random input (default: ${DEFAULT_SIZE})`,
      parse: atMost(MAX_SIZE),
    },
  ],
  run: sample,
};

function atMost(limit: number): (text: string) => number {
  return (text) => {
    if (positiveInteger(text) > limit) throw new Error(`It must be at most ${limit}.`);
    return Number(text);
  };
}

function seedOf(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new Error("It must be a whole number of at most 15 digits.");
  return Number(text);
}

async function sample(file: string, flags: Flags): Promise<number> {
  const compiled = loadGrammar(file, flags);
  if (!compiled) return EXIT.fault;
  const language = new Language(compiled);
  const reporter = new Reporter();
  const isRandom = (flags.count ?? flags.seed ?? flags.size) !== undefined;
  const { inputs, unused = undefined } = isRandom
    ? { inputs: randomInputs(language, flags) }
    : coveringInputs(language, reporter);
  const { diagnostics } = reporter;
  if (language.avoided.length > 0) diagnostics.push(avoidanceNote(file, language.avoided));
  if (inputs.length === 0) diagnostics.push(fileError(file, "no-sample", "no input was found that the parser accepts"));

  const files = flags.outDir === undefined ? undefined : await writeInputs(language, inputs, flags.outDir);
  printDiagnostics(diagnostics);
  if (flags.format === "json") printJson({ inputs: inputs.map(readable), files, unused, diagnostics });
  else if (files) print(`${file}: ${plural(files.length, "input")} in ${flags.outDir}\n`);
  else printInputs(language, inputs);
  return inputs.length > 0 ? EXIT.done : EXIT.fault;
}

function randomInputs(language: Language, { count = DEFAULT_COUNT, seed = 1, size = DEFAULT_SIZE }: Flags): string[] {
  const random = randomSource(seed);
  const first = randomInput(language, random, size);
  if (first === undefined) return [];
  return [first, ...Array.from({ length: count - 1 }, () => randomInput(language, random, size) ?? first)];
}

function coveringInputs(language: Language, reporter: Reporter): { inputs: string[]; unused: object[] } {
  const { grammar } = language;
  const { inputs, unused } = coverRules(language);
  const named = unused.map(({ rule, reason }) => {
    const text = describeRule(grammar, rule);
    const { range } = reporter.add("note", grammar.rules[rule].span, "unsampled-rule", `${REASONS[reason]}: ${text}`);
    return { rule, line: range.start.line, text: readable(text), reason };
  });
  return { inputs, unused: named };
}

/** The names fit the test file mask, where that is an extension, so that `trace` takes the folder. */
async function writeInputs({ compiled, machine }: Language, inputs: string[], folder: string): Promise<string[]> {
  const extension = /\*(\.\w+)$/.exec(compiled.settings.get("test file mask"))?.[1] ?? ".txt";
  const digits = Math.max(4, String(inputs.length).length);
  const files = inputs.map((input, index) => ({
    path: join(folder, String(index + 1).padStart(digits, "0") + extension),
    contents: [Buffer.from(machine.input.kind === "names" ? `${input}\n` : input, "latin1")],
  }));
  const grammar = compiled.grammar.source.name;
  checkForClashes([{ grammar, outputs: files }], [grammar]);
  await writeOutputs(files);
  return files.map(({ path }) => path);
}

/** A lone input that is text gets no line end, which its grammar might not take. */
function printInputs({ machine }: Language, inputs: string[]): void {
  const isExact = inputs.length === 1 && machine.input.kind !== "names";
  const lines = inputs.map((input) => (input.endsWith("\n") ? input : `${input}\n`));
  if (isatty(1)) print(readable(lines.join("")));
  else printAll((isExact ? inputs : lines).map((text) => Buffer.from(text, "latin1")));
}
