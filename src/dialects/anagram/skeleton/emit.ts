// Writes a syntax file's parser and header.

import loadEngine, { type EngineBindings } from "#embedded/anagram-engine";
import { CWriter, type LineDirectives, stringLiteral } from "../../../emit/c-writer";
import { expectedBytesOf } from "../../../emit/packed-tables";
import type { Emission, Emitted, Skeleton } from "../../../emit/skeleton";
import { type Template, writeTemplate } from "../../../emit/template";
import { readable, utf8 } from "../../../text/bytes";
import type { SynGrammar } from "../read/numbering";
import { TEXT_TYPE } from "../read/types";
import { bindingsOf, type Parts, writeEmbedded } from "./bindings";
import { writeExpectedTables } from "./expected-tables";
import { type AnagramFeatures, featuresOf, firstKeywordOf, listsExpectedTokens, usesPointer } from "./features";
import { Naming } from "./naming";
import { Procedures } from "./procedures";
import { writeScannerTables } from "./scanner-tables";
import { Style } from "./style";
import { TableWriter } from "./tables";
import { Values } from "./values";

type Engine = ReturnType<typeof loadEngine>;

/** The matrix saves about a quarter of a parser's work, so it may fill a processor's first cache. An entry has two bytes at most. */
const DENSE_LIMIT = 16384;

/** The engine's files, in the order in which they are written. */
function engineParts({ SCANNER, EXPECTED_TOKENS, EXPECTED_MESSAGE }: AnagramFeatures): (keyof Engine)[] {
  return [
    "lookup",
    ...(EXPECTED_TOKENS ? (["candidates"] as const) : []),
    ...(SCANNER ? (["scanner-text", "scanner", "scanner-skipping"] as const) : (["input", "skipping"] as const)),
    ...(EXPECTED_MESSAGE ? (["expected"] as const) : []),
    "diagnosis",
    "recovery",
    "coverage",
    "reduction",
    SCANNER ? "scanner-place" : "place",
    "engine",
    "entry-points",
  ];
}

export function anagramSkeleton(grammar: SynGrammar): Skeleton {
  const shortCuts = !grammar.settings.get("traditional engine");
  return {
    packing: {
      fold: shortCuts,
      shortCutFlags: shortCuts ? grammar.ruleFlags : undefined,
      keepsLookAhead: false,
      denseLimit: shortCuts ? DENSE_LIMIT : 0,
      firstKeyword: listsExpectedTokens(grammar) ? grammar.terminalCount : firstKeywordOf(grammar),
    },
    reports: [],
    write: (emission) => new Emitter(partsOf(grammar, emission)).emit(),
  };
}

function partsOf(grammar: SynGrammar, emission: Emission): Parts {
  const naming = new Naming(grammar);
  const style = new Style(grammar.settings);
  const values = new Values(grammar, naming.parser, usesPointer(grammar));
  const procedures = new Procedures(grammar, values, style);
  return { grammar, emission, naming, style, values, procedures, features: featuresOf(grammar, emission, values) };
}

class Emitter {
  private readonly engine = loadEngine();
  private readonly bindings: EngineBindings;

  constructor(private readonly parts: Parts) {
    this.bindings = bindingsOf(parts);
  }

  emit(): Emitted {
    const { parserFile, headerFile } = this.parts.naming;
    const isSpelledOut = (parameter: "parser file name" | "header file name"): boolean =>
      !this.parts.grammar.settings.get(parameter).includes("#");
    const header = this.header();
    const parser = this.parser(header);
    return {
      files: [
        { ...parser.toFile(readable(parserFile)), isNamedByUser: isSpelledOut("parser file name") },
        { ...header.toFile(readable(headerFile)), isNamedByUser: isSpelledOut("header file name") },
      ],
      tableSizes: parser.tableSizes,
    };
  }

  private header(): CWriter {
    const out = this.startFile("The interface of the parser", this.parts.naming.headerFile);
    this.writeEngine(out, this.engine.header);
    return out;
  }

  private parser(header: CWriter): CWriter {
    const { grammar, emission, naming, procedures, features, style } = this.parts;
    const { prologue, embedded } = grammar.tree;
    const out = this.startFile("The parser", naming.parserFile);
    // The first block declares the types of values, which may hold pieces of the text.
    if (features.SCANNER && prologue?.text.includes(TEXT_TYPE)) this.bindings.sections.textType(out);
    writeEmbedded(out, grammar, prologue ? [prologue] : []);
    const headerPath = naming.includePath;
    // An #include has no escapes, so a header whose name would need one is copied in.
    out.line(
      ['"', "\n", "\r", "??"].some((text) => headerPath.includes(text)) ? header.text : `#include "${headerPath}"`,
    );
    this.writeEngine(out, this.engine["control-block"]);
    writeEmbedded(out, grammar, embedded);
    this.writeEngine(out, this.engine.defaults);
    procedures.writeDefinitions(out);
    const tables = new TableWriter(out, grammar, emission.automaton, emission.tables, features, style);
    tables.write(naming.parser);
    if (features.EXPECTED_TOKENS) writeExpectedTables(tables);
    if (grammar.scanner) writeScannerTables(tables, grammar.scanner);
    for (const part of engineParts(features)) this.writeEngine(out, this.engine[part]);
    return out;
  }

  private startFile(what: string, name: string): CWriter {
    const { grammar, emission, naming } = this.parts;
    const directives = (): LineDirectives => ({
      grammarPath: naming.linePath(emission.linePath),
      outputPath: stringLiteral(utf8(emission.linePathOf(readable(name)))),
    });
    const expectedBytes = name === naming.parserFile ? expectedBytesOf(grammar, emission.tables) : 0;
    const out = new CWriter(grammar.settings.get("line numbers") ? directives() : undefined, expectedBytes);
    out.writeBanner(what, grammar.source.name);
    return out;
  }

  private writeEngine(out: CWriter, template: Template): void {
    writeTemplate(out, template, this.bindings);
  }
}
