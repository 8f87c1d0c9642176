// The engines are C files with two additions. A conditional whose every name is a feature is settled
// here, so that the output has only the code that it needs; any other is left to the C compiler.
// `$name` is replaced by a value.

export type Features = Record<string, boolean>;

const DIRECTIVE = /^#(if|ifdef|ifndef|elif|else|endif)\b *(.*)$/;

interface Conditional {
  isOurs: boolean;
  /** Whether the enclosing text is kept. */
  enclosingKept: boolean;
  branchTaken: boolean;
}

export function selectFeatures(template: string, features: Features): string {
  const open: Conditional[] = [];
  const lines: string[] = [];
  let keeping = true;
  for (const line of template.split("\n")) {
    const directive = line[0] === "#" ? DIRECTIVE.exec(line) : null;
    if (!directive) {
      if (keeping) lines.push(line);
      continue;
    }
    const [, keyword, condition] = directive;
    if (keyword.startsWith("if")) {
      open.push({
        isOurs: keyword === "if" && holds(condition, features) !== undefined,
        enclosingKept: keeping,
        branchTaken: false,
      });
    }
    const conditional = open[open.length - 1];
    if (keyword === "endif") open.pop();
    if (!conditional.isOurs) {
      if (keeping) lines.push(line);
    } else if (keyword === "endif") {
      keeping = conditional.enclosingKept;
    } else {
      const taken = !conditional.branchTaken && (keyword === "else" || holds(condition, features) === true);
      conditional.branchTaken ||= taken;
      keeping = conditional.enclosingKept && taken;
    }
  }
  return lines.join("\n");
}

/** Evaluates `A && !B || C`. Returns nothing if that is not a condition on features. */
function holds(condition: string, features: Features): boolean | undefined {
  if (!condition.split(/ (?:&&|\|\|) /).every((term) => term.replace("!", "") in features)) return undefined;
  const isTrue = (term: string): boolean => (term[0] === "!" ? !features[term.slice(1)] : features[term]);
  return condition.split(" || ").some((product) => product.split(" && ").every(isTrue));
}

/** Replaces `$name` and `${name}`. A name ends at an underscore, and values are never searched for more. */
export function fillIn(text: string, values: Record<string, string | number>): string {
  return text.replace(/\$\{?([a-z][A-Za-z]*)\}?/g, (placeholder, name: string) => String(values[name] ?? placeholder));
}
