// Writes a yacc grammar's parser and header, in the order in which bison places the user's code.

import loadEngine, { type EngineBindings } from "#embedded/c-engine";
import type { Automaton } from "../../../../core/automaton";
import type { PackedTables } from "../../../../core/tables";
import { type CWriter, declaration, identifier } from "../../../../emit/c-writer";
import type { Emission, Emitted } from "../../../../emit/skeleton";
import { type Template, writeTemplate } from "../../../../emit/template";
import { isIdentifier } from "../../../../text/c-text";
import { baseName } from "../../../../text/source";
import { BISON_VERSION } from "../../flags";
import type { YaccGrammar } from "../../grammar";
import type { YaccSymbol } from "../../read/symbols";
import type { Destination } from "../skeleton";
import { type Speller, startFile, writeActions, writeCode, writeSymbolCases, writeSymbolCode } from "../user-code";
import { featuresOf, type YaccFeatures } from "./features";
import { YaccNames } from "./names";
import { writeYaccTables } from "./tables";

const ENGINE_PARTS = ["lookup", "messages", "symbol-code", "stacks", "engine"] as const;

export function emitYacc(grammar: YaccGrammar, emission: Emission, paths: Destination): Emitted {
  const emitter = new Emitter(grammar, emission, paths);
  const parser = emitter.parser(emission.automaton, emission.tables);
  const header = paths.header === undefined ? [] : [emitter.header(paths.header).toFile(paths.header)];
  return { files: [parser.toFile(paths.parser), ...header], tableBytes: parser.tableBytes };
}

class Emitter {
  private readonly engine = loadEngine();
  private readonly names: YaccNames;
  private readonly features: YaccFeatures;
  private readonly enumerators: [name: string, code: number][];
  private readonly bindings: EngineBindings;

  constructor(
    private readonly grammar: YaccGrammar,
    private readonly emission: Emission,
    private readonly paths: Destination,
  ) {
    this.names = new YaccNames(grammar);
    this.features = featuresOf(grammar);
    this.enumerators = this.names.tokenEnumerators();
    this.bindings = { features: this.features, values: this.placeholderValues(), sections: this.sections() };
  }

  header(name: string): CWriter {
    const out = this.startFile("The interface of the parser", name);
    this.writeInterface(out);
    return out;
  }

  parser(automaton: Automaton, tables: PackedTables): CWriter {
    const { grammar, features, names } = this;
    const { code, epilogue } = grammar.tree;
    const out = this.startFile("The parser", this.paths.parser);
    const [major, minor, patch] = BISON_VERSION;
    out.line("/* Code that tests for bison finds the interface that it expects. */");
    out.line(
      `#define YYBISON ${major * 10000 + minor * 100 + patch}\n#define YYBISON_VERSION "${BISON_VERSION.join(".")}"`,
    );
    out.line(
      `#define YYPURE ${names.variable("api.pure") === "full" ? 2 : Number(features.PURE)}\n#define YYPUSH 0\n#define YYPULL 1\n`,
    );
    writeCode(out, code.top);
    this.writeRenamings(out);
    writeCode(out, code.beforeUnion);
    this.writeInterface(out);
    if (features.SYMBOL_KINDS) {
      const [first, ...rest] = names.symbolEnumerators();
      const kinds = [`${names.variable("api.symbol.prefix") ?? "YYSYMBOL_"}YYEMPTY = -2`, `${first} = 0`, ...rest];
      out.line(`\ntypedef enum yysymbol_kind_t {\n  ${kinds.join(",\n  ")}\n} yysymbol_kind_t;`);
    }
    writeCode(out, [...code.afterUnion, ...code.code]);
    if (features.API_PREFIX) out.line(`\n#undef YYDEBUG\n#define YYDEBUG ${names.upper}DEBUG`);
    out.line();
    this.writeEngine(out, this.engine.macros);
    writeYaccTables(out, grammar, automaton, tables, features);
    this.writeEngine(
      out,
      ENGINE_PARTS.flatMap((part) => this.engine[part]),
    );
    writeCode(out, epilogue ? [epilogue] : []);
    return out;
  }

  private startFile(what: string, name: string): CWriter {
    return startFile(this.grammar, this.emission, this.paths, what, name);
  }

  private writeRenamings(out: CWriter): void {
    const { features, names } = this;
    const types = features.API_PREFIX ? ["STYPE", ...(features.LOCATIONS ? ["LTYPE"] : [])] : [];
    const variables = features.PURE ? [] : ["lval", "char", ...(features.LOCATIONS ? ["lloc"] : [])];
    const functions = names.prefix === "yy" ? [] : ["parse", "lex", "error", "debug", "nerrs", ...variables];
    for (const type of types) out.line(`#define YY${type} ${names.upper}${type}`);
    for (const name of functions) out.line(`#define yy${name} ${names.prefix}${name}`);
  }

  private writeInterface(out: CWriter): void {
    this.writeEngine(out, this.engine.interface);
  }

  private sections(): EngineBindings["sections"] {
    const { tree, declared } = this.grammar;
    const { enumerators } = this;
    return {
      printers: (out) => writeSymbolCases(out, this.grammar, "printer", this.speller("(*yyvaluep)", "*yylocationp")),
      destructors: (out) =>
        writeSymbolCases(out, this.grammar, "destructor", this.speller("(*yyvaluep)", "*yylocationp")),
      initialAction: (out) => {
        for (const code of tree.initialActions) writeSymbolCode(out, code, undefined, this.speller("yylval", "yylloc"));
      },
      actions: (out) => writeActions(out, this.grammar, this.emission.uselessRules, this.speller("yyval", "yyloc")),
      requires: (out) => writeCode(out, tree.code.requires),
      provides: (out) => writeCode(out, tree.code.provides),
      enumerators: (out) => out.line(enumerators.map(([name, code]) => `  ${name} = ${code}`).join(",\n")),
      tokenMacros: (out) =>
        out.write(
          this.paths.definesTokens ? enumerators.map(([name, code]) => `#define ${name} ${code}\n`).join("") : "",
        ),
      unionMembers: (out) => {
        writeCode(out, tree.unions);
        const typed =
          this.names.variable("api.value.type") === "union"
            ? declared.filter((symbol) => symbol.type !== undefined)
            : [];
        for (const symbol of typed) out.line(`  ${declaration(symbol.type ?? "", this.memberName(symbol))};`);
      },
    };
  }

  /** With `api.value.type union`, each symbol has a member, which a scanner sets by the token's name. */
  private memberName(symbol: YaccSymbol): string {
    if (!isIdentifier(symbol.name)) return `yykind_${symbol.id}`;
    return (symbol.role === "token" ? (this.names.variable("api.token.prefix") ?? "") : "") + symbol.name;
  }

  /** `ownValue` and `ownLocation` are what `$$` and `@$` stand for. */
  private speller(ownValue: string, ownLocation: string): Speller {
    const tagsAreTypes = this.grammar.tree.valueKind === "union";
    return ({ kind, offset, type }) => {
      if (kind === "location") return `(${offset === undefined ? ownLocation : `yylsp[${offset}]`})`;
      const value = offset === undefined ? ownValue : `yyvsp[${offset}]`;
      if (type === undefined) return `(${value})`;
      return tagsAreTypes ? `(*(${type} *) (void *) &${value})` : `(${value}.${type})`;
    };
  }

  private writeEngine(out: CWriter, template: Template): void {
    writeTemplate(out, template, this.bindings);
  }

  private placeholderValues(): EngineBindings["values"] {
    const { grammar, names, features } = this;
    const { tree, declared } = grammar;
    const parameters = tree.parseParameters;
    const location = features.LOCATIONS ? ["&yylloc"] : [];
    // Only a fully pure parser passes the location to yyerror when there is nothing else to pass.
    const passesLocation = names.variable("api.pure") === "full" || (features.PURE && parameters.length > 0);
    const used = (variables: string[]): string => variables.map((name) => `\n  (void) ${name};`).join("");
    const parameterNames = parameters.map(({ name }) => name);
    return {
      api: names.api,
      upper: names.upper,
      prefix: names.prefix,
      guard: `YY_${identifier(`${names.prefix}_${baseName(this.paths.header ?? this.paths.parser)}`).toUpperCase()}_INCLUDED`,
      traces: Number(tree.isEnabled("parse.trace")),
      unionName: names.variable("api.value.union.name") ?? `${names.upper}STYPE`,
      valueType: tree.valueType ?? "int",
      locationType: names.variable("api.location.type") ?? "",
      emptyCode: this.enumerators[0][0],
      errorCode: declared[1].code ?? 0,
      invalidCode: declared[2].code ?? 0,
      parseParameters: parameters.map((parameter) => parameter.declaration).join(", ") || "void",
      extraParameters: parameters.map((parameter) => `, ${parameter.declaration}`).join(""),
      extraArguments: parameterNames.map((name) => `, ${name}`).join(""),
      locationParameter: features.LOCATIONS ? ", YYLTYPE *yylocationp" : "",
      locationArgument: features.LOCATIONS ? ", yylocation" : "",
      useParameters: used([...(features.LOCATIONS ? ["yylocationp"] : []), ...parameterNames]),
      useParseParameters: used(parameterNames),
      lexArguments: [
        ...(features.PURE ? ["&yylval", ...location] : []),
        ...tree.lexParameters.map(({ name }) => name),
      ].join(", "),
      errorArguments: [...(passesLocation ? location : []), ...parameterNames, "yycomplaint"].join(", "),
    };
  }
}
