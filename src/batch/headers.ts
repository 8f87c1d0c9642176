// Headers that an earlier build left beside a parser. Code that includes one would get the old tokens' numbers, so
// it must be written again, or else reported.
import { existsSync } from "node:fs";
import { remembered } from "../collections/maps";
import { isMadeFrom, mayBeMadeFrom } from "../files/generated";
import { pathFrom } from "../manifest/paths";
import { withoutExtension } from "../text/source";
import type { GrammarBuild } from "./grammar-build";

const EXTENSIONS = [".h", ".hh", ".hpp", ".hxx", ".h++"];

/** The headers that are there and are named after the parser. A batch writes only at its end, so it looks once. */
function headersBeside({ folder, headers }: GrammarBuild, parser: string): string[] {
  const stem = withoutExtension(parser);
  return remembered(headers, stem, () => {
    const start = withoutExtension(pathFrom(folder, parser));
    return EXTENSIONS.filter((extension) => existsSync(start + extension)).map((extension) => stem + extension);
  });
}

/**
 * One that a generator made from this grammar. The `known` ones are taken to be such without being read.
 * An entry with flags has only the outputs that they ask for.
 */
export function findExistingHeader(build: GrammarBuild, parser: string, known: string[] = []): string | undefined {
  const { entry, folder } = build;
  if (entry.yacc) return undefined;
  return headersBeside(build, parser).find(
    (name) => known.includes(name) || mayBeMadeFrom(pathFrom(folder, name), entry.path),
  );
}

/** The names of the headers that were made from this grammar, and that this build does not write. */
export function findFormerHeaders(build: GrammarBuild): string[] {
  const { entry, folder, earlier, record } = build;
  const written = record?.outputs.map(({ name }) => name) ?? [];
  const [parser] = written;
  if (parser === undefined) return [];
  // Under another parser's name, the earlier build was of a variant that may still be wanted.
  const recorded =
    earlier?.outputs[0]?.name === parser ? [...earlier.outputs.map(({ name }) => name), ...earlier.formerNames] : [];
  return [...new Set([...headersBeside(build, parser), ...recorded])].filter(
    (name) => !written.includes(name) && isMadeFrom(pathFrom(folder, name), entry.path),
  );
}
