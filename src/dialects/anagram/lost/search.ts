// Looks for lost sentences: input that the rules derive, and that the parser rejects although it has no conflict there.
// For instance, where both a name and the keyword "if" can stand, the name `iffy` is read as "if" and then `fy`.
// A sentence is written with a blank wherever one is disregarded.
import type { Automaton } from "../../../core/automaton";
import type { Diagnostic } from "../../../diagnostics/diagnostic";
import { printable, Reporter } from "../../../diagnostics/reporter";
import type { InputForm } from "../../../grammar/input-form";
import { avoidanceNote, avoidProcedures } from "../../../sentences/avoidance";
import { quoted } from "../../../text/c-text";
import type { SynGrammar } from "../read/numbering";
import { type Loss, LossFinder } from "./loss-finder";
import { Suspects } from "./suspects";
import { settingsOf } from "./undoing";

const ROUNDS = 6;
/** The search is part of each analysis, and runs in the editor at each pause. */
const MAX_SENTENCES = 4000;
const MAX_WARNINGS = 20;

/** One warning for each setting or token that is to blame, with the shortest input that was found. */
export function findLostSentences(built: Automaton, grammar: SynGrammar, inputForm: InputForm): Diagnostic[] {
  const settings = settingsOf(grammar);
  const { lexicon } = grammar;
  if (settings.length === 0 && lexicon.keywords.length === 0 && !lexicon.scanner) return [];
  const { automaton, form, labels } = avoidProcedures(built, inputForm);
  const finder = new LossFinder(automaton, grammar, form, settings);
  const suspects = new Suspects(finder.unsettled, form);

  const losses = new Map<string, Loss>();
  let left = MAX_SENTENCES;
  for (let round = 0; round < ROUNDS && left > 0; round++) {
    for (const sentence of suspects.sentences(round)) {
      const loss = sentence && finder.lossOf(sentence);
      if (loss && loss.text.length < (losses.get(loss.key)?.text.length ?? Number.POSITIVE_INFINITY))
        losses.set(loss.key, loss);
      if (--left === 0) break;
    }
  }

  const reporter = new Reporter();
  reporter.tabSpacing = grammar.settings.get("tab spacing");
  const inOrder = [...losses.values()].sort((a, b) => a.span.start - b.span.start);
  for (const { span, text, reason, note } of inOrder.slice(0, MAX_WARNINGS)) {
    const shown = form.kind === "text" ? quoted(text, '"') : text;
    const message = `the rules derive ${shown}, but the parser rejects it: ${reason}`;
    const { notes } = reporter.add("warning", span, "lost-sentence", message);
    if (note) notes.push({ message: printable(note) });
    // This is said with each warning, so that a grammar without any gets no message.
    if (labels.length > 0) notes.push({ message: avoidanceNote(grammar.source.name, labels).message });
  }
  return reporter.diagnostics;
}
