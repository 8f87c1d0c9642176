import { threadLimit } from "./address-space";

/** How many threads may work at once, with this one. `jobs` is the user's limit. */
export async function usableThreads(jobs: number | undefined): Promise<number> {
  // Most builds never ask, and so do not pay for loading node:os.
  return Math.min(jobs ?? (await import("node:os")).availableParallelism(), threadLimit());
}
