// Writes the GLR class. Its header and its locations are written as the deterministic class's are. Its parser is the
// C GLR parser, made pure, with the class as its first parameter.
import loadEngine, { type EngineBindings } from "#embedded/glr-class-engine";
import type { CWriter } from "../../../../emit/c-writer";
import type { Emission } from "../../../../emit/skeleton";
import { writeTemplate } from "../../../../emit/template";
import type { YaccGrammar } from "../../grammar";
import { ClassEmitter } from "../cpp/emit";
import { GlrEmitter } from "../glr/emit";
import type { Destination } from "../skeleton";
import { symbolKindNames, tokenNames } from "../symbol-names";
import { writeSymbolCases } from "../user-code";

type Part = keyof ReturnType<typeof loadEngine>;

export class GlrClassEmitter extends ClassEmitter {
  readonly qualifiedName = [...this.names.namespaces, this.names.className].join("::");
  private readonly ownEngine = loadEngine();
  private readonly body = new BodyEmitter(this.grammar, this.emission, this.destination, this);

  override parser(): CWriter {
    return this.body.parser();
  }

  protected override writeClass(out: CWriter): void {
    this.writeOwnParts(out, "class");
  }

  /** Macros that give the C parser's code some of the class's constants under bare names. */
  get aliases(): [name: string, meaning: string][] {
    const { upper, tokenPrefix, kindPrefix } = this.names;
    const tokens = [`${upper}EMPTY`, ...tokenNames(this.grammar, upper).slice(0, 2)].map((name) => tokenPrefix + name);
    const kinds = ["YYEMPTY", ...symbolKindNames(this.grammar)].map((name) => kindPrefix + name);
    const within =
      (scope: string) =>
      (name: string): [string, string] => [name, `${this.qualifiedName}::${scope}::${name}`];
    return [...tokens.map(within("token")), ...kinds.map(within("symbol_kind"))];
  }

  writeOwnParts(out: CWriter, ...parts: Part[]): void {
    const { values, sections, features } = this.bindings;
    const parameters = this.grammar.tree.parseParameters;
    const located = (text: string): string => (features.LOCATIONS ? text : "");
    const bindings: EngineBindings = {
      features,
      values: {
        ...this.body.bindings.values,
        ...values,
        parser: this.qualifiedName,
        scanArguments: this.body.bindings.values.lexArguments,
        useAllParameters: this.body.bindings.values.useParseParameters,
        memberArguments: parameters.map(({ name }) => `, ${name}`).join(""),
        firstParameterInitializers: String(values.parameterInitializers).replace(",", "  :"),
        memberLocationParameter: located(", const location_type *yylocationp"),
        firstLocationParameter: located("const yym_location_type *yylocationp, "),
        memberLocationArgument: located(", yylocationp"),
      },
      sections: {
        ...sections,
        printers: (out) => writeSymbolCases(out, this.grammar, "printer", this.body.symbolSpeller),
      },
    };
    for (const part of parts) writeTemplate(out, this.ownEngine[part], bindings);
  }
}

class BodyEmitter extends GlrEmitter {
  constructor(
    grammar: YaccGrammar,
    emission: Emission,
    destination: Destination,
    private readonly owner: GlrClassEmitter,
  ) {
    const parser = { declaration: `${owner.qualifiedName} &yyparser`, name: "yyparser" };
    super(grammar, emission, destination, [parser, ...grammar.tree.parseParameters]);
  }

  protected override writeDeclarations(out: CWriter): void {
    this.owner.writeOrIncludeInterface(out);
    this.writeParts(out, "portability");
    this.owner.writeOwnParts(out, "prelude");
    for (const [name, meaning] of this.owner.aliases) out.line(`#undef ${name}\n#define ${name} ${meaning}`);
  }

  protected override writeEngine(out: CWriter): void {
    this.owner.writeOwnParts(out, "defaults");
    super.writeEngine(out);
    for (const [name] of this.owner.aliases) out.line(`#undef ${name}`);
    this.owner.writeOwnParts(out, "members");
  }

  protected override writeSymbolTrace(out: CWriter): void {
    this.owner.writeOwnParts(out, "calls");
  }
}
