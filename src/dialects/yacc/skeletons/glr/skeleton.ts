// The C GLR parser, with the interface of bison's glr.c.
import type { YaccTree } from "../../read/tree";
import { cSkeleton } from "../c/skeleton";
import type { Variables, YaccSkeleton } from "../skeleton";
import { GlrEmitter } from "./emit";

export const glrSkeleton: YaccSkeleton = {
  ...cSkeleton,
  variables: without(cSkeleton.variables, "api.push-pull", "parse.lac"),
  // In bison's GLR parser, tokens are never macros.
  write: (grammar, emission, destination) =>
    new GlrEmitter(grammar, emission, { ...destination, definesTokens: false }).emit(),
};

/** Leaves out the variables whose names start in these ways. */
export function without(variables: Variables, ...starts: string[]): Variables {
  return Object.fromEntries(
    Object.entries(variables).filter(([name]) => !starts.some((start) => name.startsWith(start))),
  );
}

/** What the declarations ask for that no GLR parser can give. */
export function glrRefusals({ starts, variables, valueKind }: YaccTree): YaccTree["unsupported"] {
  const refusals: YaccTree["unsupported"] = [];
  const type = variables.get("api.value.type");
  if (type && valueKind === "variant")
    refusals.push({ span: type.span, message: "variants are not supported in a GLR parser" });
  if (starts.length > 1)
    refusals.push({ span: starts[1].span, message: "several start symbols are not supported in a GLR parser" });
  return refusals;
}
