// Which skeleton `%language` and `%skeleton` ask for.
import type { YaccTree } from "../read/tree";
import { cSkeleton } from "./c/skeleton";
import { cppRefusals, cppSkeleton } from "./cpp/skeleton";
import { glrRefusals, glrSkeleton } from "./glr/skeleton";
import { glrClassSkeleton } from "./glr-class/skeleton";
import type { YaccSkeleton } from "./skeleton";

const LANGUAGES = ["c", "c++"];
const SKELETONS = ["yacc.c", "lalr1.cc", "glr.c", "glr.cc"];

/** What cannot be had is added to `refusals`, and the nearest skeleton then stands in. */
export function chooseSkeleton(tree: YaccTree, refusals: YaccTree["unsupported"] = []): YaccSkeleton {
  const { language, skeleton } = tree;
  if (language && !LANGUAGES.includes(language.value.toLowerCase()))
    refusals.push({ span: language.span, message: `a parser in ${language.value} (%language) is not supported` });
  if (skeleton && !SKELETONS.includes(skeleton.value))
    refusals.push({ span: skeleton.span, message: `the skeleton "${skeleton.value}" is not supported` });
  if (tree.wantsGlrSkeleton) refusals.push(...glrRefusals(tree));
  if (!tree.wantsClass) return tree.wantsGlrSkeleton ? glrSkeleton : cSkeleton;
  refusals.push(...cppRefusals(tree));
  return tree.wantsGlrSkeleton ? glrClassSkeleton : cppSkeleton;
}
