// What the driver asks of a grammar language. Only the choose files know which ones there are.
import type { DialectChecks } from "../analysis/contract";
import type { ParameterName } from "../config/parameters";
import type { Settings } from "../config/settings";
import type { ConfigurationSource } from "../config/statements";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Reporter } from "../diagnostics/reporter";
import type { Skeleton } from "../emit/skeleton";
import type { Grammar } from "../grammar/grammar";
import type { Source } from "../text/source";

export type DialectName = "anagram" | "yacc";

/** A grammar whose parser cannot be written may still be inspected. */
export type Purpose = "build" | "inspect";

/** `Read` is the dialect's own kind of Grammar. It is only ever given back one that it has read. */
export interface Dialect<Read extends Grammar = Grammar> extends DialectChecks<Read> {
  name: DialectName;
  /** About how much work a byte of the file makes, beside a byte of yacc. */
  workPerByte: number;
  /** The parameters that it obeys, if that is not all of them. */
  parameters?: readonly ParameterName[];
  /** Whether it has variables for `-D` to define. */
  hasVariables?: boolean;
  /** Returns nothing if there were errors. May also throw an InputFault. */
  read(
    file: { source: Source; configuration: ConfigurationSource[]; purpose: Purpose },
    reporter: Reporter,
  ): { grammar: Read; settings: Settings } | undefined;
  /** Drops, promotes and labels a build's warnings, as its flags ask. */
  applyWarningFlags?(diagnostics: readonly Diagnostic[]): Diagnostic[];
  /** See Request for `existingHeader`. */
  skeleton(grammar: Read, existingHeader?: string): Skeleton;
}
