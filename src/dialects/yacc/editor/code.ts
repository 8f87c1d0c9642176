// Marks what the user's C says of the grammar: references to values, such as `$<tag>2`, and the members of %union.
import type { CToken } from "../../../text/c-tokens";
import type { Span } from "../../../text/source";
import type { Entity } from "../../editor";
import type { IndexBuilder } from "../../index-builder";
import type { CodePiece, Element } from "./walk";

/** Offsets in a piece of code. */
type Extent = Pick<CToken, "start" | "end">;

interface Reference extends Extent {
  /** These two are without their brackets. */
  tag?: Extent;
  target: Extent;
  isBracketed: boolean;
  /** The index of its last token. */
  last: number;
}

/** No reference has more tokens. */
const REACH = 100;

export function markCode(index: IndexBuilder, piece: CodePiece): void {
  const { source, start, directive } = piece;
  const tokens = index.code(piece);
  if (directive === "%define") return;
  if (directive === "%union") {
    tokens.forEach(({ kind, text, start: from, end }, at) => {
      if (kind === "name" && [";", ",", "["].includes(tokens[at + 1]?.text))
        index.occur(index.word("type", text), "definition", source.span(start + from, start + end));
    });
    return;
  }
  // To the C around it, a reference is one operand.
  const plain: CToken[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const reference = referenceAt(tokens, at);
    plain.push(reference ? { ...tokens[at], kind: "literal", end: reference.end } : tokens[at]);
    if (!reference) continue;
    markReference(index, piece, reference);
    at = reference.last;
  }
  index.c.add(piece, plain);
}

/** After the sign come a tag, and then one of: `$` or a number, a bracketed name, a plain name. */
function referenceAt(tokens: CToken[], sign: number): Reference | undefined {
  if (tokens[sign].text !== "$" && tokens[sign].text !== "@") return undefined;
  const adjoining = (at: number): CToken | undefined =>
    tokens[at]?.start === tokens[at - 1].end ? tokens[at] : undefined;
  const between = (open: number, close: number): Extent => ({ start: tokens[open].end, end: tokens[close].start });
  const tagEnd = adjoining(sign + 1)?.text === "<" ? closing(tokens, sign + 1, ">") : sign;
  const first = tagEnd === undefined ? undefined : adjoining(tagEnd + 1);
  if (tagEnd === undefined || !first) return undefined;

  const isBracketed = first.text === "[";
  let last: number | undefined;
  if (isBracketed) last = closing(tokens, tagEnd + 1, "]");
  else if (first.text === "-" && adjoining(tagEnd + 2)?.kind === "number") last = tagEnd + 2;
  else if (first.text === "$" || first.kind === "number" || first.kind === "name") last = tagEnd + 1;
  if (last === undefined) return undefined;
  const { end } = tokens[last];
  const tag = tagEnd > sign ? between(sign + 1, tagEnd) : undefined;
  const target = isBracketed ? between(tagEnd + 1, last) : { start: first.start, end };
  return { start: tokens[sign].start, end, tag, target, isBracketed, last };
}

/** The index of the token that closes the bracket at `open`, within its statement. */
function closing(tokens: CToken[], open: number, closer: string): number | undefined {
  let depth = 0;
  for (const [distance, { kind, text }] of tokens.slice(open, open + REACH).entries()) {
    if (text === ";" || kind === "literal" || kind === "comment") break;
    if (text === tokens[open].text) depth++;
    else if (text === closer && --depth === 0) return open + distance;
  }
  return undefined;
}

function markReference(index: IndexBuilder, piece: CodePiece, reference: Reference): void {
  const { source } = piece;
  const spanOf = ({ start, end }: Extent): Span => source.span(piece.start + start, piece.start + end);
  const textOf = (extent: Extent): string => source.text.slice(spanOf(extent).start, spanOf(extent).end);
  const { tag, target, isBracketed } = reference;
  const { elements = [], position = 0 } = piece.rule ?? {};
  const name = textOf(target);
  if (tag && textOf(tag) !== "") index.occur(index.word("type", textOf(tag)), "use", spanOf(tag));
  if (name === "$" || Number.isInteger(Number(name))) {
    // In the middle of a rule, `$$` is the action's own value.
    const own = position === elements.length - 1 ? 0 : position;
    const element = name === "$" ? elements[own] : elements.slice(1)[Number(name) - 1];
    const written = spanOf(tag ? target : reference);
    if (element?.symbol) index.point(element.symbol, written);
    else index.highlight("value", written);
    return;
  }
  const entity = nameable(elements).find((candidate) => candidate.name === name);
  const occurrence = entity && index.occur(entity, "use", spanOf(target));
  if (occurrence && !isBracketed) occurrence.spell = bracketedIfNeeded;
}

/** A label hides its element's own name. */
export function nameable(elements: Element[]): Entity[] {
  return elements.flatMap(({ label, symbol }) => label ?? (symbol && symbol.kind !== "literal" ? symbol : []));
}

export function bracketedIfNeeded(name: string): string {
  return /[.-]/.test(name) ? `[${name}]` : name;
}
