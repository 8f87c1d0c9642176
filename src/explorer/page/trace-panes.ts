// The stack, the rules in progress and the tree at one step of a trace.

import { entriesOf, type Stack, treesOn } from "../../stepper/stack";
import { readable } from "../../text/bytes";
import { shortened } from "../../text/wording";
import type { Input } from "../../trace/input";
import { rulesInProgress } from "../../trace/progress";
import { describeNode, walkTree } from "../../trace/tree";
import { type Child, code, element, hint, list, paged, span, table } from "./dom";
import { visible } from "./inputs";
import { lineLink, type Model, stateLink } from "./model";

const MAX_INDENT = 40;

/** The top of the stack comes first. */
export function stackPane(model: Model, input: Input, stack: Stack): Child {
  return table(["State", "Token", "Text"], [...entriesOf(stack).reverse(), undefined], (entry) => {
    if (!entry) return [stateLink(0), span("hint", "start"), ""];
    const { symbol, start, end } = entry.node;
    const text = visible(shortened(readable(input.text.slice(start, end)), 40));
    return [stateLink(entry.state), model.tokenLink(symbol), code(text)];
  });
}

export function progressPane(model: Model, stack: Stack): Child {
  const rules = rulesInProgress(model.machine, stack);
  const items = rules.map(({ text, line }) => [code(text), " ", lineLink(line)]);
  return items.length > 0 ? list("ul", items, "plain") : hint("None.");
}

export function treePane(model: Model, input: Input, stack: Stack): Child {
  const nodes = [...walkTree(model.machine, treesOn(stack))];
  if (nodes.length === 0) return hint("Nothing has been recognized yet.");
  return paged(element("ul", { class: "plain tree" }), nodes, ({ node, depth }) => {
    const { symbol, text } = describeNode(model.machine, input, node);
    const quoted = JSON.stringify(text ?? "");
    const matched = text && symbol.slice(1, -1) !== quoted.slice(1, -1) && [" ", span("literal", quoted)];
    const attributes = { style: `--depth: ${Math.min(depth, MAX_INDENT)}`, "aria-level": depth + 1 };
    return element("li", attributes, code(symbol, matched));
  });
}
