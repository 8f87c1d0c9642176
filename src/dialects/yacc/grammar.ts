// A Grammar with all that only a yacc file has.

import { Table } from "../../../assembly/yacc/protocol";
import { rightSide } from "../../grammar/flat";
import {
  type Disambiguation,
  END,
  type Grammar,
  type GrammarSymbol,
  NONE,
  type Notation,
  type Policies,
  type Rule,
  RuleFlag,
  type RuleId,
  type SymbolId,
} from "../../grammar/grammar";
import type { Source } from "../../text/source";
import type { OpenFile } from "./module";
import type { Start } from "./read/starts";
import { isMidRule, type SymbolCode, type YaccSymbol } from "./read/symbols";
import type { YaccTree } from "./read/tree";
import type { WrittenRules } from "./written-rules";

/** The terminals that follow END. */
export const ERROR_SYMBOL = 1;
export const INVALID_SYMBOL = 2;

export class YaccGrammar implements Grammar {
  readonly notation: Notation = { arrow: ":", separator: " ", empty: "%empty" };
  readonly items: Int32Array;
  readonly ruleStart: Int32Array;
  readonly ruleLhs: Int32Array;
  readonly ruleLine: Int32Array;
  readonly rulePrecedence: Int32Array;
  readonly ruleFlags: Int32Array;
  readonly alternateLhs = new Int32Array(0);
  readonly symbolPrecedence: Int32Array;
  readonly symbolFlags: Int32Array;
  readonly keywordInitial: Int32Array;
  private symbolObjects?: GrammarSymbol[];
  private ruleObjects?: Rule[];

  /** `file` has had its rules lowered. */
  constructor(
    file: OpenFile,
    readonly source: Source,
    readonly tree: YaccTree,
    /** It runs parallel to `symbols`. */
    readonly declared: YaccSymbol[],
    readonly terminalCount: number,
    /** Empty unless there are several start symbols. */
    readonly starts: Start[],
    readonly written: WrittenRules,
    readonly disambiguation: Disambiguation,
    readonly policies: Policies,
  ) {
    const column = (table: Table): Int32Array => file.view(table).values.slice();
    this.items = column(Table.Items);
    this.ruleStart = column(Table.RuleStart);
    this.ruleLhs = column(Table.RuleLhs);
    this.ruleLine = column(Table.RuleLine);
    this.rulePrecedence = column(Table.RulePrecedence);
    this.ruleFlags = new Int32Array(this.ruleLhs.length);
    for (const { rule } of starts) this.ruleFlags[rule] = RuleFlag.Accepts;
    this.symbolPrecedence = new Int32Array(declared.length);
    this.symbolFlags = new Int32Array(declared.length);
    this.keywordInitial = new Int32Array(declared.length).fill(NONE);
    for (let token = 0; token < terminalCount; token++) {
      this.symbolPrecedence[token] = declared[token].precedence;
      this.symbolFlags[token] = declared[token].flags;
    }
  }

  get symbols(): GrammarSymbol[] {
    this.symbolObjects ??= this.declared.map(lowerSymbol);
    return this.symbolObjects;
  }

  get rules(): Rule[] {
    this.ruleObjects ??= Array.from(this.ruleLhs, (_, rule) => this.ruleAt(rule));
    return this.ruleObjects;
  }

  ruleAt(rule: RuleId): Rule {
    if (this.ruleObjects) return this.ruleObjects[rule];
    const { items, ruleStart, written } = this;
    const rhs = new Array<number>(ruleStart[rule + 1] - ruleStart[rule] - 1);
    for (let at = 0; at < rhs.length; at++) rhs[at] = items[ruleStart[rule] + at];
    return {
      lhs: this.ruleLhs[rule],
      rhs,
      precedence: this.rulePrecedence[rule],
      flags: this.ruleFlags[rule],
      span: written.spanOf(rule),
      written: rule > 0 && rule < this.writtenRuleLimit && written.midRulePosition(rule) === undefined,
    };
  }

  /** The token that a rule would take its precedence from. */
  decisiveTokenOf(rule: RuleId): SymbolId {
    return (
      this.written.precedenceOf(rule) ?? rightSide(this, rule).findLast((symbol) => symbol < this.terminalCount) ?? END
    );
  }

  /** The rules from 1 up to this are the user's. */
  get writtenRuleLimit(): number {
    return this.starts[0]?.rule ?? this.ruleLhs.length;
  }

  /** Whether the parser tracks locations: because they are asked for, or because some code refers to one. */
  get usesLocations(): boolean {
    const { tree, written, declared } = this;
    const hasLocation = (code: SymbolCode | undefined): boolean =>
      code?.references.some(({ kind }) => kind === "location") === true;
    return (
      tree.locations ||
      written.shapes.some(({ kind }) => kind === "location") ||
      tree.initialActions.some(hasLocation) ||
      declared.some(({ destructor, printer }) => hasLocation(destructor) || hasLocation(printer))
    );
  }

  get highestCode(): number {
    let highest = 0;
    for (let token = 0; token < this.terminalCount; token++)
      highest = Math.max(highest, this.declared[token].code ?? 0);
    return highest;
  }
}

/** A symbol as messages about the grammar call it. */
export function symbolLabel(symbol: YaccSymbol): string {
  return isMidRule(symbol) ? "{...}" : symbol.name === "YYEOF" ? "$end" : symbol.name;
}

function lowerSymbol(symbol: YaccSymbol): GrammarSymbol {
  const { name, span, precedence, flags } = symbol;
  const isLiteral = name[0] === "'" || name[0] === '"';
  const kind = isMidRule(symbol) ? "action" : name[0] === "$" ? "start" : isLiteral ? "literal" : "named";
  return { label: symbolLabel(symbol), kind, span, precedence, flags };
}
