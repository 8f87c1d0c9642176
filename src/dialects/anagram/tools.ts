import { reportSettings } from "../../config/report";
import { describeSet } from "../../grammar/character-set";
import type { SymbolId } from "../../grammar/grammar";
import type { InputForm, Spelling } from "../../grammar/input-form";
import { terminalOf } from "../../grammar/lexicon";
import { readable } from "../../text/bytes";
import type { DialectTools, SymbolFacts } from "../tools";
import { declarationsOf } from "./declarations";
import { findLostSentences } from "./lost/search";
import { knownEndCode, usualEndCodes } from "./read/end-of-file";
import type { SynGrammar } from "./read/numbering";
import { parseWithConfiguration } from "./read/read";
import { Naming } from "./skeleton/naming";

export const anagramTools: DialectTools<SynGrammar> = {
  wording: {
    hasExternalLexer: false,
    settings: { heading: "Set for this grammar", column: "Parameter", none: "Every parameter has its built-in value." },
  },
  readSettings: (source, configuration, reporter) => parseWithConfiguration(source, configuration, reporter).settings,
  listSettings: ({ settings }) => reportSettings(settings),
  declarations: declarationsOf,
  inputForm,
  correctsLookahead: () => false,
  lostSentences: findLostSentences,
  symbolFacts,
  countFile: (grammar) => readable(new Naming(grammar).path(grammar.settings.get("coverage file name"))),
};

function symbolFacts({ tokens }: SynGrammar, symbol: SymbolId): SymbolFacts {
  const { type, set, keyword, original } = tokens[symbol];
  return original ? { type } : { type, characters: set && describeSet(set), isKeyword: keyword !== undefined };
}

function inputForm(grammar: SynGrammar): InputForm {
  const { lexicon, tokens, tree } = grammar;
  const endCode = knownEndCode(grammar) ?? usualEndCodes(grammar)[0];
  if (lexicon.scanner || (lexicon.readsCharacters && !tokens.some((token) => token.isEnumerator)))
    return { kind: "text", lexicon, endCode };

  const names = [
    ...tree.definitions.flatMap(({ name, term }): Spelling[] =>
      term.kind === "range" ? [[name.text, terminalOf(lexicon, term.low)]] : [],
    ),
    ...tokens
      .slice(1, grammar.terminalCount)
      .flatMap(({ names, label }, index) => [label, ...names].map((name): Spelling => [name, index + 1])),
  ];
  const bare = grammar.symbols.flatMap(({ sample }, token): Spelling[] => (sample ? [[sample, token]] : []));
  const joined = names.map(([name, token]): Spelling => [name.replaceAll(" ", "_"), token]);
  return { kind: "names", spellings: [...bare, ...joined, ...names], endToken: terminalOf(lexicon, endCode) };
}
