// Builds the request on standard input, and prints how many bytes that took. cli/bench/measurement.ts starts it.
import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { ifPossible } from "../../files/access";
import { generate } from "../../pipeline";
import { peakMemoryBytes } from "../figures";

/** On Linux, the portable figure starts at the size of the parent process. */
function ownPeakBytes(): number {
  const kibibytes = /^VmHWM:\s*(\d+)/m.exec(ifPossible(() => readFileSync("/proc/self/status", "latin1")) ?? "")?.[1];
  return kibibytes === undefined ? peakMemoryBytes() : 1024 * Number(kibibytes);
}

const request = deserialize(readFileSync(0));
const before = process.memoryUsage.rss();
generate(request);
console.log(ownPeakBytes() - before);
