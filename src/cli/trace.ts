import type { Action } from "../core/actions";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic";
import { printable } from "../diagnostics/reporter";
import { describeRule } from "../grammar/describe";
import type { Step } from "../stepper/run";
import { type ParseNode, treesOn } from "../stepper/stack";
import type { Position } from "../text/source";
import { type AmbiguityReport, reportAmbiguities } from "../trace/ambiguities";
import { describeStep } from "../trace/explain";
import { type Input, inputReader, positionIn } from "../trace/input";
import { interpret } from "../trace/interpret";
import { type Machine, machineOf } from "../trace/machine";
import { describeNode, walkTree } from "../trace/tree";
import {
  doubtDiagnostics,
  type Rejection,
  rejectionAt,
  rejectionDiagnostic,
  undecidedDiagnostic,
} from "../trace/verdict";
import { type Command, type CommonOptions, EXIT } from "./conventions";
import { showErrorTrace } from "./error-trace";
import { loadGrammar } from "./load";
import { print, printDiagnostics, printJson } from "./terminal";
import { findTestFiles, readTestFile } from "./test-files";

interface Flags extends CommonOptions {
  steps?: boolean;
  tree?: boolean;
  errorTrace?: string;
}

/** Deeper nodes are not indented further, so that deep nesting does not make the output quadratic. */
const MAX_INDENT = 60;

export const traceCommand: Command = {
  usage: "trace <file> [inputs...]",
  description: "parse test files with no C compiler; - is standard input",
  examples: [
    "margana trace calc.syn tests",
    "echo 'NUM + NUM' | margana trace calc.y - --tree",
    "margana trace calc.syn --error-trace calc.etr",
  ],
  flags: [
    { usage: "--steps", help: "print every step" },
    { usage: "--tree", help: "print the parse tree" },
    { usage: "--error-trace <file>", help: "show where a compiled parser stood when it wrote this .etr file" },
  ],
  run: trace,
};

function trace(file: string, inputs: string[], flags: Flags): number {
  const compiled = loadGrammar(file, flags);
  if (!compiled) return EXIT.fault;
  const machine = machineOf(compiled);
  if (flags.errorTrace !== undefined) return showErrorTrace(compiled, machine, flags.errorTrace, flags);

  const open = inputReader(machine);
  const diagnostics: Diagnostic[] = [];
  const results = findTestFiles(file, inputs, compiled.settings).map((path) => {
    const input = open(readTestFile(path, machine));
    const { diagnostic, ...result } = traceOne(machine, path, file, input, flags);
    const { accepted, error, unread, steps = [], tree = [] } = result;
    if (flags.format === "text") {
      const verdict = accepted ? "accepted" : error ? "rejected" : "undecided";
      const rest = unread ? `, leaving the input from line ${unread.line}, column ${unread.column} unread` : "";
      print(`${steps.map(stepLine).join("")}${tree.map(nodeLine).join("")}${path}: ${verdict}${rest}\n`);
    }
    const found = [...(diagnostic ? [diagnostic] : []), ...doubtDiagnostics(machine, path, input)];
    printDiagnostics(found);
    diagnostics.push(...found);
    return { file: path, ...result };
  });
  if (flags.format === "json") printJson({ inputs: results, diagnostics });
  return hasErrors(diagnostics) ? EXIT.fault : EXIT.done;
}

interface StepReport {
  action: Step["kind"];
  detail: string;
  state: number;
  /** At a conflict, the other ways to go on. */
  untaken?: string[];
}

interface NodeReport {
  depth: number;
  symbol: string;
  text?: string;
}

interface Result {
  accepted: boolean;
  error?: Rejection;
  unread?: Position;
  steps?: StepReport[];
  tree?: NodeReport[];
  ambiguities?: AmbiguityReport[];
  diagnostic?: Diagnostic;
}

function traceOne(machine: Machine, path: string, file: string, input: Input, flags: Flags): Result {
  const parse = interpret(machine, input, flags.tree === true);
  if (!parse) return { accepted: false, diagnostic: undecidedDiagnostic(path) };
  const steps: Result["steps"] = flags.steps ? [] : undefined;
  for (const [step, untaken] of parse.steps) {
    steps?.push(reportStep(machine, input, step, untaken));
    if (step.kind !== "accept" && step.kind !== "error") continue;
    const tree = flags.tree ? reportTrees(machine, input, treesOn(step.stack)) : undefined;
    if (step.kind === "error") {
      const error = rejectionAt(machine, input, step, parse.expected);
      const diagnostic = rejectionDiagnostic(machine, path, file, input, step.lookAhead.start, error);
      return { accepted: false, error, steps, tree, diagnostic };
    }
    const unread = /\S/.test(input.text.slice(step.offset)) ? positionIn(input.text, step.offset, machine) : undefined;
    const { reports, warning } = reportAmbiguities(machine, path, file, input, parse.ambiguities);
    return { accepted: true, unread, steps, tree, ambiguities: machine.disambiguators && reports, diagnostic: warning };
  }
  throw new Error("a parse ended without a verdict");
}

function reportStep(machine: Machine, input: Input, step: Step, untaken: Action[]): StepReport {
  const describe = (action: Action): string =>
    action.kind === "reduce" ? `reduce ${printable(describeRule(machine.grammar, action.rule))}` : action.kind;
  return {
    action: step.kind,
    detail: describeStep(machine, input, step),
    state: step.stack.state,
    untaken: untaken.length > 0 ? untaken.map(describe) : undefined,
  };
}

/** In reading order. It is a flat list, since a tree can be deeper than JSON readers allow. */
export function reportTrees(machine: Machine, input: Input, trees: ParseNode[]): NodeReport[] {
  return Array.from(walkTree(machine, trees), ({ node, depth }) => ({ depth, ...describeNode(machine, input, node) }));
}

function stepLine({ action, detail, state, untaken = [] }: StepReport): string {
  const others = untaken.map((other) => `${"".padEnd(12)} a conflict: it could also ${other}\n`);
  return `${action.padEnd(12)} ${printable(detail)}${detail && "  "}(state ${state})\n${others.join("")}`;
}

function nodeLine({ depth, symbol, text }: NodeReport): string {
  const matched = text === undefined ? "" : ` ${JSON.stringify(text)}`;
  return `${"  ".repeat(Math.min(depth, MAX_INDENT))}${printable(symbol)}${matched}\n`;
}
