import { readable } from "../text/bytes";
import { MAX_ERRORS } from "../text/limits";
import type { Span } from "../text/source";
import { shortened } from "../text/wording";
import { type Diagnostic, hasErrors, type Location } from "./diagnostic";

const EXCERPT_MARGIN = 100;
const MAX_MESSAGE_LENGTH = 1000;
const MAX_WARNINGS_OF_A_KIND = 100;

/** A fault in the input after which a reader must find its footing again. */
export class InputFault extends Error {
  constructor(
    readonly span: Span,
    message: string,
    readonly code = "syntax",
  ) {
    super(message);
  }
}

/** Collects one grammar's diagnostics. Messages may quote the grammar's bytes. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  /** Replacements that mend some of the faults without changing what the grammar means. */
  readonly corrections: { span: Span; text: string }[] = [];
  tabSpacing = 8;
  private errorCount = 0;
  private readonly warningCounts = new Map<string, number>();

  get failed(): boolean {
    return hasErrors(this.diagnostics);
  }

  /** Whether a reader should give up. */
  get isFull(): boolean {
    return this.errorCount >= MAX_ERRORS;
  }

  error(span: Span, code: string, message: string): void {
    if (this.errorCount++ < MAX_ERRORS) this.add("error", span, code, message);
  }

  warning(span: Span, code: string, message: string): void {
    const count = (this.warningCounts.get(code) ?? 0) + 1;
    this.warningCounts.set(code, count);
    if (count > MAX_WARNINGS_OF_A_KIND) return;
    const diagnostic = this.add("warning", span, code, message);
    if (count === MAX_WARNINGS_OF_A_KIND)
      diagnostic.notes.push({ message: "further warnings of this kind are left out" });
  }

  /** Runs `read`, reporting its InputFault if it has one. Returns whether it finished. */
  attempt(read: () => void): boolean {
    try {
      read();
      return true;
    } catch (fault) {
      if (!(fault instanceof InputFault)) throw fault;
      this.error(fault.span, fault.code, fault.message);
      return false;
    }
  }

  add(severity: Diagnostic["severity"], span: Span, code: string, message: string): Diagnostic {
    const text = printable(shortened(message, MAX_MESSAGE_LENGTH));
    const diagnostic: Diagnostic = { severity, code, message: text, ...this.locate(span), notes: [] };
    this.diagnostics.push(diagnostic);
    return diagnostic;
  }

  locate({ source, start, end }: Span): Location {
    const lineEnd = source.lineEnd(start);
    const from = Math.max(source.lineStart(start), start - EXCERPT_MARGIN);
    const to = Math.min(lineEnd, start + EXCERPT_MARGIN);
    const upTo = (offset: number): string => this.expandTabs(printable(source.text.slice(from, offset)));
    const indent = upTo(start).length;
    const width = upTo(Math.min(end, to)).length - indent;
    return {
      file: source.name,
      range: { start: source.position(start), end: source.position(end) },
      excerpt: `${upTo(to).trimEnd()}\n${" ".repeat(indent)}^${"~".repeat(Math.max(0, width - 1))}`,
    };
  }

  private expandTabs(line: string): string {
    const stop = this.tabSpacing;
    return line.split("\t").reduce((left, right) => left + " ".repeat(stop - (left.length % stop)) + right);
  }
}

/** Keeps a grammar's bytes from acting on the terminal. */
export function printable(text: string): string {
  return readable(text).replace(/[^\t -~\xa0-\uffff]/g, " ");
}
