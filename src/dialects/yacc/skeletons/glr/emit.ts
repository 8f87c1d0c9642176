// Writes the C GLR parser: the deterministic parser's yyparse, with parts of its own for conflicts and for recovery.
import loadEngine, { type EngineBindings } from "#embedded/glr-engine";
import type { CWriter } from "../../../../emit/c-writer";
import { writeTemplate } from "../../../../emit/template";
import type { RuleId } from "../../../../grammar/grammar";
import { CEmitter } from "../c/emit";
import { mergersOf, writeConflictTables, writeRuleTables } from "./tables";

/** The names that split-macros.c gives to actions. */
const ACTION_MACROS = ["yyrule", "yyrhslen", "yyvalp", "yylocp"];

export class GlrEmitter extends CEmitter {
  private readonly ownEngine = loadEngine();
  private readonly predicates: RuleId[] = Array.from(this.grammar.ruleLhs.keys()).filter((rule) =>
    this.grammar.written.isPredicate(rule),
  );

  protected override writeEngine(out: CWriter): void {
    this.writeOwnParts(out, "includes");
    this.writeParts(out, "helpers", "settings", "macros");
    this.writeTables(out);
    writeConflictTables(out, this.emission);
    writeRuleTables(out, this.grammar, this.predicates.length > 0);
    this.writeParts(out, "lookup");
    this.writeOwnParts(out, "conflicts");
    this.writeParts(out, "state", "trace", "stacks", "expected", "messages");
    this.writeOwnParts(out, "graph", "graph-memory", "graph-parts", "twins", "visit");
    this.writeOwnParts(out, "explore", "predicates", "replay", "ambiguity");
    this.writeSymbolTrace(out);
    this.writeParts(out, "symbol-code");
    this.writeOwnParts(out, "split-macros");
    this.writeParts(out, "start", "steps", "reduce");
    this.writeOwnParts(out, "split", "errors");
    this.writeParts(out, "recovery", "finish");
    for (const name of ACTION_MACROS) out.line(`#undef ${name}`);
  }

  protected writeSymbolTrace(out: CWriter): void {
    this.writeParts(out, "symbol-trace");
  }

  private writeOwnParts(out: CWriter, ...parts: (keyof ReturnType<typeof loadEngine>)[]): void {
    const bindings: EngineBindings = {
      features: {
        ...this.features,
        CYCLIC: this.emission.automaton.isCyclic,
        MERGES: this.grammar.disambiguation.merger.size > 0,
        PREDICATES: this.predicates.length > 0,
      },
      values: { ...this.bindings.values, viewDepth: this.viewDepth },
      sections: {
        growth: (out) => this.writeParts(out, "growth"),
        report: (out) => this.writeParts(out, "report"),
        mergers: (out) => this.writeMergers(out),
      },
    };
    for (const part of parts) writeTemplate(out, this.ownEngine[part], bindings);
  }

  /** How many entries of the stack a predicate can see: those that it names, its rule's, and the one before those. */
  private get viewDepth(): number {
    const { written, ruleStart } = this.grammar;
    return this.predicates
      .flatMap((rule) => [
        ruleStart[rule + 1] - ruleStart[rule],
        ...written.referencesOf(rule).map(({ offset = 0 }) => 1 - offset),
      ])
      .reduce((a, b) => Math.max(a, b), 1);
  }

  /** A merging function gets two whole values, and gives the member that its rules' left side has. */
  private writeMergers(out: CWriter): void {
    const { disambiguation, declared, ruleLhs } = this.grammar;
    const types = new Map([...disambiguation.merger].map(([rule, name]) => [name, declared[ruleLhs[rule]].type]));
    const spell = this.speller("(*yy0)", "");
    mergersOf(this.grammar).forEach((name, index) => {
      const result = spell({ kind: "value", offset: undefined, type: types.get(name) });
      out.line(`  case ${index + 1}:\n    ${result} = ${name}(*yy0, *yy1);\n    break;`);
    });
  }
}
