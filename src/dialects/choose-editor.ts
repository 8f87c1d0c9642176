import { anagramConfigurationEditor, anagramEditor } from "./anagram/editor/editor";
import { isGrammarName } from "./choose";
import type { Dialect, DialectName } from "./dialect";
import type { DialectEditor } from "./editor";
import { yaccEditor } from "./yacc/editor/editor";
import type { YaccFlags } from "./yacc/flags";

const EDITORS: Record<DialectName, DialectEditor> = { anagram: anagramEditor, yacc: yaccEditor };

/** AnaGram.cfg has a syntax file's statements, whichever grammars it is for. */
export const configurationEditor = anagramConfigurationEditor;

export function editorFor(dialect: Dialect): DialectEditor {
  return EDITORS[dialect.name];
}

/** An editor may know a file for yacc although its name does not say so, as with parse.y.in. */
export function flagsForLanguage(name: string, languageId: string): YaccFlags | undefined {
  return !isGrammarName(name) && ["yacc", "bison"].includes(languageId) ? {} : undefined;
}
