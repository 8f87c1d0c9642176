import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic";
import { printable } from "../diagnostics/reporter";
import { run, type Step } from "../stepper/run";
import { treesOn } from "../stepper/stack";
import { describeStep } from "../trace/explain";
import { type Input, inputReader, positionIn } from "../trace/input";
import { type Machine, machineOf } from "../trace/machine";
import { describeNode, walkTree } from "../trace/tree";
import { doubtDiagnostics, rejectionAt, rejectionDiagnostic } from "../trace/verdict";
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
    const { last, steps, tree } = parse(machine, input, flags);
    const error = last.kind === "error" ? rejectionAt(machine, input, last) : undefined;
    const unread =
      !error && /\S/.test(input.text.slice(last.offset)) ? positionIn(input.text, last.offset, machine) : undefined;
    if (flags.format === "text") {
      const verdict = error ? "rejected" : "accepted";
      const rest = unread ? `, leaving the input from line ${unread.line}, column ${unread.column} unread` : "";
      print(`${steps?.map(stepLine).join("") ?? ""}${tree?.map(nodeLine).join("") ?? ""}${path}: ${verdict}${rest}\n`);
    }
    const found = doubtDiagnostics(machine, path, input);
    if (error && last.kind === "error")
      found.unshift(rejectionDiagnostic(machine, path, file, input, last.lookAhead.start, error));
    printDiagnostics(found);
    diagnostics.push(...found);
    return { file: path, accepted: !error, error, unread, steps, tree };
  });
  if (flags.format === "json") printJson({ inputs: results, diagnostics });
  return hasErrors(diagnostics) ? EXIT.fault : EXIT.done;
}

interface StepReport {
  action: Step["kind"];
  detail: string;
  state: number;
}

interface NodeReport {
  depth: number;
  symbol: string;
  text?: string;
}

interface Parse {
  last: Step;
  steps?: StepReport[];
  /** In reading order. A flat list, since a tree can be deeper than JSON readers allow. */
  tree?: NodeReport[];
}

function parse(machine: Machine, input: Input, flags: Flags): Parse {
  const steps: Parse["steps"] = flags.steps ? [] : undefined;
  for (const last of run(machine, input, flags.tree === true)) {
    steps?.push({ action: last.kind, detail: describeStep(machine, input, last), state: last.stack.state });
    if (last.kind === "accept" || last.kind === "error")
      return { last, steps, tree: flags.tree ? treeOf(machine, input, last) : undefined };
  }
  throw new Error("a parse ended without a verdict");
}

function treeOf(machine: Machine, input: Input, { stack }: Step): NodeReport[] {
  return Array.from(walkTree(machine, treesOn(stack)), ({ node, depth }) => ({
    depth,
    ...describeNode(machine, input, node),
  }));
}

function stepLine({ action, detail, state }: StepReport): string {
  return `${action.padEnd(12)} ${printable(detail)}${detail && "  "}(state ${state})\n`;
}

function nodeLine({ depth, symbol, text }: NodeReport): string {
  const matched = text === undefined ? "" : ` ${JSON.stringify(text)}`;
  return `${"  ".repeat(Math.min(depth, MAX_INDENT))}${printable(symbol)}${matched}\n`;
}
