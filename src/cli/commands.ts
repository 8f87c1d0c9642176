import type { BuildFlags } from "./conventions";

export type ProgramName = "margana" | "margana-bison" | "margana-yacc";

export const COMMANDS = ["build", "analyze", "config", "trace", "coverage", "explore", "bench", "lsp", "help"];

/** `margana FILE` means `margana build FILE`, and common flags may come before a command. */
export function withDefaultCommand(args: string[]): string[] {
  let at = 0;
  while (["--set", "--format"].includes(args[at]?.split("=")[0])) at += args[at].includes("=") ? 1 : 2;
  if (COMMANDS.includes(args[at])) return [args[at], ...args.slice(0, at), ...args.slice(at + 1)];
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
    else if ((rest[at] === "-o" || rest[at] === "--out-dir") && at + 1 < rest.length) flags.outDir = rest[++at];
    else if (rest[at].startsWith("-")) return undefined;
    else paths.push(rest[at]);
  }
  return command === "build" && paths.length > 0 ? { paths, flags } : undefined;
}
