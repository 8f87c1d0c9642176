// The arguments of directives.
import { NONE, OWN, ReferenceField, ReferenceKind, Table } from "../../../../assembly/yacc/protocol";
import { InputFault } from "../../../diagnostics/reporter";
import { parseInteger, unescaped } from "../../../text/c-text";
import { MAX_CODE } from "../../../text/limits";
import { type Code, type Span, textOf } from "../../../text/source";
import type { ReadContext } from "./context";
import { type Lexer, TokenKind } from "./lexer";
import { describeStray } from "./problems";
import type { SymbolCode } from "./symbols";

export function takeCode(lexer: Lexer): Code {
  const span = lexer.source.span(lexer.start + 1, lexer.end - 1);
  return { text: lexer.expect(TokenKind.Code, "code in braces").slice(1, -1), span };
}

export function takeSymbolCode(context: ReadContext): SymbolCode {
  const { lexer, source, reporter } = context;
  const first = lexer.value;
  const code: SymbolCode = { ...takeCode(lexer), references: [] };
  const table = context.file.view<ReferenceField>(Table.References);
  for (let at = first; at !== NONE && table.get(at, ReferenceField.Kind) !== ReferenceKind.Last; at++) {
    const kind = table.get(at, ReferenceField.Kind);
    const span = source.span(table.get(at, ReferenceField.Start), table.get(at, ReferenceField.End));
    if (table.get(at, ReferenceField.Position) === OWN) {
      const tag = context.word(table.get(at, ReferenceField.Tag));
      code.references.push({ ...span, kind: kind === ReferenceKind.Value ? "value" : "location", tag });
    } else if (kind === ReferenceKind.Stray) {
      reporter.warning(span, "stray-sign", describeStray(span));
    } else {
      reporter.warning(span, "stray-sign", `${textOf(span)} has no meaning outside a rule, so it is copied as it is`);
    }
  }
  return code;
}

export function takeNumber({ lexer, diagnostics }: ReadContext): number {
  const { span } = lexer;
  if (/^0x/i.test(lexer.expect(TokenKind.Number, "a number"))) diagnostics.notPosix(span, "hexadecimal numbers");
  return numberAt(span);
}

export function numberAt(span: Span): number {
  // Unlike C, yacc has no octal.
  const value = parseInteger(textOf(span).replace(/^0+(?=\d)/, ""));
  if (!(value <= MAX_CODE)) throw new InputFault(span, `expected a number of at most ${MAX_CODE}`);
  return value;
}

export function takeString(lexer: Lexer): string {
  return unescaped(lexer.expect(TokenKind.String, "a string in double quotes").slice(1, -1));
}
