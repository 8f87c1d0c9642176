// What the names in the engine's C files stand for, in one grammar's parser.
import loadEngine, { type EngineBindings } from "#embedded/anagram-engine";
import { fingerprint, writtenRules } from "../../../analysis/identity";
import { type CWriter, MAX_LITERAL_LENGTH, stringLiteral } from "../../../emit/c-writer";
import type { Emission } from "../../../emit/skeleton";
import { writeTemplate } from "../../../emit/template";
import { type CharacterSet, rangesOf } from "../../../grammar/character-set";
import type { Code } from "../../../text/source";
import type { SynGrammar } from "../read/numbering";
import type { AnagramFeatures } from "./features";
import type { Naming } from "./naming";
import type { Procedures } from "./procedures";
import { stackSize } from "./stack-size";
import type { Style } from "./style";
import { keywordAlphabets } from "./tables";
import { valueCases } from "./token-values";
import { isInteger } from "./user-types";
import { elementType, type Values } from "./values";

/** Room in the message buffer for the text of a user's format. */
const MESSAGE_MARGIN = 200;

/** The names of tokens in a message that says what was expected and what was found. */
const MOST_NAMES = 7;

/** All that has been decided about a parser. */
export interface Parts {
  grammar: SynGrammar;
  emission: Emission;
  naming: Naming;
  style: Style;
  values: Values;
  procedures: Procedures;
  features: AnagramFeatures;
}

export function bindingsOf(parts: Parts): EngineBindings {
  const bindings: EngineBindings = {
    features: parts.features,
    values: placeholdersOf(parts),
    sections: sectionsOf(parts, (out) => writeTemplate(out, loadEngine()["text-type"], bindings)),
    spell: (head) => parts.style.head(head),
  };
  return bindings;
}

export function writeEmbedded(out: CWriter, { settings }: SynGrammar, blocks: Code[]): void {
  for (const { text, span } of blocks) {
    if (!settings.get("line numbers")) out.line(`/* Line ${span.source.lineAt(span.start)} */`);
    out.userCode(text, span);
    out.line();
  }
}

function sectionsOf(parts: Parts, textType: (out: CWriter) => void): EngineBindings["sections"] {
  const { grammar, emission, naming, values, procedures, features } = parts;
  // This comes first since it may add typedefs, which the header has before the union.
  const unionMembers = values.unionMembers();
  const lines = (out: CWriter, indent: string, texts: string[], end = ""): void =>
    out.write(texts.map((text) => `${indent}${text}${end}\n`).join(""));
  return {
    textType,
    enumerators: (out) => {
      for (const [name, number] of naming.enumerators(emission.reporter)) out.line(`  ${name} = ${number},`);
      // C++ lets an enumeration hold only values within the range of its enumerators.
      out.line(`  ag_${naming.parser}_token_count = ${grammar.symbols.length}`);
    },
    typedefs: (out) => lines(out, "", values.types.typedefs),
    inputMembers: (out) => lines(out, "  ", values.inputMembers, ";"),
    valueMembers: (out) => lines(out, "  ", unionMembers, ";"),
    takeBlock: (out) => out.write(features.REENTRANT ? "  PCB_DECL = (PCB_TYPE *) ag_block;\n" : ""),
    extensions: (out) => writeEmbedded(out, grammar, grammar.tree.controlBlockFields),
    destroyCases: (out) => lines(out, "    ", values.destroyCases()),
    cases: (out) => procedures.writeCases(out),
    tokenCases: (out) => procedures.writeTokenCases(out),
    valueCases: (out) => lines(out, "  ", valueCases(grammar, values)),
    alphabetCases: (out) => {
      for (const [index, set] of keywordAlphabets(grammar).entries())
        out.line(`  case ${index + 1}:\n    return ${membershipTest(set)};`);
    },
  };
}

function placeholdersOf({ grammar, emission, naming, style, values, features }: Parts): EngineBindings["values"] {
  const { settings, lexicon, symbols } = grammar;
  const goal = grammar.tokens[grammar.goal];
  const longest = (lists: { length: number }[]): number =>
    lists.reduce((most, { length }) => Math.max(most, length), 0);
  const entries = stackSize(grammar);
  const ruleCount = features.COVERAGE ? writtenRules(grammar).length : 0;
  return {
    p: naming.parser,
    pcb: features.REENTRANT ? "PCB_POINTER" : "",
    mainBlock: features.REENTRANT ? `&${naming.parser}_pcb` : "",
    const: style.readOnly,
    constant: style.constant,
    guard: `AG_${naming.parser}_H`,
    inputType: values.input.name,
    pointerType: features.POINTER_INPUT ? values.types.of(settings.get("pointer type")).name : "",
    contextType: values.types.of(settings.get("context type") ?? "void").name,
    goalType: values.memberOf(goal)?.name ?? "void",
    codeType: features.WIDE_CODES ? "AG_INT32" : "int",
    largestNumber: Math.max(entries, emission.tables.codes.firstRename + symbols.length),
    goalValue: values.read("(PCB).vs[AG_GOAL_INDEX]", goal),
    stackSize: entries,
    // A scanner keeps the look-ahead's value in one more entry.
    valueCount: features.SCANNER ? entries + 1 : entries,
    terminalCount: grammar.terminalCount,
    heldSize: longest(lexicon.keywords.map(({ codes }) => codes)) + 1,
    messageSize:
      (features.EXPECTED_TOKENS ? MOST_NAMES : 1) *
        Math.min(longest(symbols.map(({ label }) => label)), MAX_LITERAL_LENGTH) +
      MESSAGE_MARGIN,
    writtenRuleCount: ruleCount,
    counterCount: Math.max(1, ruleCount),
    fingerprint: features.COVERAGE || features.ERROR_TRACE ? fingerprint(grammar) : "",
    pastedEnumerator: features.CHOICES ? pasted(naming.enumeratorParts) : "",
    elementCode: features.POINTER_INPUT ? elementCode(grammar) : "",
    tabSpacing: settings.get("tab spacing"),
    traceFile: features.ERROR_TRACE ? stringLiteral(naming.path("#.etr")) : "",
    countFile: features.COVERAGE ? stringLiteral(naming.path(settings.get("coverage file name"))) : "",
    isEndOfFile: features.RECOVERY || features.EXPECTED_TOKENS ? membershipTest(lexicon.endOfFile) : "",
    storeInputValue: values.storeInput,
    storeErrorValue: values.storeError,
  };
}

/** A macro's body that pastes its parameter `name` between the parts. */
function pasted(parts: string[]): string {
  return parts
    .flatMap((part) => ["name", part])
    .slice(1)
    .filter(Boolean)
    .join("##");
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
