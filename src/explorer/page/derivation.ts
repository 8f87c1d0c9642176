// Draws a reading of a conflict as a tree. The leaves stand in one line, so that it reads as the example does, and
// two readings can be compared by what stands above it.
import type { DerivationNode } from "../../diagnostics/diagnostic";
import { shortened } from "../../text/wording";
import { type Child, div, svg } from "./dom";
import type { Model } from "./model";
import { CHARACTER_WIDTH } from "./railroad";

const GAP = 12;
const ROW_HEIGHT = 36;
const LABEL_HEIGHT = 20;
const MAX_LABEL_LENGTH = 30;
/** A wide tree shrinks this far to fit, and then scrolls. */
const LEAST_SCALE = 0.7;
const DOT = "•";

interface Measured {
  label: string;
  children: Measured[];
  width: number;
  /** In rows above the leaves. */
  height: number;
}

/** `description` is for those who cannot see the picture. */
export function derivationDiagram(model: Model, roots: DerivationNode[], description: string): Child {
  const trees = roots.map((root) => measure(root, model.grammar.notation.empty || "ε"));
  const rows = Math.max(...trees.map(({ height }) => height));
  const drawing: Child[] = [];

  /** Returns the middle of the node's label. */
  const draw = (node: Measured, left: number): { x: number; y: number } => {
    const y = (rows - node.height) * ROW_HEIGHT + LABEL_HEIGHT / 2;
    const x = left + node.width / 2;
    const isChoice = node.children.some(({ label }) => label === DOT);
    drawRow(node.children, x - widthOf(node.children) / 2).forEach((child, at) => {
      const elbow = `M${x} ${y + LABEL_HEIGHT / 2}v${(ROW_HEIGHT - LABEL_HEIGHT) / 2}H${child.x}V${child.y - LABEL_HEIGHT / 2}`;
      if (node.children[at].label !== DOT) drawing.push(svg("path", { d: elbow, class: isChoice && "choice" }));
    });
    const classes = `${node.height === 0 ? "leaf" : "branch"}${isChoice || node.label === DOT ? " choice" : ""}`;
    const text = svg("text", { x, y, class: classes }, shortened(node.label, MAX_LABEL_LENGTH));
    const href = model.addressOf(node.label);
    drawing.push(href ? svg("a", { href, tabindex: -1 }, text) : text);
    return { x, y };
  };
  const drawRow = (nodes: Measured[], left: number): { x: number; y: number }[] =>
    nodes.map((node, at) => draw(node, left + widthOf(nodes.slice(0, at))));
  drawRow(trees, 0);

  const width = widthOf(trees);
  const attributes = {
    class: "derivation",
    role: "img",
    "aria-label": description,
    viewBox: `0 0 ${width} ${rows * ROW_HEIGHT + LABEL_HEIGHT}`,
    style: `width: clamp(${LEAST_SCALE * width}px, 100%, ${width}px)`,
  };
  return div("diagram", svg("svg", attributes, drawing));
}

function measure({ label, children: parts }: DerivationNode, empty: string): Measured {
  const children = (parts?.length === 0 ? [{ label: empty }] : (parts ?? [])).map((part) => measure(part, empty));
  const own = Math.min(label.length, MAX_LABEL_LENGTH) * CHARACTER_WIDTH + GAP;
  const height = Math.max(0, ...children.map((child) => child.height + 1));
  return { label, children, width: Math.max(own, widthOf(children)), height };
}

function widthOf(nodes: Measured[]): number {
  return nodes.reduce((sum, { width }) => sum + width, 0);
}
