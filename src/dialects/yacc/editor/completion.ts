// What may be typed at a place in a yacc file: a symbol, a directive, a variable, a tag, or in an action, a `$name`.
import type { Completion, Suggestion } from "../../editor";
import { suggestionOf } from "../../index-builder";
import { bracketedIfNeeded, nameable } from "./code";
import type { Walker } from "./walk";
import { CODE_PLACES, DIRECTIVES, VARIABLES, valuesOf } from "./words";

export function complete({ index, pieces }: Walker, offset: number): Completion {
  const { source } = index;
  const line = source.text.slice(Math.max(source.lineStart(offset), offset - 200), offset);
  const code = pieces.find(({ start, end }) => start <= offset && offset <= end);
  const typed = (code ? /\w*$/ : /%?[\w.-]*$/).exec(line)?.[0] ?? "";
  const lead = line.slice(0, line.length - typed.length);
  const offer = (suggestions: Suggestion[]): Completion => ({ start: offset - typed.length, suggestions });
  const words = (meanings: Record<string, string>, kind: Suggestion["kind"]): Completion =>
    offer(Object.entries(meanings).map(([text, meaning]) => ({ text, kind, meaning })));

  if (lead.endsWith(code ? "$<" : "<")) {
    const isElsewhere = ({ end }: { end: number }): boolean => end !== offset;
    return offer(
      index.wordsOf("type").flatMap((type) => (type.occurrences.some(isElsewhere) ? suggestionOf(type) : [])),
    );
  }
  if (code) {
    const values = /[$@]$/.test(lead) ? new Set(nameable(code.rule?.elements ?? [])) : [];
    return offer([...values].map((value) => ({ ...suggestionOf(value), text: bracketedIfNeeded(value.name) })));
  }
  if (typed.startsWith("%")) return lead.endsWith("%") ? offer([]) : words(DIRECTIVES, "directive");
  if (/%define\s+$/.test(lead)) return words(VARIABLES, "setting");
  if (/%code\s+$/.test(lead)) return words(CODE_PLACES, "directive");
  const variable = /%define\s+([\w.-]+)\s+$/.exec(lead)?.[1];
  if (variable) return offer(valuesOf(variable).map((text) => ({ text, kind: "literal" })));
  if (lead.endsWith("[")) return offer([]);
  const errorToken: Suggestion[] = index.symbols.has("error") ? [] : [{ text: "error", kind: "token" }];
  return offer([...index.symbolSuggestions(offset), ...errorToken]);
}
