// Lists one grammar's states. A long listing is split by ranges of states between this thread and a pool.
import { availableParallelism } from "node:os";
import { type Listed, listRange, listRules, prepareListing } from "../analysis/listing";
import type { Automaton } from "../core/automaton";

/** Each worker must have this many ranges to list, or its start costs more than it saves. */
const RANGES_PER_WORKER = 40;

/** The listing in pieces, since it can run to hundreds of megabytes. */
export async function listing(
  automaton: Automaton,
  jobs = availableParallelism(),
): Promise<Iterable<string | Uint8Array>> {
  const listed = prepareListing(automaton);
  const workers = Math.min(jobs - 1, Math.floor(listed.ranges.length / RANGES_PER_WORKER));
  return workers > 0 ? (await import("./pool")).listOnPool(listed, workers) : listHere(listed);
}

function* listHere(listed: Listed): Generator<string> {
  yield listRules(listed);
  for (let range = 0; range < listed.ranges.length; range++) yield listRange(listed, range);
}
