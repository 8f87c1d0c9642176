import type { Source } from "../../../text/source";
import type { Alphabet } from "./alphabet";
import type { Definitions } from "./definitions";
import type { Draft } from "./draft";
import type { ParsedFiles } from "./parse-configuration";
import type { TokenTable } from "./productions";

/** What the passes and lints work on while a tree becomes a grammar. */
export interface Lowering extends ParsedFiles {
  source: Source;
  alphabet: Alphabet;
  draft: Draft;
  table: TokenTable;
  definitions: Definitions;
}
