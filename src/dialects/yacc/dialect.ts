import { readSettings } from "../../config/statements";
import type { Skeleton } from "../../emit/skeleton";
import { GrammarFlag } from "../../grammar/grammar";
import type { Dialect } from "../dialect";
import type { YaccFlags } from "./flags";
import type { YaccGrammar } from "./grammar";
import { checkExpectations } from "./lints/expectations";
import { lint } from "./lints/lint";
import { isDeclaredName, planOutputs } from "./outputs";
import { readYaccFile } from "./read/read";
import { chooseSkeleton } from "./skeletons/choose";
import { Warnings } from "./warnings";

export function yaccDialect(flags: YaccFlags): Dialect<YaccGrammar> {
  const warnings = new Warnings(flags);
  return {
    name: "yacc",
    workPerByte: 1,
    parameters: ["max conflicts", "tab spacing", "test file mask"],
    hasVariables: true,
    read({ source, configuration, purpose }, reporter) {
      const settings = readSettings(configuration, reporter);
      const grammar = readYaccFile(source, flags, reporter);
      if (!grammar) return undefined;
      // What cannot be built can still be analysed, as the LR(1) grammar that it is.
      for (const { span, message, code = "unsupported" } of grammar.tree.unsupported)
        reporter[purpose === "build" ? "error" : "warning"](span, code, message);
      // In a build, a lint reports these later, so that the reports on the automaton are still written.
      for (const { span, message } of purpose === "build" ? [] : grammar.tree.unknownVariables.splice(0))
        reporter.warning(span, "unsupported", message);
      if (warnings.wants("precedence")) grammar.policies.flags |= GrammarFlag.RecordResolved;
      return { grammar, settings };
    },
    needsSentence: true,
    unexpectedConflicts: (built, reporter) => checkExpectations(built, flags.strict === true, reporter),
    lint: (built, reporter) => lint(built, warnings, reporter),
    applyWarningFlags: flags.warnings && ((diagnostics) => warnings.apply(diagnostics)),
    skeleton: (grammar, existingHeader) => bindSkeleton(grammar, flags, existingHeader),
  };
}

function bindSkeleton(grammar: YaccGrammar, flags: YaccFlags, existingHeader?: string): Skeleton {
  const skeleton = chooseSkeleton(grammar.tree);
  const { destinations, reports } = planOutputs(grammar, skeleton.extension, flags, existingHeader);
  return {
    packing: skeleton.packing(grammar),
    reports,
    write(emission) {
      const [first, ...others] = destinations.map((destination) => skeleton.write(grammar, emission, destination));
      // A header with a name of its own is the same under both namings.
      const isNew = ({ name }: { name: string }): boolean => first.files.every((file) => file.name !== name);
      const files = [...first.files, ...others.flatMap((other) => other.files).filter(isNew)];
      for (const file of files) file.isNamedByUser ||= isDeclaredName(grammar, file.name);
      return { ...first, files };
    },
  };
}
