// A first look at the command line, before any parser of arguments is loaded.
import type { BuildFlags } from "./conventions";

export type ProgramName = "margana" | "margana-bison" | "margana-yacc";

/** Commands are plain words, so a name with a dot or a slash is a path. */
export function mayBeCommand(word: string): boolean {
  return /^[^-./\\][^./\\]*$/.test(word);
}

/** `margana FILE` means `margana build FILE`, and the flags that all commands share may come before a command. */
export function withDefaultCommand(args: string[]): string[] {
  let at = 0;
  while (/^(?:-D|--(?:set|define|format)(?:=|$))/.test(args[at] ?? "")) at += /^(?:-D|--\w+)$/.test(args[at]) ? 2 : 1;
  if (mayBeCommand(args[at] ?? "")) return [args[at], ...args.slice(0, at), ...args.slice(at + 1)];
  return args.length === 0 || ["-h", "--help", "-V", "--version"].includes(args[0]) ? args : ["build", ...args];
}

/**
 * Recognizes the command lines that makefiles are full of. Setting up commander would be a fifth of
 * a small build's work, so it is kept for the rest, and for every message about usage.
 */
export function plainBuild([command, ...rest]: string[]): { paths: string[]; flags: BuildFlags } | undefined {
  const paths: string[] = [];
  const flags: BuildFlags = { format: "text" };
  for (let at = 0; at < rest.length; at++) {
    if (rest[at] === "--force") flags.force = true;
    else if (rest[at] === "--check") flags.check = true;
    else if (["-o", "--out-dir"].includes(rest[at]) && /^[^-]/.test(rest[at + 1] ?? "")) flags.outDir = rest[++at];
    else if (rest[at].startsWith("-") || mayBeCommand(rest[at])) return undefined;
    else paths.push(rest[at]);
  }
  return command === "build" ? { paths, flags } : undefined;
}
