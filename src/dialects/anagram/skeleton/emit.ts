// Writes a syntax file's parser and header.

import { posix } from "node:path";
import loadEngine, { type EngineBindings } from "#embedded/anagram-engine";
import { fingerprint, writtenRules } from "../../../analysis/identity";
import type { Automaton } from "../../../core/automaton";
import type { PackedTables } from "../../../core/tables";
import type { Reporter } from "../../../diagnostics/reporter";
import { CWriter, declaration, type LineDirectives, MAX_LITERAL_LENGTH, stringLiteral } from "../../../emit/c-writer";
import type { Emitted, Skeleton } from "../../../emit/skeleton";
import { type Template, writeTemplate } from "../../../emit/template";
import { type CharacterSet, rangesOf } from "../../../grammar/character-set";
import { readable } from "../../../text/bytes";
import type { Code } from "../../../text/source";
import type { SynGrammar } from "../read/numbering";
import { type AnagramFeatures, featuresOf, usesPointer } from "./features";
import { Naming } from "./naming";
import { Procedures } from "./procedures";
import { stackSize } from "./stack-size";
import { Style } from "./style";
import { keywordAlphabets, TableWriter } from "./tables";
import { assignable, elementType, Values } from "./values";

/** Up to this many states times symbols, the faster dense tables are worth their size. */
const DENSE_LIMIT = 64 * 1024;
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
    packing: { fold: shortCuts, denseLimit: shortCuts ? DENSE_LIMIT : 0 },
    reports: [],
    write: ({ automaton, tables, fullPath, reporter }) =>
      new Emitter(grammar, automaton, tables, fullPath, reporter).emit(),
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
    private readonly automaton: Automaton,
    private readonly tables: PackedTables,
    private readonly fullPath: string,
    private readonly reporter: Reporter,
  ) {
    this.naming = new Naming(grammar);
    this.style = new Style(grammar.settings);
    this.values = new Values(grammar, this.naming.parser, usesPointer(grammar));
    this.procedures = new Procedures(grammar, this.values, this.style);
    this.features = featuresOf(grammar, automaton, tables, this.values);
    this.bindings = {
      features: this.features,
      values: this.placeholderValues(),
      sections: this.sections(),
      spell: (head) => this.style.head(head),
    };
  }

  emit(): Emitted {
    const { parserFile, headerFile } = this.naming;
    const header = this.header();
    const parser = this.parser(header);
    return {
      files: [parser.toFile(readable(parserFile)), header.toFile(readable(headerFile))],
      tableBytes: parser.tableBytes,
    };
  }

  private sections(): EngineBindings["sections"] {
    const { grammar, naming, values, procedures } = this;
    const lines = (out: CWriter, indent: string, texts: string[], end = ""): void =>
      out.write(texts.map((text) => `${indent}${text}${end}\n`).join(""));
    return {
      enumerators: (out) => {
        for (const [name, number] of naming.enumerators(this.reporter)) out.line(`  ${name} = ${number},`);
        // C++ lets an enumeration hold only values within the range of its enumerators.
        out.line(`  ag_${naming.parser}_token_count = ${grammar.symbols.length}`);
      },
      inputMembers: (out) => {
        const members = values.inputTypes.map((type, index) => declaration(assignable(type), `ag_input_${index + 1}`));
        lines(out, "  ", members, ";");
      },
      valueMembers: (out) => lines(out, "  ", values.unionMembers(), ";"),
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
    const headerPath = includePath(naming.parserFile, naming.headerFile);
    // An #include has no escapes, so a header whose name would need one is copied in.
    out.line(
      ['"', "\n", "\r", "??"].some((text) => headerPath.includes(text)) ? header.text : `#include "${headerPath}"`,
    );
    this.writeEngine(out, this.engine["control-block"]);
    this.writeEmbedded(out, embedded);
    this.writeEngine(out, this.engine.defaults);
    procedures.writeDefinitions(out);
    new TableWriter(out, grammar, this.automaton, this.tables, this.features, this.style).write(naming.parser);
    this.writeEngine(
      out,
      ENGINE_PARTS.flatMap((part) => this.engine[part]),
    );
    return out;
  }

  private startFile(what: string, name: string): CWriter {
    const directives = (): LineDirectives => ({
      grammarPath: this.naming.linePath(this.fullPath),
      outputPath: stringLiteral(name),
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
    const longest = (texts: string[]): number => texts.reduce((length, text) => Math.max(length, text.length), 0);
    const isPlainChar = features.POINTER_INPUT && elementType(grammar) === "char" && lexicon.lowestCode === 0;
    const ruleCount = writtenRules(grammar).length;
    return {
      p: naming.parser,
      pcb: features.REENTRANT ? "PCB_POINTER" : "",
      const: this.style.readOnly,
      constant: this.style.constant,
      guard: `AG_${naming.parser}_H`,
      inputType: assignable(values.inputType),
      pointerType: settings.get("pointer type"),
      contextType: settings.get("context type") ?? "",
      goalType: assignable(goal.type ?? "void"),
      goalValue: values.read("(PCB).vs[AG_GOAL_INDEX]", goal),
      stackSize: stackSize(grammar),
      heldSize: longest(lexicon.keywords.map(({ text }) => text)) + 1,
      messageSize: Math.min(longest(symbols.map(({ label }) => label)), MAX_LITERAL_LENGTH) + MESSAGE_MARGIN,
      writtenRuleCount: ruleCount,
      counterCount: Math.max(1, ruleCount),
      fingerprint: features.COVERAGE || features.ERROR_TRACE ? fingerprint(grammar) : "",
      pastedEnumerator: naming.enumeratorParts
        .flatMap((part) => ["name", part])
        .slice(1)
        .filter(Boolean)
        .join("##"),
      elementCode: isPlainChar ? "((unsigned char) (element))" : "(element)",
      tabSpacing: settings.get("tab spacing"),
      traceFile: stringLiteral(naming.path("#.etr")),
      countFile: stringLiteral(naming.path(settings.get("coverage file name"))),
      isEndOfFile: membershipTest(lexicon.endOfFile),
      storeInputValue: values.storeInput,
      storeErrorValue: values.storeError,
    };
  }
}

function membershipTest(set: CharacterSet): string {
  const tests = rangesOf(set).map(([low, high]) =>
    low === high ? `ag_code == ${low}` : `(ag_code >= ${low} && ag_code <= ${high})`,
  );
  return tests.join(" || ");
}

/** How the parser file finds the header. */
function includePath(parserFile: string, headerFile: string): string {
  if (posix.isAbsolute(headerFile)) return headerFile;
  const folder = posix.dirname(parserFile);
  if (folder === posix.dirname(headerFile)) return posix.basename(headerFile);
  // The way back from outside the output folder depends on where that is, so the compiler must search.
  return /^\/|^\.\.(?:\/|$)/.test(folder)
    ? posix.basename(headerFile)
    : posix.normalize(`${folder.replace(/[^/]+/g, (part) => (part === "." ? part : ".."))}/${headerFile}`);
}
