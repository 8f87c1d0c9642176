// The text of a hover over a name.
import type { Entity, FileIndex } from "../dialects/editor";
import { readable } from "../text/bytes";
import { codeBlock, inlineCode } from "../text/markdown";
import { shortened } from "../text/wording";
import type { Facts } from "./facts";

const MAX_EXAMPLE_LENGTH = 200;
const MAX_RULES_LENGTH = 1000;

/** Markdown. `facts` may be of an earlier text, if this one has errors. */
export function hoverText(index: FileIndex, entity: Entity, facts: Facts & { isOutdated?: boolean } = {}): string {
  const { precedence, characters, example, roles = [], rules = [], isOutdated } = facts;
  const type = entity.type === undefined ? facts.type : readable(entity.type);
  const sample = example ? inlineCode(shortened(example, MAX_EXAMPLE_LENGTH)) : "no input";
  const list = [
    type && `- Type: ${inlineCode(type)}`,
    precedence && `- Precedence: ${precedence}`,
    characters && `- Characters: ${inlineCode(shortened(characters, MAX_EXAMPLE_LENGTH))}`,
    roles.length > 0 && `- In the scanner: ${roles.join("; ")}`,
    example !== undefined && `- Shortest example: ${sample}`,
  ].filter(Boolean);
  const kind = characters === undefined ? entity.kind : "set";
  // The tables do not have the rules that are inside the scanner's tokens.
  const statements = roles.length > 0 && !characters ? index.outline.filter(({ name }) => name.entity === entity) : [];
  const written = statements.map(({ span: { source, start, end } }) => readable(source.text.slice(start, end)));
  const shownRules = rules.length > 0 ? rules.join("\n") : shortened(written.join("\n"), MAX_RULES_LENGTH);
  return [
    `${inlineCode(readable(entity.name))} (${kind})`,
    list.join("\n"),
    ...(entity.meaning?.() ?? []),
    shownRules && codeBlock(shownRules),
    isOutdated && "This is as of the last text that had no errors.",
  ]
    .filter(Boolean)
    .join("\n\n");
}
