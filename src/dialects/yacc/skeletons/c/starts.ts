// With several start symbols, a function for each: yyparse_NAME, which returns a yyparse_NAME_t.
import { type CWriter, declaration } from "../../../../emit/c-writer";
import type { YaccGrammar } from "../../grammar";
import type { Start } from "../../read/starts";
import { memberName } from "../union-members";
import { commentLabel } from "../user-code";
import type { Names } from "./names";

export class StartWriter {
  constructor(
    private readonly grammar: YaccGrammar,
    private readonly names: Names,
  ) {}

  declarations(out: CWriter): void {
    for (const start of this.grammar.starts) {
      const type = this.valueType(start);
      out.line("\ntypedef struct {");
      if (type !== undefined) out.line(`  ${type} yyvalue;`);
      out.line(`  int yystatus, yynerrs;\n} ${this.functionName(start)}_t;\n${this.head(start)};`);
    }
  }

  cases(out: CWriter): void {
    for (const { rule, symbol } of this.grammar.starts) out.line(`  case ${rule}: /* ${commentLabel(symbol)} */`);
  }

  definitions(out: CWriter): void {
    const { tree, starts } = this.grammar;
    const passed = tree.parseParameters.map(({ name }) => `, ${name}`).join("");
    for (const start of starts) {
      const member = tree.valueKind === "union" ? `.${memberName(this.grammar, start.symbol)}` : "";
      const call = `yym_parse_from(${start.selector.code}, &yym_start_value, &yym_outcome.yynerrs${passed})`;
      out.line(`\n${this.head(start)} {`);
      out.line(`  static yym_value_type yym_no_value;\n  yym_value_type yym_start_value = yym_no_value;`);
      out.line(`  ${this.functionName(start)}_t yym_outcome;\n  yym_outcome.yystatus = ${call};`);
      if (this.valueType(start) !== undefined) out.line(`  yym_outcome.yyvalue = yym_start_value${member};`);
      out.line("  return yym_outcome;\n}");
    }
  }

  private functionName({ selector }: Start): string {
    return `${this.names.prefix}parse_${selector.name.replace("YY_PARSE_", "")}`;
  }

  private head(start: Start): string {
    const name = this.functionName(start);
    const parameters = this.grammar.tree.parseParameters.map((parameter) => parameter.declaration);
    return declaration(`${name}_t`, `${name}(${parameters.join(", ") || "void"})`);
  }

  /** Where a tag names a member, its type is unknown here, and the caller gets the whole value. */
  private valueType({ symbol }: Start): string | undefined {
    return this.grammar.tree.valueKind === "union" ? symbol.type : `${this.names.upper}STYPE`;
  }
}
