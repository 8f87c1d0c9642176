// Whether two parsers differ on an input, and where in it.
import { type Language, nodesOf, type ParseResult } from "../sample/language";
import type { ParseNode } from "../stepper/stack";
import { type Both, both, NEW, OLD, otherSide, type Side } from "./sides";

export type Kind = "lost" | "gained" | "regrouped";

/** Offsets in the input. */
export interface Stretch {
  start: number;
  end: number;
}

export interface Difference {
  kind: Kind;
  /** A byte string. */
  text: string;
  attempts: Both<ParseResult>;
  /** The token that is an error on one side, or the first bracket to close that only one side has. */
  focus: Stretch;
  /** The start of the last token that the parsers can have seen before they parted. No cause lies beyond it. */
  horizon: number;
  /** The side that accepts, or that has the bracket. */
  side: Side;
}

/** A node's tokens, without the input that is skipped around them. */
export interface Extent extends Stretch {
  tokens: number;
}

export function differenceIn(languages: Both<Language>, attempts: Both<ParseResult>): Difference | undefined {
  const [old, current] = both((side) => attempts[side].verdict);
  const { text } = attempts[OLD].input;
  if (old === "undecided" || current === "undecided" || (old === "rejected" && current === "rejected"))
    return undefined;
  if (old !== current) {
    const side = old === "accepted" ? OLD : NEW;
    const { stop } = attempts[otherSide(side)];
    const focus = { start: stop, end: stop + 1 };
    return { kind: side === OLD ? "lost" : "gained", text, attempts, focus, horizon: stop, side };
  }
  if (haveOneShape(both((side) => nodesOf(attempts[side].readings.flat())))) return undefined;
  const brackets = both((side) =>
    attempts[side].readings.flatMap((trees) => {
      const extents = extentsOf(languages[side], { ...attempts[side], trees });
      return Array.from(extents.values(), (focus) => ({ side, trees, focus }));
    }),
  );
  const keyOf = ({ start, end }: Stretch): number => start * (text.length + 1) + end;
  // A run that is one token on the other side, such as a keyword, is held together there too.
  const keys = both((side) => new Set(brackets[side].map(({ focus }) => keyOf(focus))));
  const [first] = brackets
    .flat()
    .filter(({ side, focus }) => focus.tokens > 1 && !keys[otherSide(side)].has(keyOf(focus)))
    .sort((a, b) => a.focus.end - b.focus.end || b.focus.start - a.focus.start);
  if (!first) return undefined;
  const { side, trees, focus } = first;
  const starts = brackets[side].map((bracket) => bracket.focus.start).filter((start) => start >= focus.end);
  const horizon = starts.reduce((least, start) => Math.min(least, start), text.length);
  const shown = both((one) => (one === side ? { ...attempts[one], trees } : attempts[one]));
  return { kind: "regrouped", text, horizon, attempts: shown, focus, side };
}

/** Most trees are alike node for node, which is quick to see. */
function haveOneShape([old, current]: Both<ParseNode[]>): boolean {
  return (
    old.length === current.length &&
    old.every(({ start, end }, at) => start === current[at].start && end === current[at].end)
  );
}

/** For the nodes that have tokens. A lexeme is one token, and the end of the input is none. */
export function extentsOf({ grammar: { symbols } }: Language, { trees, input }: ParseResult): Map<ParseNode, Extent> {
  const extents = new Map<ParseNode, Extent>();
  const isSkipped = ({ symbol }: ParseNode): boolean => symbols[symbol].blank !== undefined;
  // A reader puts an internal symbol round a token and the input that is skipped after it.
  const isToken = ({ symbol, children }: ParseNode): boolean =>
    symbols[symbol].kind === "internal" && children.length === 2;
  for (const node of nodesOf(trees, (outer) => isSkipped(outer) || isToken(outer)).reverse()) {
    const { start, end } = isToken(node) ? node.children[0] : node;
    const parts = node.children.flatMap((child) => extents.get(child) ?? []);
    if (parts.length > 0) {
      const tokens = parts.reduce((sum, part) => sum + part.tokens, 0);
      extents.set(node, { start: parts[0].start, end: parts[parts.length - 1].end, tokens });
    } else if ((isToken(node) || node.children.length === 0) && start < Math.min(end, input.length)) {
      extents.set(node, { start, end: Math.min(end, input.length), tokens: 1 });
    }
  }
  return extents;
}
