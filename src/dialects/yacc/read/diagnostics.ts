// Diagnostics that are errors, warnings or nothing, according to the command and its -W flags.
import type { Reporter } from "../../../diagnostics/reporter";
import type { Span } from "../../../text/source";
import type { YaccFlags } from "../flags";
import { Warnings } from "../warnings";

export class YaccDiagnostics {
  readonly warnings: Warnings;
  readonly isStrict: boolean;

  constructor(
    readonly reporter: Reporter,
    flags: YaccFlags,
  ) {
    this.warnings = new Warnings(flags);
    this.isStrict = flags.strict === true;
  }

  /** Something that bison refuses. margana can make sense of it, and its other commands have always done so. */
  fault(span: Span, code: string, message: string): void {
    this.reporter[this.isStrict ? "error" : "warning"](span, code, message);
  }

  /** `correction` is the text for the span, if no more than that need change. */
  deprecated(span: Span, old: string, replacement: string, correction?: string): void {
    if (!this.warnings.wants("deprecated")) return;
    this.reporter.warning(span, "deprecated", `${old} is deprecated; write ${replacement}`);
    if (correction !== undefined) this.reporter.corrections.push({ span, text: correction });
  }

  /** A declaration that changes nothing. Its correction replaces any other within it. */
  repeated(span: Span, message: string): void {
    const { corrections } = this.reporter;
    this.reporter.warning(span, "redefinition", message);
    while ((corrections.at(-1)?.span.start ?? -1) >= span.start) corrections.pop();
    const endsLine = span.source.text[span.end] === "\n" && span.source.lineStart(span.start) === span.start;
    corrections.push({ span: { ...span, end: span.end + Number(endsLine) }, text: "" });
  }

  notPosix(span: Span, what: string): void {
    if (this.warnings.wants("yacc")) this.reporter.warning(span, "not-posix", `POSIX yacc does not have ${what}`);
  }
}
