// Makes what machine-code.ts reads. It runs in a process of its own, whose crash would cost only the cache.
import { readdirSync, readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { readCache, writeCache } from "./cache-file";
import { RESTORER_NAME, RESTORER_SOURCE, type Restorer } from "./machine-code";

/** Flags to set, and those that bring back the defaults. V8 stamps what it saves with the flags of that moment. */
type Flags = [set: string, reset: string];

const INTRINSICS: Flags = ["--allow-natives-syntax", "--no-allow-natives-syntax"];
const OPTIMIZE_AT_ONCE: Flags = [
  "--no-liftoff --no-wasm-lazy-compilation",
  "--liftoff --wasm-dynamic-tiering --wasm-lazy-compilation",
];

function withFlags<Result>([set, reset]: Flags, work: () => Result): Result {
  setFlagsFromString(set);
  try {
    return work();
  } finally {
    setFlagsFromString(reset);
  }
}

/** For each module in the folder that lacks it. Throws if this V8 has no such intrinsics. */
function saveMachineCode(folder: string): void {
  const [restorerScript, saverScript] = withFlags(INTRINSICS, () => [
    new Script(RESTORER_SOURCE),
    new Script("(function (module) { return %SerializeWasmModule(module); })"),
  ]);
  const restore: Restorer = restorerScript.runInThisContext();
  const save: (module: WebAssembly.Module) => ArrayBuffer = saverScript.runInThisContext();
  writeCache(folder, RESTORER_NAME, Buffer.from(RESTORER_SOURCE), restorerScript.createCachedData());

  for (const file of readdirSync(folder).filter((entry) => entry.endsWith(".wasm"))) {
    const name = file.slice(0, -".wasm".length);
    const wasm = readFileSync(`${folder}/${file}`);
    if (readCache(folder, name, wasm)) continue;
    const code = save(withFlags(OPTIMIZE_AT_ONCE, () => new WebAssembly.Module(wasm)));
    if (restore(code, wasm)) writeCache(folder, name, wasm, new Uint8Array(code));
  }
}

saveMachineCode(__dirname);
