// A class around the C GLR parser, with the interface of bison's glr.cc.
import { cppSkeleton } from "../cpp/skeleton";
import { glrSkeleton, without } from "../glr/skeleton";
import type { YaccSkeleton } from "../skeleton";
import { GlrClassEmitter } from "./emit";

export const glrClassSkeleton: YaccSkeleton = {
  extension: cppSkeleton.extension,
  variables: without(cppSkeleton.variables, "api.token.constructor", "api.value.automove", "parse.lac"),
  packing: glrSkeleton.packing,
  write: (grammar, emission, destination) => new GlrClassEmitter(grammar, emission, destination).emit(),
};
