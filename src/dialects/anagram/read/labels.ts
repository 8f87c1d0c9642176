// What tokens without a name are called. Each has two labels: as the user wrote it, and as stored files know it.
// The second is part of format 1 of those files, so it must never change.
import { type CharacterSet, describeSet, difference, rangeSet } from "../../../grammar/character-set";
import { quoted } from "../../../text/c-text";
import { type Span, textOf } from "../../../text/source";
import { shortened } from "../../../text/wording";
import type { Alphabet } from "./alphabet";
import type { Labels, Token } from "./draft";
import type { Keyword, SetExpression } from "./tree";

const MAX_LABEL_LENGTH = 72;

/** `spelling` is the set without the other case of its letters, where that is known. */
export function setLabels(term: SetExpression, spelling: CharacterSet): Labels {
  if (term.kind === "name") return { label: term.text, storedLabel: term.text };
  return { label: short(writtenSet(term)), storedLabel: short(describeSet(spelling)) };
}

/** A class of the partition is labelled with its members, or as a complement such as `~'"'` if that is shorter. */
export function classLabels(set: CharacterSet, { lowestCode, highestCode }: Alphabet): Labels {
  const members = describeSet(set);
  const storedLabel = short(members);
  if (set.length === 2 || set[set.length - 1] <= highestCode) return { label: storedLabel, storedLabel };
  const rest = difference(rangeSet(lowestCode, highestCode), set);
  const complement = rest.length === 2 ? `~${describeSet(rest)}` : `~(${describeSet(rest)})`;
  return { label: complement.length < members.length ? short(complement) : storedLabel, storedLabel };
}

export function keywordLabels({ codes, span }: Keyword): Labels {
  let bytes = "";
  for (const code of codes) bytes += code > 255 ? `\\u{${code}}` : String.fromCharCode(code);
  return { label: oneLine(span), storedLabel: quoted(bytes, '"') };
}

export function optionalLabels(operand: Token): Labels {
  return both((kind) => {
    const label = operand[kind];
    const closer = operand.kind === "virtual" && label[0] === "{" ? label.lastIndexOf("}") : -1;
    const repetition = label.slice(closer + 1);
    if (closer > 0 && ["", "...", "/..."].includes(repetition)) return `[${label.slice(1, closer)}]${repetition}`;
    return label.endsWith("...") ? `${label.slice(0, -3)}?...` : `${label}?`;
  });
}

export function repeatedLabels(operand: Token): Labels {
  return both((kind) => `${operand[kind]}...`);
}

export function choiceLabels(alternatives: Token[][]): Labels {
  return both(
    (kind) => `{${short(alternatives.map((tokens) => tokens.map((token) => token[kind]).join(", ")).join(" | "))}}`,
  );
}

/** Each of `choices` is a choice of one alternative. */
export function alternatingLabels(choices: Token[]): Labels {
  return both((kind) => `{${short(choices.map((choice) => choice[kind].slice(1, -1)).join(" | "))}}/...`);
}

function both(make: (kind: keyof Labels) => string): Labels {
  return { label: make("label"), storedLabel: make("storedLabel") };
}

function short(label: string): string {
  return shortened(label, MAX_LABEL_LENGTH);
}

/** Without its comments and line breaks, and with parentheses only where one chain is in another expression. */
function writtenSet(term: SetExpression): string {
  switch (term.kind) {
    case "name":
      return term.text;
    case "range":
    case "property":
      return oneLine(term.span);
    case "complement":
      return `~${writtenOperand(term.operand)}`;
    case "chain":
      return term.rest.reduce(
        (text, { operator, operand }) => `${text} ${operator} ${writtenOperand(operand)}`,
        writtenOperand(term.first),
      );
  }
}

function writtenOperand(term: SetExpression): string {
  return term.kind === "chain" ? `(${writtenSet(term)})` : writtenSet(term);
}

function oneLine(span: Span): string {
  const text = textOf(span);
  return text.includes("\n") ? text.replace(/\\\n|\n\s*/g, "") : text;
}
