// The %define variables that margana knows.
import type { Reporter } from "../../../diagnostics/reporter";
import { listOf, suggestion } from "../../../text/wording";
import type { Variable, YaccTree } from "./tree";

const BOOLEAN = ["", "true", "false"];

interface Rules {
  /** With none, any value will do. */
  supported?: string[];
  /** Bison's other values, and what to call them when refusing. */
  refused?: Record<string, string>;
  /** Whether a refused value would give other tables, so that not even counts can be given. */
  changesTables?: boolean;
}

const VARIABLES: Record<string, Rules> = {
  "api.header.include": {},
  "api.location.type": {},
  "api.prefix": {},
  "api.pure": { supported: [...BOOLEAN, "full"] },
  "api.push-pull": { supported: ["pull"], refused: { push: "a push parser", both: "a push parser" } },
  "api.symbol.prefix": {},
  "api.token.prefix": {},
  "api.token.raw": { supported: ["false"], refused: { "": "raw token numbering", true: "raw token numbering" } },
  "api.value.type": { refused: { variant: "a C++ variant" } },
  "api.value.union.name": {},
  "lr.default-reduction": {
    supported: ["most"],
    refused: { consistent: "limiting default reductions", accepting: "limiting default reductions" },
  },
  "lr.keep-unreachable-state": {
    supported: ["false"],
    refused: { "": "keeping unreachable states", true: "keeping unreachable states" },
  },
  "lr.type": {
    supported: ["lalr"],
    refused: { ielr: "IELR(1)", "canonical-lr": "canonical LR(1)" },
    changesTables: true,
  },
  "parse.error": { supported: ["simple", "verbose", "detailed", "custom"] },
  "parse.lac": { supported: ["none"], refused: { full: "look-ahead correction (LAC)" } },
  "parse.trace": { supported: BOOLEAN },
};

const OLD_NAMES: Record<string, string> = {
  "api.push_pull": "api.push-pull",
  "api.tokens.prefix": "api.token.prefix",
  location_type: "api.location.type",
  "lr.default-reductions": "lr.default-reduction",
  "lr.keep-unreachable-states": "lr.keep-unreachable-state",
  "lr.keep_unreachable_states": "lr.keep-unreachable-state",
};

export function define(tree: YaccTree, writtenName: string, variable: Variable, reporter: Reporter): void {
  const name = Object.hasOwn(OLD_NAMES, writtenName) ? OLD_NAMES[writtenName] : writtenName;
  const { value, span } = variable;
  const earlier = tree.variables.get(name);
  if (earlier?.flag === "force" && !variable.flag) return;
  if (earlier && earlier.value !== value && !variable.flag) {
    reporter.error(
      span,
      "redefinition",
      `${name} is already defined${earlier.flag ? " on the command line" : ""}, as "${earlier.value}"`,
    );
  }
  tree.variables.set(name, variable);
}

/** Checks the values that are in force once the whole file has been read. */
export function checkVariables(tree: YaccTree, reporter: Reporter): void {
  for (const [name, { value, span }] of tree.variables) {
    if (!Object.hasOwn(VARIABLES, name)) {
      tree.unsupported.push({
        span,
        message: `%define ${name} is not supported${suggestion(name, Object.keys(VARIABLES))}`,
      });
      continue;
    }
    const { supported, refused = {}, changesTables } = VARIABLES[name];
    if (Object.hasOwn(refused, value)) {
      const message = `${refused[value]} (%define ${`${name} ${value}`.trim()}) is not supported`;
      if (changesTables) reporter.error(span, "unsupported", message);
      else tree.unsupported.push({ span, message });
    } else if (supported && !supported.includes(value)) {
      reporter.error(
        span,
        "inappropriate-value",
        `${name} must be ${listOf(supported.filter(Boolean), "or")}, not "${value}"`,
      );
    } else if (name.endsWith("prefix") && !/^(?:[A-Za-z_]\w*)?$/.test(value)) {
      reporter.error(span, "inappropriate-value", `${name} must be the start of a C identifier`);
    }
  }
}

export function isEnabled(tree: YaccTree, name: string): boolean {
  return (tree.variables.get(name)?.value ?? "false") !== "false";
}
