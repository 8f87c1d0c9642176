// What the page is given. It is JSON, with each Int32Array as base64.

import type { Analysis } from "../analysis/summary";
import type { ParameterReport } from "../config/report";
import type { Machine } from "../trace/machine";

export interface SymbolFacts {
  line: number;
  /** The C type of its value, or its yacc type tag. */
  type?: string;
  /** Its characters, if it is a set. */
  characters?: string;
  isKeyword?: boolean;
}

export interface PageData {
  name: string;
  source: string;
  analysis: Analysis;
  machine: Machine;
  /** These run parallel to the machine's symbols. */
  symbols: SymbolFacts[];
  unreachableStates: number[];
  /** A yacc grammar has its %define variables in place of parameters. */
  settings: Pick<ParameterReport, "name" | "kind" | "value" | "level" | "file" | "line" | "obsolete">[];
}

export interface EncodedIntegers {
  int32: string;
}
