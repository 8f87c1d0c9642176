// What the commands that look into a grammar ask of its dialect. A build loads none of this.
import type { ParameterReport } from "../config/report";
import type { Settings } from "../config/settings";
import type { ConfigurationSource } from "../config/statements";
import type { Automaton } from "../core/automaton";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Reporter } from "../diagnostics/reporter";
import type { Grammar, SymbolId } from "../grammar/grammar";
import type { InputForm } from "../grammar/input-form";
import type { Source } from "../text/source";
import type { Declaration } from "./declaration";

export interface SymbolFacts {
  /** The C type of its value, or its type tag. */
  type?: string;
  /** Its characters, if it is a set. */
  characters?: string;
  isKeyword?: boolean;
}

/** The explorer's words for what differs between dialects. */
export interface Wording {
  /** Whether tokens come from a lexer of the user's, so that the grammar says nothing of characters. */
  hasExternalLexer: boolean;
  settings: { heading: string; column: string; none: string };
}

export interface DialectTools<Read extends Grammar = Grammar> {
  wording: Wording;
  /** The parameters in force for a file, even if its rules have errors. */
  readSettings(source: Source, configuration: ConfigurationSource[], reporter: Reporter): Settings;
  /** What the grammar's author would call its settings. */
  listSettings(grammar: Read): ParameterReport[];
  declarations(grammar: Read): Declaration[];
  inputForm(grammar: Read): InputForm;
  /** Whether the parser makes sure that a look-ahead can be shifted before it reduces on it. */
  correctsLookahead(grammar: Read): boolean;
  /** For a dialect whose parsers can reject, with no conflict, input that the rules derive. */
  lostSentences?(automaton: Automaton, grammar: Read, form: InputForm): Diagnostic[];
  symbolFacts(grammar: Read, symbol: SymbolId): SymbolFacts;
  /** Where the compiled parser keeps its rules' counts, if it can keep any. */
  countFile(grammar: Read): string | undefined;
}
