// Which skeleton `%language` and `%skeleton` ask for.
import type { YaccTree } from "../read/tree";
import { cSkeleton } from "./c/skeleton";
import type { YaccSkeleton } from "./skeleton";

/** What cannot be had is added to `refusals`, and the nearest skeleton then stands in. */
export function chooseSkeleton({ language, skeleton }: YaccTree, refusals: YaccTree["unsupported"] = []): YaccSkeleton {
  if (language && language.value.toLowerCase() !== "c")
    refusals.push({ span: language.span, message: `a parser in ${language.value} (%language) is not supported` });
  if (skeleton && skeleton.value !== "yacc.c")
    refusals.push({ span: skeleton.span, message: `the skeleton "${skeleton.value}" is not supported` });
  return cSkeleton;
}
