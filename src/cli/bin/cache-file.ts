// Files that keep what V8 has compiled.
//
// V8 takes such data from any Node with the same V8, for any source of the same length, and then may
// crash. So a cache file has, one after another: the Node build that made it, the whole source that
// it was made from, and V8's data. It is used only if the first two are exactly today's.
import { closeSync, fstatSync, openSync, readSync, renameSync, statSync, writeFileSync } from "node:fs";

/** Sources are compared through one small buffer, since fresh memory is slow to touch. */
const piece = Buffer.allocUnsafeSlow(1 << 15);
let build: Buffer | undefined;

/** Distributions' builds of one version differ, and the size tells them apart. */
function nodeBuild(): Buffer {
  const { version, versions, platform, arch, execPath } = process;
  build ??= Buffer.from(`${version} ${versions.v8} ${platform} ${arch} ${statSync(execPath).size}\n`);
  return build;
}

function pathOf(folder: string, name: string): string {
  return `${folder}/${name}-${process.version}.cache`;
}

/** Caches are made under Node's default flags. Others may need other code, such as WASM with bounds checks. */
export function hasDefaultFlags(): boolean {
  return process.execArgv.length === 0 && !process.env.NODE_OPTIONS;
}

/** V8's data, in memory of its own, if the file can be read and was made for this Node and this source. */
export function readCache(folder: string, name: string, source: Uint8Array): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(pathOf(folder, name), "r");
    if (!continuesWith(descriptor, nodeBuild()) || !continuesWith(descriptor, source)) return undefined;
    const data = Buffer.allocUnsafeSlow(fstatSync(descriptor).size - nodeBuild().length - source.length);
    return readSync(descriptor, data, 0, data.length, null) === data.length ? data : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function continuesWith(descriptor: number, expected: Uint8Array): boolean {
  for (let at = 0; at < expected.length; at += piece.length) {
    const end = Math.min(at + piece.length, expected.length);
    if (piece.compare(expected, at, end, 0, readSync(descriptor, piece, 0, end - at, null)) !== 0) return false;
  }
  return true;
}

export function writeCache(folder: string, name: string, source: Uint8Array, data: Uint8Array): void {
  const path = pathOf(folder, name);
  const temporary = `${path}.${process.pid}.tmp`;
  // V8 does not check its data, so a torn file must never get the name.
  writeFileSync(temporary, Buffer.concat([nodeBuild(), source, data]), { flush: true });
  renameSync(temporary, path);
}
