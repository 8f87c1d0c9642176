// The other end of batch/second-process.ts. It takes one call on standard input, or one build as a message.
import { readFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import type { Call, Order, Reply } from "../../batch/second-process";
import { AccessError } from "../../files/access";
import { writeAll } from "../../files/descriptors";
import { analyze, buildFiles, generate } from "../../index";

function answerCall(): void {
  const { name, args }: Call = deserialize(readFileSync(0));
  writeAll(1, serialize({ analyze, generate }[name](...(args as Parameters<typeof generate>))));
}

function takeOrders(reply: (message: Reply) => void): void {
  const controller = new AbortController();
  process.on("disconnect", () => process.exit());
  process.on("message", (order: Order) => {
    if (order === "abort") return controller.abort();
    buildFiles(order.paths, {
      ...order.options,
      signal: controller.signal,
      onProgress: (progress) => reply({ progress }),
    }).then(
      (results) => reply({ results }),
      (error: unknown) =>
        reply({ error, access: error instanceof AccessError ? { path: error.path, code: error.code } : undefined }),
    );
  });
}

if (process.send) takeOrders(process.send.bind(process));
else answerCall();
