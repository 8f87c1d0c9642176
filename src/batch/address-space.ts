// Living within `ulimit -v`. To spare bounds checks, V8 reserves 10 GiB of addresses around each WASM
// memory. Only a flag at Node's start turns that off, so under a limit the work goes to a second process.
import { existsSync, readFileSync } from "node:fs";

const GIB = 2 ** 30;
const WASM_PAGE_BYTES = 2 ** 16;
const NO_GUARDS = "--disable-wasm-trap-handler";
/** What Node takes with an idle heap, and what each further thread adds before it has any WASM. */
const NODE_BYTES = GIB;
const THREAD_BYTES = GIB / 2;
/** A thread has a memory for each of the two modules, and may have an old one that is not yet collected. */
const GUARDED_THREAD_BYTES = 32 * GIB;

let known: number | undefined;

/** In bytes. Only Linux is asked, since elsewhere the limit is rare or not enforced. */
function addressLimit(): number {
  if (known !== undefined) return known;
  const limits = existsSync("/proc/self/limits") ? readFileSync("/proc/self/limits", "utf8") : "";
  const label = "Max address space";
  const at = limits.indexOf(label);
  // "unlimited" is no number.
  known = (at >= 0 && Number.parseInt(limits.slice(at + label.length), 10)) || Number.POSITIVE_INFINITY;
  return known;
}

function hasGuards(): boolean {
  return !process.execArgv.includes(NO_GUARDS) && !process.env.NODE_OPTIONS?.includes(NO_GUARDS);
}

/** Without guards, V8 still reserves the most that a memory may grow to. That must leave room for the rest. */
function memoryBytes(): number {
  return Math.min(2 * GIB, Math.max(GIB / 4, addressLimit() / 8));
}

/** Whether this process cannot have WASM in that many threads, though a second one could. */
export function needsSecondProcess(threads: number): boolean {
  // The flag came with Node 20.15.
  return (
    addressLimit() < threads * GUARDED_THREAD_BYTES && hasGuards() && process.allowedNodeEnvironmentFlags.has(NO_GUARDS)
  );
}

/** Node's flags for that second process. */
export function frugalFlags(): string[] {
  return [NO_GUARDS, `--wasm-max-mem-pages=${Math.floor(memoryBytes() / WASM_PAGE_BYTES)}`];
}

/** Its environment. By default, glibc reserves 64 MiB for each of Node's threads. */
export function frugalEnvironment(): NodeJS.ProcessEnv {
  return { MALLOC_ARENA_MAX: "1", ...process.env };
}

/** How many threads there is room for. A worker that finds none ends the whole process. */
export function threadLimit(): number {
  const perThread = hasGuards() ? GUARDED_THREAD_BYTES : THREAD_BYTES + 2 * memoryBytes();
  return Math.max(1, Math.floor((addressLimit() - NODE_BYTES) / perThread));
}
