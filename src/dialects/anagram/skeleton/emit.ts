// Writes a syntax file's parser and header.

import loadEngine, { type EngineBindings } from "#embedded/anagram-engine";
import { CWriter, type LineDirectives, stringLiteral } from "../../../emit/c-writer";
import { expectedBytesOf } from "../../../emit/packed-tables";
import type { Emission, Emitted, Skeleton } from "../../../emit/skeleton";
import { writeTemplate } from "../../../emit/template";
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
import { TableWriter } from "./table-writer";
import { writeParserTables } from "./tables";

import { Values } from "./values";

type Engine = ReturnType<typeof loadEngine>;

/** The most entries of a plain matrix of actions, which saves a quarter of a parser's work. They fit a 32 KiB cache. */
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
    write: (emission) => emit(partsOf(grammar, emission)),
  };
}

function partsOf(grammar: SynGrammar, emission: Emission): Parts {
  const naming = new Naming(grammar);
  const style = new Style(grammar.settings);
  const values = new Values(grammar, naming.parser, usesPointer(grammar));
  const procedures = new Procedures(grammar, values, style);
  return { grammar, emission, naming, style, values, procedures, features: featuresOf(grammar, emission, values) };
}

function emit(parts: Parts): Emitted {
  const { grammar, naming } = parts;
  const bindings = bindingsOf(parts);
  const header = startFile(parts, "The interface of the parser", naming.headerFile);
  writeTemplate(header, loadEngine().header, bindings);
  const parser = startFile(parts, "The parser", naming.parserFile);
  writeParser(parser, header, parts, bindings);
  const isSpelledOut = (parameter: "parser file name" | "header file name"): boolean =>
    !grammar.settings.get(parameter).includes("#");
  return {
    files: [
      { ...parser.toFile(readable(naming.parserFile)), isNamedByUser: isSpelledOut("parser file name") },
      { ...header.toFile(readable(naming.headerFile)), isNamedByUser: isSpelledOut("header file name") },
    ],
    tableSizes: parser.tableSizes,
  };
}

function writeParser(out: CWriter, header: CWriter, parts: Parts, bindings: EngineBindings): void {
  const { grammar, emission, naming, procedures, features, style } = parts;
  const { prologue, embedded } = grammar.tree;
  const writeEngine = (part: keyof Engine): void => writeTemplate(out, loadEngine()[part], bindings);
  // The first block declares the types of values, which may hold pieces of the text.
  if (features.SCANNER && prologue?.text.includes(TEXT_TYPE)) writeEngine("text-type");
  writeEmbedded(out, grammar, prologue ? [prologue] : []);
  const headerPath = naming.includePath;
  // An #include has no escapes, so a header whose name would need one is copied in.
  const needsEscape = ['"', "\n", "\r", "??"].some((text) => headerPath.includes(text));
  out.line(needsEscape ? header.text : `#include "${headerPath}"`);
  writeEngine("control-block");
  writeEmbedded(out, grammar, embedded);
  writeEngine("defaults");
  procedures.writeDefinitions(out);
  const tables = new TableWriter(out, grammar, emission, features, style);
  writeParserTables(tables, naming.parser);
  if (features.EXPECTED_TOKENS) writeExpectedTables(tables);
  if (grammar.scanner) writeScannerTables(tables, grammar.scanner);
  engineParts(features).forEach(writeEngine);
}

function startFile({ grammar, emission, naming }: Parts, what: string, name: string): CWriter {
  const directives = (): LineDirectives => ({
    grammarPath: naming.linePath(emission.linePath),
    outputPath: stringLiteral(utf8(emission.linePathOf(readable(name)))),
  });
  const expectedBytes = name === naming.parserFile ? expectedBytesOf(grammar, emission.tables) : 0;
  const out = new CWriter(grammar.settings.get("line numbers") ? directives() : undefined, expectedBytes);
  out.writeBanner(what, grammar.source.name);
  return out;
}
