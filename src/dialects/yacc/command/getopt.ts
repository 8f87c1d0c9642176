// Reads a command line as GNU getopt_long does. The libraries for Node know neither abbreviations
// nor values that count only when attached, and build systems rely on both.
import { listOf } from "../../../text/wording";

export class UsageError extends Error {}

export interface Option {
  letter?: string;
  names: string[];
  /** An optional value must be attached: `-Hfile` or `--header=file`. */
  value?: "required" | "optional";
  take(value: string | undefined): void;
}

/** Calls each option in the order given, and returns the indexes of the operands. Options may follow operands. */
export function getopt(args: readonly string[], options: readonly Option[]): number[] {
  const operands: number[] = [];
  let next = 0;
  const give = (option: Option, attached: string | undefined, written: string): void => {
    if (attached !== undefined && !option.value) throw new UsageError(`${written} takes no value`);
    const value = attached ?? (option.value === "required" ? args[next++] : undefined);
    if (value === undefined && option.value === "required") throw new UsageError(`${written} needs a value`);
    option.take(value);
  };
  while (next < args.length) {
    const arg = args[next++];
    if (arg === "--") return [...operands, ...[...args.keys()].slice(next)];
    if (arg.startsWith("--")) {
      const equals = arg.indexOf("=");
      const written = equals < 0 ? arg : arg.slice(0, equals);
      give(longOption(written, options), equals < 0 ? undefined : arg.slice(equals + 1), written);
    } else if (arg.startsWith("-") && arg !== "-") {
      for (let at = 1; at < arg.length; at++) {
        const option = options.find(({ letter }) => letter === arg[at]);
        if (!option) throw new UsageError(`unknown option -${arg[at]}`);
        give(option, option.value && (arg.slice(at + 1) || undefined), `-${arg[at]}`);
        if (option.value) break;
      }
    } else {
      operands.push(next - 1);
    }
  }
  return operands;
}

function longOption(written: string, options: readonly Option[]): Option {
  const name = written.slice(2);
  const exact = options.find(({ names }) => names.includes(name));
  if (exact) return exact;
  const fitting = options.filter(({ names }) => names.some((full) => full.startsWith(name)));
  if (fitting.length === 1) return fitting[0];
  if (fitting.length === 0) throw new UsageError(`unknown option ${written}`);
  const candidates = fitting.map(({ names }) => `--${names[0]}`);
  throw new UsageError(`${written} is ambiguous: it could be ${listOf(candidates, "or")}`);
}

/** The one of `choices` that a value names or abbreviates, if there is one. */
export function matchChoice<Choice extends string>(word: string, choices: readonly Choice[]): Choice | undefined {
  const fitting = choices.filter((choice) => word !== "" && choice.startsWith(word));
  return fitting.find((choice) => choice === word) ?? (fitting.length === 1 ? fitting[0] : undefined);
}
