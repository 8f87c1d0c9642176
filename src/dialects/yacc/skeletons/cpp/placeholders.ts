// The values of the names in the engine's files.
import type { EngineBindings } from "#embedded/cpp-engine";
import type { PackedTables } from "../../../../core/tables";
import type { YaccGrammar } from "../../grammar";
import type { Parameter } from "../../read/tree";
import type { ClassFeatures } from "./features";
import type { ClassNames } from "./names";

export function placeholderValues(
  grammar: YaccGrammar,
  { codes, defaultGoto }: PackedTables,
  { upper, className, namespaces, kindPrefix }: ClassNames,
  features: ClassFeatures,
): EngineBindings["values"] {
  const { tree } = grammar;
  const parameters = tree.parseParameters;
  const located = (text: string): string => (features.LOCATIONS ? text : "");
  const lexOutputs = features.TOKEN_CONSTRUCTOR ? [] : ["&yyla.value", located("&yyla.location")];
  return {
    upper,
    class: className,
    kind: kindPrefix,
    tables: `yym_${className}_tables`,
    openNamespace: namespaces.map((name) => `namespace ${name} {`).join(" "),
    closeNamespace: namespaces.map(() => "}").join(" "),
    traces: Number(tree.isEnabled("parse.trace")),
    tokenCount: grammar.terminalCount,
    highestCode: grammar.highestCode,
    firstFolded: codes.firstFolded,
    errorAction: codes.error,
    firstReduce: codes.firstReduce,
    columnCount: defaultGoto.length,
    valueType: tree.valueType?.trim() || "int",
    locationType: tree.variable("api.location.type") ?? "location",
    filenameType: tree.variable("api.filename.type") ?? "const std::string",
    nameType: features.VERBOSE_ERRORS ? "std::string" : "const char *",
    constructorParameters: parameters.map(constructorParameter).join(", "),
    parameterInitializers: parameters.map(({ name }) => `, ${name}(${name}_yyarg)`).join(""),
    useParameters: parameters.map(({ name }) => ` YY_USE(${name}); `).join(""),
    lexArguments: [...lexOutputs, ...tree.lexParameters.map(({ name }) => name)].filter(Boolean).join(", "),
    errorParameters: `${located("const location_type &yym_location, ")}const std::string &yym_message`,
    locationParameter: located(", const location_type &yym_location"),
    locationArgument: located(", yym_location"),
    emptyLocation: located(", location()"),
    givenLocation: located(", location(yym_location)"),
    otherLocation: located(", location(yym_other.location)"),
    locationOnly: located("const location_type &yym_location"),
    ruleLocation: located("yym_loc"),
    lookaheadLocation: located("yyla.location"),
  };
}

/** It is renamed, so that it does not shadow its member. */
function constructorParameter({ declaration, name }: Parameter): string {
  const last = [...declaration.matchAll(/\w+/g)].findLast(([word]) => word === name);
  const end = last ? last.index + name.length : declaration.length;
  return `${declaration.slice(0, end)}_yyarg${declaration.slice(end)}`;
}
