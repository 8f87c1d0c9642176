import { Command, CommanderError } from "commander";
import type { ProgramName } from "./commands";
import { defineMargana } from "./program";
import { EXIT, print, printError } from "./terminal";
import { defineYacc, withAttachedValues } from "./yacc";

/** Returns the exit status. */
export async function parseAndRun(name: ProgramName, args: string[]): Promise<number> {
  const program = new Command(name)
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: printError, outputError: (text) => printError(`${name}: ${text}`) });
  let status: Promise<number> | number = EXIT.done;
  const finish = (result: Promise<number>): void => {
    status = result;
  };
  if (name === "margana") defineMargana(program, args[0], finish);
  else defineYacc(program, finish);
  try {
    program.parse(name === "margana" ? args : withAttachedValues(args), { from: "user" });
  } catch (error) {
    return error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.usage;
  }
  return status;
}
