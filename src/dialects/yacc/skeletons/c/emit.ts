// Writes a yacc grammar's parser and header, in the order in which bison places the user's code.
import loadEngine, { type EngineBindings } from "#embedded/c-engine";
import type { CWriter } from "../../../../emit/c-writer";
import type { Emission, Emitted } from "../../../../emit/skeleton";
import { writeTemplate } from "../../../../emit/template";
import { BISON_VERSION } from "../../flags";
import type { YaccGrammar } from "../../grammar";
import type { Destination } from "../skeleton";
import { symbolKindNames, tokenNames } from "../symbol-names";
import { memberName, writeUnionMembers } from "../union-members";
import {
  type ReferenceSpeller,
  startFile,
  writeActions,
  writeCode,
  writeSymbolCases,
  writeSymbolCode,
} from "../user-code";
import { type Features, featuresOf } from "./features";
import { headerInclusion, Names } from "./names";
import { StartWriter } from "./starts";
import { writeTables } from "./tables";
import { initialLocation, placeholderValues } from "./values";

type Part = keyof ReturnType<typeof loadEngine>;

export class CEmitter {
  private readonly engine = loadEngine();
  private readonly names: Names;
  protected readonly features: Features;
  readonly bindings: EngineBindings & { values: ReturnType<typeof placeholderValues> };

  constructor(
    protected readonly grammar: YaccGrammar,
    protected readonly emission: Emission,
    protected readonly destination: Destination,
    parameters = grammar.tree.parseParameters,
  ) {
    this.names = new Names(grammar);
    this.features = featuresOf(grammar, emission, destination);
    const values = placeholderValues(grammar, this.features, this.names, destination, parameters);
    this.bindings = { features: this.features, values, sections: this.sections() };
  }

  emit(): Emitted {
    const { destination } = this;
    const parser = this.parser();
    const header = destination.header === undefined ? [] : [this.header(destination.header).toFile(destination.header)];
    return { files: [parser.toFile(destination.parser), ...header], tableSizes: parser.tableSizes };
  }

  header(name: string): CWriter {
    const out = startFile(this.grammar, this.emission, this.destination, "The interface of the parser", name);
    this.writeParts(out, "interface");
    return out;
  }

  parser(): CWriter {
    const { grammar, emission, destination } = this;
    const { code, epilogue } = grammar.tree;
    const out = startFile(grammar, emission, destination, "The parser", destination.parser);
    this.writeIdentity(out);
    writeCode(out, code.top);
    this.writeRenamings(out);
    writeCode(out, code.beforeUnion);
    this.writeDeclarations(out);
    writeCode(out, [...code.afterUnion, ...code.code]);
    this.writeEngine(out);
    writeCode(out, epilogue ? [epilogue] : []);
    return out;
  }

  protected writeDeclarations(out: CWriter): void {
    const { grammar, destination } = this;
    this.writeParts(out, "portability");
    const inclusion = headerInclusion(grammar, destination);
    if (inclusion === undefined) this.writeParts(out, "interface");
    else out.line(`#include ${inclusion}`);
    this.writeParts(out, "symbol-kinds");
  }

  protected writeEngine(out: CWriter): void {
    this.writeParts(out, "helpers", "settings", "macros");
    this.writeTables(out);
    this.writeParts(
      out,
      "lookup",
      "state",
      "trace",
      "lac",
      "stacks",
      "expected",
      "messages",
      "symbol-trace",
      "symbol-code",
    );
    this.writeParts(out, "start", "steps", "reduce", "errors", "recovery", "finish", "push");
  }

  protected writeTables(out: CWriter): void {
    writeTables(out, this.grammar, this.emission, this.features, `${this.names.upper}DEBUG`);
  }

  protected writeParts(out: CWriter, ...parts: Part[]): void {
    for (const part of parts) writeTemplate(out, this.engine[part], this.bindings);
  }

  private writeIdentity(out: CWriter): void {
    const { PURE, PUSH, PULL, GLR, CLASS } = this.features;
    const [major, minor, patch] = BISON_VERSION;
    out.line(`/* Code that tests for bison finds the interface that it expects. */
#define YYBISON ${major * 10000 + minor * 100 + patch}
#define YYBISON_VERSION "${BISON_VERSION.join(".")}"
#define YYSKELETON_NAME "${CLASS ? "glr.cc" : GLR ? "glr.c" : "yacc.c"}"
#define YYPURE ${this.grammar.tree.variable("api.pure") === "full" ? 2 : Number(PURE)}
#define YYPUSH ${Number(PUSH)}
#define YYPULL ${Number(PULL)}
`);
  }

  private writeRenamings(out: CWriter): void {
    const { API_PREFIX, LOCATIONS, PURE, PUSH, PULL } = this.features;
    const { upper, prefix } = this.names;
    if (API_PREFIX) out.line(`#define YYSTYPE ${upper}STYPE`);
    if (API_PREFIX && LOCATIONS) out.line(`#define YYLTYPE ${upper}LTYPE`);
    if (prefix === "yy") return;
    const renamed = ["lex", "error", "debug", "nerrs"];
    if (PULL) renamed.push("parse");
    if (PUSH) renamed.push("pstate", "pstate_new", "pstate_clear", "pstate_delete", "push_parse");
    if (PUSH && PULL) renamed.push("pull_parse");
    if (!PURE) renamed.push("lval", "char");
    if (!PURE && LOCATIONS) renamed.push("lloc");
    for (const name of renamed) out.line(`#define yy${name} ${prefix}${name}`);
  }

  private sections(): EngineBindings["sections"] {
    const { grammar, names } = this;
    const { tree } = grammar;
    const starts = new StartWriter(grammar, names);
    return {
      requires: (out) => writeCode(out, tree.code.requires),
      provides: (out) => writeCode(out, tree.code.provides),
      enumerators: (out) => out.line(`  ${this.tokenConstants(" = ").join(",\n  ")}`),
      tokenMacros: (out) => {
        // A token's macro would replace the name of its member.
        if (this.destination.definesTokens && tree.valueKind !== "union")
          out.line(`#define ${this.tokenConstants(" ").join("\n#define ")}`);
      },
      symbolKinds: (out) => {
        const prefix = tree.variable("api.symbol.prefix") ?? "YYSYMBOL_";
        const kinds = symbolKindNames(grammar);
        kinds[0] += " = 0";
        out.line(`  ${prefix}YYEMPTY = -2,\n  ${prefix}${kinds.join(`,\n  ${prefix}`)}`);
      },
      growth: (out) => this.writeParts(out, "growth"),
      report: (out) => this.writeParts(out, "report"),
      union: (out) => this.writeUnion(out),
      beforePrinter: (out) => writeCode(out, tree.code["pre-printer"]),
      afterPrinter: (out) => writeCode(out, tree.code["post-printer"]),
      printers: (out) => writeSymbolCases(out, grammar, "printer", this.symbolSpeller),
      destructors: (out) => writeSymbolCases(out, grammar, "destructor", this.symbolSpeller),
      initialAction: (out) => {
        for (const code of tree.initialActions)
          writeSymbolCode(out, code, undefined, this.speller("yylval", initialLocation(this.features)));
      },
      actions: (out) => writeActions(out, grammar, this.emission.uselessRules, this.speller("yyval", "yyloc"), true),
      startDeclarations: (out) => starts.declarations(out),
      startCases: (out) => starts.cases(out),
      startDefinitions: (out) => starts.definitions(out),
    };
  }

  private writeUnion(out: CWriter): void {
    const { tree, source } = this.grammar;
    const name = tree.variables.get("api.value.union.name");
    const head = `union ${this.bindings.values.unionName} {`;
    if (name?.span.source === source) out.userCode(head, name.span);
    else out.line(head);
    writeUnionMembers(out, this.grammar, this.destination, "  ");
    out.line("};");
  }

  /** Each token's name, `between`, and its code. */
  private tokenConstants(between: string): string[] {
    const { declared } = this.grammar;
    const { tokenPrefix, upper } = this.names;
    const constants = [`${tokenPrefix}${upper}EMPTY${between}-2`];
    const names = tokenNames(this.grammar, upper);
    for (let id = 0; id < names.length; id++)
      if (names[id] !== undefined) constants.push(tokenPrefix + names[id] + between + declared[id].code);
    return constants;
  }

  /** For printers and destructors. */
  get symbolSpeller(): ReferenceSpeller {
    return this.speller("(*yyvaluep)", "*yylocationp");
  }

  /** `ownValue` and `ownLocation` are what `$$` and `@$` stand for. */
  protected speller(ownValue: string, ownLocation: string): ReferenceSpeller {
    const { tree, declared } = this.grammar;
    const tagsAreTypes = tree.valueKind === "union";
    const members = new Map(tagsAreTypes ? declared.map((symbol) => [symbol.type, symbol]) : []);
    return ({ kind, offset, type }) => {
      if (kind === "location") return `(${offset === undefined ? ownLocation : `yylsp[${offset}]`})`;
      const value = offset === undefined ? ownValue : `yyvsp[${offset}]`;
      if (type === undefined) return `(${value})`;
      if (!tagsAreTypes) return `(${value}.${type})`;
      // Any member of that type will do, and a type that only a tag names has none.
      const owner = members.get(type);
      return owner ? `(${value}.${memberName(this.grammar, owner)})` : `(*YY_REINTERPRET_CAST(${type} *, &${value}))`;
    };
  }
}
