// The two parse trees of a difference, drawn for a terminal.
import { rank } from "../collections/lists";
import { printable } from "../diagnostics/reporter";
import { NONE } from "../grammar/grammar";
import type { Language, ParseResult } from "../sample/language";
import { quoted } from "../text/c-text";
import { shortened } from "../text/wording";
import { describeNode, walkTree } from "../trace/tree";
import { type Difference, type Extent, extentsOf, type Stretch } from "./differences";
import { type Both, both, NEW, OLD } from "./sides";

const MAX_TOKENS = 24;
const MAX_WIDTH = 110;
const MAX_QUOTED_BYTES = 40;
/** A chain of rules of one element shows its first name, and this many of its last. */
const CHAIN_END = 2;

interface Branch {
  label: string;
  branches: Branch[];
}

/** Side by side if they fit, and otherwise one above the other. */
export function drawTrees(languages: Both<Language>, { attempts, focus }: Difference): string[] {
  const columns = both((side) => {
    const attempt = attempts[side];
    const lines = branchesOf(languages[side], attempt, focus).flatMap((branch) => linesOf(branch));
    if (attempt.error) lines.push(`error at ${printable(attempt.input.describe(attempt.error))}`);
    return [side === OLD ? "old:" : "new:", ...lines];
  });
  const [left, right] = both((side) => Math.max(...columns[side].map((line) => line.length)));
  if (left + right > MAX_WIDTH)
    return columns.flatMap(([heading, ...lines]) => [heading, ...lines.map((line) => `  ${line}`)]);
  const height = Math.max(columns[OLD].length, columns[NEW].length);
  return Array.from({ length: height }, (_, row) =>
    `${(columns[OLD][row] ?? "").padEnd(left + 4)}${columns[NEW][row] ?? ""}`.trimEnd(),
  );
}

/** Nodes without tokens are left out. Of a long input, so is what is far from the focus. */
function branchesOf(language: Language, attempt: ParseResult, focus: Stretch): Branch[] {
  const { machine } = language;
  const extents = extentsOf(language, attempt);
  const window = windowRound(focus, extents.values());
  const roots: Branch[] = [];
  const open: Branch[][] = [roots];
  let closedAt = Number.POSITIVE_INFINITY;
  for (const { node, depth } of walkTree(machine, attempt.trees)) {
    if (depth > closedAt) continue;
    closedAt = depth;
    if (node.start >= Math.min(node.end, attempt.input.length)) continue;
    const siblings = open[depth];
    if (node.end <= window.start || node.start >= window.end) {
      if (siblings.at(-1)?.label !== "…") siblings.push({ label: "…", branches: [] });
      continue;
    }
    // The inside of a lexeme has no extents.
    const isToken = node.rule === NONE || !extents.has(node);
    const { symbol } = describeNode(machine, attempt.input, node);
    const text = quoted(shortened(attempt.input.text.slice(node.start, node.end), MAX_QUOTED_BYTES), '"');
    const isSelfEvident = machine.input.kind === "names" || symbol.slice(1, -1) === text.slice(1, -1);
    const branch = { label: printable(isToken && !isSelfEvident ? `${symbol} ${text}` : symbol), branches: [] };
    siblings.push(branch);
    open[depth + 1] = branch.branches;
    if (!isToken) closedAt = Number.POSITIVE_INFINITY;
  }
  return roots;
}

/** The part of the input that is drawn: some tokens before the focus's end, and a few after it. */
function windowRound(focus: Stretch, extents: Iterable<Extent>): Stretch {
  const starts = [...new Set(Array.from(extents, ({ start }) => start))].sort((a, b) => a - b);
  const end = Math.max(MAX_TOKENS, Math.min(starts.length, rank(starts, focus.end - 1) + MAX_TOKENS / 4));
  return { start: starts[end - MAX_TOKENS] ?? 0, end: starts[end] ?? Number.POSITIVE_INFINITY };
}

function linesOf(top: Branch): string[] {
  const lines: string[] = [];
  const pending = [{ branch: top, lead: "", indent: "" }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    let { branch } = next;
    const chain = [branch.label];
    for (; branch.branches.length === 1; chain.push(branch.label)) [branch] = branch.branches;
    const shown = chain.length > CHAIN_END + 2 ? [chain[0], "…", ...chain.slice(-CHAIN_END)] : chain;
    lines.push(next.lead + shown.join(" > "));
    for (const [fromEnd, child] of branch.branches.toReversed().entries()) {
      const [lead, indent] = fromEnd === 0 ? ["└ ", "  "] : ["├ ", "│ "];
      pending.push({ branch: child, lead: next.indent + lead, indent: next.indent + indent });
    }
  }
  return lines;
}
