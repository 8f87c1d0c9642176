// margana-yacc: yacc's and bison's flags and output names.

import { type Command, Option } from "commander";
import version from "#embedded/version";
import { hasErrors } from "../diagnostics/diagnostic";
import type { OutputFlags } from "../dialects/yacc/flags";
import { BISON_VERSION } from "../dialects/yacc/read/parse-declarations";
import { readInput } from "../files/access";
import { checkForClashes, type PlannedFile, writeTogether } from "../files/outputs";
import { generate } from "../pipeline";
import { reportingFailure } from "./failure";
import { collect } from "./program";
import { EXIT, printDiagnostics, uninterrupted } from "./terminal";
import { applyWarningFlags } from "./yacc-warnings";

interface Flags {
  filePrefix?: string;
  output?: string;
  namePrefix?: string;
  d?: boolean;
  defines?: string | true;
  header?: string | true;
  lines: boolean;
  debug?: boolean;
  verbose?: boolean;
  report?: string;
  reportFile?: string;
  yacc?: boolean;
  locations?: boolean;
  tokenTable?: boolean;
  define?: string[];
  forceDefine?: string[];
  warnings?: string[];
}

/** These flags take a value only when it is attached, so the next word must not be taken for one. */
const ATTACHED_ONLY: Record<string, string> = {
  "--defines": "-d",
  "--header": "-d",
  "-H": "-d",
  "-W": "-Wall",
  "--warnings": "-Wall",
  "-w": "-Wnone",
};

export function withAttachedValues(args: string[]): string[] {
  return args.flatMap((arg) =>
    Object.hasOwn(ATTACHED_ONLY, arg) ? ATTACHED_ONLY[arg] : /^--color(?:=|$)/.test(arg) ? [] : arg,
  );
}

export function defineYacc(program: Command, finish: (status: Promise<number>) => void): void {
  program
    .description("Builds a C parser from a yacc or bison grammar.")
    .version(`margana-yacc ${version.number} (reads the grammars of bison ${BISON_VERSION.join(".")})`)
    .argument("<file>", "the grammar; - is standard input")
    .option("-b, --file-prefix <prefix>", "name the outputs PREFIX.tab.c and so on")
    .option("-d", "write a header too")
    .option("-H, --header <file>", "the same; --header=FILE also names it")
    .option("--defines <file>", "the same as --header")
    .option("-l, --no-lines", "write no #line directives")
    .option("-o, --output <file>", "the parser's name")
    .option("-p, --name-prefix <prefix>", "use this in place of yy in external names")
    .option("-t, --debug", "compile in the code that yydebug turns on")
    .option("-v, --verbose", "write the states to a .output file")
    .option("-r, --report <things>", "the same, unless THINGS is none")
    .option("--report-file <file>", "that file's name")
    .option("-y, --yacc", "name the outputs y.tab.c and so on, and define tokens as macros too")
    .option("-k, --token-table", "include the table of token names")
    .option("--locations", "track locations")
    .option("-D, --define <name=value>", "as %define", collect)
    .option("-F, --force-define <name=value>", "as %define, overruling the grammar", collect)
    .option("-W, --warnings <list>", "none, error, or a category, with no- or error= before it", collect)
    .addOption(new Option("-f, --feature <features>", "accepted and ignored").hideHelp())
    .addHelpText(
      "after",
      "\nExamples:\n  margana-yacc -d calc.y       write calc.tab.c and calc.tab.h\n  margana-yacc -y -d calc.y    write y.tab.c and y.tab.h\n  make YACC=margana-yacc\n",
    )
    .action((file: string, flags: Flags) => finish(reportingFailure(run)(file, flags)));
}

async function run(file: string, flags: Flags): Promise<number> {
  const wantsReport = flags.verbose || (flags.report ?? "none") !== "none";
  const outputs: OutputFlags = {
    ...flags,
    header: flags.header ?? flags.defines ?? flags.d,
    report: wantsReport && (flags.reportFile ?? true),
    guess: guessedNaming(),
  };
  const outcome = generate({
    file: { name: file, text: readInput(file) },
    configuration: [],
    yacc: { ...flags, yaccMode: flags.yacc, noLines: !flags.lines, outputs },
  });

  const diagnostics = applyWarningFlags(outcome.diagnostics, flags.warnings ?? []);
  printDiagnostics(diagnostics);
  const files: PlannedFile[] = hasErrors(diagnostics)
    ? []
    : outcome.files.map(({ name, contents }) => ({ path: name, contents }));
  for (const { name, automaton } of outcome.reports ?? [])
    files.push({ path: name, contents: await (await import("../batch/listing")).listing(automaton) });
  checkForClashes([{ grammar: file, outputs: files.map(({ path }) => path) }], [file]);
  await uninterrupted(() => writeTogether(files));
  return hasErrors(diagnostics) ? EXIT.fault : EXIT.done;
}

/**
 * A makefile's $(YACC) may stand for yacc, which writes y.tab.c, or for bison, which writes
 * NAME.tab.c. If nothing says which the rule expects, it gets both. Automake's rules run in a
 * folder of their own, and expect yacc's.
 */
function guessedNaming(): OutputFlags["guess"] {
  if (process.env.MAKELEVEL === undefined) return undefined;
  return /ylwrap\d+$/.test(process.cwd()) ? "yacc" : "both";
}
