// `dialectFor` where every grammar is a syntax file.
import { anagramDialect } from "./anagram/dialect";
import type { Dialect } from "./dialect";

export function dialectFor(): Dialect {
  return anagramDialect;
}
