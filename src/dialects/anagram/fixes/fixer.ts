import type { Fixer } from "../../../analysis/fixes/fixer";
import type { SynGrammar } from "../read/numbering";

export const anagramFixer: Fixer<SynGrammar> = { candidates: () => [] };
