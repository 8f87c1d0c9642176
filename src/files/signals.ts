const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Holds Ctrl-C back until `work` is done, and then obeys it. The work must not wait for another process. */
export async function uninterrupted(work: () => void): Promise<void> {
  let held: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    held = signal;
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    work();
  } finally {
    // A signal that came meanwhile is delivered when the event loop next polls.
    await new Promise(setImmediate);
    await new Promise(setImmediate);
    for (const signal of SIGNALS) process.off(signal, hold);
    if (held) process.kill(process.pid, held);
  }
}
