import { rank } from "../collections/lists";
import { byteString, readable, utf8 } from "./bytes";

/** A file's name and contents. A string stands for its UTF-8 encoding. */
export interface SourceFile {
  name: string;
  text: string | Uint8Array;
}

export interface OutputFile {
  /** Relative to the output folder, unless the grammar gives an absolute path. */
  name: string;
  contents: Uint8Array;
}

/** Both count from 1. A column is a character, and a tab is one of them. */
export interface Position {
  line: number;
  column: number;
}

export interface Span {
  source: Source;
  start: number;
  end: number;
}

/** The user's C, without the brackets or the semicolon around it. */
export interface Code {
  text: string;
  span: Span;
}

/** A decoded file: a byte string with LF line ends and without a byte-order mark. */
export class Source {
  readonly name: string;
  readonly text: string;
  private lineStarts?: ArrayLike<number>;

  constructor(file: SourceFile) {
    this.name = file.name;
    this.text = normalize(typeof file.text === "string" ? utf8(file.text) : decode(file.text));
  }

  /** The same file with another text, which is a byte string. */
  edited(text: string): Source {
    return new Source({ name: this.name, text: Buffer.from(text, "latin1") });
  }

  span(start: number, end: number): Span {
    return { source: this, start, end };
  }

  /** Spares finding the lines, for a reader that has passed them all anyway. */
  useLineStarts(starts: ArrayLike<number>): void {
    this.lineStarts = starts;
  }

  lineAt(offset: number): number {
    return Math.max(1, rank(this.starts(), offset));
  }

  lineStart(offset: number): number {
    return this.starts()[this.lineAt(offset) - 1];
  }

  lineEnd(offset: number): number {
    const end = this.text.indexOf("\n", offset);
    return end < 0 ? this.text.length : end;
  }

  position(offset: number): Position {
    return { line: this.lineAt(offset), column: readable(this.text.slice(this.lineStart(offset), offset)).length + 1 };
  }

  private starts(): ArrayLike<number> {
    if (this.lineStarts) return this.lineStarts;
    const starts = [0];
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) starts.push(at + 1);
    this.lineStarts = starts;
    return starts;
  }
}

export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (!order) return byteString(bytes);
  const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  return utf8((order === "big" ? units.swap16() : units).toString("utf16le"));
}

/** Without a byte-order mark, UTF-16 shows by its zero bytes: a grammar starts with ASCII. */
function utf16Order(bytes: Uint8Array): "little" | "big" | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return "little";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return "big";
  return undefined;
}

function normalize(text: string): string {
  const start = text.startsWith("\xef\xbb\xbf") ? 3 : 0;
  // DOS editors end a file with Ctrl-Z, and some pad the last block after it.
  let end = text.length;
  for (let at = end - 1; at >= 0 && "\x1a\0\r\n".includes(text[at]); at--) if (text[at] === "\x1a") end = at;
  const body = text.slice(start, end);
  // CR CR LF is what a second conversion to DOS line ends leaves.
  return body.includes("\r") ? body.replace(/\r\r\n|\r\n?/g, "\n") : body;
}

/** A path's last component. Either kind of slash separates, since many grammars come from DOS. */
export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

export function withoutExtension(path: string): string {
  const dot = baseName(path).lastIndexOf(".");
  return dot > 0 ? path.slice(0, dot - baseName(path).length) : path;
}
