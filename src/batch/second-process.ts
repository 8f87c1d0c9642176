// Calls the library's functions in a second process, when this one has no room for WASM (see
// address-space.ts). cli/bin/second-process.ts is the other end.
import { fork, spawnSync } from "node:child_process";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { AccessError } from "../files/access";
import { frugalEnvironment, frugalFlags } from "./address-space";
import type { BuildOptions, BuildResult, Progress } from "./options";

export interface Call {
  name: "generate" | "analyze";
  args: unknown[];
}

export type Order = { paths: readonly string[]; options: BuildOptions } | "abort";

/** An error loses its own fields on the way, so those of an AccessError travel beside it. */
export type Reply =
  { progress: Progress } | { results: BuildResult[] } | { error: unknown; access?: { path: string; code: string } };

const program = (): string => join(__dirname, "second-process.js");

export function callInSecondProcess<Result>(call: Call): Result {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [...frugalFlags(), program()], {
    env: frugalEnvironment(),
    input: serialize(call),
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (status !== 0) throw error ?? new Error(`margana's second process failed: ${stderr}`);
  return deserialize(stdout);
}

export function buildInSecondProcess(
  paths: readonly string[],
  { signal, onProgress, ...options }: BuildOptions,
): Promise<BuildResult[]> {
  signal?.throwIfAborted();
  const child = fork(program(), { execArgv: frugalFlags(), env: frugalEnvironment(), serialization: "advanced" });
  const abort = (): boolean => child.send("abort" satisfies Order);
  signal?.addEventListener("abort", abort);
  return new Promise<BuildResult[]>((resolve, reject) => {
    child.on("error", reject);
    child.on("close", () => reject(new Error("margana's second process ended early")));
    child.on("message", (reply: Reply) => {
      try {
        if ("progress" in reply) onProgress?.(reply.progress);
        else if ("results" in reply) resolve(reply.results);
        else if (reply.access)
          throw new AccessError(reply.access.path, (reply.error as Error).message, reply.access.code);
        else throw signal?.aborted ? signal.reason : reply.error;
      } catch (error) {
        reject(error);
      }
    });
    child.send({ paths, options } satisfies Order);
  }).finally(() => {
    signal?.removeEventListener("abort", abort);
    if (child.connected) child.disconnect();
  });
}
