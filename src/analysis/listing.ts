// The reports of an automaton's states, which assembly/reports/ prints.
//
// They come in pieces, since they can run to hundreds of megabytes. A piece is a view of the core's
// memory: write it or copy it before asking for the next, or using any automaton.
import { HEADING, Phrase, ReportFormat, ReportItem } from "../../assembly/protocol";
import { Automaton } from "../core/automaton";
import { DOT, labelOf } from "../grammar/describe";
import { type Grammar, GrammarFlag } from "../grammar/grammar";
import { readable } from "../text/bytes";

/** What is shown besides each state's kernel and actions. */
interface ReportOptions {
  /** The items of its closure. */
  itemsets?: boolean;
  /** The look-aheads of its finished rules. */
  lookaheads?: boolean;
  /** The conflicts that precedence and the like settle. Only the listing has them. */
  solved?: boolean;
}

export function listing(automaton: Automaton, options: ReportOptions = {}): Iterable<Uint8Array> {
  const listed = options.solved ? withResolvedConflicts(automaton) : automaton;
  return reportPieces(listed, ReportFormat.Listing, labelsOf(automaton.grammar), options);
}

/** The same automaton, with a record of the conflicts that precedence and the like settle. */
export function withResolvedConflicts(automaton: Automaton): Automaton {
  const { grammar, policies } = automaton;
  const flags = policies.flags | GrammarFlag.RecordResolved;
  return flags === policies.flags ? automaton : new Automaton(grammar, undefined, { ...policies, flags });
}

/** In Graphviz's DOT language. */
export function graph(automaton: Automaton, options: ReportOptions = {}): Iterable<Uint8Array> {
  const labels = labelsOf(automaton.grammar).map((label) => label.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;"));
  return reportPieces(automaton, ReportFormat.Graph, labels, options);
}

/** The symbols', and then the Phrases. */
export function labelsOf(grammar: Grammar): string[] {
  const { arrow, separator, empty } = grammar.notation;
  const phrases: Record<Phrase, string> = {
    [Phrase.Arrow]: arrow,
    [Phrase.Separator]: separator,
    [Phrase.Empty]: empty && ` ${empty}`,
    [Phrase.Dot]: ` ${DOT}`,
    [Phrase.Comma]: ", ",
    [Phrase.Default]: "$default",
  };
  return grammar.symbols
    .map((_, symbol) => labelOf(grammar, symbol).replaceAll("\0", "\\0"))
    .concat(Object.values(phrases));
}

export function* reportPieces(
  automaton: Automaton,
  format: ReportFormat,
  labels: string[],
  options: ReportOptions,
): Generator<Uint8Array> {
  const labelBytes = Buffer.from(readable(`${labels.join("\0")}\0`));
  const items =
    (options.itemsets ? ReportItem.Itemsets : 0) |
    (options.lookaheads ? ReportItem.Lookaheads : 0) |
    (options.solved ? ReportItem.Solved : 0);
  for (let next = HEADING; next < automaton.stateLimit; ) {
    const { arena, states, lookaheads, actions } = automaton.results;
    const report = arena.core.newReport(format, states, lookaheads, actions, arena.newInts(labelBytes), items);
    // Another automaton may take the core's memory between two pieces.
    while (arena.isCurrent && next < automaton.stateLimit) {
      next = arena.core.printPiece(report, next);
      yield arena.bytes(arena.core.pieceOf(report));
    }
  }
}
