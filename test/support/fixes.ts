// Applying a diagnostic's fixes as an editor would, and judging the result with nothing of the search's own.
import { actionOn, readsInput } from "../../src/core/actions";
import { successor } from "../../src/core/navigation";
import { anagramTools } from "../../src/dialects/anagram/tools";
import { END, hasEndMarker, NONE } from "../../src/grammar/grammar";
import { analyze } from "../../src/index";
import { Budget } from "../../src/stepper/budget";
import { readerFor } from "../../src/stepper/readers";
import { verdictOn } from "../../src/stepper/verdict";

export const explained = (name, text) => analyze({ name, text }).diagnostics.filter(({ conflict }) => conflict);

/** `text` is as an editor holds it: decoded, and without a byte-order mark. */
export function applied(text, { edits }) {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  const offsetOf = ({ line, column }) => lines.slice(0, line - 1).join("").length + column - 1;
  return edits.reduceRight(
    (result, { range, text: added }) =>
      result.slice(0, offsetOf(range.start)) + added + result.slice(offsetOf(range.end)),
    text,
  );
}

/** Every sentence of up to `limit` one-letter terminals. `rules` are [lhs, rhs], and capitals are nonterminals. */
export function sentencesOf(rules, goal, limit) {
  const languages = new Map(rules.map(([lhs]) => [lhs, new Set()]));
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    for (const [lhs, rhs] of rules) {
      let starts = [""];
      for (const symbol of rhs) {
        const ends = /[A-Z]/.test(symbol) ? [...(languages.get(symbol) ?? [])] : [symbol];
        starts = [
          ...new Set(
            starts.flatMap((start) => ends.flatMap((end) => (start.length + end.length <= limit ? start + end : []))),
          ),
        ];
      }
      const { size } = languages.get(lhs);
      for (const sentence of starts) languages.get(lhs).add(sentence);
      hasGrown ||= languages.get(lhs).size > size;
    }
  }
  return [...languages.get(goal)];
}

/** Whether the tables accept one-letter terminals. With `mayStray`, they may take either reading of a conflict. */
export function acceptor({ grammar, automaton }, mayStray) {
  const conflicts = mayStray ? automaton.conflicts() : [];
  if (grammar.scanner) return scannedAcceptor(automaton, conflicts);
  return (sentence) => {
    const tokens = [...sentence].map((letter) => grammar.symbols.findIndex(({ label }) => label === `'${letter}'`));
    if (hasEndMarker(grammar)) tokens.push(END);
    const seen = new Set();
    const run = (stack, at) => {
      const key = `${stack} ${at}`;
      if (seen.has(key) || stack.length > 2 * sentence.length + 8) return false;
      seen.add(key);
      const [state, token] = [stack.at(-1), tokens[at] ?? END];
      const reduce = (rule) => {
        if (rule === 0) return at === tokens.length;
        const rest = stack.slice(0, stack.length - grammar.rules[rule].rhs.length);
        return run([...rest, successor(automaton.structure, rest.at(-1), grammar.rules[rule].lhs)], at);
      };
      const main = automaton.decisions.mainRule[state];
      const action =
        readsInput(automaton, state) || main === NONE
          ? actionOn(automaton, state, token)
          : { kind: "reduce", rule: main };
      if (
        action.kind === "shift"
          ? run([...stack, action.state], at + 1)
          : action.kind === "reduce" && reduce(action.rule)
      )
        return true;
      return conflicts.some(
        (conflict) => conflict.state === state && conflict.token === token && reduce(conflict.rule),
      );
    };
    return run([0], 0);
  };
}

/** With a scanner, letters are no longer terminals. The stepper reads them, and has a plain model of its own as a judge. */
function scannedAcceptor(automaton, conflicts) {
  const read = readerFor(automaton, anagramTools.inputForm(automaton.grammar));
  return (sentence) => /accepted|derivable/.test(verdictOn(automaton, conflicts, read(sentence), new Budget(1e6)));
}
