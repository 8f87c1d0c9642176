// Runs the automata of two scanners' tokens side by side, to find text that only one of them matches.
import { listAt } from "../collections/lists";
import { readabilityOf, sampleOf } from "../grammar/character-set";
import { NONE, type SymbolId } from "../grammar/grammar";
import { bytesOfCodes, type Lexicon } from "../grammar/lexicon";
import { classOf, type Scanner } from "../grammar/scanner";
import { isPlain, stateOn } from "../sentences/words";
import { type Both, both, NEW, OLD, otherSide, SIDES, type Side } from "./sides";

const MAX_PAIRS = 100_000;
const SPELLINGS_OF_A_TOKEN = 8;

/** Text that one side's scanner matches as a token, and the other's does not. */
export interface LoneSpelling {
  side: Side;
  /** NONE for disregarded text. */
  token: SymbolId;
  text: string;
}

interface ScannerComparison {
  /** The listed tokens, matched up by name. One that the other side lacks is beside NONE. */
  tokens: Both<SymbolId>[];
  spellings: LoneSpelling[];
  /** Whether the scanners choose alike among their listed and disregarded tokens, given the same candidates. */
  areAlike: boolean;
}

export function compareScanners(scanners: Both<Scanner>, lexicon: Pick<Lexicon, "isWide">): ScannerComparison {
  const pairs = pairStarts(scanners);
  const tokenAt = (side: Side, start: number): SymbolId =>
    scanners[side].patterns[scanners[side].startPatterns[start]]?.token ?? NONE;
  const codes = jointCodes(scanners);
  // Keywords and sets are matched up elsewhere, and the order among them does not count.
  const ranks = both((side) => {
    let rank = 0;
    return scanners[side].patterns.map(({ kind, canMove, canRefuse }) =>
      kind === "keyword" || kind === "set" ? "" : `${rank++} ${kind} ${canMove} ${canRefuse}`,
    );
  });
  const spellings: LoneSpelling[] = [];
  let areAlike = true;
  for (const starts of pairs) {
    const tokens = both((side) => tokenAt(side, starts[side]));
    const first = both((side) => scanners[side].tokens.starts[starts[side]] ?? NONE);
    const reached = new Map([[String(first), { states: first, text: "" }]]);
    const found: LoneSpelling[] = [];
    for (const { states, text } of reached.values()) {
      const matches = both((side) =>
        states[side] === NONE ? [] : [...listAt(scanners[side].tokens.matches, states[side])],
      );
      const [old, current] = both((side) => matches[side].map((pattern) => ranks[side][pattern]).join());
      areAlike &&= old === current && reached.size < MAX_PAIRS;
      for (const side of text === "" ? [] : SIDES) {
        const isLone = matches[side].length > 0 && matches[otherSide(side)].length === 0;
        if (isLone && matches[side].every((pattern) => isPlain(scanners[side].patterns[pattern])))
          found.push({ side, token: tokens[side], text });
      }
      for (const code of reached.size < MAX_PAIRS ? codes : []) {
        const next = both((side) => (states[side] === NONE ? NONE : stateOn(scanners[side], states[side], code)));
        if (!reached.has(String(next)))
          reached.set(String(next), { states: next, text: text + bytesOfCodes([code], lexicon) });
      }
    }
    for (const side of SIDES)
      spellings.push(...found.filter((one) => one.side === side).slice(0, SPELLINGS_OF_A_TOKEN));
  }
  const tokens = pairs.map((starts) => both((side) => tokenAt(side, starts[side])));
  return { tokens: tokens.filter((pair) => pair.some((token) => token !== NONE)), spellings, areAlike };
}

/** Pairs the indexes of `tokens.starts` by name. What is then left on both sides is taken to have been renamed. */
function pairStarts(scanners: Both<Scanner>): Both<number>[] {
  const names = both((side) =>
    scanners[side].startPatterns
      .map((pattern) => scanners[side].patterns[pattern])
      .map(({ kind, label }) => `${kind} ${label}`),
  );
  const lone = both((side) =>
    [...names[side].keys()].filter((at) => !names[otherSide(side)].includes(names[side][at])),
  );
  const kindOf = (side: Side, at: number): string => names[side][at].split(" ")[0];
  const pairs = names[OLD].map((name, at): Both<number> => {
    const renamed = lone[NEW].findIndex((other) => kindOf(NEW, other) === kindOf(OLD, at));
    return [at, lone[OLD].includes(at) && renamed >= 0 ? lone[NEW].splice(renamed, 1)[0] : names[NEW].indexOf(name)];
  });
  return [...pairs, ...lone[NEW].map((at): Both<number> => [NONE, at])];
}

/** A character of each range that neither scanner divides, with those that read best first. */
function jointCodes(scanners: Both<Scanner>): number[] {
  const cuts = [...new Set(scanners.flatMap(({ characters }) => characters.starts))].sort((a, b) => a - b);
  const samples = cuts.slice(1).map((end, at) => sampleOf([cuts[at], end]));
  const kept = new Map<string, number>();
  for (const code of samples.sort((a, b) => readabilityOf(b) - readabilityOf(a) || b - a))
    kept.set(String(scanners.map(({ characters }) => classOf(characters, code))), code);
  return [...kept.values()].sort((a, b) => readabilityOf(a) - readabilityOf(b) || a - b);
}
