// What the declarations of a yacc file say.
import type { Code, Span } from "../../../text/source";
import type { SymbolCode, YaccSymbol } from "./symbols";

export interface Parameter {
  declaration: string;
  name: string;
}

export interface Variable {
  /** Without its braces or quotes. A variable that is only named has the empty keyword. */
  value: string;
  form: "keyword" | "string" | "code";
  span: Span;
  /** Set by -D, which the grammar may not contradict, or by -F, which overrules it. */
  flag?: "define" | "force";
}

/** A value that a directive or a flag gives. */
export interface Given<Value> {
  value: Value;
  span: Span;
}

/** A destructor or printer for a type. The span is the tag's. */
interface TagCode extends Given<SymbolCode> {
  isUsed?: boolean;
}

/** What may follow `%code`. The last two go around each printer. */
export const CODE_QUALIFIERS = ["top", "requires", "provides", "pre-printer", "post-printer"] as const;

export class YaccTree {
  readonly code: Record<(typeof CODE_QUALIFIERS)[number] | "code" | "beforeUnion" | "afterUnion", Code[]> = {
    top: [],
    requires: [],
    provides: [],
    "pre-printer": [],
    "post-printer": [],
    code: [],
    beforeUnion: [],
    afterUnion: [],
  };
  readonly unions: Code[] = [];
  readonly variables = new Map<string, Variable>();
  /** By type tag; "*" is any tag and "" is none. */
  readonly destructors = new Map<string, TagCode>();
  readonly printers = new Map<string, TagCode>();
  readonly initialActions: SymbolCode[] = [];
  readonly parseParameters: Parameter[] = [];
  readonly lexParameters: Parameter[] = [];
  /** The whole declaration of each level of precedence, from level 1. */
  readonly precedenceLevels: Span[] = [];
  /** The module's names of the start symbols. */
  readonly starts: Given<number>[] = [];
  /** The symbols that `%type` names, kept only for -Wyacc. A later declaration may make one a token. */
  readonly typeDeclarations: Given<YaccSymbol>[] = [];
  /** What margana reads but cannot write a parser for. */
  readonly unsupported: { span: Span; message: string; code?: string }[] = [];
  /** These stop the parser from being written, but as in bison, not the reports. */
  readonly unknownVariables: { span: Span; message: string }[] = [];
  /** The `%%` before the rules. */
  separator?: Span;
  epilogue?: Code;
  expectedShiftReduce?: Given<number>;
  expectedReduceReduce?: Given<number>;
  language?: Given<string>;
  skeleton?: Given<string>;
  /** The bison that `%require` asks for, as 30802 for 3.8.2. Some outputs depend on it. */
  requiredVersion = 0;
  usesTags = false;
  defaultPrecedence = true;
  /** `%glr-parser`, which chooses a GLR skeleton unless another is named. */
  isGlr = false;
  /** Whether a GLR skeleton is told of the conflicts. Without that, it parses as the others do. */
  isNondeterministic = false;
  /** Whether locations are asked for. YaccGrammar says whether they are needed. */
  locations = false;
  tokenTable = false;
  lineDirectives = true;
  /** yacc's output names, and token macros beside the enumeration. */
  yaccMode = false;
  /** The parser declares yylex and yyerror. */
  posix = false;
  verbose = false;
  header = false;
  headerFile?: string;
  outputFile?: string;
  filePrefix?: string;
  namePrefix?: string;

  variable(name: string): string | undefined {
    return this.variables.get(name)?.value;
  }

  isEnabled(name: string): boolean {
    return (this.variable(name) ?? "false") !== "false";
  }

  get wantsGlrSkeleton(): boolean {
    return this.skeleton ? this.skeleton.value.startsWith("glr") : this.isGlr;
  }

  get wantsClass(): boolean {
    return this.skeleton ? this.skeleton.value.endsWith(".cc") : this.language?.value.toLowerCase() === "c++";
  }

  /**
   * What a symbol's value is: a member of the %union; one of a union or a variant of the types that
   * tags name; or a type that `api.value.type` or the program gives, which is int if neither does.
   */
  get valueKind(): "union-directive" | "union" | "variant" | "type" {
    const { value, form } = this.variables.get("api.value.type") ?? {};
    if (form !== "code" && (value === "union" || value === "variant")) return value;
    return this.unions.length > 0 ? "union-directive" : "type";
  }

  /** The type that `api.value.type` names, if it names one. */
  get valueType(): string | undefined {
    const { value, form } = this.variables.get("api.value.type") ?? {};
    return form === "code" || !VALUE_KEYWORDS.includes(value ?? "") ? value : undefined;
  }
}

export const VALUE_KEYWORDS = ["union-directive", "union", "variant", "yystype"];
