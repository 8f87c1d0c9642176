// The statements of a syntax file.

import type { Lexer } from "../../../config/lexer";
import { parseStatement } from "../../../config/statements";
import { InputFault } from "../../../diagnostics/reporter";
import type { Source } from "../../../text/source";
import { habitAt, YACC_HABIT } from "../lints/habits";
import { SyntaxLexer } from "./lexer";
import { configuring, type ParsedFiles, readType } from "./parse-configuration";
import { RuleParser } from "./parse-rules";
import type { Production } from "./tree";

/** Where to pick up after an error: a rule, or a statement at the left margin. */
const FRESH_START = /\n(?=[ \t]*->|[A-Za-z_([{])/g;
/** A line that ends in `|` goes on in the next, unless that looks like this. The bar then stands for an empty rule. */
const NEW_STATEMENT =
  /\([^()\n]*\)[ \t]*\w|\[\s*~?[A-Za-z][^\],|]*[\n{=]|\{[ \t]*\n|\w[\w \t,$]*\s*->|\w[\w \t]*=[^;{]*\n/y;

export function parseSyntaxFile(source: Source, parsed: ParsedFiles, nestComments: boolean): void {
  new FileParser(new SyntaxLexer(source, nestComments), parsed).parse();
}

class FileParser {
  private readonly rules: RuleParser;
  /** The production that had the last error, until another statement begins. */
  private broken?: Production;
  /** The rest of the file would only give more errors. */
  private isYacc = false;

  constructor(
    private readonly lexer: Lexer,
    private readonly parsed: ParsedFiles,
  ) {
    this.rules = new RuleParser(lexer, parsed.tree);
  }

  parse(): void {
    const { lexer } = this;
    const { tree, reporter } = this.parsed;
    if (lexer.at("{")) {
      reporter.attempt(() => {
        tree.prologue = lexer.code("}");
      });
    }
    while (lexer.token.kind !== "end" && !reporter.isFull) {
      const { start } = lexer.token;
      if (!reporter.attempt(() => this.explainedStatement())) this.skipTo(this.isYacc ? /$/g : FRESH_START, start);
    }
  }

  private explainedStatement(): void {
    const { start } = this.lexer.token;
    try {
      this.statement();
    } catch (fault) {
      if (!(fault instanceof InputFault) || fault.code !== "syntax") throw fault;
      const habit = habitAt(fault.span, start);
      this.isYacc = habit === YACC_HABIT;
      throw habit === undefined ? fault : new InputFault(fault.span, habit);
    }
  }

  /** Moves on to the next match of `pattern`, having made progress since `failedAt`. */
  private skipTo(pattern: RegExp, failedAt: number): void {
    const { lexer } = this;
    const { text } = lexer.source;
    const { kind, end } = lexer.token;
    pattern.lastIndex = kind === "invalid" ? end : Math.max(failedAt + 1, lexer.previousEnd);
    lexer.resumeAt(pattern.exec(text)?.index ?? text.length);
  }

  private statement(): void {
    const { lexer, broken } = this;
    const { tree, reporter } = this.parsed;
    this.broken = undefined;
    if (lexer.at("{")) tree.embedded.push(lexer.code("}"));
    else if (lexer.at("[")) this.section();
    // The rest of a production that had an error may have errors of its own.
    else if (lexer.at("->") && reporter.failed) this.ruleList(broken ?? this.emptyProduction());
    else if (!lexer.accept(";")) this.productionOrDefinition();
  }

  private section(): void {
    const { lexer } = this;
    const { tree, reporter } = this.parsed;
    const statements = configuring(this.parsed);
    const opener = lexer.spanFrom(lexer.advance().start);
    while (!lexer.accept("]") && !reporter.isFull) {
      const { kind, start } = lexer.token;
      if (kind === "end" || lexer.at("->") || lexer.at("(")) {
        reporter.error(opener, "syntax", 'this "[" is never closed');
        break;
      }
      if (!reporter.attempt(() => parseStatement(lexer, "grammar", statements))) this.skipTo(/[\n\]]/g, start);
    }
    tree.sections.push(lexer.spanFrom(opener.start));
  }

  private emptyProduction(): Production {
    const span = this.lexer.spanFrom(this.lexer.token.start);
    return { type: undefined, typeSpan: undefined, heads: [], goal: undefined, rules: [], span };
  }

  private productionOrDefinition(): void {
    const { lexer } = this;
    const { tree } = this.parsed;
    const production = this.emptyProduction();
    if (lexer.at("(")) {
      ({ text: production.type, span: production.typeSpan } = readType(lexer, lexer.token.end, ")\n"));
      lexer.expect(")");
    }
    this.heads(production);

    if (production.heads.length === 1 && lexer.accept("=")) {
      const [name] = production.heads;
      const term = this.rules.term();
      // A definition's production only declares a type or marks the goal.
      if (production.type === undefined && !production.goal) tree.productions.pop();
      tree.definitions.push({ name, term, isEnumerator: false, span: lexer.spanFrom(production.span.start) });
      if (!lexer.atLineEnd) throw lexer.expected("the end of the line");
      return;
    }
    this.ruleList(production);
  }

  /** The production joins the tree with its first name, so that it is there after an error. */
  private heads(production: Production): void {
    const { lexer } = this;
    do {
      const isFirst = production.heads.length === 0 && production.type === undefined;
      const name = this.rules.name(isFirst ? "a production, a definition, [ or {" : "a token name");
      if (production.heads.length === 0) this.parsed.tree.productions.push(production);
      production.heads.push(name);
      if (lexer.accept("$")) production.goal = name;
      production.span.end = lexer.previousEnd;
    } while (lexer.accept(","));
  }

  private ruleList(production: Production): void {
    const { lexer } = this;
    this.broken = production;
    try {
      while (lexer.at("->") || lexer.at("|")) {
        const { start, text, startsLine } = lexer.advance();
        const goesOn = !lexer.atLineEnd || (text === "|" && !startsLine && !atNewStatement(lexer));
        this.rules.rule(start, !goesOn || this.rules.atRuleEnd, production.rules);
      }
    } finally {
      production.span.end = lexer.previousEnd;
    }
    if (!lexer.atLineEnd)
      throw lexer.expected(production.rules.length > 0 ? '",", "=" or the end of the line' : '"->" or "="');
    this.broken = undefined;
  }
}

/** Whether the current token, which starts a line, looks like the start of a statement. */
function atNewStatement({ source, token, previousEnd }: Lexer): boolean {
  if (token.kind === "end" || /\n[ \t]*\n/.test(source.text.slice(previousEnd, token.start))) return true;
  NEW_STATEMENT.lastIndex = 0;
  return NEW_STATEMENT.test(source.text.slice(token.start, token.start + 200));
}
