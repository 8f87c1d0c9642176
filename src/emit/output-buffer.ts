// The bytes of one output. Fresh memory is slow to touch, so each byte is put in its place once.
import { countLineEnds } from "../core/text-services";

/** Short texts are joined up to this length, since a call to copy each would take longer. */
const RUN_LENGTH = 8192;

export class OutputBuffer {
  private bytes: Buffer;
  private length = 0;
  private run = "";
  private countedBytes = 0;
  private countedLines = 0;

  /** Room costs nothing until it is touched, so the guess may be generous. */
  constructor(expectedBytes: number) {
    this.bytes = Buffer.allocUnsafeSlow(expectedBytes);
  }

  /** `text` is a byte string. */
  write(text: string): void {
    if (text.length >= RUN_LENGTH) this.flush();
    this.run += text;
    if (this.run.length >= RUN_LENGTH) this.flush();
  }

  writeBytes(bytes: Uint8Array): void {
    this.flush();
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  get lineEnds(): number {
    this.flush();
    this.countedLines += countLineEnds(this.bytes.subarray(this.countedBytes, this.length));
    this.countedBytes = this.length;
    return this.countedLines;
  }

  /** A view of memory that holds nothing else. */
  get contents(): Buffer {
    this.flush();
    return this.bytes.subarray(0, this.length);
  }

  private flush(): void {
    const { run } = this;
    if (run === "") return;
    this.run = "";
    this.reserve(run.length);
    this.length += this.bytes.write(run, this.length, "latin1");
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.length + count));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }
}
