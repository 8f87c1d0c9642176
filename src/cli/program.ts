// The commands and flags of `margana`. Every command but `build` is loaded only when it is run.

import { type Command, InvalidArgumentError, Option } from "commander";
import version from "#embedded/version";
import { build } from "./build";
import { COMMANDS } from "./commands";
import { reportingFailure } from "./failure";
import type { tools } from "./tools";

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  return Number(text);
}

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}\n`).join("")}`;
}

/** `wanted` is the first argument. If it is a command, the others are not set up, to save start-up time. */
export function defineMargana(
  program: Command,
  wanted: string | undefined,
  finish: (status: Promise<number>) => void,
): void {
  program
    .description("Builds LALR(1) parsers in C from AnaGram syntax files (.syn) and yacc grammars (.y, .yy, .ypp).")
    .version(version.number)
    .addHelpText(
      "after",
      examples(
        "margana calc.syn                  write calc.c and calc.h",
        "margana build src -o generated    build every grammar under src",
        "margana analyze sql.y             explain its conflicts",
        "margana help trace                show one command's flags",
      ),
    );
  const command = (usage: string, description: string, ...shown: string[]): Command | undefined => {
    if (wanted !== "help" && COMMANDS.includes(wanted ?? "") && !usage.startsWith(`${wanted} `)) return undefined;
    return program
      .command(usage)
      .description(description)
      .option("--set <assignment>", "override a parameter, as in 'parser name = calc'; may repeat", collect)
      .addOption(
        new Option("--format <format>", "what to print on standard output").choices(["text", "json"]).default("text"),
      )
      .addHelpText("after", examples(...shown));
  };
  const run = (use: (loaded: typeof tools) => Promise<number>): void =>
    finish(import("./tools.js").then((loaded) => use(loaded.tools)));

  command(
    "build <paths...>",
    "write each grammar's parser; folders are searched for grammars",
    "margana build calc.syn",
    "margana build grammars -o generated -j 4",
    "margana build . --check",
  )
    ?.option("-o, --out-dir <folder>", "write there, and not beside each grammar")
    .option(
      "-j, --jobs <count>",
      "build at most this many grammars at once (default: one per processor)",
      positiveInteger,
    )
    .option("--force", "build even what is up to date, and replace even a hand-written or read-only file")
    .addOption(
      new Option("--check", "write nothing; exit with status 1 if an output is out of date").conflicts("watch"),
    )
    .option("--watch", "build again whenever a grammar or configuration file changes")
    .option("--werror", "treat warnings as errors")
    .option("--timings", "show each phase's time, the table size and the memory used")
    .action((paths, flags) => finish(reportingFailure(build)(paths, flags)));

  command(
    "analyze <file>",
    "show a grammar's diagnostics and counts, and write nothing",
    "margana analyze calc.syn",
    "margana analyze sql.y --states | less",
  )
    ?.option("--states", "list the rules, and every state's items and actions")
    // The list is made too quickly for threads to help, but scripts may pass this.
    .addOption(new Option("-j, --jobs <count>").argParser(positiveInteger).hideHelp())
    .option("--resolved", "also explain conflicts that precedence and the like settle")
    .option("--werror", "treat warnings as errors")
    .action((file, flags) => run(({ analyze }) => analyze(file, flags)));

  command("config [file]", "show every parameter's value, and where it was set", "margana config calc.syn")?.action(
    (file, flags) => run(({ config }) => config(file, flags)),
  );

  command(
    "trace <file> [inputs...]",
    "parse test files with no C compiler; - is standard input",
    "margana trace calc.syn tests",
    "echo 'NUM + NUM' | margana trace calc.y - --tree",
    "margana trace calc.syn --error-trace calc.etr",
  )
    ?.option("--steps", "print every step")
    .option("--tree", "print the parse tree")
    .option("--error-trace <file>", "show where a compiled parser stood when it wrote this .etr file")
    .action((file, inputs, flags) => run(({ trace }) => trace(file, inputs, flags)));

  command(
    "coverage <file> [inputs...]",
    "show how often each rule was reduced, by a compiled parser or on test files",
    "margana coverage calc.syn",
    "margana coverage calc.y tests --lcov calc.info",
  )
    ?.option("--counts <file>", "the .nrc file to read (default: the coverage file name)")
    .option("--lcov <file>", "also write the counts in lcov's format")
    .action((file, inputs, flags) => run(({ coverage }) => coverage(file, inputs, flags)));

  command("explore <file>", "write one HTML page for browsing a grammar and tracing input", "margana explore calc.syn")
    ?.option("-o, --out-dir <folder>", "write there, and not beside the grammar")
    .option("--force", "replace even a hand-written or read-only file")
    .action((file, flags) => run(({ explore }) => explore(file, flags)));

  command("bench <files...>", "time table builds, phase by phase", "margana bench sql.y --format json")
    ?.option("--time <milliseconds>", "how long to measure each grammar", positiveInteger, 1000)
    .action((files, flags) => run(({ bench }) => bench(files, flags)));

  program
    .command("lsp")
    .description("serve an editor by the Language Server Protocol, on standard input and output")
    .option("--stdio", "accepted, since editors pass it")
    // The protocol's library finds this one in process.argv.
    .addOption(new Option("--clientProcessId <pid>").hideHelp())
    .addHelpText("after", examples("margana lsp --stdio"))
    .action(() => finish(import("../lsp/main.js").then(({ serve }) => serve())));
}
