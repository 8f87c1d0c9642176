// What a reduction does to values before and after its action. All of it is settled here, rule by rule.
import type { CWriter } from "../../../../emit/c-writer";
import { lengthOf } from "../../../../grammar/flat";
import type { RuleId } from "../../../../grammar/grammar";
import type { YaccGrammar } from "../../grammar";
import { type KeepsValue, renamingRules } from "../unit-rules";
import { writeCases } from "./cases";
import { isPointer, templateArgument } from "./values";

const INDENT = "        ";

/**
 * A variant's %destructor runs for every symbol that a rule takes, and `$$ = $1` is an assignment of the program's
 * unless the type is a pointer.
 */
export function valueKeeper({ tree }: YaccGrammar): KeepsValue {
  if (tree.valueKind !== "variant") return () => true;
  return (left, only, hasAction) =>
    left.type === only.type && !only.destructor && (!hasAction || isPointer(only.type ?? ""));
}

export class Reductions {
  /** Not 0 for a rule that only gives its one symbol another kind, and leaves the value where it is. */
  readonly renames: Int32Array;

  constructor(
    private readonly grammar: YaccGrammar,
    private readonly useless: Set<RuleId>,
  ) {
    this.renames = renamingRules(grammar, valueKeeper(grammar));
  }

  /** `$$` starts as its type's default, or in a rule without an action as `$1`, if that has the same type. */
  writeConstructions(out: CWriter): void {
    const { tree, declared, written, items, ruleStart, ruleLhs } = this.grammar;
    const movesAlways = tree.isEnabled("api.value.automove");
    this.writeRuleCases(out, (rule) => {
      const { type } = declared[ruleLhs[rule]];
      if (type === undefined) return "";
      const emplace = `yylhs.value.emplace${templateArgument(type)}`;
      const length = lengthOf(this.grammar, rule);
      const first = length > 0 && !written.hasAction(rule) ? declared[items[ruleStart[rule]]] : undefined;
      if (first?.type !== type) return `${emplace}();\n`;
      const value = `yystack_[${length - 1}].value.as${templateArgument(type)}()`;
      // Only a %destructor could tell a move from a copy.
      return `${emplace}(${first.destructor && !movesAlways ? value : `YY_MOVE(${value})`});\n`;
    });
  }

  /** The right side is destroyed from its last symbol to its first. */
  writeDestructions(out: CWriter): void {
    const { declared, items, ruleStart } = this.grammar;
    const calls = declared.map(({ type, destructor }) => {
      if (destructor) return "clear()";
      return type === undefined || isPointer(type) ? "" : `value.destroy${templateArgument(type)}()`;
    });
    this.writeRuleCases(out, (rule) => {
      const length = lengthOf(this.grammar, rule);
      let code = "";
      for (let depth = 0; depth < length; depth++) {
        const call = calls[items[ruleStart[rule] + length - 1 - depth]];
        if (call) code += `yystack_[${depth}].${call};\n`;
      }
      return code;
    });
  }

  private writeRuleCases(out: CWriter, codeOf: (rule: RuleId) => string): void {
    writeCases(out, INDENT, this.renames.length, (rule) => {
      const code = rule === 0 || this.renames[rule] || this.useless.has(rule) ? "" : codeOf(rule);
      return code && `${code}break;`;
    });
  }
}
