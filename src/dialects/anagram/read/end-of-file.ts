// Which code a parser gets once its input is used up.
import { contains } from "../../../grammar/character-set";
import { terminalOf } from "../../../grammar/lexicon";
import type { SynGrammar } from "./numbering";

/** What ends a string and what getchar gives, the likelier first. */
export function usualEndCodes({ settings }: SynGrammar): number[] {
  return settings.get("pointer input") ? [0, -1] : [-1, 0];
}

/** The code that `eof` stands for, or else a usual one that the grammar names by itself. */
export function knownEndCode(grammar: SynGrammar): number | undefined {
  const { lexicon, tokens } = grammar;
  const usual = usualEndCodes(grammar);
  if (lexicon.hasEndOfFile) return usual.find((code) => contains(lexicon.endOfFile, code)) ?? lexicon.endOfFile[0];
  return usual.find((code) => tokens[terminalOf(lexicon, code)].set?.join() === `${code},${code + 1}`);
}
