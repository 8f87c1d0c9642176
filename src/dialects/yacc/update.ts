// `--update`: a grammar with its old spellings replaced and its %empty marks put right.
import { edited } from "../../analysis/fixes/edits";
import { Reporter } from "../../diagnostics/reporter";
import { byteString } from "../../text/bytes";
import { Source } from "../../text/source";
import type { YaccFlags } from "./flags";
import { checkEmptyRules } from "./lints/empty-rules";
import { readYaccFile } from "./read/read";
import { Warnings } from "./warnings";

/** Returns the same bytes if there is nothing to change, and nothing if the file's encoding could not be kept. */
export function updatedGrammar(name: string, bytes: Uint8Array, flags: YaccFlags): Uint8Array | undefined {
  const source = new Source({ name, text: bytes });
  const reporter = new Reporter();
  reporter.attempt(() => {
    const grammar = readYaccFile(source, flags, reporter);
    if (grammar) checkEmptyRules(grammar, new Warnings(flags), reporter);
  });
  const edits = reporter.corrections.flatMap(({ span, text }) => (span.source === source ? { ...span, text } : []));
  if (edits.length === 0) return bytes;

  const original = byteString(bytes);
  const mark = original.startsWith("\xef\xbb\xbf") ? original.slice(0, 3) : "";
  const encoded = (text: string): string => mark + (original.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
  return encoded(source.text) === original ? Buffer.from(encoded(edited(source.text, edits)), "latin1") : undefined;
}
