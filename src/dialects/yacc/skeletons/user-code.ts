// Writes the user's code for any skeleton, which says only how a reference is spelled.
import { NONE, RuleField, Table } from "../../../../assembly/yacc/protocol";
import { appendTo } from "../../../collections/maps";
import { CWriter, commentText, stringLiteral } from "../../../emit/c-writer";
import { expectedBytesOf } from "../../../emit/packed-tables";
import type { Emission } from "../../../emit/skeleton";
import type { RuleId } from "../../../grammar/grammar";
import { utf8 } from "../../../text/bytes";
import type { Code } from "../../../text/source";
import { shortened } from "../../../text/wording";
import { symbolLabel, type YaccGrammar } from "../grammar";
import { OpenFile } from "../module";
import type { SymbolCode, YaccSymbol } from "../read/symbols";
import type { Reference } from "../written-rules";
import type { Destination } from "./skeleton";

/** It must give text without a line end. */
export type ReferenceSpeller = (reference: Reference) => string;

const MAX_LABEL_LENGTH = 100;

/** A file with its banner, in which the user's code gets `#line` directives unless they are turned off. */
export function startFile(
  grammar: YaccGrammar,
  emission: Emission,
  destination: Destination,
  what: string,
  name: string,
): CWriter {
  const directives = {
    grammarPath: stringLiteral(utf8(destination.spell(emission.linePath))),
    outputPath: stringLiteral(utf8(destination.spell(emission.linePathOf(name)))),
  };
  const expectedBytes = name === destination.parser ? expectedBytesOf(grammar, emission.tables) : 0;
  const out = new CWriter(grammar.tree.lineDirectives ? directives : undefined, expectedBytes);
  out.writeBanner(what, grammar.source.name);
  return out;
}

/** Code without references, such as a prologue. */
export function writeCode(out: CWriter, blocks: readonly Code[]): void {
  for (const { text, span } of blocks) out.userCode(text, span);
}

/**
 * A `case RULE:` with its block and a `break;` for each rule that has an action. If it `announcesRules`, each case
 * starts with `YYM_RULE(length, left)` or `YYM_EMPTY_RULE(left)`, where `left` counts nonterminals from 0.
 */
export function writeActions(
  out: CWriter,
  grammar: YaccGrammar,
  useless: Set<RuleId>,
  spell: ReferenceSpeller,
  announcesRules = false,
): void {
  const { source, written, declared } = grammar;
  if (!written.hasActions) return;
  const file = new OpenFile(source.text);
  file.restore(Table.Rules, written.rules.values, written.rules.count);
  file.restore(Table.References, written.references.values, written.references.count);
  file.restore(Table.Items, grammar.items);
  file.restore(Table.RuleStart, grammar.ruleStart);
  file.restore(Table.RuleLhs, grammar.ruleLhs);
  file.call.listLineStarts(file.address);
  const rules = file.view<RuleField>(Table.Rules);
  for (const rule of useless) rules.set(rule, RuleField.ActionStart, NONE);

  const { grammarPath = "", outputPath = "" } = out.directives ?? {};
  const macros = announcesRules ? ["YYM_RULE", "YYM_EMPTY_RULE"] : ["", ""];
  const spellings = written.shapes.map((shape) => spell(shape).replaceAll("\0", " "));
  const strings = file.addText(
    `${[grammarPath, outputPath, ...macros].concat(declared.map(commentLabel), spellings).join("\0")}\0`,
  );
  const printer = file.call.newPrinter(file.address, strings, declared.length, out.nextLine);
  for (let length = file.call.printPiece(printer); length > 0; length = file.call.printPiece(printer))
    out.writeBytes(file.bytesOf(printer, length));
}

/** A destructor, printer or initial action as a block. `$$` has `type` unless it has a tag. */
export function writeSymbolCode(
  out: CWriter,
  code: SymbolCode,
  type: string | undefined,
  spell: ReferenceSpeller,
): void {
  const { source, start, end } = code.span;
  out.userCode(`{${expanded(code, type, spell)}}`, source.span(start - 1, end + 1));
}

/** A `case SYMBOL:` with its block and a `break;` for each symbol that has such code. Equal blocks are shared. */
export function writeSymbolCases(
  out: CWriter,
  grammar: YaccGrammar,
  field: "destructor" | "printer",
  spell: ReferenceSpeller,
): void {
  const groups = new Map<string, { symbol: YaccSymbol; code: SymbolCode }[]>();
  for (const symbol of grammar.declared) {
    const code = symbol[field];
    if (code) appendTo(groups, `${code.span.start} ${code.references.length > 0 && symbol.type}`, { symbol, code });
  }
  for (const group of groups.values()) {
    for (const { symbol } of group) out.line(`  case ${symbol.id}: /* ${commentLabel(symbol)} */`);
    writeSymbolCode(out, group[0].code, group[0].symbol.type, spell);
    out.line("    break;");
  }
}

function expanded({ span, references }: SymbolCode, type: string | undefined, spell: ReferenceSpeller): string {
  let text = "";
  let copied = span.start;
  for (const { kind, start, end, tag } of references) {
    text += span.source.text.slice(copied, start);
    text += spell({ kind, offset: undefined, type: kind === "value" ? (tag ?? type) : undefined });
    copied = end;
  }
  return text + span.source.text.slice(copied, span.end);
}

/** A tag on one line. */
export function typeText(tag: string): string {
  return tag.replace(/\s*[\r\n]\s*/g, " ").trim();
}

/** A symbol's label, safe within a C comment. */
export function commentLabel(symbol: YaccSymbol): string {
  const label = shortened(symbolLabel(symbol), MAX_LABEL_LENGTH);
  return label[0] === "'" || label[0] === '"' ? commentText(label) : label;
}
