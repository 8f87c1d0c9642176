const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Holds Ctrl-C back until `work` is done, and then obeys it. The work must not wait for another process. */
export async function uninterrupted(work: () => void): Promise<void> {
  const obey = (signal: NodeJS.Signals): void => {
    release();
    process.kill(process.pid, signal);
  };
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, obey);
  };
  for (const signal of SIGNALS) process.on(signal, obey);
  try {
    work();
  } finally {
    // A signal that came meanwhile is delivered when the event loop next polls.
    await new Promise(setImmediate);
    await new Promise(setImmediate);
    release();
  }
}
