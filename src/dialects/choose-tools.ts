import { anagramTools } from "./anagram/tools";
import type { Dialect, DialectName } from "./dialect";
import type { DialectTools } from "./tools";
import { yaccTools } from "./yacc/tools";

const TOOLS: Record<DialectName, DialectTools> = { anagram: anagramTools, yacc: yaccTools };

export function toolsFor(dialect: Dialect): DialectTools {
  return TOOLS[dialect.name];
}
