import { expect, onTestFinished, test, vi } from "vitest";
import { Thread } from "../../src/lsp/thread";
import { Workspace } from "../support/workspace";

const WORKER = `const { parentPort } = require("node:worker_threads");
let jobs = 0;
parentPort.on("message", ({ input }) => {
  if (input === "fail") throw new Error("broken");
  if (input instanceof Int32Array) for (;;) Atomics.store(input, 0, 1);
  parentPort.postMessage(++jobs);
});`;

function started() {
  const thread = new Thread(new Workspace({ "worker.cjs": WORKER }).path("worker.cjs"));
  onTestFinished(() => void thread.start().terminate());
  return (input, { signal } = new AbortController()) => thread.run("check", input, signal);
}

test("an unwanted job is never begun, and one that would never end is stopped", async () => {
  const run = started();
  const unwanted = new AbortController();
  const first = [run("a"), run("b", unwanted), run("c")];
  unwanted.abort();
  expect(await Promise.all(first)).toEqual([1, undefined, 2]);

  const outdated = new AbortController();
  const hasBegun = new Int32Array(new SharedArrayBuffer(4));
  const second = [run(hasBegun, outdated), run("d")];
  await vi.waitFor(() => expect(hasBegun[0]).toBe(1), 60_000);
  outdated.abort();
  expect(await Promise.all(second)).toEqual([undefined, 1]);
});

test("a worker that fails is replaced", async () => {
  const run = started();
  await expect(run("fail")).rejects.toThrow("broken");
  expect(await run("a")).toBe(1);
});
