// The C names of a parser's functions, types and tokens.
import { basename } from "node:path";
import type { YaccGrammar } from "../../grammar";
import type { Destination } from "../skeleton";

export class Names {
  /** `api.prefix` renames types and macros as well as functions; `%name-prefix` only the latter. */
  readonly api: string;
  readonly upper: string;
  readonly prefix: string;
  readonly tokenPrefix: string;

  constructor({ tree }: YaccGrammar) {
    this.api = tree.variable("api.prefix") ?? "yy";
    this.upper = this.api.toUpperCase();
    this.prefix = tree.namePrefix ?? this.api;
    this.tokenPrefix = tree.variable("api.token.prefix") ?? "";
  }

  guard({ header = "", spell }: Destination): string {
    return `YY_${`${this.prefix}_${spell(header)}`.replace(/[^A-Za-z\d]+/g, "_").toUpperCase()}_INCLUDED`;
  }
}

/** What follows `#include` to get the header, or nothing if the parser repeats the header's text. */
export function headerInclusion({ tree }: YaccGrammar, destination: Destination): string | undefined {
  const { parser, header, followsBison } = destination;
  if (header === undefined) return undefined;
  const given = tree.variables.get("api.header.include");
  if (given) return given.form === "code" || /^["<]/.test(given.value) ? given.value || undefined : `"${given.value}"`;
  if (!followsBison) return undefined;
  const name = basename(header);
  const isBeside = header.slice(0, -name.length) === parser.slice(0, -basename(parser).length);
  // Automake's ylwrap renames y.tab.h once it is written.
  return isBeside && name !== "y.tab.h" && /^[\w .+@=,~-]+$/.test(name) ? `"${name}"` : undefined;
}
