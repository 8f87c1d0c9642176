// Warns where a grammar needs an end-of-file token and has none. `eof` is not built in: the grammar must define it.

import type { Settings } from "../../../config/settings";
import type { Reporter } from "../../../diagnostics/reporter";
import { SymbolFlag } from "../../../grammar/grammar";
import type { Lowering } from "../read/lowering";
import type { SynGrammar } from "../read/numbering";
import { eofAdvice } from "./eof-advice";

/** A parameter that names a token which the grammar lacks would do nothing. */
export function warnOfUndefinedEofToken(settings: Settings, { table, definitions, reporter }: Lowering): void {
  const name = settings.get("eof token");
  const setting = settings.setting("eof token");
  // A configuration file serves many grammars, and not all of them need the token.
  if (name === null || setting?.level !== "grammar" || definitions.byName.has(name) || table.named(name)) return;
  reporter.warning(setting.span, "no-eof-token", `the eof token "${name}" is not defined${eofAdvice(name, settings)}`);
}

export function warnOfRecoveryWithoutEof(
  { lexicon, settings, recovery, tokens }: SynGrammar,
  reporter: Reporter,
): void {
  if (lexicon.hasEndOfFile || recovery === "none") return;
  const cause =
    recovery === "auto resynch"
      ? settings.setting("auto resynch")
      : tokens.find(({ flags }) => flags & SymbolFlag.Error);
  const message =
    'resynchronization needs an end-of-file token; define "eof" or set "eof token". Until then it stops at codes 0 and -1';
  if (cause) reporter.warning(cause.span, "no-eof-token", message);
}

/** Only the token called `eof` is exempt from `disregard`, so after any other the parser reads on. */
export function warnOfSkippingPastTheEnd({ lexicon, settings, tokens }: SynGrammar, reporter: Reporter): void {
  if (lexicon.hasEndOfFile || !settings.get("pointer input")) return;
  const end = tokens.find(
    ({ kind, original }) => kind === "wrapper" && original?.set?.[0] === 0 && original.set[1] === 1,
  );
  if (!end) return;
  const message = `"eof" is not defined, so the parser looks for disregarded input after ${end.label}, past the end of its string; write eof = 0, and end the goal with eof`;
  reporter.warning(end.span, "no-eof-token", message);
}
