// The engines are C files with two additions. A conditional whose every name is a feature is settled
// when a parser is generated, so that the output has only the code that it needs; any other is left
// to the C compiler. And `$name` or `${name}` stands for a value.

export type Features = Record<string, boolean>;

/** Text, and conditionals. scripts/embed-engine.mjs parses the C files into this when margana is built. */
export type Template = (string | Branch[])[];

interface Branch {
  /** The directive as written, with its line end. */
  line: string;
  /** A sum of products of names, each perhaps with a `!`. Absent if it is not of that form; empty for `#else`. */
  condition?: string[][];
  body: Template;
}

export function selectFeatures(template: Template, features: Features): string {
  const nameOf = (term: string): string => (term[0] === "!" ? term.slice(1) : term);
  const isTrue = (term: string): boolean => features[nameOf(term)] !== (term[0] === "!");
  let text = "";
  for (const part of template) {
    if (typeof part === "string") {
      text += part;
    } else if (part[0].condition && nameOf(part[0].condition[0][0]) in features) {
      const taken = part.find(
        ({ condition = [] }) => condition.length === 0 || condition.some((product) => product.every(isTrue)),
      );
      text += taken ? selectFeatures(taken.body, features) : "";
    } else {
      for (const { line, body } of part) text += line + selectFeatures(body, features);
      text += "#endif\n";
    }
  }
  return text;
}
