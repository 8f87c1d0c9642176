import { readSettings } from "../../config/statements";
import type { Skeleton } from "../../emit/skeleton";
import type { Dialect } from "../dialect";
import { advice } from "./fixes/advice";
import type { YaccFlags } from "./flags";
import type { YaccGrammar } from "./grammar";
import { checkExpectations } from "./lints/expectations";
import { lint } from "./lints/lint";
import { namingsOf } from "./outputs";
import { readYaccFile } from "./read/read";
import { emitYacc } from "./skeletons/c/emit";
import { foldsStates } from "./skeletons/c/features";

export function yaccDialect(flags: YaccFlags): Dialect<YaccGrammar> {
  return {
    name: "yacc",
    workPerByte: 1,
    read({ source, configuration, purpose }, reporter) {
      const settings = readSettings(configuration, reporter);
      const grammar = readYaccFile(source, flags, reporter);
      // What cannot be built can still be analysed, as the LR(1) grammar that it is.
      for (const { span, message } of grammar?.tree.unsupported ?? [])
        reporter[purpose === "build" ? "error" : "warning"](span, "unsupported", message);
      return grammar && { grammar, settings };
    },
    needsSentence: true,
    unexpectedConflicts: checkExpectations,
    lint,
    advice,
    skeleton: (grammar) => skeletonFor(grammar, flags),
  };
}

function skeletonFor(grammar: YaccGrammar, flags: YaccFlags): Skeleton {
  const namings = namingsOf(grammar.source.name, grammar.tree, flags.outputs);
  const { report } = namings[0];
  return {
    packing: { fold: foldsStates(grammar) },
    reports: report === undefined ? [] : [{ kind: "listing", name: report }],
    write({ automaton, tables, linePath, uselessRules }) {
      const [first, ...others] = namings.map((paths) =>
        emitYacc(grammar, automaton, tables, { ...paths, grammar: linePath }, uselessRules),
      );
      // A header with a name of its own is the same under both namings.
      const more = others
        .flatMap(({ files }) => files)
        .filter(({ name }) => first.files.every((file) => file.name !== name));
      return { ...first, files: [...first.files, ...more] };
    },
  };
}
