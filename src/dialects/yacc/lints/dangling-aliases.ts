import type { Reporter } from "../../../diagnostics/reporter";
import type { YaccGrammar } from "../grammar";

/** A string that is no token's alias is often a misspelled one. */
export function checkDanglingAliases({ declared }: YaccGrammar, reporter: Reporter): void {
  for (const { name, span } of declared)
    if (name[0] === '"') reporter.warning(span, "dangling-alias", `${name} is not the alias of any token`);
}
