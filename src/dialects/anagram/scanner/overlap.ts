// Two listed tokens that match the same text where both are candidates. The later one loses, which is seldom meant.
import { listAt } from "../../../collections/lists";
import type { Automaton } from "../../../core/automaton";
import type { Reporter } from "../../../diagnostics/reporter";
import { bytesOfCodes } from "../../../grammar/lexicon";
import { codesOfPath, paths, sampleCodes } from "../../../grammar/scanner-paths";
import { quoted } from "../../../text/c-text";
import { shortened } from "../../../text/wording";
import type { ScannerSource, SourcePattern } from "./patterns";
import { stateScannerOf } from "./start-states";

export function warnOfOverlaps(automaton: Automaton, source: ScannerSource, isWide: boolean, reporter: Reporter): void {
  const { dfa } = stateScannerOf(automaton, source);
  const { characters } = source.scanner;
  const ties = new Map<number, SourcePattern[]>();
  for (let state = 0; state + 1 < dfa.matches.starts.length; state++) {
    if (dfa.matches.starts[state + 1] - dfa.matches.starts[state] < 2) continue;
    const [winner, ...others] = Array.from(listAt(dfa.matches, state), (at) => source.patterns[at]).filter(
      ({ kind, canRefuse }) => kind === "listed" && !canRefuse,
    );
    const losers = others.filter(({ owner }) => owner !== winner.owner);
    if (losers.length > 0) ties.set(state, [winner, ...losers]);
  }
  if (ties.size === 0) return;

  const reported = new Set<string>();
  for (const path of paths(dfa.next, dfa.starts.subarray(1), characters, sampleCodes(characters))) {
    const [winner, ...losers] = ties.get(path.state) ?? [];
    for (const { token, label, owner } of losers) {
      if (reported.has(`${winner.token} ${token}`)) continue;
      reported.add(`${winner.token} ${token}`);
      const example = quoted(shortened(bytesOfCodes(codesOfPath(path), { isWide }), 60), '"');
      const message = `${winner.label} and ${label} both match ${example} where either could come next; it is read as ${winner.label}, which is listed first`;
      reporter.warning(owner.span, "token-overlap", message);
    }
  }
}
