// The stack, the rules in progress and the tree at one step of a trace.

import { entriesOf, type Stack } from "../../stepper/stack";
import { readable } from "../../text/bytes";
import { shortened } from "../../text/wording";
import type { Input } from "../../trace/input";
import { rulesInProgress } from "../../trace/progress";
import { describeNode, walkTree } from "../../trace/tree";
import { type Child, code, element, hint, paged, table } from "./dom";
import { visible } from "./inputs";
import { lineLink, type Model, stateLink } from "./model";

const MAX_INDENT = 40;

/** The top of the stack comes first. */
export function stackPane(model: Model, input: Input, stack: Stack): Child {
  return table(["State", "Token", "Text"], [...entriesOf(stack).reverse(), undefined], (entry) => {
    if (!entry) return [stateLink(0), element("span", { class: "hint" }, "start"), ""];
    const { symbol, start, end } = entry.node;
    return [
      stateLink(entry.state),
      model.tokenLink(symbol),
      code(visible(shortened(readable(input.text.slice(start, end)), 40))),
    ];
  });
}

export function progressPane(model: Model, stack: Stack): Child {
  const rules = rulesInProgress(model.machine, stack);
  const items = rules.map(({ text, line }) => element("li", {}, code(text), " ", lineLink(line)));
  return items.length > 0 ? element("ul", { class: "plain" }, items) : hint("None.");
}

export function treePane(model: Model, input: Input, stack: Stack): Child {
  const nodes = [
    ...walkTree(
      model.machine,
      entriesOf(stack).map(({ node }) => node),
    ),
  ];
  if (nodes.length === 0) return hint("Nothing has been recognized yet.");
  return paged(element("ul", { class: "plain tree" }), nodes, ({ node, depth }) => {
    const { symbol, text } = describeNode(model.machine, input, node);
    const matched = text &&
      symbol.slice(1, -1) !== JSON.stringify(text).slice(1, -1) && [
        " ",
        element("span", { class: "literal" }, JSON.stringify(text)),
      ];
    return element(
      "li",
      { style: `--depth: ${Math.min(depth, MAX_INDENT)}`, "aria-level": depth + 1 },
      code(symbol, matched),
    );
  });
}
