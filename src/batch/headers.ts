// Headers that an earlier build left beside a parser. Code that includes one would get the old tokens' numbers.

import { statusOf } from "../files/access";
import { grammarInBanner, isGenerated, isMadeFrom } from "../files/generated";
import { pathFrom } from "../manifest/paths";
import { withoutExtension } from "../text/source";
import type { BuildRecord } from "./build-cache";
import type { GrammarBuild } from "./grammar-build";

const namesBeside = (parser: string): string[] =>
  [".h", ".hh", ".hpp", ".hxx", ".h++"].map((extension) => withoutExtension(parser) + extension);

/** A generator's header that is named after the parser. An entry with flags has only the outputs that they ask for. */
export function findExistingHeader({ entry, folder }: GrammarBuild, parser: string): string | undefined {
  if (entry.yacc) return undefined;
  return namesBeside(parser).find((name) => {
    const path = pathFrom(folder, name);
    if (!statusOf(path)) return false;
    return grammarInBanner(path) === undefined ? isGenerated(path) : isMadeFrom(path, entry.path);
  });
}

/** Names the headers that were made from this grammar and are no longer written. Returns a message for each. */
export function noteFormerHeaders(
  { entry, folder, earlier }: GrammarBuild,
  record: BuildRecord,
  isWritten: (path: string) => boolean,
): string[] {
  const parser = record.outputs[0]?.name;
  if (parser === undefined) return [];
  // Under another parser's name, the earlier build was of a variant that may still be wanted.
  const recorded =
    earlier?.outputs[0]?.name === parser ? [...earlier.outputs.map(({ name }) => name), ...earlier.formerNames] : [];
  record.formerNames = [...new Set([...namesBeside(parser), ...recorded])].filter((name) => {
    const path = pathFrom(folder, name);
    return !isWritten(path) && isMadeFrom(path, entry.path);
  });
  return record.formerNames.map(
    (name) => `${pathFrom(folder, name)} was made from this grammar but is no longer written; delete it`,
  );
}
