// From a grammar's entry, and what the command line overrides, to its request.
import { conflictDepthOf } from "../dialects/yacc/command/flag-list";
import { readInput } from "../files/access";
import { Configuration } from "../files/configuration";
import { ManifestLookup } from "../manifest/lookup";
import type { Entry } from "../manifest/read";
import { type Overrides, overrideFiles, type Request } from "../request";

/** All of a request but the grammar's text. */
type RequestSettings = Pick<Request, "configuration" | "yacc" | "define">;

/** For a grammar that is named by itself. Its flags come from the nearest manifest that lists it. */
export function requestFor(grammar: string, overrides: Overrides): Request {
  return { file: { name: grammar, text: readInput(grammar) }, ...settingsFor(grammar, overrides) };
}

/** As `requestFor`, for a caller that has the text. */
export function settingsFor(grammar: string, overrides: Overrides = {}): RequestSettings {
  return settingsOf(new ManifestLookup().entriesFor(grammar)[0], overrides);
}

/** An entry with flags gets the request that margana-bison would make. */
export function requestOf(
  entry: Entry,
  overrides: Overrides,
  configuration?: Configuration,
): Request & { file: { text: Uint8Array } } {
  const { path, yacc } = entry;
  const file = { name: path, text: readInput(path) };
  return { file, ...settingsOf(entry, overrides, configuration), conflictDepth: yacc && conflictDepthOf(yacc) };
}

function settingsOf(
  { path, directory, yacc, set = [], manifest }: Entry,
  overrides: Overrides,
  configuration = new Configuration(),
): RequestSettings {
  return {
    configuration: [
      // margana-bison reads no AnaGram.cfg.
      ...(yacc ? [] : configuration.filesFor(path, directory)),
      ...overrideFiles(set, `<"set" in ${manifest}>`),
      ...overrideFiles(overrides.set ?? []),
    ],
    yacc,
    define: overrides.define,
  };
}
