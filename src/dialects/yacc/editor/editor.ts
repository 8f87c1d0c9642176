import type { Source } from "../../../text/source";
import type { DialectEditor, FileIndex, Referent } from "../../editor";
import { IndexBuilder, objectionForValue } from "../../index-builder";
import type { YaccGrammar } from "../grammar";
import { markCode } from "./code";
import { complete } from "./completion";
import { Walker } from "./walk";

const BUILT_IN = ["error", "YYEOF", "YYerror", "YYUNDEF"];

export const yaccEditor: DialectEditor<YaccGrammar> = { index: indexFile, referent };

function indexFile(source: Source): FileIndex {
  const index = new IndexBuilder(source);
  const walker = new Walker(index);
  walker.walk();
  for (const name of BUILT_IN) {
    const entity = index.symbols.get(name);
    if (entity) entity.fixed = "every grammar has this token";
  }
  for (const piece of walker.pieces) markCode(index, piece, walker.variables.get("api.token.prefix") ?? "");
  return index.finish({
    complete: (offset) => complete(walker, offset),
    objection(entity, name) {
      if (entity.kind === "value") return objectionForValue(entity, name);
      if (!/^[A-Za-z_.][\w.-]*$/.test(name)) return "a name is one word of letters, digits, _, . and -";
      if (entity.kind === "token" && /[.-]/.test(name)) return "a token's name is also a C identifier";
      return index.symbols.has(name) || BUILT_IN.includes(name) ? "another symbol has that name" : undefined;
    },
  });
}

function referent({ declared }: YaccGrammar, name: string): Referent {
  const symbol = declared.findIndex((candidate) => candidate.name === name);
  return symbol < 0 ? {} : { symbol };
}
