// The sections of a yacc file. The WASM module reads the rules, and stops for each declaration among them.
import { Table } from "../../../../assembly/yacc/protocol";
import { InputFault } from "../../../diagnostics/reporter";
import type { ReadContext } from "./context";
import { parseDirective } from "./directives";
import { TokenKind } from "./lexer";

export function parseYaccFile(context: ReadContext): void {
  const { lexer, tree, reporter, source, file } = context;
  lexer.startAt(0, false);
  declarations(context, () => lexer.isAtLast);
  if (lexer.is(TokenKind.End)) {
    if (!reporter.failed) throw lexer.expected("%% and the rules");
    return;
  }
  tree.separator = lexer.span;

  for (let offset = lexer.end; !reporter.isFull; offset = lexer.start) {
    lexer.startAt(file.call.readRules(file.address, offset), true);
    context.reportComplaints();
    if (lexer.isAtLast) break;
    declarations(context, () => !lexer.is(TokenKind.Directive) && !lexer.is(TokenKind.Semicolon));
  }
  if (file.view(Table.Rules).count === 1 && !reporter.failed) {
    const span = lexer.is(TokenKind.End) ? source.span(tree.separator.end, tree.separator.end) : lexer.span;
    throw new InputFault(span, `expected a rule, ${lexer.is(TokenKind.End) ? "but the file ends" : "not %%"}`);
  }
  if (lexer.is(TokenKind.Separator))
    tree.epilogue = { text: source.text.slice(lexer.end), span: source.span(lexer.end, source.text.length) };
}

function declarations(context: ReadContext, isOver: () => boolean): void {
  const { lexer, reporter } = context;
  while (!isOver() && !reporter.isFull) {
    const { start } = lexer;
    if (reporter.attempt(() => declaration(context))) continue;
    const atFreshStart = (): boolean =>
      lexer.is(TokenKind.Head) || lexer.is(TokenKind.Prologue) || lexer.is(TokenKind.Directive);
    while (!lexer.isAtLast && (lexer.start === start || !atFreshStart())) lexer.advance();
  }
}

function declaration(context: ReadContext): void {
  const { lexer, tree, source } = context;
  const { kind, start, end } = lexer;
  if (kind === TokenKind.Directive) {
    parseDirective(context);
  } else if (kind === TokenKind.Prologue) {
    const code = { text: source.text.slice(start + 2, end - 2), span: source.span(start + 2, end - 2) };
    tree.code[tree.unions.length > 0 ? "afterUnion" : "beforeUnion"].push(code);
    lexer.advance();
  } else if (kind === TokenKind.Head) {
    while (!lexer.isAtLast) lexer.advance();
    throw new InputFault(
      source.span(start, end),
      "a rule cannot stand among the declarations; is the %% before it missing?",
    );
  } else {
    lexer.expect(TokenKind.Semicolon, "a declaration or %%");
  }
}
