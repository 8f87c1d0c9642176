// Writes a syntax file's parser and header.

import loadEngine, { type EngineBindings } from "#embedded/anagram-engine";
import { fingerprint, writtenRules } from "../../../analysis/identity";
import { CWriter, type LineDirectives, MAX_LITERAL_LENGTH, stringLiteral } from "../../../emit/c-writer";
import type { Emission, Emitted, Skeleton } from "../../../emit/skeleton";
import { type Template, writeTemplate } from "../../../emit/template";
import { type CharacterSet, rangesOf } from "../../../grammar/character-set";
import { readable, utf8 } from "../../../text/bytes";
import type { Code } from "../../../text/source";
import type { SynGrammar } from "../read/numbering";
import { type AnagramFeatures, featuresOf, usesPointer } from "./features";
import { Naming } from "./naming";
import { Procedures } from "./procedures";
import { stackSize } from "./stack-size";
import { Style } from "./style";
import { keywordAlphabets, TableWriter } from "./tables";
import { isInteger } from "./user-types";
import { elementType, Values } from "./values";

/** The matrix saves about a quarter of a parser's work. It is worth this many entries, of at most two bytes each. */
const DENSE_LIMIT = 4096;
/** Room in the message buffer for the text of a user's format. */
const MESSAGE_MARGIN = 200;

const ENGINE_PARTS = [
  "lookup",
  "input",
  "diagnosis",
  "recovery",
  "coverage",
  "reduction",
  "place",
  "engine",
  "entry-points",
] as const;

export function anagramSkeleton(grammar: SynGrammar): Skeleton {
  const shortCuts = !grammar.settings.get("traditional engine");
  return {
    packing: {
      fold: shortCuts,
      denseLimit: shortCuts ? DENSE_LIMIT : 0,
      firstKeyword: grammar.lexicon.keywords[0]?.token,
    },
    reports: [],
    write: (emission) => new Emitter(grammar, emission).emit(),
  };
}

class Emitter {
  private readonly engine = loadEngine();
  private readonly naming: Naming;
  private readonly style: Style;
  private readonly values: Values;
  private readonly procedures: Procedures;
  private readonly features: AnagramFeatures;
  private readonly bindings: EngineBindings;

  constructor(
    private readonly grammar: SynGrammar,
    private readonly emission: Emission,
  ) {
    this.naming = new Naming(grammar);
    this.style = new Style(grammar.settings);
    this.values = new Values(grammar, this.naming.parser, usesPointer(grammar));
    this.procedures = new Procedures(grammar, this.values, this.style);
    this.features = featuresOf(grammar, emission, this.values);
    this.bindings = {
      features: this.features,
      values: this.placeholderValues(),
      sections: this.sections(),
      spell: (head) => this.style.head(head),
    };
  }

  emit(): Emitted {
    const { parserFile, headerFile } = this.naming;
    const isSpelledOut = (parameter: "parser file name" | "header file name"): boolean =>
      !this.grammar.settings.get(parameter).includes("#");
    const header = this.header();
    const parser = this.parser(header);
    return {
      files: [
        { ...parser.toFile(readable(parserFile)), isNamedByUser: isSpelledOut("parser file name") },
        { ...header.toFile(readable(headerFile)), isNamedByUser: isSpelledOut("header file name") },
      ],
      tableBytes: parser.tableBytes,
    };
  }

  private sections(): EngineBindings["sections"] {
    const { grammar, naming, values, procedures } = this;
    // Declaring them may call for typedefs, which the header has further up.
    const unionMembers = values.unionMembers();
    const lines = (out: CWriter, indent: string, texts: string[], end = ""): void =>
      out.write(texts.map((text) => `${indent}${text}${end}\n`).join(""));
    return {
      enumerators: (out) => {
        for (const [name, number] of naming.enumerators(this.emission.reporter)) out.line(`  ${name} = ${number},`);
        // C++ lets an enumeration hold only values within the range of its enumerators.
        out.line(`  ag_${naming.parser}_token_count = ${grammar.symbols.length}`);
      },
      typedefs: (out) => lines(out, "", values.types.typedefs),
      inputMembers: (out) => lines(out, "  ", values.inputMembers, ";"),
      valueMembers: (out) => lines(out, "  ", unionMembers, ";"),
      takeBlock: (out) => out.write(this.features.REENTRANT ? "  PCB_DECL = (PCB_TYPE *) ag_block;\n" : ""),
      extensions: (out) => this.writeEmbedded(out, grammar.tree.controlBlockFields),
      destroyCases: (out) => lines(out, "    ", values.destroyCases()),
      cases: (out) => procedures.writeCases(out),
      alphabetCases: (out) => {
        for (const [index, set] of keywordAlphabets(grammar).entries())
          out.line(`  case ${index + 1}:\n    return ${membershipTest(set)};`);
      },
    };
  }

  private header(): CWriter {
    const out = this.startFile("The interface of the parser", this.naming.headerFile);
    this.writeEngine(out, this.engine.header);
    return out;
  }

  private parser(header: CWriter): CWriter {
    const { grammar, naming, procedures } = this;
    const { prologue, embedded } = grammar.tree;
    const out = this.startFile("The parser", naming.parserFile);
    this.writeEmbedded(out, prologue ? [prologue] : []);
    const headerPath = naming.includePath;
    // An #include has no escapes, so a header whose name would need one is copied in.
    out.line(
      ['"', "\n", "\r", "??"].some((text) => headerPath.includes(text)) ? header.text : `#include "${headerPath}"`,
    );
    this.writeEngine(out, this.engine["control-block"]);
    this.writeEmbedded(out, embedded);
    this.writeEngine(out, this.engine.defaults);
    procedures.writeDefinitions(out);
    new TableWriter(out, grammar, this.emission.automaton, this.emission.tables, this.features, this.style).write(
      naming.parser,
    );
    this.writeEngine(
      out,
      ENGINE_PARTS.flatMap((part) => this.engine[part]),
    );
    return out;
  }

  private startFile(what: string, name: string): CWriter {
    const directives = (): LineDirectives => ({
      grammarPath: this.naming.linePath(this.emission.linePath),
      outputPath: stringLiteral(utf8(this.emission.linePathOf(readable(name)))),
    });
    const out = new CWriter(this.grammar.settings.get("line numbers") ? directives() : undefined);
    out.writeBanner(what, this.grammar.source.name);
    return out;
  }

  private writeEmbedded(out: CWriter, blocks: Code[]): void {
    for (const { text, span } of blocks) {
      if (!this.grammar.settings.get("line numbers")) out.line(`/* Line ${span.source.lineAt(span.start)} */`);
      out.userCode(text, span);
      out.line();
    }
  }

  private writeEngine(out: CWriter, template: Template): void {
    writeTemplate(out, template, this.bindings);
  }

  private placeholderValues(): EngineBindings["values"] {
    const { grammar, naming, values, features } = this;
    const { settings, lexicon, symbols } = grammar;
    const goal = grammar.tokens[grammar.goal];
    const longest = (lists: { length: number }[]): number =>
      lists.reduce((most, { length }) => Math.max(most, length), 0);
    const entries = stackSize(grammar);
    const ruleCount = writtenRules(grammar).length;
    return {
      p: naming.parser,
      pcb: features.REENTRANT ? "PCB_POINTER" : "",
      const: this.style.readOnly,
      constant: this.style.constant,
      guard: `AG_${naming.parser}_H`,
      inputType: values.input.name,
      pointerType: features.POINTER_INPUT ? values.types.of(settings.get("pointer type")).name : "",
      contextType: values.types.of(settings.get("context type") ?? "void").name,
      goalType: values.memberOf(goal)?.name ?? "void",
      codeType: features.WIDE_CODES ? "AG_INT32" : "int",
      largestNumber: Math.max(entries, this.emission.tables.codes.firstRename + symbols.length),
      goalValue: values.read("(PCB).vs[AG_GOAL_INDEX]", goal),
      stackSize: entries,
      heldSize: longest(lexicon.keywords.map(({ codes }) => codes)) + 1,
      messageSize: Math.min(longest(symbols.map(({ label }) => label)), MAX_LITERAL_LENGTH) + MESSAGE_MARGIN,
      writtenRuleCount: ruleCount,
      counterCount: Math.max(1, ruleCount),
      fingerprint: features.COVERAGE || features.ERROR_TRACE ? fingerprint(grammar) : "",
      pastedEnumerator: naming.enumeratorParts
        .flatMap((part) => ["name", part])
        .slice(1)
        .filter(Boolean)
        .join("##"),
      elementCode: elementCode(grammar),
      tabSpacing: settings.get("tab spacing"),
      traceFile: stringLiteral(naming.path("#.etr")),
      countFile: stringLiteral(naming.path(settings.get("coverage file name"))),
      isEndOfFile: membershipTest(lexicon.endOfFile),
      storeInputValue: values.storeInput,
      storeErrorValue: values.storeError,
    };
  }
}

/** Unless the grammar names a negative code, bytes above 127 are positive even where `char` is signed. */
function elementCode(grammar: SynGrammar): string {
  const element = elementType(grammar) ?? "";
  if (grammar.lexicon.lowestCode < 0 || (element !== "char" && isInteger(element))) return "(element)";
  const asByte = "(unsigned char) (element)";
  return element === "char" ? `(${asByte})` : `(sizeof (element) == 1 ? (long) ${asByte} : (long) (element))`;
}

function membershipTest(set: CharacterSet): string {
  const tests = rangesOf(set).map(([low, high]) =>
    low === high ? `ag_code == ${low}` : `(ag_code >= ${low} && ag_code <= ${high})`,
  );
  return tests.join(" || ");
}
