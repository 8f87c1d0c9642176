// The names of a parser class, and of the files around it.
import { basename, isAbsolute } from "node:path";
import { readable, utf8 } from "../../../../text/bytes";
import type { YaccGrammar } from "../../grammar";
import type { Destination } from "../skeleton";

/** Bison stops writing position.hh and stack.hh for a grammar that requires this version. */
const WITHOUT_OLD_HEADERS = 30200;

/** A namespace's names, from the outermost. */
export function namespaceParts(reference: string): string[] {
  return reference
    .replace(/^\s*::/, "")
    .split("::")
    .map((part) => part.trim());
}

export class ClassNames {
  /** `api.prefix` renames macros too; `%name-prefix` only yylex and the namespace. */
  readonly upper: string;
  readonly prefix: string;
  readonly className: string;
  readonly namespaces: string[];
  readonly tokenPrefix: string;
  readonly kindPrefix: string;
  /** The file of the location classes, from the parser's folder, if they have one. */
  readonly locationFile: string | undefined;
  readonly hasOldHeaders: boolean;

  constructor(
    private readonly grammar: YaccGrammar,
    private readonly destination: Destination,
    definesLocation: boolean,
  ) {
    const { tree } = grammar;
    const api = tree.variable("api.prefix") ?? "yy";
    this.upper = api.toUpperCase();
    this.prefix = tree.namePrefix ?? api;
    this.className = tree.variable("api.parser.class")?.trim() ?? "parser";
    this.namespaces = namespaceParts(tree.variable("api.namespace") ?? this.prefix);
    this.tokenPrefix = tree.variable("api.token.prefix") ?? "";
    this.kindPrefix = tree.variable("api.symbol.prefix") ?? "S_";
    const hasHeader = destination.header !== undefined;
    const file = tree.variable("api.location.file") ?? (hasHeader ? "location.hh" : "none");
    this.locationFile = definesLocation && file !== "none" ? readable(file) : undefined;
    this.hasOldHeaders = hasHeader && tree.requiredVersion < WITHOUT_OLD_HEADERS;
  }

  /** What follows `#include` for the location classes. */
  locationInclude(file: string): string {
    const given = this.grammar.tree.variable("api.location.include")?.trim();
    return given && /^["<]/.test(given) ? given : `"${given ?? utf8(file)}"`;
  }

  /** It follows the name by which the file is included, if the grammar gives one. */
  locationGuard(file: string): string {
    const isGiven = this.grammar.tree.variables.has("api.location.include");
    return this.guard(isGiven ? this.locationInclude(file).slice(1, -1) : this.besideParser(file));
  }

  guard(path: string): string {
    const words = `${this.prefix}_${this.destination.spell(path)}`.replace(/[^A-Za-z\d]+/g, "_");
    return `YY_${words.toUpperCase()}_INCLUDED`;
  }

  besideParser(file: string): string {
    const { parser } = this.destination;
    return isAbsolute(file) ? file : parser.slice(0, parser.length - basename(parser).length) + file;
  }
}
