import type { Diagnostic } from "../diagnostics/diagnostic";
import { printable, Reporter } from "../diagnostics/reporter";
import { readInput } from "../files/access";
import { describeSet, rangeSet } from "../grammar/character-set";
import { labelOf } from "../grammar/describe";
import { END } from "../grammar/grammar";
import type { Compiled } from "../pipeline";
import { Source } from "../text/source";
import { describeNode, describeStep, walkTree } from "../trace/explain";
import { type Input, inputReader, positionIn } from "../trace/input";
import { entriesOf, run, type Step } from "../trace/interpreter";
import { type Machine, machineOf } from "../trace/machine";
import { readErrorTrace } from "../trace/stored-files";
import { describeSituation, rejectionAt, rejectionDiagnostic, situationAt } from "../trace/verdict";
import { loadGrammar } from "./load";
import { type CommonOptions, EXIT, print, printDiagnostics, printJson } from "./terminal";
import { findTestFiles, readTestFile } from "./test-files";

interface Flags extends CommonOptions {
  steps?: boolean;
  tree?: boolean;
  errorTrace?: string;
}

/** Deeper nodes are not indented further, so that a long list does not make the output quadratic. */
const MAX_INDENT = 60;

export function trace(file: string, inputs: string[], flags: Flags): number {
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
      !error && /\S/.test(input.text.slice(last.offset))
        ? positionIn(input.text, last.offset, machine.tabSpacing)
        : undefined;
    if (flags.format === "text") {
      print(
        (steps ?? [])
          .map(
            ({ action, detail, state }) =>
              `${action.padEnd(12)} ${printable(detail)}${detail && "  "}(state ${state})\n`,
          )
          .join(""),
      );
      print(
        (tree ?? [])
          .map(
            ({ depth, symbol, text }) =>
              `${"  ".repeat(Math.min(depth, MAX_INDENT))}${printable(symbol)}${text === undefined ? "" : ` ${JSON.stringify(text)}`}\n`,
          )
          .join(""),
      );
      print(
        `${path}: ${error ? "rejected" : "accepted"}${unread ? `, leaving the input from line ${unread.line}, column ${unread.column} unread` : ""}\n`,
      );
    }
    if (error && last.kind === "error") {
      diagnostics.push(rejectionDiagnostic(machine, path, file, input, last.lookAhead.start, error));
      printDiagnostics(diagnostics.slice(-1));
    }
    return { file: path, accepted: !error, error, unread, steps, tree };
  });
  if (flags.format === "json") printJson({ inputs: results, diagnostics });
  return diagnostics.length > 0 ? EXIT.fault : EXIT.done;
}

interface Parse {
  last: Step;
  steps?: { action: Step["kind"]; detail: string; state: number }[];
  /** In reading order. A flat list, since a tree can be deeper than JSON readers allow. */
  tree?: { depth: number; symbol: string; text?: string }[];
}

function parse(machine: Machine, input: Input, flags: Flags): Parse {
  const steps: Parse["steps"] = flags.steps ? [] : undefined;
  for (const last of run(machine, input, flags.tree === true)) {
    steps?.push({ action: last.kind, detail: describeStep(machine, input, last), state: last.stack.state });
    if (last.kind !== "accept" && last.kind !== "error") continue;
    const nodes = flags.tree
      ? [
          ...walkTree(
            machine,
            entriesOf(last.stack).map(({ node }) => node),
          ),
        ]
      : undefined;
    return { last, steps, tree: nodes?.map(({ node, depth }) => ({ depth, ...describeNode(machine, input, node) })) };
  }
  throw new Error("a parse ended without a verdict");
}

function showErrorTrace({ grammar }: Compiled, machine: Machine, path: string, flags: Flags): number {
  const source = new Source({ name: path, text: readInput(path) });
  const reporter = new Reporter();
  reporter.attempt(() => {
    const { stack, position, code, token } = readErrorTrace(source, grammar, machine);
    const entries = entriesOf(stack).map(({ state, node }) => ({
      state,
      symbol: printable(labelOf(grammar, node.symbol)),
    }));
    const isCharacter = machine.input.kind === "text" && code > 0 && (grammar.symbols[token].sample?.length ?? 1) === 1;
    const unexpected = printable(
      isCharacter || token === END ? describeSet(rangeSet(code, code)) : labelOf(grammar, token),
    );
    const situation = situationAt(machine, stack);
    if (flags.format === "json")
      return printJson({ ...position, unexpected, stack: entries, ...situation, diagnostics: [] });
    const lines = [
      `${path}: the parser stopped${position ? ` at line ${position.line}, column ${position.column}` : ""} on ${unexpected}`,
      ...describeSituation(grammar.source.name, situation).map((line) => `  ${line}`),
      "  stack:",
      ...[{ state: 0, symbol: "(start)" }, ...entries].map(
        ({ state, symbol }) => `    state ${String(state).padEnd(6)} ${symbol}`,
      ),
    ];
    print(`${lines.join("\n")}\n`);
  });
  printDiagnostics(reporter.diagnostics);
  if (reporter.failed && flags.format === "json") printJson({ diagnostics: reporter.diagnostics });
  return reporter.failed ? EXIT.fault : EXIT.done;
}
