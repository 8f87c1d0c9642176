// What all the commands have in common.
import type { BuildOptions } from "../batch/options";
import type { Overrides } from "../request";

export const EXIT = { done: 0, fault: 1, usage: 2 } as const;

/** A command of `margana`. It stands in the file that runs it, and tools.ts lists it. */
export interface Command {
  /** Its name and operands, as in `trace <file> [inputs...]`. */
  usage: string;
  description: string;
  examples: string[];
  /** Its own, besides `--set`, `-D` and `--format`. */
  flags?: Flag[];
  /** What `--format` takes besides text and json. */
  formats?: string[];
  /** Takes each operand and then the flags, under their long names in camel case. Returns the exit status. */
  run(...args: never[]): number | Promise<number>;
}

export interface Flag {
  /** As in `-o, --out-dir <folder>`. */
  usage: string;
  /** A flag without one is left out of the help. */
  help?: string;
  /** Converts the value. If it throws, the error's message is shown as bad usage. */
  parse?(text: string): unknown;
  default?: unknown;
  /** The flags that it cannot be used with, in camel case. */
  conflicts?: string[];
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new Error("It must be a whole number, 1 or more.");
  return Number(text);
}

export interface CommonOptions extends Overrides {
  format: "text" | "json";
}

export interface BuildFlags extends Omit<BuildOptions, "warningsAreErrors" | "signal" | "onProgress"> {
  format: CommonOptions["format"] | "sarif" | "github";
  quiet?: boolean;
  verbose?: boolean;
  watch?: boolean;
  werror?: boolean;
  timings?: boolean;
}
