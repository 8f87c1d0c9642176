import { Command, CommanderError } from "commander";
import { defineMargana, withDefaultCommand } from "./program";
import { EXIT, print, printError } from "./terminal";
import { defineYacc, withAttachedValues } from "./yacc";

export type ProgramName = "margana" | "margana-yacc";

/** Runs one of the two programs, and returns its exit status. */
export async function main(name: ProgramName, written: string[]): Promise<number> {
  const args = name === "margana" ? withDefaultCommand(written) : withAttachedValues(written);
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
    program.parse(args, { from: "user" });
  } catch (error) {
    return error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.usage;
  }
  return status;
}
