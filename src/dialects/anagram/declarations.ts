import type { ParameterName } from "../../config/parameters";
import { type Span, textOf } from "../../text/source";
import type { Declaration } from "../declaration";
import type { SynGrammar } from "./read/numbering";

const PARAMETERS_OF_PARSING: ParameterName[] = [
  "case sensitive",
  "distinguish lexemes",
  "iso latin 1",
  "lr type",
  "grammar token",
  "eof token",
];
const PRECEDENCE = ["left", "right", "nonassoc"];
const WITHOUT_EFFECT = ["hidden", "reserve keywords"];

export function declarationsOf({ tree, settings }: SynGrammar): Declaration[] {
  let levels = 0;
  const members = tree.attributes.flatMap(({ kind: keyword, terms }) => {
    const level = PRECEDENCE.includes(keyword) ? ++levels : 0;
    if (WITHOUT_EFFECT.includes(keyword)) return [];
    return terms.map(({ span }) => ({ keyword, operand: textOf(span), span, level }));
  });
  const parameters = PARAMETERS_OF_PARSING.flatMap((keyword) => {
    const setting = settings.setting(keyword);
    const operand = typeof setting?.value === "boolean" ? (setting.value ? "on" : "off") : setting?.value;
    return setting ? { keyword, operand: `= ${operand}`, span: setting.span, level: 0 } : [];
  });
  return [...members, ...parameters];
}

/** Where a statement lists the operand, or else where the first such statement lists anything. */
export function placeOfDeclaration(grammar: SynGrammar, keyword: string, operand?: string): Span | undefined {
  const members = declarationsOf(grammar).filter((declaration) => declaration.keyword === keyword);
  return (members.find((member) => member.operand === operand) ?? members[0])?.span;
}
