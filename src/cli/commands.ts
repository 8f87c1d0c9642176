export type ProgramName = "margana" | "margana-bison" | "margana-yacc";

export const COMMANDS = ["build", "analyze", "config", "trace", "coverage", "explore", "bench", "lsp", "help"];

/** `margana FILE` means `margana build FILE`, and common flags may come before a command. */
export function withDefaultCommand(args: string[]): string[] {
  let at = 0;
  while (["--set", "--format"].includes(args[at]?.split("=")[0])) at += args[at].includes("=") ? 1 : 2;
  if (COMMANDS.includes(args[at])) return [args[at], ...args.slice(0, at), ...args.slice(at + 1)];
  return args.length === 0 || ["-h", "--help", "-V", "--version"].includes(args[0]) ? args : ["build", ...args];
}
