// Writes the tables and constants of a syntax file's parser, and has at hand what they are made from.
import { remembered } from "../../../collections/maps";
import type { Automaton } from "../../../core/automaton";
import type { PackedTables } from "../../../core/tables";
import { bitMapFor, loadBits } from "../../../core/token-set";
import type { CWriter } from "../../../emit/c-writer";
import type { Emission } from "../../../emit/skeleton";
import type { StateId } from "../../../grammar/grammar";
import type { SynGrammar } from "../read/numbering";
import type { AnagramFeatures } from "./features";
import { messageNames } from "./state-facts";
import type { Style } from "./style";

export class TableWriter {
  readonly automaton: Automaton;
  readonly tables: PackedTables;
  /** Each token's name in messages. */
  readonly names: string[];

  constructor(
    readonly out: CWriter,
    readonly grammar: SynGrammar,
    { automaton, tables }: Emission,
    readonly features: AnagramFeatures,
    readonly style: Style,
  ) {
    this.automaton = automaton;
    this.tables = tables;
    this.names = messageNames(grammar);
  }

  define(constants: Record<string, number | undefined>): void {
    for (const [name, value] of Object.entries(constants))
      if (value !== undefined) this.out.line(`#define ${name} ${value}`);
    this.out.line();
  }

  table(name: string, comment: string, values: Int32Array | number[]): void {
    this.out.table(comment, this.style.table(name), values);
  }

  /** A value for each state that the parser has. */
  byState(value: (state: StateId) => number): Int32Array {
    return this.tables.keptStates.map(value);
  }

  /** The same for a value that depends only on the terminals that the state accepts, given as a bit map. */
  byAcceptedSet(value: (bits: Uint8Array) => number): Int32Array {
    const { sets, decisions } = this.automaton;
    const bits = bitMapFor(this.grammar.terminalCount);
    const known = new Map<number, number>();
    return this.byState((state) =>
      remembered(known, decisions.accepted[state], () => {
        loadBits(sets, decisions.accepted[state], bits);
        return value(bits);
      }),
    );
  }
}
