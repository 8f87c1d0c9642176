// The value stack's union, and the C expressions that read and write its members.

import { InputFault } from "../../../diagnostics/reporter";
import { declaration } from "../../../emit/c-writer";
import { isTerminal, type Token } from "../read/draft";
import type { SynGrammar } from "../read/numbering";
import { canonicalType } from "../read/types";

const INTEGER_TYPE = /^(?:(?:un)?signed|char|short|int|long|wchar_t|u?int\d+_t| )+$/;

export class Values {
  /** The types of the input union, if terminals have values of more than one type. */
  readonly inputTypes: string[];
  /** The type in which a terminal's value is pushed. */
  readonly inputType: string;
  readonly hasWrappers: boolean;
  /** Where a terminal's value comes from. */
  private readonly inputSource: "code" | "element" | "field";
  private readonly numbers = new Map<string, number>();

  constructor(
    private readonly grammar: SynGrammar,
    parser: string,
    private readonly usesPointer: boolean,
  ) {
    const { settings, tokens, errorToken } = grammar;
    const declared = canonicalType(settings.get("default input type"));
    const defaultType = declared === "void" ? "int" : declared;
    const element = usesPointer ? elementType(grammar) : undefined;
    const isStructure = element !== undefined && !INTEGER_TYPE.test(element);
    const terminals = tokens.slice(1, grammar.terminalCount).filter((token) => token !== tokens[errorToken ?? -1]);

    if (usesPointer)
      this.inputSource = settings.get("input values") || (isStructure && element === defaultType) ? "element" : "code";
    else this.inputSource = settings.get("input values") ? "field" : "code";
    const valued =
      this.inputSource === "field"
        ? terminals.flatMap(({ type }) => (type === undefined || type === "void" ? [] : type))
        : [];
    const types = [...new Set(valued)];
    this.inputTypes = types.length > 1 ? types : [];
    this.inputType =
      types.length > 1
        ? `${parser}_it_type`
        : (types[0] ?? (this.inputSource === "element" && isStructure ? element : defaultType));

    const wrapped = terminals.find(({ type }) => this.inputTypes.length > 0 && this.isWrapper(type));
    if (wrapped)
      throw new InputFault(
        wrapped.span,
        "a terminal of a wrapper type needs every terminal to have that type",
        "wrapper-input",
      );
    for (const type of [this.inputType, ...tokens.map((token) => this.storedType(token))]) {
      if (type !== "void" && !this.numbers.has(type)) this.numbers.set(type, this.numbers.size + 1);
    }
    this.hasWrappers = [...this.numbers.keys()].some((type) => this.isWrapper(type));
  }

  isWrapper(type: string | undefined): boolean {
    return type !== undefined && this.grammar.wrapperTypes.has(type);
  }

  /** A token's type as a parameter. One that is void still shows what its slot has. */
  parameterType(token: Token): string {
    return token.type === undefined || token.type === "void" ? this.inputType : token.type;
  }

  /** An lvalue for a token's value in a stack entry. */
  read(entry: string, token: Token): string {
    const stored = this.storedType(token);
    return this.member(entry, stored === "void" ? this.inputType : stored);
  }

  member(entry: string, type: string): string {
    return `${entry}.${this.memberName(type)}${this.isWrapper(type) ? ".ag_object()" : ""}`;
  }

  /** A statement, without its semicolon, that makes `value` the value of the token being reduced. */
  keep(type: string, value: string): string {
    return this.store("(PCB).ssx", type, value);
  }

  get storeInput(): string {
    const value = {
      code: `(${this.inputType}) ${this.usesPointer ? "AG_CODE_AT(ag_at->ag_next)" : "AG_CODE(0)"}`,
      element: "*ag_at->ag_next",
      field: "(PCB).ag_values[0]",
    }[this.inputSource];
    return this.store("ag_at->ag_ssx", this.inputType, value);
  }

  get storeError(): string {
    const type = this.grammar.tokens[this.grammar.errorToken ?? 0].type ?? "void";
    return this.isWrapper(type)
      ? this.store("ag_at->ag_ssx", type, "")
      : "memset(&(PCB).vs[ag_at->ag_ssx], 0, sizeof *(PCB).vs)";
  }

  unionMembers(): string[] {
    const alignment = this.grammar.settings.get("parser stack alignment");
    const members = [...this.numbers.keys()].map((type) =>
      declaration(this.isWrapper(type) ? `ag_storage<${type} >` : assignable(type), this.memberName(type)),
    );
    return alignment === "void" ? members : [declaration(alignment, "ag_alignment"), ...members];
  }

  destroyCases(): string[] {
    const wrappers = [...this.numbers].filter(([type]) => this.isWrapper(type));
    return wrappers.map(
      ([type, number]) => `case ${number}: vs[ag_index].${this.memberName(type)}.ag_destroy(); break;`,
    );
  }

  private store(index: string, type: string, value: string): string {
    const member = `(PCB).vs[${index}].${this.memberName(type)}`;
    // A procedure that has moved ssx may leave an object in the way.
    const release = this.hasWrappers ? `(PCB).ag_release(${index}), ` : "";
    if (!this.isWrapper(type)) return `${release}${member} = ${value}`;
    return `${release}new (${member}.ag_address()) ${type}(${value}), (PCB).ag_holds[${index}] = ${this.numbers.get(type)}`;
  }

  private memberName(type: string): string {
    return `ag_value_${this.numbers.get(type)}`;
  }

  /** A character is stored as the input type, whatever type its token declares. */
  private storedType(token: Token): string {
    const bare = token.original ?? token;
    const isCode = this.inputSource === "code" && (isTerminal(bare) || bare.set !== undefined);
    return isCode ? this.inputType : (token.type ?? "void");
  }
}

/** A type without a `const` that would apply to the value itself. */
export function assignable(type: string): string {
  if (!type.includes("const")) return type;
  return type.includes("*") ? type.replace(/ ?const$/, "") : type.replace(/^const | const$/g, "");
}

/** What `pointer type` points to, unless a typedef hides that. */
export function elementType({ settings }: SynGrammar): string | undefined {
  const pointer = canonicalType(settings.get("pointer type"));
  return pointer.endsWith("*") ? assignable(pointer.slice(0, -1).trim()) : undefined;
}
