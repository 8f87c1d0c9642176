import type { ConflictAdvice } from "../../../analysis/advisor";
import type { YaccGrammar } from "../grammar";

export const advice: ConflictAdvice<YaccGrammar> = {};
