// What a skeleton for yacc grammars gives. It keeps the promises of src/emit/skeleton.ts.
//
// The grammar holds the user's code as text plus references, and user-code.ts writes it with the skeleton's
// spelling of each. Symbols are numbered as bison numbers them: END, the error token, the invalid token, the
// grammar's tokens, `$accept`, and its nonterminals. Rule 0 ends with END, and reducing it accepts.
import type { Packing } from "../../../core/tables";
import type { Emission, Emitted } from "../../../emit/skeleton";
import type { YaccGrammar } from "../grammar";
import type { Variable } from "../read/tree";

export interface VariableRule {
  /** The values that it may have, if they are few. The empty one is the variable without a value. */
  keywords?: string[];
  /** How its value is written, if only one way is right. The other ways are deprecated. */
  form?: Variable["form"];
  /** What a bad value must be instead. */
  unmetNeed?(value: string): string | undefined;
}

export type Variables = Record<string, VariableRule>;

export const BOOLEAN: VariableRule = { keywords: ["", "true", "false"] };

export const IDENTIFIER_START: VariableRule = {
  form: "code",
  unmetNeed: (value) => (/^(?:[A-Za-z_]\w*)?$/.test(value) ? undefined : "the start of a C identifier"),
};

export interface Destination {
  parser: string;
  header: string | undefined;
  /** Whether tokens are macros too, as POSIX has them. */
  definesTokens: boolean;
  /**
   * `margana-bison` follows bison where that would break a program written for the other commands. Its parser includes
   * the header, which then cannot be renamed. `api.token.prefix` renames a nonterminal's member of the union, and a token's
   * location is passed by value.
   */
  followsBison: boolean;
  /** How a path is spelled inside the outputs: in `#line`, `#include` and include guards. */
  spell(path: string): string;
}

export interface YaccSkeleton {
  /** The extension that `margana build` gives the parser. */
  extension: string;
  /** Its own `%define` variables. Any that is neither here nor in COMMON_VARIABLES is refused. */
  variables: Variables;
  packing(grammar: YaccGrammar): Packing;
  write(grammar: YaccGrammar, emission: Emission, destination: Destination): Emitted;
}
