import { readable } from "../text/bytes";
import { MAX_ERRORS } from "../text/limits";
import type { Span } from "../text/source";
import { plural, shortened } from "../text/wording";
import { type Diagnostic, hasErrors, type Location } from "./diagnostic";

const EXCERPT_MARGIN = 100;
const MAX_MESSAGE_LENGTH = 1000;
const MAX_WARNINGS_OF_A_KIND = 100;

/** A fault in the input that ends the statement being read. `Reporter.attempt` turns it into an error. */
export class InputFault extends Error {
  constructor(
    readonly span: Span,
    message: string,
    readonly code = "syntax",
  ) {
    super(message);
  }
}

/** Lets only so many diagnostics through. A note on the last one counts the rest. */
class Quota {
  count = 0;
  private last?: Diagnostic;
  private readonly note = { message: "" };

  constructor(
    private readonly limit: number,
    private readonly noun: string,
    private readonly qualifier: string,
  ) {}

  admit(add: () => Diagnostic): void {
    const excess = ++this.count - this.limit;
    if (excess <= 0) this.last = add();
    else this.note.message = `${plural(excess, `more ${this.noun}`)}${this.qualifier} found, and left out`;
    if (excess === 1) this.last?.notes.push(this.note);
  }
}

/** Collects one grammar's diagnostics. Messages may quote the grammar's bytes. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  /** Replacements that mend some of the faults without changing what the grammar means. */
  readonly corrections: { span: Span; text: string }[] = [];
  tabSpacing = 8;
  private readonly errors = new Quota(MAX_ERRORS, "error", "");
  private readonly warnings = new Map<string, Quota>();

  get failed(): boolean {
    return hasErrors(this.diagnostics);
  }

  /** Whether a reader should give up. By then, some error has been left out, and a note says so. */
  get isFull(): boolean {
    return this.errors.count > MAX_ERRORS;
  }

  error(span: Span, code: string, message: string): void {
    this.errors.admit(() => this.add("error", span, code, message));
  }

  warning(span: Span, code: string, message: string): void {
    const quota = this.warnings.get(code) ?? new Quota(MAX_WARNINGS_OF_A_KIND, "warning", " of this kind");
    this.warnings.set(code, quota);
    quota.admit(() => this.add("warning", span, code, message));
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
