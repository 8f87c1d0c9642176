/**
 * A 64-bit hash as 16 hexadecimal digits: two multiply-and-rotate lanes that feed each other.
 * Loading node:crypto would take longer than a small build. The result is stored in users' count
 * and trace files, so it must never change. It is no defence against forgery.
 */
export function hash64(bytes: Uint8Array): string {
  const padded = new Uint8Array((bytes.length + 11) & ~3);
  padded.set(bytes);
  const words = new DataView(padded.buffer);
  let low = 0x811c9dc5 ^ bytes.length;
  let high = 0x27d4eb2f;
  for (let at = 0; at < padded.length; at += 4) {
    low = Math.imul(low ^ words.getInt32(at, true), 0x9e3779b1);
    low = (low << 15) | (low >>> 17);
    high = Math.imul(high ^ low, 0x85ebca6b);
    high = (high << 13) | (high >>> 19);
    low = (low + high) | 0;
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}
