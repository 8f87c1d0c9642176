import { describeRule } from "../../grammar/describe";
import type { RuleId } from "../../grammar/grammar";
import type { Declaration } from "../declaration";
import type { YaccGrammar } from "./grammar";
import { associativityOf } from "./read/symbols";

export function declarationsOf(grammar: YaccGrammar): Declaration[] {
  const { declared, tree, disambiguation } = grammar;
  const levels = declared.flatMap(({ name, flags, precedence, precedenceSpan: span }) =>
    span ? { keyword: `%${associativityOf(flags)}`, operand: name, span, level: precedence } : [],
  );
  const ofRules = (keyword: string, operands: Map<RuleId, number | string> = new Map()): Declaration[] =>
    Array.from(operands, ([rule, operand]) => ({
      keyword,
      operand: `${operand} of ${describeRule(grammar, rule)}`,
      span: grammar.ruleAt(rule).span,
      level: 0,
    }));
  const type = tree.variables.get("lr.type");
  return [
    ...levels,
    ...ofRules("%dprec", disambiguation?.dynamicPrecedence),
    ...ofRules("%merge", disambiguation?.merger),
    ...(type ? [{ keyword: "%define lr.type", operand: type.value, span: type.span, level: 0 }] : []),
  ];
}
