// What a yacc file says, before it is checked and numbered.

import type { Code, Span } from "../../../text/source";
import type { YaccSymbol } from "./symbols";

export interface YaccRule {
  lhs: YaccSymbol;
  rhs: YaccSymbol[];
  /** Bracketed names: the left side's at 0, then each element's at its position. */
  names: (string | undefined)[] | undefined;
  precedence: YaccSymbol | undefined;
  action: Code | undefined;
  /** For a mid-rule action, the rule that it stands in and how many elements come before it. */
  within: { rule: YaccRule; position: number } | undefined;
  span: Span;
}

export interface Parameter {
  declaration: string;
  name: string;
}

export interface Variable {
  value: string;
  span: Span;
  /** Set by -D, which the grammar may not contradict, or by -F, which overrules it. */
  flag?: "define" | "force";
}

export const CODE_PLACES = ["top", "requires", "provides", "code", "beforeUnion", "afterUnion"] as const;

export class YaccTree {
  readonly rules: YaccRule[] = [];
  readonly code: Record<(typeof CODE_PLACES)[number], Code[]> = {
    top: [],
    requires: [],
    provides: [],
    code: [],
    beforeUnion: [],
    afterUnion: [],
  };
  readonly unions: Code[] = [];
  readonly variables = new Map<string, Variable>();
  /** By type tag; "*" is any tag and "" is none. */
  readonly destructors = new Map<string, Code>();
  readonly printers = new Map<string, Code>();
  readonly parseParameters: Parameter[] = [];
  readonly lexParameters: Parameter[] = [];
  /** What margana reads but cannot write a parser for. The tables are still LALR(1). */
  readonly unsupported: { span: Span; message: string }[] = [];
  start?: { symbol: YaccSymbol; span: Span };
  initialAction?: Code;
  epilogue?: Code;
  expectedShiftReduce?: { count: number; span: Span };
  expectedReduceReduce?: { count: number; span: Span };
  usesTags = false;
  defaultPrecedence = true;
  locations = false;
  tokenTable = false;
  lineDirectives = true;
  /** yacc's output names, and token macros beside the enumeration. */
  yaccMode = false;
  verbose = false;
  header = false;
  headerFile?: string;
  outputFile?: string;
  filePrefix?: string;
  namePrefix?: string;
}
