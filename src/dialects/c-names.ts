// Finds the identifiers in a grammar's C, and tells from the tokens around each what kind of thing it can name. The
// code's headers are not read, so this is less than a compiler knows.
import { appendTo } from "../collections/maps";
import { C_KEYWORDS } from "../text/c-keywords";
import type { CToken } from "../text/c-tokens";
import type { Span } from "../text/source";

export interface CName extends Span {
  text: string;
  /**
   * - member, qualified: it follows `.` or `->`, or `::`.
   * - apart: it cannot be a variable or a constant. Labels, tags, macros' parameters and the fields of a struct are such.
   * - declared: it is being declared, as in `int x`, or a directive is about it.
   */
  place: "member" | "qualified" | "apart" | "declared" | "plain";
  /** What it is a member of, or is qualified by; or else the name before it, past any `*` and `&`, which may be its type. */
  owner: string;
  /** The function or macro of which it is a whole argument. */
  argumentOf?: string;
  before: string;
  after: string;
}

interface Macro {
  /** The names in its body, without its parameters. */
  uses: string[];
  /** Whether it makes strings or other names of its arguments. */
  respells: boolean;
}

const KEYWORDS = new Set(C_KEYWORDS.split(/\s/));
const BEFORE_EXPRESSION = "and case co_return co_yield delete do else not or return sizeof throw".split(" ");
const BEFORE_LABEL_OR_TAG = ["goto", "struct", "union", "enum", "class", "namespace"];
const STATEMENT_ENDS = ["", ";", "{", "}"];
const CONDITIONS = ["if", "elif", "ifdef", "ifndef", "undef"];
/** No declaration that matters here has more tokens. */
const REACH = 40;

export function isCKeyword(name: string): boolean {
  return KEYWORDS.has(name);
}

/** An open bracket. */
type Scope = { kind: "block" | "record" | "enum" | "scoped enum" } | { kind: "parentheses"; callee: string };

/** All the C of one file. */
export class CNames {
  readonly names: CName[] = [];
  readonly macros = new Map<string, Macro>();
  /** The names in using-declarations, such as `using enum a::b;`. */
  readonly imported = new Set<string>();
  private readonly aliases = new Map<string, string>();

  /** Adds a piece of code, and returns its names. The tokens' offsets count from the piece's start. */
  add(piece: Span, tokens: CToken[]): CName[] {
    const first = this.names.length;
    const lines = new Map<number | undefined, CToken[]>();
    for (const token of tokens) if (token.kind !== "comment") appendTo(lines, token.directive, token);
    for (const [directive, own] of lines) {
      if (directive === undefined) this.statements(piece, own);
      else this.directive(piece, own);
    }
    return this.names.slice(first);
  }

  /** The last part of the type that a `typedef` or `using` gives this name to. Any other name is itself. */
  unaliased(name: string): string {
    return this.aliases.get(name) ?? name;
  }

  private directive(piece: Span, [, word, ...rest]: CToken[]): void {
    const declare = (token: CToken): void => {
      if (token.kind === "name") this.names.push({ ...unplaced(piece, token), place: "declared" });
    };
    if (CONDITIONS.includes(word?.text)) rest.forEach(declare);
    if (word?.text !== "define" || rest.length === 0) return;
    const [name, next] = rest;
    const close = next?.text === "(" && next.start === name.end ? rest.findIndex(({ text }) => text === ")") : 0;
    const parameters = rest.slice(1, close + 1).map(({ text }) => text);
    const body = rest.slice(close + 1);
    declare(name);
    const first = this.names.length;
    this.statements(piece, body);
    const names = this.names.slice(first);
    const own = names.filter(({ text }) => parameters.includes(text));
    for (const parameter of own) parameter.place = "apart";
    this.macros.set(name.text, {
      uses: names.flatMap(({ text, place }) => (place === "plain" ? text : [])),
      respells: own.some(({ before, after }) => ["#", "##", "::"].includes(before) || after === "##"),
    });
  }

  private statements(piece: Span, tokens: CToken[]): void {
    const scopes: Scope[] = [];
    tokens.forEach((token, at) => {
      const { kind, text } = token;
      if (text === "(") scopes.push({ kind: "parentheses", callee: tokens[at - 1]?.text });
      else if (text === "{") scopes.push({ kind: kindOfBraces(tokens, at) });
      else if (text === ")" || text === "}") scopes.pop();
      else if (text === "using" || text === "typedef") this.alias(tokens.slice(at, at + REACH));
      else if (kind === "name" && !isCKeyword(text))
        this.names.push({ ...unplaced(piece, token), ...placeOf(tokens, at, scopes.at(-1)) });
    });
  }

  private alias(tokens: CToken[]): void {
    const texts = tokens.map(({ text }) => text);
    const [word, ...parts] = texts.slice(0, texts.indexOf(";"));
    const [last, lastButOne] = parts.toReversed();
    if (word === "typedef") this.aliases.set(last, this.unaliased(lastButOne));
    else if (parts[1] === "=") this.aliases.set(parts[0], this.unaliased(last));
    else for (const part of parts) this.imported.add(this.unaliased(part));
  }
}

function unplaced({ source, start: base }: Span, { text, start, end }: CToken): Omit<CName, "place"> {
  return { source, start: base + start, end: base + end, text, owner: "", before: "", after: "" };
}

function kindOfBraces(tokens: CToken[], at: number): Exclude<Scope["kind"], "parentheses"> {
  const texts = tokens.slice(Math.max(0, at - REACH), at).map(({ text }) => text);
  const head = texts.slice(texts.findLastIndex((text) => [...STATEMENT_ENDS, ")", "="].includes(text)) + 1);
  const isRecord = ["struct", "union", "class"].some((word) => head.includes(word));
  if (head.includes("enum")) return isRecord ? "scoped enum" : "enum";
  return isRecord ? "record" : "block";
}

function placeOf(tokens: CToken[], at: number, scope?: Scope): Omit<CName, keyof Span | "text"> {
  const [before, after] = [tokens[at - 1]?.text ?? "", tokens[at + 1]?.text ?? ""];
  /** The nearest name or operand, from `distance` tokens back, past these tokens. */
  const ownerAt = (distance: number, ...passed: string[]): string => {
    let from = at - distance;
    while (passed.includes(tokens[from]?.text)) from--;
    const { kind = "punctuation", text } = tokens[from] ?? {};
    return kind === "punctuation" || BEFORE_EXPRESSION.includes(text) ? "" : text;
  };
  if (before === "." || before === "->") return { place: "member", owner: ownerAt(2, ")"), before, after };
  if (before === "::" && ownerAt(2) !== "") return { place: "qualified", owner: ownerAt(2), before, after };

  const owner = ownerAt(1, "*", "&", "const");
  const isEnumerator = scope?.kind.endsWith("enum") && (before === "{" || before === ",");
  const isApart =
    after === "::" ||
    BEFORE_LABEL_OR_TAG.includes(before) ||
    (after === ":" && STATEMENT_ENDS.includes(before)) ||
    (scope?.kind === "record" && (owner !== "" || before === ",")) ||
    (scope?.kind === "scoped enum" && isEnumerator);
  const isArgument = scope?.kind === "parentheses" && ["(", ","].includes(before) && [",", ")"].includes(after);
  const place = isApart ? "apart" : isEnumerator || ownerAt(1) !== "" ? "declared" : "plain";
  return { place, owner, argumentOf: isArgument ? scope.callee : undefined, before, after };
}
