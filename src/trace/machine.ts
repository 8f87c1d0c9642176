// All that the interpreter needs of a grammar, as plain data that the explorer can take to the browser.
import type { DecidedAutomaton } from "../core/actions";
import type { Labelled } from "../grammar/describe";
import { END, type Grammar, type Rule, type SymbolId } from "../grammar/grammar";
import type { Compiled } from "../pipeline";
import { contains } from "../syn/character-set";
import { type Lexicon, terminalOf } from "../syn/lexicon";
import type { SynGrammar } from "../syn/numbering";
import { decodeLiteral } from "../text/c-text";
import type { YaccGrammar } from "../yacc/read";

export interface MachineGrammar extends Labelled, Pick<Grammar, "items" | "ruleStart" | "terminalCount"> {
  symbols: Pick<Grammar["symbols"][number], "label" | "kind" | "classes" | "sample" | "flags">[];
  rules: (Pick<Rule, "lhs" | "alternates" | "rhs" | "written"> & { line: number })[];
}

export type InputForm =
  | { kind: "text"; lexicon: Lexicon /** What the parser is given once the text is used up. */; endCode: number }
  | { kind: "names"; spellings: [spelling: string, token: SymbolId][]; endToken: SymbolId };

export interface Machine extends DecidedAutomaton {
  grammar: MachineGrammar;
  input: InputForm;
  /** Whether a shift and the reduction that must follow it count as one step. */
  shortCuts: boolean;
  tabSpacing: number;
  keepsCarriageReturns: boolean;
}

/** The grammar must have been compiled with all look-aheads. */
export function machineOf({ grammar, automaton, settings }: Compiled): Machine {
  const { dialect, items, ruleStart, terminalCount } = grammar;
  const symbols = grammar.symbols.map(({ label, kind, classes, sample, flags }) => ({
    label,
    kind,
    classes,
    sample,
    flags,
  }));
  const rules = grammar.rules.map(({ lhs, alternates, rhs, written, span }) => ({
    lhs,
    alternates,
    rhs,
    written,
    line: span.source.lineAt(span.start),
  }));
  return {
    grammar: { dialect, items, ruleStart, terminalCount, symbols, rules },
    structure: automaton.structure,
    decisions: automaton.decisions,
    sets: automaton.sets,
    input: grammar.dialect === "yacc" ? yaccInput(grammar) : anagramInput(grammar),
    shortCuts: !settings.get("traditional engine"),
    tabSpacing: settings.get("tab spacing"),
    keepsCarriageReturns: settings.get("test file binary"),
  };
}

function yaccInput({ declared, terminalCount }: YaccGrammar): InputForm {
  const tokens = declared.slice(0, terminalCount);
  const written = tokens.flatMap(({ name, alias, id }) =>
    [name, ...(alias ? [alias] : [])].map((spelling): [string, SymbolId] => [spelling, id]),
  );
  const bare = written.flatMap(([spelling, id]): [string, SymbolId][] =>
    /^["']/.test(spelling)
      ? [[String.fromCharCode(...decodeLiteral(spelling.slice(1, -1).slice(0, 1000)).map(({ code }) => code)), id]]
      : [],
  );
  // Of two equal spellings, the later one counts.
  return { kind: "names", spellings: [...bare, ...written, ["$end", END]], endToken: END };
}

function anagramInput(grammar: SynGrammar): InputForm {
  const { lexicon, tokens, tree, settings } = grammar;
  const usual = settings.get("pointer input") ? [0, -1] : [-1, 0];
  const { endOfFile } = lexicon;
  const declared = lexicon.hasEndOfFile ? (usual.find((code) => contains(endOfFile, code)) ?? endOfFile[0]) : undefined;
  const isAlone = (code: number): boolean => String(tokens[terminalOf(lexicon, code)].set) === String([code, code + 1]);
  const endCode = declared ?? usual.find(isAlone) ?? usual[0];
  if (lexicon.readsCharacters && !tokens.some((token) => token.isEnumerator)) return { kind: "text", lexicon, endCode };

  const names = [
    ...tree.definitions.flatMap(({ name, term }): [string, SymbolId][] =>
      term.kind === "range" ? [[name.text, terminalOf(lexicon, term.low)]] : [],
    ),
    ...tokens
      .slice(1, grammar.terminalCount)
      .flatMap(({ names, label }, index) => [label, ...names].map((name): [string, SymbolId] => [name, index + 1])),
  ];
  const bare = grammar.symbols.flatMap(({ sample }, token): [string, SymbolId][] => (sample ? [[sample, token]] : []));
  const joined = names.map(([name, token]): [string, SymbolId] => [name.replaceAll(" ", "_"), token]);
  return { kind: "names", spellings: [...bare, ...joined, ...names], endToken: terminalOf(lexicon, endCode) };
}
