// The value stack's union, and the C that reads and writes its members.

import { remembered } from "../../../collections/maps";
import { canonicalType } from "../../../config/c-types";
import { InputFault } from "../../../diagnostics/reporter";
import { declaration } from "../../../emit/c-writer";
import { isTerminal, type Token } from "../read/draft";
import type { SynGrammar } from "../read/numbering";
import { isInteger, pointee, pointerFor, TypeNames, type UserType } from "./user-types";

/** A member of the union. One that is not scalar is only room for the value: see AG_ROOM in the header. */
export interface Member extends UserType {
  number: number;
  isWrapper: boolean;
}

export class Values {
  readonly types: TypeNames;
  /** The members of the input union, if terminals have values that one plain field cannot hold. */
  readonly inputMembers: string[];
  /** How a terminal's value is pushed. */
  readonly input: Member;
  readonly hasWrappers: boolean;
  readonly hasRoom: boolean;
  /** Where a terminal's value comes from. */
  private readonly inputSource: "code" | "element" | "field";
  /** By the type as the grammar spells it. */
  private readonly members = new Map<string, Member>();

  constructor(
    private readonly grammar: SynGrammar,
    parser: string,
    private readonly usesPointer: boolean,
  ) {
    const { settings, tokens, errorToken, wrapperTypes } = grammar;
    this.types = new TypeNames(parser, wrapperTypes);
    const declared = canonicalType(settings.get("default input type"));
    const defaultType = declared === "void" ? "int" : declared;
    const element = usesPointer ? elementType(grammar) : undefined;
    const isStructure = element !== undefined && !isInteger(element);
    if (grammar.scanner) this.inputSource = "code";
    else if (usesPointer)
      this.inputSource = settings.get("input values") || (isStructure && element === defaultType) ? "element" : "code";
    else this.inputSource = settings.get("input values") ? "field" : "code";

    const terminals = tokens.slice(1, grammar.terminalCount).filter((token) => token !== tokens[errorToken ?? -1]);
    const valued = this.inputSource === "field" ? terminals.filter(hasValue) : [];
    const types = [...new Set(valued.map(typeOf))];
    const needsUnion = types.length > 1 || types.some((type) => this.types.of(type).kind === "array");
    const wrapped = needsUnion ? valued.find((token) => wrapperTypes.has(typeOf(token))) : undefined;
    const complaint = "a terminal of a wrapper type needs every terminal to have that type";
    if (wrapped) throw new InputFault(wrapped.span, complaint, "wrapper-input");
    this.inputMembers = needsUnion ? types.map((type, at) => room(this.types.of(type), `ag_input_${at + 1}`)) : [];
    this.input = needsUnion
      ? this.add(`${parser}_it_type`, { kind: "scalar", name: `${parser}_it_type` })
      : this.add(types[0] ?? (this.inputSource === "element" && isStructure ? element : defaultType));
    for (const token of tokens) if (hasValue(token)) this.addFor(token);
    const members = [...this.members.values()];
    this.hasWrappers = members.some(({ isWrapper }) => isWrapper);
    this.hasRoom = members.some(needsRoom);
  }

  /** The member for a token's own type. One that is void has none. */
  memberOf(token: Token): Member | undefined {
    return this.members.get(typeOf(token));
  }

  /** An lvalue for a token's value in a stack entry. A void token's entry is read as the input type. */
  read(entry: string, token: Token): string {
    const member = this.storedAs(token);
    const slot = `${entry}.${nameOf(member)}`;
    if (member.kind === "reference") return `static_cast<${member.name}>(*${slot})`;
    return needsRoom(member) ? `AG_VALUE(${member.name}, ${slot})` : slot;
  }

  /** An lvalue for the object that a token's procedure has made. */
  held(member: Member): string {
    return `AG_VALUE(${member.name}, (PCB).vs[AG_HELD].${nameOf(member)})`;
  }

  /** A statement that puts `ag_result` at a stack index. A scalar may be given as any expression. */
  store(index: string, member: Member, value = "ag_result"): string {
    const slot = `(PCB).vs[${index}].${nameOf(member)}`;
    const put = needsRoom(member)
      ? `AG_PUT(${member.name}, ${slot}, ${value})`
      : `${slot} = ${member.kind === "reference" ? "&" : ""}${value}`;
    // A procedure that has moved ssx may leave an object in the way.
    const release = this.hasWrappers ? `(PCB).ag_release(${index}), ` : "";
    return `${release}${put}${member.isWrapper ? `, (PCB).ag_holds[${index}] = ${member.number}` : ""};`;
  }

  /** The same for any expression. */
  storeValue(index: string, member: Member, value: string): string {
    if (!needsRoom(member)) return this.store(index, member, value);
    return `{ ${member.name} ag_result = ${value}; ${this.store(index, member)} }`;
  }

  get storeInput(): string {
    const value = {
      code: `(${this.input.name}) ${this.usesPointer ? "AG_CODE_AT(ag_at->ag_next)" : "AG_CODE(0)"}`,
      element: "*ag_at->ag_next",
      field: "(PCB).ag_values[0]",
    }[this.inputSource];
    return this.storeValue("ag_at->ag_ssx", this.input, value);
  }

  get storeError(): string {
    const member = this.memberOf(this.grammar.tokens[this.grammar.errorToken ?? 0]);
    return member?.isWrapper
      ? this.storeValue("ag_at->ag_ssx", member, `${member.name}()`)
      : "memset(&(PCB).vs[ag_at->ag_ssx], 0, sizeof *(PCB).vs);";
  }

  unionMembers(): string[] {
    const alignment = this.types.of(this.grammar.settings.get("parser stack alignment"));
    // A type that only parameters have need not be known where the header is included.
    const stored = new Set(this.grammar.tokens.map((token) => this.storedAs(token))).add(this.input);
    const members = [...this.members]
      .filter(([, member]) => member.isWrapper || stored.has(member))
      .map(([text, member]) =>
        room(member.kind === "reference" ? this.types.of(pointerFor(text)) : member, nameOf(member)),
      );
    return alignment.name === "void" ? members : [declaration(alignment.name, "ag_alignment"), ...members];
  }

  destroyCases(): string[] {
    const wrappers = [...this.members.values()].filter(({ isWrapper }) => isWrapper);
    return wrappers.map(
      (member) =>
        `case ${member.number}: AG_VALUE(${member.name}, vs[ag_index].${nameOf(member)}).~${member.name}(); break;`,
    );
  }

  /** A character is stored as the input type, whatever type its token declares. */
  private storedAs(token: Token): Member {
    const bare = token.original ?? token;
    const isCode = this.inputSource === "code" && !bare.scanned && (isTerminal(bare) || bare.set !== undefined);
    return (isCode ? undefined : this.memberOf(token)) ?? this.input;
  }

  private addFor(token: Token): void {
    const { kind } = this.add(typeOf(token));
    const refuse = (why: string): InputFault =>
      new InputFault(token.span, `${token.label} cannot have the type ${token.type}: ${why}`, "value-type");
    if (kind === "reference" && isTerminal(token) && !token.scanned)
      throw refuse("input cannot be a reference; use a pointer");
    if (kind !== "array") return;
    const { tokens, goal } = this.grammar;
    const isReturned = token === tokens[goal] || token.scanned || token.rules.some(({ procedure }) => procedure);
    if (isReturned) throw refuse("C cannot return an array; put it in a struct");
    if (isTerminal(token) && this.inputSource !== "field")
      throw refuse('an array can come only from input_value, with "input values"');
  }

  private add(text: string, type = this.types.of(text)): Member {
    const isWrapper = this.grammar.wrapperTypes.has(text) && type.kind !== "reference";
    return remembered(this.members, text, () => ({ ...type, number: this.members.size + 1, isWrapper }));
  }
}

/** What `pointer type` points to, if its text tells. */
export function elementType({ settings }: SynGrammar): string | undefined {
  const element = pointee(settings.get("pointer type"));
  return element === undefined || isInteger(element) ? element : canonicalType(element);
}

function typeOf(token: Token): string {
  return token.type ?? "void";
}

function hasValue(token: Token): boolean {
  return typeOf(token) !== "void";
}

function nameOf({ number }: Member): string {
  return `ag_value_${number}`;
}

function needsRoom({ kind }: UserType): boolean {
  return kind === "object" || kind === "array";
}

function room(type: UserType, name: string): string {
  return needsRoom(type) ? `AG_ROOM(${type.name}, ${name})` : declaration(type.name, name);
}
