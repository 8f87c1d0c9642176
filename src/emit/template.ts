// An engine is a folder of C files with four additions, all settled when a parser is generated:
//   %if A && !B || C, %elif, %else, %endif    keep only the code that a parser's features need;
//   %insert name                              is a section that the skeleton writes;
//   %function int f(int a, char *b) {         is a function's head, or with `;` its prototype, which the
//                                             skeleton spells in the style that the user has asked for;
//   $name or ${name}                          stands for a value. A name ends at an underscore. An empty
//                                             value that opens a list, as in `f($name, x)`, takes its comma away.
// When margana is built, scripts/build/templates.mjs parses each folder into a module. That module's
// types list the names that the files use, and the skeleton must type-check against them.
import type { CWriter } from "./c-writer";

export type Template = (Text[number] | { section: string } | { head: FunctionHead<Text> } | Branch[])[];

type Text = (string | Placeholder)[];

interface Placeholder {
  value: string;
  /** What follows the value unless that is empty. */
  separator?: string;
}

interface Branch {
  /** A sum of products of features, each perhaps with a `!`. Empty for `%else`. */
  condition: string[][];
  body: Template;
}

/** A type keeps the blank before the name. A parameter that is one word, such as a macro, has an empty type. */
export interface FunctionHead<Words = string> {
  /** With the storage class. */
  type: Words;
  name: Words;
  parameters: { type: Words; name: string }[];
  isPrototype: boolean;
}

/** What a skeleton gives for the names in its engine. */
export interface Bindings<
  Feature extends string = string,
  Value extends string = string,
  Section extends string = string,
> {
  features: Record<Feature, boolean>;
  values: Record<Value, string | number>;
  sections: Record<Section, (out: CWriter) => void>;
  /** Only an engine that uses `%function` needs this. */
  spell?(head: FunctionHead): string;
}

export function writeTemplate(out: CWriter, template: Template, bindings: Bindings): void {
  for (let at = 0; at < template.length; at++) {
    const part = template[at];
    if (typeof part === "string") out.write(part);
    else if (Array.isArray(part)) writeTemplate(out, chosenBody(part, bindings.features), bindings);
    else if ("value" in part) out.write(filled(part, bindings.values));
    else if ("section" in part) bindings.sections[part.section](out);
    else out.write(spelled(part.head, bindings));
  }
}

function chosenBody(branches: Branch[], features: Bindings["features"]): Template {
  const isTrue = (term: string): boolean => (term[0] === "!" ? !features[term.slice(1)] : features[term]);
  const holds = ({ condition }: Branch): boolean =>
    condition.length === 0 || condition.some((product) => product.every(isTrue));
  return branches.find(holds)?.body ?? [];
}

function filled({ value, separator = "" }: Placeholder, values: Bindings["values"]): string {
  return values[value] === "" ? "" : values[value] + separator;
}

function spelled({ type, name, parameters, isPrototype }: FunctionHead<Text>, { values, spell }: Bindings): string {
  if (!spell) throw new Error("this engine's skeleton cannot spell a function's head");
  const fill = (text: Text): string =>
    text.map((part) => (typeof part === "string" ? part : filled(part, values))).join("");
  return spell({
    type: fill(type),
    name: fill(name),
    parameters: parameters.map((parameter) => ({ type: fill(parameter.type), name: parameter.name })),
    isPrototype,
  });
}
