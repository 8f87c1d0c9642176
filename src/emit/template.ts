// An engine is a folder of C files with three additions, all settled when a parser is generated:
//   %if A && !B || C, %elif, %else, %endif    keep only the code that a parser's features need;
//   %insert name                              is a section that the skeleton writes;
//   $name or ${name}                          stands for a value. A name ends at an underscore.
// When margana is built, scripts/build/templates.mjs parses each folder into a module. That module's
// types list the names that the files use, and the skeleton must type-check against them.
import type { CWriter } from "./c-writer";

export type Template = (string | { section: string } | Branch[])[];

interface Branch {
  /** A sum of products of features, each perhaps with a `!`. Empty for `%else`. */
  condition: string[][];
  body: Template;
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
  adapt?(text: string): string;
}

const PLACEHOLDER = /\$\{?([a-z][A-Za-z]*)\}?/g;

export function writeTemplate(out: CWriter, template: Template, bindings: Bindings): void {
  const { features, values, sections, adapt } = bindings;
  const isTrue = (term: string): boolean => (term[0] === "!" ? !features[term.slice(1)] : features[term]);
  const holds = ({ condition }: Branch): boolean =>
    condition.length === 0 || condition.some((product) => product.every(isTrue));
  let text = "";
  const flush = (): void => {
    out.write((adapt?.(text) ?? text).replace(PLACEHOLDER, (_, name: string) => String(values[name])));
    text = "";
  };
  const walk = (parts: Template): void => {
    for (const part of parts) {
      if (typeof part === "string") {
        text += part;
      } else if (Array.isArray(part)) {
        walk(part.find(holds)?.body ?? []);
      } else {
        flush();
        sections[part.section](out);
      }
    }
  };
  walk(template);
  flush();
}
