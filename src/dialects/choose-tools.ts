import type { Fixer } from "../analysis/fixes/fixer";
import { anagramFixer } from "./anagram/fixes/fixer";
import { anagramTools } from "./anagram/tools";
import type { Dialect, DialectName } from "./dialect";
import type { DialectTools } from "./tools";
import { yaccFixer } from "./yacc/fixes/fixer";
import { yaccTools } from "./yacc/tools";

const TOOLS: Record<DialectName, DialectTools> = { anagram: anagramTools, yacc: yaccTools };
const FIXERS: Record<DialectName, Fixer> = { anagram: anagramFixer, yacc: yaccFixer };

export function toolsFor(dialect: Dialect): DialectTools {
  return TOOLS[dialect.name];
}

export function fixerFor(dialect: Dialect): Fixer {
  return FIXERS[dialect.name];
}
