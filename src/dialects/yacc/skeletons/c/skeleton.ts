// The C parser, with the interface of bison's yacc.c.
import { BOOLEAN, type YaccSkeleton } from "../skeleton";
import { emitYacc } from "./emit";
import { foldsStates } from "./features";

export const cSkeleton: YaccSkeleton = {
  extension: ".c",
  variables: {
    "api.header.include": {},
    "api.pure": { keywords: [...(BOOLEAN.keywords ?? []), "full"] },
    "api.push-pull": { keywords: ["pull"] },
    "api.value.union.name": {},
    "parse.lac": { keywords: ["none"] },
  },
  packing: (grammar) => ({ fold: foldsStates(grammar) }),
  write: emitYacc,
};
