// The C++ parser class, with the interface of bison's lalr1.cc.
import type { YaccTree } from "../../read/tree";
import { BOOLEAN, type YaccSkeleton } from "../skeleton";
import { foldsStates } from "../tables";
import { shortCutFlags } from "../unit-rules";
import { ClassEmitter } from "./emit";
import { namespaceParts } from "./names";
import { valueKeeper } from "./reductions";

export const cppSkeleton: YaccSkeleton = {
  extension: ".cc",
  variables: {
    "api.filename.type": { form: "code" },
    "api.location.file": {},
    "api.location.include": {},
    "api.namespace": {
      form: "code",
      unmetNeed: (value) => (namespaceParts(value).includes("") ? "one name, or several with :: between" : undefined),
    },
    "api.parser.class": {
      form: "code",
      unmetNeed: (value) => (/^\s*[A-Za-z_]\w*\s*$/.test(value) ? undefined : "a name"),
    },
    "api.token.constructor": BOOLEAN,
    "api.value.automove": BOOLEAN,
    define_location_comparison: BOOLEAN,
    "parse.assert": BOOLEAN,
    "parse.lac": { keywords: ["none", "full"] },
  },
  packing: (grammar) => ({ fold: foldsStates(grammar), shortCutFlags: shortCutFlags(grammar, valueKeeper(grammar)) }),
  write: (grammar, emission, destination) => new ClassEmitter(grammar, emission, destination).emit(),
};

/** What the declarations ask for that the class cannot give. */
export function cppRefusals(tree: YaccTree): YaccTree["unsupported"] {
  const refusals: YaccTree["unsupported"] = [];
  const constructors = tree.variables.get("api.token.constructor");
  if (constructors && constructors.value !== "false" && tree.valueKind !== "variant")
    refusals.push({ span: constructors.span, message: "api.token.constructor needs %define api.value.type variant" });
  const file = tree.variables.get("api.location.file");
  if (file && file.value !== "none" && (file.form !== "string" || file.value === ""))
    refusals.push({ span: file.span, message: "api.location.file must be none, or a file's name in quotes" });
  if (tree.starts.length > 1)
    refusals.push({ span: tree.starts[1].span, message: "several start symbols are not supported in a C++ parser" });
  return refusals;
}
