// Railroad diagrams. Each piece is drawn with its entry and exit on y = 0.
import type { RuleId, SymbolId } from "../../grammar/grammar";
import { shortened } from "../../text/wording";
import { type Child, svg } from "./dom";
import type { Model } from "./model";

/** Of the diagrams' font, in pixels. */
export const CHARACTER_WIDTH = 7.9;
const BOX_HEIGHT = 26;
const RADIUS = 9;
const GAP = 10;
const MARGIN = 8;
/** Virtual productions are drawn in place, to this depth and with at most this many rules. */
const MAX_INLINE_DEPTH = 4;
const MAX_INLINE_RULES = 24;

interface Piece {
  width: number;
  above: number;
  below: number;
  drawing: Child;
}

const track = (d: string): SVGElement => svg("path", { d });
const placed = (piece: Piece, x: number, y: number): SVGElement =>
  svg("g", { transform: `translate(${x} ${y})` }, piece.drawing);
const arc = (dx: number, dy: number, clockwise: boolean): string =>
  `a${RADIUS} ${RADIUS} 0 0 ${Number(clockwise)} ${dx * RADIUS} ${dy * RADIUS}`;
const widest = (pieces: Piece[]): number => pieces.reduce((most, { width }) => Math.max(most, width), 0);

function sequence(pieces: Piece[]): Piece {
  const whole = { width: 0, above: 0, below: 0, drawing: [] as Child[] };
  for (const piece of pieces) {
    const x = whole.drawing.length > 0 ? whole.width + GAP : 0;
    whole.drawing.push(track(`M${whole.width} 0H${x}`), placed(piece, x, 0));
    whole.width = x + piece.width;
    whole.above = Math.max(whole.above, piece.above);
    whole.below = Math.max(whole.below, piece.below);
  }
  return whole;
}

function choice(pieces: Piece[]): Piece {
  if (pieces.length === 1) return pieces[0];
  const inner = widest(pieces);
  const width = inner + 4 * RADIUS;
  let y = 0;
  const drawing = pieces.map((piece, index) => {
    if (index > 0) y += Math.max(2 * RADIUS, pieces[index - 1].below + GAP + piece.above);
    const exit = `M${2 * RADIUS + piece.width} ${y}H${2 * RADIUS + inner}`;
    const d =
      index === 0
        ? `M0 0H${2 * RADIUS}${exit}H${width}`
        : `M0 0${arc(1, 1, true)}V${y - RADIUS}${arc(1, 1, false)}${exit}${arc(1, -1, false)}V${RADIUS}${arc(1, -1, true)}`;
    return [track(d), placed(piece, 2 * RADIUS, y)];
  });
  return { width, above: pieces[0].above, below: y + pieces[pieces.length - 1].below, drawing };
}

/** One or more times: a track leads back underneath. */
function loop(piece: Piece): Piece {
  const depth = Math.max(2 * RADIUS, piece.below + GAP);
  const right = 2 * RADIUS + piece.width;
  const back = `M${right} 0${arc(1, 1, true)}V${depth - RADIUS}${arc(-1, 1, true)}H${2 * RADIUS}${arc(-1, -1, true)}V${RADIUS}${arc(1, -1, true)}`;
  const arrow = `M${right / 2 + RADIUS + 3} ${depth - 4}l-6 4l6 4`;
  const drawing = [track(`M0 0H${2 * RADIUS}M${right} 0h${2 * RADIUS}${back}${arrow}`), placed(piece, 2 * RADIUS, 0)];
  return { width: right + 2 * RADIUS, above: piece.above, below: depth + 4, drawing };
}

function box(model: Model, symbol: SymbolId): Piece {
  const label = shortened(model.label(symbol), 40);
  const width = Math.ceil(label.length * CHARACTER_WIDTH) + 2 * GAP;
  const isTerminal = symbol < model.grammar.terminalCount || model.grammar.symbols[symbol].classes !== undefined;
  const drawing = svg(
    "a",
    { href: `#tokens/${symbol}`, class: isTerminal ? "terminal" : "nonterminal" },
    svg("rect", { y: -BOX_HEIGHT / 2, width, height: BOX_HEIGHT, rx: isTerminal ? BOX_HEIGHT / 2 : 3 }),
    svg("text", { x: width / 2 }, label),
  );
  return { width, above: BOX_HEIGHT / 2, below: BOX_HEIGHT / 2, drawing };
}

function alternatives(model: Model, symbol: SymbolId, rules: RuleId[], depth: number): Piece {
  const bodies = rules.map((rule) => model.grammar.rules[rule].rhs);
  const draw = (some: SymbolId[][]): Piece =>
    choice(some.map((body) => sequence(body.map((part) => pieceFor(model, model.unwrapped(part), depth + 1)))));
  const starts = bodies.filter(([first]) => first !== symbol);
  const repeats = bodies.filter(([first]) => first === symbol).map((body) => body.slice(1));
  // Left recursion is a list, unless the token comes back in its own tail, as in an expression.
  if (starts.length === 0 || repeats.length === 0 || repeats.some((body) => body.includes(symbol))) return draw(bodies);
  if (JSON.stringify(starts) === JSON.stringify(repeats)) return loop(draw(starts));
  return sequence([draw(starts), choice([sequence([]), loop(draw(repeats))])]);
}

function pieceFor(model: Model, symbol: SymbolId, depth: number): Piece {
  const { kind, label } = model.grammar.symbols[symbol];
  const rules = model.rulesOf(symbol);
  const isInline =
    kind === "virtual" && !label.includes("/...") && depth <= MAX_INLINE_DEPTH && rules.length <= MAX_INLINE_RULES;
  return isInline ? alternatives(model, symbol, rules, depth) : box(model, symbol);
}

export function railroad(model: Model, symbol: SymbolId, rules: RuleId[]): SVGElement {
  const piece = alternatives(model, symbol, rules, 0);
  const start = MARGIN + 2 * GAP;
  const end = start + piece.width;
  const top = Math.max(piece.above, MARGIN) + MARGIN;
  const height = top + Math.max(piece.below, MARGIN) + MARGIN;
  const label = `Diagram of ${model.label(symbol)}`;
  const ends = track(`M${MARGIN} ${top - 7}v14m0 -7H${start}M${end} ${top}h${2 * GAP}m0 -7v14`);
  const attributes = { class: "railroad", width: end + start, height, role: "group", "aria-label": label };
  return svg("svg", attributes, ends, placed(piece, start, top));
}
