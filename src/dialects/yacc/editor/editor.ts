// What the language server and the explorer know of a yacc file: its names, and which renames would break it.
import type { Source } from "../../../text/source";
import type { DialectEditor, Entity, FileIndex, Referent } from "../../editor";
import { markGeneratedNames, objectionOfCode } from "../../generated-names";
import { IndexBuilder, objectionForValue } from "../../index-builder";
import type { YaccFlags } from "../flags";
import type { YaccGrammar } from "../grammar";
import { markCode, nameable } from "./code";
import { complete } from "./completion";
import { namePatterns } from "./generated-names";
import { Walker } from "./walk";

const BUILT_IN = ["error", "YYEOF", "YYerror", "YYUNDEF"];

export const yaccEditor: DialectEditor<YaccGrammar> = {
  index: (source, _configuration, flags = {}) => indexFile(source, flags),
  referent,
};

function indexFile(source: Source, flags: YaccFlags): FileIndex {
  const index = new IndexBuilder(source);
  const walker = new Walker(index);
  walker.walk();
  applyFlags(walker.settings, flags);
  for (const name of BUILT_IN) {
    const entity = index.symbols.get(name);
    if (entity) entity.fixed = "every grammar has this token";
  }
  for (const piece of walker.pieces) markCode(index, piece);
  const patterns = namePatterns(walker);
  markGeneratedNames(index, patterns);
  return index.finish({
    complete: (offset) => complete(walker, offset),
    objection: (entity, name) =>
      entity.kind === "value"
        ? objectionForValue(entity, name)
        : (objectionForSymbol(walker, entity, name) ?? objectionOfCode(index.c, patterns, entity, name)),
  });
}

function applyFlags(settings: Map<string, string>, flags: YaccFlags): void {
  for (const { text } of flags.definitions ?? []) {
    const [name, value = ""] = text.split(/=(.*)/s);
    settings.set(name, value.replace(/^[{"]|["}]$/g, "").trim());
  }
  const directives = { "%name-prefix": flags.namePrefix, "%language": flags.language, "%skeleton": flags.skeleton };
  for (const [name, value] of Object.entries(directives)) if (value !== undefined) settings.set(name, value);
}

function objectionForSymbol({ index, pieces }: Walker, symbol: Entity, name: string): string | undefined {
  if (!/^[A-Za-z_.][\w.-]*$/.test(name)) return "a name is one word of letters, digits, _, . and -";
  if (symbol.kind === "token" && /[.-]/.test(name)) return "a token's name is also a C identifier";
  if (index.symbols.has(name) || BUILT_IN.includes(name)) return "another symbol has that name";
  // An action would then have two meanings for `$name`, or for `$name.field`.
  const isRival = (other: Entity): boolean =>
    other !== symbol && (stemOf(name) === other.name || name === stemOf(other.name));
  const action = pieces.find(({ rule }) => {
    const visible = nameable(rule?.elements ?? []);
    return visible.includes(symbol) && visible.some(isRival);
  });
  return action && `the action on line ${action.source.lineAt(action.start)} has another value of that name`;
}

function stemOf(name: string): string {
  return name.split(/[.-]/)[0];
}

function referent({ declared }: YaccGrammar, name: string): Referent {
  const symbol = declared.findIndex((candidate) => candidate.name === name);
  return symbol < 0 ? {} : { symbol };
}
