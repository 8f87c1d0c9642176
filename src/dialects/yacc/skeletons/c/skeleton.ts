// The C parser, with the interface of bison's yacc.c.
import { BOOLEAN, type YaccSkeleton } from "../skeleton";
import { foldsStates } from "../tables";
import { shortCutFlags } from "../unit-rules";
import { CEmitter } from "./emit";

export const cSkeleton: YaccSkeleton = {
  extension: ".c",
  variables: {
    "api.header.include": {},
    "api.pure": { keywords: [...(BOOLEAN.keywords ?? []), "full"] },
    "api.push-pull": { keywords: ["pull", "push", "both"] },
    "api.value.union.name": {},
    "parse.assert": BOOLEAN,
    "parse.lac": { keywords: ["none", "full"] },
    "parse.lac.es-capacity-initial": {
      unmetNeed: (value) => (/^[1-9]\d{0,8}$/.test(value) ? undefined : "a positive number"),
    },
    "parse.lac.memory-trace": { keywords: ["failures", "full"] },
  },
  packing: (grammar) => ({ fold: foldsStates(grammar), shortCutFlags: shortCutFlags(grammar) }),
  write(grammar, emission, destination) {
    const valueType = grammar.tree.variables.get("api.value.type");
    if (!valueType || grammar.tree.valueKind !== "variant") return new CEmitter(grammar, emission, destination).emit();
    emission.reporter.error(valueType.span, "unsupported", 'variants need the C++ parser: add %language "c++"');
    return { files: [], tableSizes: [] };
  },
};
