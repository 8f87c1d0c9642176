// What the parts of the reader share while they read one file.
import { ComplaintField, NameField, NONE, Problem, Table, WordField } from "../../../../assembly/yacc/protocol";
import type { Reporter } from "../../../diagnostics/reporter";
import { type Source, type Span, textOf } from "../../../text/source";
import type { YaccFlags } from "../flags";
import { OpenFile } from "../module";
import { YaccDiagnostics } from "./diagnostics";
import { Lexer } from "./lexer";
import { describeInvalid, describeStray } from "./problems";
import { isMidRule, SymbolTable, type YaccSymbol } from "./symbols";
import { YaccTree } from "./tree";

export class ReadContext {
  readonly tree = new YaccTree();
  readonly diagnostics: YaccDiagnostics;
  readonly symbols: SymbolTable;
  readonly file: OpenFile;
  readonly lexer: Lexer;
  private readonly words: (string | undefined)[] = [];
  private reportedCount = 0;

  constructor(
    readonly source: Source,
    flags: YaccFlags,
    readonly reporter: Reporter,
  ) {
    this.diagnostics = new YaccDiagnostics(reporter, flags);
    this.symbols = new SymbolTable(source, this.diagnostics);
    this.file = new OpenFile(source.text);
    this.lexer = new Lexer(source, this.file);
    this.file.call.listLineStarts(this.file.address);
    source.useLineStarts(this.file.view(Table.LineStarts).values.slice());
  }

  /** The text of one of the module's words, on one line. */
  word(word: number): string | undefined {
    if (word === NONE || this.words[word] !== undefined) return this.words[word];
    const words = this.file.view<WordField>(Table.Words);
    const text = this.source.text.slice(words.get(word, WordField.Start), words.get(word, WordField.End));
    this.words[word] = text.replaceAll("\n", " ");
    return this.words[word];
  }

  /** The symbol for one of the module's names, made where the name first stands if it is new. */
  symbolOf(name: number): YaccSymbol {
    const names = this.file.view<NameField>(Table.Names);
    return this.symbols.named(name, names.get(name, NameField.Start), names.get(name, NameField.End));
  }

  /** Reports what the module has found wrong since the last call. */
  reportComplaints(): void {
    const complaints = this.file.view<ComplaintField>(Table.Complaints);
    for (; this.reportedCount < complaints.count; this.reportedCount++) {
      const field = (name: ComplaintField): number => complaints.get(this.reportedCount, name);
      const span = this.source.span(field(ComplaintField.Start), field(ComplaintField.End));
      this.report(field(ComplaintField.Problem), span, field(ComplaintField.Detail));
    }
  }

  private report(problem: Problem, span: Span, detail: number): void {
    const { reporter } = this;
    const text = textOf(span);
    if (problem === Problem.SecondEmpty || problem === Problem.NotEmpty) reporter.corrections.push({ span, text: "" });
    const badReference = (fault: string): void => reporter.error(span, "bad-reference", `${text} ${fault}`);
    if (problem === Problem.StrayReference) {
      const isDotted = /^\.[A-Za-z_]/.test(this.source.text.slice(span.end, span.end + 2));
      if (isDotted)
        this.diagnostics.fault(span, "bad-reference", `a name with a dot goes in brackets, as in ${text}[.name]`);
      else reporter.warning(span, "stray-sign", describeStray(span));
    } else if (problem === Problem.MisleadingReference) {
      const message = `the name in ${text} ends before its dot or dash; put the longer name in brackets if you mean that`;
      reporter.warning(span, "misleading-reference", message);
    } else if (problem === Problem.OutOfRange) {
      badReference(`is out of range: this action follows ${detail} of the rule's symbols`);
    } else if (problem === Problem.AmbiguousReference) {
      badReference("is ambiguous; name the one you mean, as in symbol[name]");
    } else if (problem === Problem.UnknownReference) {
      badReference("names no symbol that this action can see");
    } else if (problem === Problem.UntypedReference) {
      const symbol = this.symbols.byName[detail];
      const fix =
        symbol && !isMidRule(symbol) ? `declare one for ${symbol.name} with %type` : `write $<type>${text.slice(1)}`;
      reporter.error(span, "untyped-reference", `${text} has no declared type; ${fix}`);
    } else if (problem === Problem.SecondEmpty) {
      this.diagnostics.fault(span, "syntax", describeInvalid(problem, span));
    } else {
      reporter.error(span, "syntax", describeInvalid(problem, span));
    }
  }
}
