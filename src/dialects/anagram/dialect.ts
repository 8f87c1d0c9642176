import type { Dialect } from "../dialect";
import { keywordChecks } from "./fixes/keyword-checks";
import { lint } from "./lints/lint";
import type { SynGrammar } from "./read/numbering";
import { readSyntaxFile } from "./read/read";
import { anagramSkeleton } from "./skeleton/emit";

export const anagramDialect: Dialect<SynGrammar> = {
  name: "anagram",
  workPerByte: 8,
  read({ source, configuration }, reporter) {
    const grammar = readSyntaxFile(source, configuration, reporter);
    return grammar && { grammar, settings: grammar.settings };
  },
  needsSentence: false,
  lint,
  keywords: keywordChecks,
  skeleton: anagramSkeleton,
};
