// The changes that might remove a conflict or a keyword anomaly from a syntax file.

import type { Candidate, Fixer, Problem } from "../../../analysis/fixes/fixer";
import { planDeletions } from "../../../analysis/fixes/redundancy";
import { planRewrites } from "../../../analysis/fixes/rewrites";
import { labelOf } from "../../../grammar/describe";
import { listOf } from "../../../text/wording";
import type { SynGrammar } from "../read/numbering";
import { anagramTools } from "../tools";
import { precedenceCandidates } from "./precedence";
import { writeRewrite } from "./rewrite";
import { setting } from "./statements";
import { scannerAdvice, scannerCandidates } from "./use-scanner";
import { anomalyCandidates, commentCandidates, stickyCandidates, wordCandidates, wordsIn } from "./words";

export const anagramFixer: Fixer<SynGrammar> = {
  *candidates(problem) {
    const { grammar, finding } = problem;
    if (finding.cause === "merged-states") {
      const title = "build IELR tables, which keep those states apart";
      yield { title, edits: setting(grammar, "lr type", "lr type = ielr") };
    }
    const words = wordsIn(grammar, problem.chains, problem.shown.token);
    yield* commentCandidates(grammar, problem.chains);
    yield* wordCandidates(grammar, words);
    for (const deletion of planDeletions(problem)) yield* writeRewrite(grammar, deletion);
    // While white space is skipped inside a word, to choose the longer reading would join two words.
    if (words.length === 0) yield* choices(problem);
    for (const rewrite of planRewrites(problem)) yield* writeRewrite(grammar, rewrite);
    yield* scannerCandidates(problem);
  },
  advice: scannerAdvice,
  inputForm: anagramTools.inputForm,
  anomalies: {
    candidates: anomalyCandidates,
    lastResort(grammar, anomalies) {
      const keywords = listOf([...new Set(anomalies.map(({ token }) => labelOf(grammar, token)))], "and", 6);
      return [
        `put a delimiter before ${keywords}, or give the context in which it can follow its own copy of this rule`,
        `"reserve keywords" is no fix: it only silences the warning, for text that never occurs except as the keyword`,
      ];
    },
  },
};

function* choices(problem: Problem<SynGrammar>): Generator<Candidate> {
  const byPrecedence = [...precedenceCandidates(problem)];
  yield* byPrecedence;
  // Sticky would make every infix operator group to the right.
  if (byPrecedence.every(({ family }) => family === "shift" || family === "reduce")) yield* stickyCandidates(problem);
}
