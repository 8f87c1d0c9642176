import { frugalEnvironment, frugalFlags } from "../../batch/address-space";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs the same command in a Node that needs less address space, and ends as that does. */
export async function relaunch(): Promise<void> {
  const { spawn } = await import("node:child_process");
  const child = spawn(process.execPath, [...frugalFlags(), ...process.execArgv, ...process.argv.slice(1)], {
    env: frugalEnvironment(),
    stdio: inheritedDescriptors(),
  });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  child.on("error", (error) => {
    console.error(`margana: error: cannot start Node again, as the limit on address space requires: ${error.message}`);
    process.exit(2);
  });
  child.on("exit", (status, signal) => {
    if (signal === null) process.exit(status);
    process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

/** The standard three, and those that the arguments name, as `<(m4 g.y)` does. */
function inheritedDescriptors(): (number | "ignore")[] {
  const named = process.argv.flatMap((arg) => /\/(?:dev|proc\/self)\/fd\/(\d{1,4})$/.exec(arg)?.[1] ?? []).map(Number);
  const kept = [0, 1, 2, ...named];
  return Array.from({ length: Math.max(...kept) + 1 }, (_, number) => (kept.includes(number) ? number : "ignore"));
}
