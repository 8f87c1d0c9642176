// Reads a command line of `margana` with commander, and runs the command.
import { CommanderError, InvalidArgumentError, Option, Command as Parser } from "commander";
import version from "#embedded/version";
import { AccessError, statusOf } from "../files/access";
import { suggestion } from "../text/wording";
import { buildCommand } from "./build";
import { mayBeCommand } from "./commands";
import { type Command, EXIT, type Flag } from "./conventions";
import { reportingFailure } from "./failure";
import { print, printError } from "./terminal";

const DESCRIPTION = "Builds LALR(1) parsers in C from AnaGram syntax files (.syn) and yacc grammars (.y, .yy, .ypp).";
const EXAMPLES = [
  "margana calc.syn                  write calc.c and calc.h",
  "margana build src -o generated    build every grammar under src",
  "margana analyze sql.y             explain its conflicts",
  "margana help trace                show one command's flags",
];

const lspCommand: Command = {
  usage: "lsp",
  description: "serve an editor by the Language Server Protocol, on standard input and output",
  examples: ["margana lsp --stdio"],
  // The protocol's library finds the second one in process.argv.
  flags: [{ usage: "--stdio", help: "accepted, since editors pass it" }, { usage: "--clientProcessId <pid>" }],
  run: async () => (await import("../lsp/main.js")).serve(),
};

const nameOf = ({ usage }: Command): string => usage.split(" ")[0];
const describeExamples = (lines: string[]): string => `\nExamples:\n${lines.map((line) => `  ${line}\n`).join("")}`;

async function allCommands(): Promise<Command[]> {
  return [buildCommand, ...(await import("./tools.js")).TOOLS, lspCommand];
}

async function commandNames(): Promise<string[]> {
  return [...(await allCommands()).map(nameOf), "help"];
}

/** Returns the exit status. */
export async function parseAndRun(args: string[]): Promise<number> {
  const [first = "", topic = ""] = args;
  const isFirst = (command: Command): boolean => nameOf(command) === first;
  // Only the command that is named is set up, and the bundle of tools is loaded only if it is one of them.
  const named = [buildCommand, lspCommand].find(isFirst) ?? (await allCommands()).find(isFirst);
  if (!named && first !== "help" && mayBeCommand(first)) return parseAndRun(["build", ...args]);
  if (first === "help" && /^[^-]/.test(topic) && !(await commandNames()).includes(topic)) {
    printError(`margana: error: no such command "${topic}"${nearestCommand(topic, await commandNames())}\n`);
    return EXIT.usage;
  }

  const program = new Parser("margana")
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: printError, outputError: (text) => printError(`margana: ${text}`) })
    .description(DESCRIPTION)
    .version(version.number)
    .addHelpText("after", describeExamples(EXAMPLES));
  let status: Promise<number> | number = EXIT.done;
  for (const command of named ? [named] : await allCommands()) {
    const parser = program.command(command.usage).description(command.description);
    for (const option of optionsOf(command, args)) parser.addOption(option);
    parser.addHelpText("after", describeExamples(command.examples)).action(() => {
      status = reportingFailure(async (...given: never[]) => {
        if (command === buildCommand) await refuseMisplacedCommand(parser.args);
        return command.run(...given);
      })(...([...parser.processedArgs, parser.opts()] as never[]));
    });
  }
  try {
    program.parse(args, { from: "user" });
  } catch (error) {
    return error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.usage;
  }
  return status;
}

function optionsOf(command: Command, args: string[]): Option[] {
  const optionFor = ({ usage, help, parse, default: initial, conflicts = [] }: Flag, repeats = false): Option => {
    const option = new Option(usage, help)
      .hideHelp(help === undefined)
      .default(initial)
      .conflicts(conflicts);
    if (!option.required) return option;
    return option.argParser((text: string, earlier: unknown) => {
      // Commander would take `-o --check` for a folder, and build.
      if (/^-\D/.test(text) && args.includes(text))
        throw new InvalidArgumentError(`It looks like a flag; if it is none, write ${option.long}=${text}`);
      try {
        return repeats ? [...((earlier ?? []) as string[]), text] : parse ? parse(text) : text;
      } catch (error) {
        throw new InvalidArgumentError((error as Error).message);
      }
    });
  };
  const own = (command.flags ?? []).map((flag) => optionFor(flag));
  if (command === lspCommand) return own;
  const overrides = [
    { usage: "--set <assignment>", help: "override a parameter, as in 'parser name = calc'; may repeat" },
    { usage: "-D, --define <name=value>", help: "as %define in a yacc grammar, as in -Dlr.type=ielr; may repeat" },
  ];
  const format = new Option("--format <format>", "what to print on standard output");
  return [
    ...overrides.map((flag) => optionFor(flag, true)),
    format.choices(["text", "json", ...(command.formats ?? [])]).default("text"),
    ...own,
  ];
}

/** `margana analyse g.y` must not build g.y. */
async function refuseMisplacedCommand(paths: string[]): Promise<void> {
  for (const path of paths.filter((path) => mayBeCommand(path) && !statusOf(path))) {
    const names = await commandNames();
    if (names.includes(path))
      throw new AccessError(path, `no such file or folder; did you mean "margana ${path} ..."? A command comes first`);
    const advice = nearestCommand(path, names);
    if (advice) throw new AccessError(path, `no such command, file or folder${advice}`);
  }
}

function nearestCommand(word: string, names: string[]): string {
  const whole = names.find((name) => word.length > 1 && name.startsWith(word));
  return whole ? `; did you mean "${whole}"?` : suggestion(word, names);
}
