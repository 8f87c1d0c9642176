// What the words of configuration sections mean.
import { PARAMETERS, type Parameter, type ParameterName } from "../../../config/parameters";
import { describeValue, type ParameterReport } from "../../../config/report";
import { inlineCode } from "../../../text/markdown";
import { baseName } from "../../../text/source";
import type { Attribute } from "../read/tree";

export const ATTRIBUTES: Record<Attribute["kind"] | "enum" | "extend pcb" | "wrapper", string> = {
  disregard: "Skip this token between lexemes. Several statements add up.",
  lexeme: "Skip nothing inside these tokens.",
  left: "One level of precedence, grouping to the left. A later statement binds tighter.",
  right: "One level of precedence, grouping to the right. A later statement binds tighter.",
  nonassoc: "One level of precedence, at which two operators running are an error. A later statement binds tighter.",
  sticky: "After one of these tokens, shift rather than reduce.",
  "distinguish keywords":
    "A keyword made of one set's characters matches only if the next character is not in that set.",
  hidden: "Leave these tokens out of messages and error frames.",
  subgrammar: "These tokens go on while they can. What follows them causes no conflict and no keyword match.",
  "reserve keywords": "These keywords never occur as plain text, so they cause no anomaly warning.",
  scanner: "Read these tokens with a finite automaton, by the longest match. The parser never sees inside them.",
  "soft keywords": "These words are keywords only where they could come next, and names elsewhere.",
  adjacent: "Where one of these tokens could come next, nothing is skipped.",
  enum: "Name the codes of your own scanner.",
  "extend pcb": "Add fields to the control block.",
  wrapper: "Construct and destroy values of these C++ classes.",
};

/** What the C of a file with a scanner can use. */
export const SCANNER_MACROS: Record<string, string> = {
  TOKEN_TEXT: "In a scanned token's procedure, the text that matched. It has the members `text` and `length`.",
  REFUSE_TOKEN: "In a scanned token's procedure, gives up this match. The next best one is then taken.",
  RULE_TEXT: "The rule's text, from its first token to its last. It has the members `text` and `length`.",
};

export function isAttribute(name: string): name is keyof typeof ATTRIBUTES {
  return Object.hasOwn(ATTRIBUTES, name);
}

export function effectOf(name: ParameterName): string {
  const { effect }: Parameter = PARAMETERS[name];
  return effect ?? "Obsolete: it is accepted, and has no effect.";
}

export function builtInValue(name: ParameterName): string {
  return describeValue({ kind: PARAMETERS[name].kind, value: PARAMETERS[name].initial });
}

/** The value in force, and where it comes from. */
export function originOf(name: ParameterName, report: ParameterReport): string {
  const value = inlineCode(describeValue(report));
  if (report.file === null) return `Its value is ${value}, which is built in.`;
  const folder = report.level === "grammar" ? "" : ` (${report.level.replace("-", " ")})`;
  const place = `${inlineCode(baseName(report.file))}${folder}, line ${report.line}`;
  return `Its value is ${value}, set in ${place}. The built-in value is ${inlineCode(builtInValue(name))}.`;
}
