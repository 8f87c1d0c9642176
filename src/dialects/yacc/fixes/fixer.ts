import type { Fixer } from "../../../analysis/fixes/fixer";
import type { YaccGrammar } from "../grammar";

export const yaccFixer: Fixer<YaccGrammar> = { candidates: () => [] };
