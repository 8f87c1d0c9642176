// The changes that might remove a conflict from a yacc grammar.

import { linesBefore } from "../../../analysis/fixes/edits";
import type { Candidate, Fixer, Problem } from "../../../analysis/fixes/fixer";
import { canChoose } from "../../../analysis/fixes/precedence";
import { planDeletions } from "../../../analysis/fixes/redundancy";
import { planRewrites } from "../../../analysis/fixes/rewrites";
import type { YaccGrammar } from "../grammar";
import { yaccTools } from "../tools";
import { precedenceCandidates } from "./precedence";
import { writeRewrite } from "./rewrite";

const NO_FIX =
  "%expect is no fix: it records the number of conflicts and silences the warning, and the parser goes on shifting";

export const yaccFixer: Fixer<YaccGrammar> = {
  *candidates(problem) {
    if (problem.finding.cause === "merged-states") yield* ielr(problem);
    for (const deletion of planDeletions(problem)) yield* writeRewrite(problem.grammar, deletion);
    yield* precedenceCandidates(problem);
    for (const rewrite of planRewrites(problem)) yield* writeRewrite(problem.grammar, rewrite);
  },
  inputForm: yaccTools.inputForm,
  lastResort: (problem) => (canChoose(problem) ? [NO_FIX] : []),
};

function* ielr({ grammar: { source, tree } }: Problem<YaccGrammar>): Generator<Candidate> {
  const text = "%define lr.type ielr";
  const title = "build IELR tables, which keep those states apart";
  const { span, flag } = tree.variables.get("lr.type") ?? {};
  if (flag) return;
  const edit = span
    ? { start: span.start, end: span.end, text }
    : linesBefore(source, tree.separator?.start ?? 0, [text]);
  yield { title, edits: [edit] };
}
