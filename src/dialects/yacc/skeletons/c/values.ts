// What the engine's placeholders stand for: mostly the lists of parameters and arguments that features add.
import { ERROR_SYMBOL, INVALID_SYMBOL, type YaccGrammar } from "../../grammar";
import type { Parameter } from "../../read/tree";
import type { Destination } from "../skeleton";
import type { Features } from "./features";
import type { Names } from "./names";

const DEFAULT_TRIAL_ROOM = 20;

const when = (condition: boolean, ...items: string[]): string[] => (condition ? items : []);
const list = (items: string[]): string => items.join(", ");
const more = (items: string[]): string => items.map((item) => `, ${item}`).join("");
const uses = (variables: string[]): string => variables.map((name) => `\n  YY_USE(${name});`).join("");

export function placeholderValues(
  grammar: YaccGrammar,
  features: Features,
  names: Names,
  destination: Destination,
  parseParameters: Parameter[],
) {
  const { tree, declared, starts } = grammar;
  const { PURE, LOCATIONS, GLR, CLASS } = features;
  const { upper } = names;
  const parameters = parseParameters.map(({ declaration }) => declaration);
  const passed = parseParameters.map(({ name }) => name);
  const lexParameters = tree.lexParameters.map(({ declaration }) => declaration);
  const lookAhead = when(PURE, "&yylval", ...when(LOCATIONS, "&yylloc"));
  // Only a fully pure or GLR parser passes the location to yyerror when there is nothing else to pass.
  const tellsLocation = LOCATIONS && (tree.variable("api.pure") === "full" || (PURE && (GLR || passed.length > 0)));
  const lexArguments = list([...lookAhead, ...tree.lexParameters.map(({ name }) => name)]);
  return {
    api: names.api,
    upper,
    prefix: names.prefix,
    upperPrefix: names.prefix.toUpperCase(),
    guard: names.guard(destination),
    traces: Number(tree.isEnabled("parse.trace")),
    unionName: tree.variable("api.value.union.name") ?? `${upper}STYPE`,
    valueType: tree.valueType ?? "int",
    locationType: tree.variable("api.location.type") ?? "",
    errorCode: declared[ERROR_SYMBOL].code ?? 0,
    invalidCode: declared[INVALID_SYMBOL].code ?? 0,
    firstSelector: starts[0]?.selector.code ?? 0,
    firstSelectorSymbol: starts[0]?.selector.id ?? 0,
    trialRoom: tree.variable("parse.lac.es-capacity-initial") ?? DEFAULT_TRIAL_ROOM,
    initialLocation: initialLocation(features),

    parseParameters: list(parameters) || "void",
    extraParameters: more(parameters),
    extraArguments: more(passed),
    useParseParameters: uses(passed),
    useParameters: uses([...when(LOCATIONS, "yylocationp"), ...passed]),
    locationParameter: more(when(LOCATIONS, "yym_location_type *yylocationp")),
    constLocationParameter: more(when(LOCATIONS, "const yym_location_type *yylocationp")),
    locationArgument: more(when(LOCATIONS, "yym_location")),
    pushedTypes: more(when(PURE, "int", `${upper}STYPE const *`, ...when(LOCATIONS, `${upper}LTYPE *`))),
    pushedLocationParameter: more(when(LOCATIONS, "yym_location_type *yypushed_loc")),
    pushedArguments: more(when(PURE, "yychar", ...lookAhead)),
    lexParameters:
      list([...when(PURE, `${upper}STYPE *`, ...when(LOCATIONS, `${upper}LTYPE *`)), ...lexParameters]) || "void",
    lexArguments,
    lexCall: CLASS
      ? `yym_scan(${list(["yylval", ...when(LOCATIONS, "yylloc"), ...passed])})`
      : `yylex(${lexArguments})`,
    actionOn: GLR ? "yym_first_action_on" : "yym_action_on",
    stackName: GLR ? "stack 0" : "stack",
    errorParameters: list([...when(tellsLocation, `${upper}LTYPE const *`), ...parameters, "const char *"]),
    errorArguments: list([...when(tellsLocation, "&yylloc"), ...passed, "yym_complaint"]),
  };
}

/** What `@$` is in an initial action. In a push parser, the first token has come by then, and it is that token's. */
export function initialLocation({ PURE, PUSH }: Features): string {
  return !PUSH ? "yylloc" : PURE ? "*yypushed_loc" : "yypushed_loc";
}
