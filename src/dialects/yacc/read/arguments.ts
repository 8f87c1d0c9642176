// The arguments of directives.
import { NONE, OWN, ReferenceField, ReferenceKind, Table } from "../../../../assembly/yacc/protocol";
import { InputFault } from "../../../diagnostics/reporter";
import { decodeLiteral, parseInteger } from "../../../text/c-text";
import { MAX_CODE } from "../../../text/limits";
import type { Code, Span } from "../../../text/source";
import { describeStray, textOf } from "./problems";
import type { Reading } from "./reading";
import { type Scanner, TokenKind } from "./scanner";
import type { SymbolCode } from "./symbols";

export function takeCode(scanner: Scanner): Code {
  const span = scanner.source.span(scanner.start + 1, scanner.end - 1);
  return { text: scanner.expect(TokenKind.Code, "code in braces").slice(1, -1), span };
}

export function takeSymbolCode(reading: Reading): SymbolCode {
  const { scanner, source, reporter } = reading;
  const first = scanner.value;
  const code: SymbolCode = { ...takeCode(scanner), references: [] };
  const table = reading.file.view<ReferenceField>(Table.References);
  for (let at = first; at !== NONE && table.get(at, ReferenceField.Kind) !== ReferenceKind.Last; at++) {
    const kind = table.get(at, ReferenceField.Kind);
    const span = source.span(table.get(at, ReferenceField.Start), table.get(at, ReferenceField.End));
    if (table.get(at, ReferenceField.Position) === OWN) {
      const tag = reading.word(table.get(at, ReferenceField.Tag));
      code.references.push({
        kind: kind === ReferenceKind.Value ? "value" : "location",
        start: span.start,
        end: span.end,
        tag,
      });
    } else {
      const message =
        kind === ReferenceKind.Stray
          ? describeStray(span)
          : `${textOf(span)} has no meaning outside a rule, so it is copied as it is`;
      reporter.warning(span, "stray-sign", message);
    }
  }
  return code;
}

export function takeNumber({ scanner, remarks }: Reading): number {
  const { span } = scanner;
  if (/^0x/i.test(scanner.expect(TokenKind.Number, "a number"))) remarks.notPosix(span, "hexadecimal numbers");
  return numberAt(span);
}

export function numberAt(span: Span): number {
  // Unlike C, yacc has no octal.
  const value = parseInteger(textOf(span).replace(/^0+(?=\d)/, ""));
  if (!(value <= MAX_CODE)) throw new InputFault(span, `expected a number of at most ${MAX_CODE}`);
  return value;
}

export function takeString(scanner: Scanner): string {
  const characters = decodeLiteral(scanner.expect(TokenKind.String, "a string in double quotes").slice(1, -1));
  return characters.map(({ code }) => String.fromCharCode(code)).join("");
}
