// What may be typed at a place in a syntax file: a name, a setting or its value, or in C, the values of the rule.
import { isParameterName, PARAMETERS, type Parameter, parameterNames } from "../../../config/parameters";
import type { Span } from "../../../text/source";
import type { Completion, Suggestion } from "../../editor";
import { suggestionOf } from "../../index-builder";
import type { TreeMarker } from "./marks";
import { ATTRIBUTES, builtInValue, effectOf } from "./words";

/** `sections` are where settings stand. */
export function complete({ index, regions, macros }: TreeMarker, sections: Span[], offset: number): Completion {
  const { source } = index;
  const line = source.text.slice(Math.max(source.lineStart(offset), offset - 200), offset);
  const offer = (typed: string, suggestions: Suggestion[]): Completion => ({
    start: offset - typed.length,
    suggestions,
  });
  const code = regions.find(({ start, end }) => start <= offset && offset <= end);
  if (code) return offer(/\w*$/.exec(line)?.[0] ?? "", [...code.values.map(suggestionOf), ...wordsOf(macros)]);

  // A name may have several words.
  const typed = /[A-Za-z_][\w \t]*$/.exec(line)?.[0] ?? "";
  const lead = line.slice(0, line.length - typed.length);
  const symbols = index.symbolSuggestions(offset);
  const section = sections.findLast(({ start }) => start <= offset);
  const statements = section && offset <= section.end ? source.text.slice(section.start, offset) : undefined;
  if (statements === undefined || lead.endsWith("]"))
    return offer(typed, /:\s*$|[$%<]$|^\([^)]*$/.test(lead) ? [] : symbols);
  if (/(?:soft|reserve) keywords\s*\{[^}]*$/i.test(statements))
    return offer(typed, [...index.symbols.values()].filter(({ name }) => name.startsWith('"')).map(suggestionOf));
  if (statements.lastIndexOf("{") > statements.lastIndexOf("}")) return offer(typed, symbols);
  if (/^disregard\s/i.test(typed) || /\bdisregard\s/i.test(lead))
    return offer(typed.replace(/^disregard\s+/i, ""), symbols);

  const assigned = /(\w[\w ]*?)\s*=\s*$/.exec(lead)?.[1].toLowerCase();
  if (assigned === undefined) return offer(typed, statementWords(lead.includes("~")));
  if (!isParameterName(assigned)) return offer(typed, []);
  const { kind, choices = kind === "switch" ? ["on", "off"] : [] }: Parameter = PARAMETERS[assigned];
  return offer(typed, kind === "token" ? symbols : choices.map((text) => ({ text, kind: "literal" })));
}

/** Obsolete parameters are left out. */
function statementWords(onlySwitches: boolean): Suggestion[] {
  const parameters = parameterNames()
    .filter((name) => PARAMETERS[name].effect !== undefined && (!onlySwitches || PARAMETERS[name].kind === "switch"))
    .map((name): Suggestion => ({ text: name, kind: "setting", detail: builtInValue(name), meaning: effectOf(name) }));
  return onlySwitches ? parameters : [...wordsOf(ATTRIBUTES), ...parameters];
}

function wordsOf(meanings: Record<string, string>): Suggestion[] {
  return Object.entries(meanings).map(([text, meaning]) => ({ text, kind: "directive", meaning }));
}
