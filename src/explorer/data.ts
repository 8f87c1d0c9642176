// What the page is given. It is JSON, with each Int32Array as base64.

import type { Analysis } from "../analysis/summary";
import type { ParameterReport } from "../config/report";
import type { SymbolFacts, Wording } from "../dialects/tools";
import type { Machine } from "../trace/machine";

export interface PageData {
  name: string;
  source: string;
  analysis: Analysis;
  machine: Machine;
  /** These run parallel to the machine's symbols. */
  symbols: (SymbolFacts & { line: number })[];
  unreachableStates: number[];
  settings: ParameterReport[];
  wording: Wording;
}

export interface EncodedIntegers {
  int32: string;
}
