import type { Reporter } from "../../../diagnostics/reporter";
import type { Definitions } from "./definitions";
import type { Draft } from "./draft";
import type { TokenTable } from "./productions";

/** What the passes and lints work on while a tree becomes a grammar. */
export interface Lowering {
  draft: Draft;
  table: TokenTable;
  definitions: Definitions;
  reporter: Reporter;
}
