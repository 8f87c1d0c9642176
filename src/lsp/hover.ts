import type { Entity } from "../dialects/editor";
import { readable } from "../text/bytes";
import { codeBlock, inlineCode } from "../text/markdown";
import { shortened } from "../text/wording";
import type { Facts } from "./facts";

const MAX_EXAMPLE_LENGTH = 200;

/** Markdown. `facts` may be of an earlier text, if this one has errors. */
export function hoverText(entity: Entity, facts: Facts & { isOutdated?: boolean } = {}): string {
  const { precedence, characters, example, rules = [], isOutdated } = facts;
  const type = entity.type === undefined ? facts.type : readable(entity.type);
  const sample = example ? inlineCode(shortened(example, MAX_EXAMPLE_LENGTH)) : "no input";
  const list = [
    type && `- Type: ${inlineCode(type)}`,
    precedence && `- Precedence: ${precedence}`,
    characters && `- Characters: ${inlineCode(characters)}`,
    example !== undefined && `- Shortest example: ${sample}`,
  ].filter(Boolean);
  const kind = characters === undefined ? entity.kind : "set";
  return [
    `${inlineCode(readable(entity.name))} (${kind})`,
    list.join("\n"),
    ...(entity.meaning?.() ?? []),
    rules.length > 0 && codeBlock(rules.join("\n")),
    isOutdated && "This is as of the last text that had no errors.",
  ]
    .filter(Boolean)
    .join("\n\n");
}
