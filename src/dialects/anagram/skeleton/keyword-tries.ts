// The tries in which a parser without a scanner looks for keywords. Each set of keywords that some state accepts has
// one, and equal sub-tries are shared.
//
// A node is a run of edges, the last one marked. An edge has a code, the keyword that ends there or 0, and the node
// after it or 0. Keywords are numbered in the order of their codes, so those with one prefix are a range of numbers.
// Two nodes are equal if their states accept the same keywords of the same range.

import { remembered } from "../../../collections/maps";
import { sliceBits } from "../../../core/token-set";
import type { LexiconKeyword } from "../../../grammar/lexicon";

/** Initials are told apart by their low byte. */
const BYTE_MASK = 255;

/** Masks leave this bit clear. It stands for the characters that start no keyword. */
const UNUSED_BIT = 31;

interface Edge {
  code: number;
  token: number;
  next: number;
}

/** The keywords [next, end) share `depth` characters, and have yet to get their edges. */
interface PendingNode {
  key: string;
  next: number;
  end: number;
  depth: number;
  edges: Edge[];
}

export class KeywordTries {
  readonly codes: number[] = [0];
  readonly isLast: number[] = [1];
  readonly tokens: number[] = [0];
  readonly next: number[] = [0];
  private readonly nodes = new Map<string, number>();
  /** Each low byte's bit in the masks of initials. Bits are shared only once they run out. */
  readonly initialBits = new Int32Array(BYTE_MASK + 1).fill(UNUSED_BIT);

  constructor(private readonly keywords: LexiconKeyword[]) {
    const initials = [...new Set(keywords.map(({ codes }) => codes[0] & BYTE_MASK))];
    for (const [index, code] of initials.entries()) this.initialBits[code] = index % UNUSED_BIT;
  }

  /** A mask of the characters on a root's edges. */
  initialsOf(node: number): number {
    let mask = 0;
    for (let edge = node, isLast = node === 0; !isLast; isLast = this.isLast[edge++] === 1)
      mask |= 1 << this.initialBits[this.codes[edge] & BYTE_MASK];
    return mask;
  }

  /** The root of the trie for the keywords in a bit map of terminals, or 0. Keywords can be too long for recursion. */
  rootFor(accepted: Uint8Array): number {
    const { keywords } = this;
    const base = keywords[0].token;
    const pending: PendingNode[] = [];
    const has = (index: number): boolean => ((accepted[(base + index) >> 3] >> ((base + index) & 7)) & 1) === 1;
    /** The node for a range, or 0 if it has no keywords or has just been put on `pending`. */
    const nodeFor = (start: number, end: number, depth: number): number => {
      const bits = start < end ? sliceBits(accepted, base + start, base + end) : "";
      if (bits === "\0".repeat(bits.length)) return 0;
      const key = `${start} ${depth} ${bits}`;
      if (end - start === 1) return remembered(this.nodes, key, () => this.addTail(keywords[start], depth));
      if (!this.nodes.has(key)) pending.push({ key, next: start, end, depth, edges: [] });
      return this.nodes.get(key) ?? 0;
    };

    let node = nodeFor(0, keywords.length, 0);
    while (pending.length > 0) {
      const top = pending[pending.length - 1];
      if (top.next === top.end) {
        node = this.addNode(top.edges);
        this.nodes.set(top.key, node);
        pending.pop();
        const incoming = pending.at(-1)?.edges.at(-1);
        if (incoming) incoming.next = node;
        continue;
      }
      const start = top.next;
      const { codes, token } = keywords[start];
      const endsHere = codes.length === top.depth + 1;
      top.next = this.endOfRun(start, top.end, top.depth);
      const next = nodeFor(endsHere ? start + 1 : start, top.next, top.depth + 1);
      const edge = { code: codes[top.depth], token: endsHere && has(start) ? token : 0, next };
      if (edge.token || next || pending.at(-1) !== top) top.edges.push(edge);
    }
    return node;
  }

  /** Where the keywords that share a character at `depth` with the one at `start` end. */
  private endOfRun(start: number, end: number, depth: number): number {
    let low = start + 1;
    let high = end;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.keywords[middle].codes[depth] === this.keywords[start].codes[depth]) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private addTail({ codes, token }: LexiconKeyword, depth: number): number {
    const node = this.codes.length;
    for (let at = depth; at < codes.length; at++) {
      const isEnd = at === codes.length - 1;
      this.addNode([{ code: codes[at], token: isEnd ? token : 0, next: isEnd ? 0 : this.codes.length + 1 }]);
    }
    return node;
  }

  private addNode(edges: Edge[]): number {
    const node = this.codes.length;
    for (const { code, token, next } of edges) {
      this.codes.push(code);
      this.isLast.push(0);
      this.tokens.push(token);
      this.next.push(next);
    }
    this.isLast[this.isLast.length - 1] = 1;
    return node;
  }
}
