// The sections of a yacc file. The module reads the rules, and stops for each declaration among them.
import { Table } from "../../../../assembly/yacc/protocol";
import { InputFault } from "../../../diagnostics/reporter";
import { parseDirective } from "./directives";
import type { Reading } from "./reading";
import { TokenKind } from "./scanner";

export function parseYaccFile(reading: Reading): void {
  const { scanner, tree, reporter, source, file } = reading;
  scanner.startAt(0, false);
  declarations(reading, () => scanner.isAtLast);
  if (scanner.is(TokenKind.End)) {
    if (!reporter.failed) throw scanner.expected("%% and the rules");
    return;
  }
  tree.separator = scanner.span;

  for (let offset = scanner.end; !reporter.isFull; offset = scanner.start) {
    scanner.startAt(file.call.readRules(file.address, offset), true);
    reading.reportComplaints();
    if (scanner.isAtLast) break;
    declarations(reading, () => !scanner.is(TokenKind.Directive) && !scanner.is(TokenKind.Semicolon));
  }
  if (file.view(Table.Rules).count === 1 && !reporter.failed) {
    const span = scanner.is(TokenKind.End) ? source.span(tree.separator.end, tree.separator.end) : scanner.span;
    throw new InputFault(span, `expected a rule, ${scanner.is(TokenKind.End) ? "but the file ends" : "not %%"}`);
  }
  if (scanner.is(TokenKind.Separator))
    tree.epilogue = { text: source.text.slice(scanner.end), span: source.span(scanner.end, source.text.length) };
}

function declarations(reading: Reading, isOver: () => boolean): void {
  const { scanner, reporter } = reading;
  while (!isOver() && !reporter.isFull) {
    const { start } = scanner;
    if (reporter.attempt(() => declaration(reading))) continue;
    const atFreshStart = (): boolean =>
      scanner.is(TokenKind.Head) || scanner.is(TokenKind.Prologue) || scanner.is(TokenKind.Directive);
    while (!scanner.isAtLast && (scanner.start === start || !atFreshStart())) scanner.advance();
  }
}

function declaration(reading: Reading): void {
  const { scanner, tree, source } = reading;
  const { kind, start, end } = scanner;
  if (kind === TokenKind.Directive) {
    parseDirective(reading);
  } else if (kind === TokenKind.Prologue) {
    const code = { text: source.text.slice(start + 2, end - 2), span: source.span(start + 2, end - 2) };
    tree.code[tree.unions.length > 0 ? "afterUnion" : "beforeUnion"].push(code);
    scanner.advance();
  } else if (kind === TokenKind.Head) {
    const fault = new InputFault(
      scanner.span,
      "a rule cannot stand among the declarations; is the %% before it missing?",
    );
    while (!scanner.isAtLast) scanner.advance();
    throw fault;
  } else {
    scanner.expect(TokenKind.Semicolon, "a declaration or %%");
  }
}
