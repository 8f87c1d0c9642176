// The statements of a syntax file.

import { Scanner } from "../../../config/scanner";
import { parseStatement } from "../../../config/statements";
import { InputFault } from "../../../diagnostics/reporter";
import type { Source } from "../../../text/source";
import { habitAt, YACC_HABIT } from "../lints/habits";
import { configuring, type Reading, readType } from "./parse-configuration";
import { RuleParser } from "./parse-rules";
import type { Production } from "./tree";

/** Where to pick up after an error: a rule, or a statement at the left margin. */
const FRESH_START = /\n(?=[ \t]*->|[A-Za-z_([{])/g;
/** What a line after a trailing bar looks like if the bar introduced an empty rule. */
const NEW_STATEMENT =
  /\([^()\n]*\)[ \t]*\w|\[\s*~?[A-Za-z][^\],|]*[\n{=]|\{[ \t]*\n|\w[\w \t,$]*\s*->|\w[\w \t]*=[^;{]*\n/y;

export function parseSyntaxFile(
  source: Source,
  reading: Reading,
  nestComments = reading.settings.get("nest comments"),
): void {
  new FileParser(new Scanner(source, nestComments), reading).parse();
}

class FileParser {
  private readonly rules: RuleParser;
  /** The production that had the last error, until another statement begins. */
  private broken?: Production;
  /** The rest of the file would only give more errors. */
  private isYacc = false;

  constructor(
    private readonly scanner: Scanner,
    private readonly reading: Reading,
  ) {
    this.rules = new RuleParser(scanner, reading.tree);
  }

  parse(): void {
    const { scanner } = this;
    const { tree, reporter } = this.reading;
    if (scanner.at("{")) {
      reporter.attempt(() => {
        tree.prologue = scanner.code("}");
      });
    }
    while (scanner.token.kind !== "end" && !reporter.isFull) {
      const { start } = scanner.token;
      if (!reporter.attempt(() => this.explainedStatement())) this.skipTo(this.isYacc ? /$/g : FRESH_START, start);
    }
  }

  private explainedStatement(): void {
    const { start } = this.scanner.token;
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
    const { scanner } = this;
    const { text } = scanner.source;
    const { kind, end } = scanner.token;
    pattern.lastIndex = kind === "invalid" ? end : Math.max(failedAt + 1, scanner.previousEnd);
    scanner.resumeAt(pattern.exec(text)?.index ?? text.length);
  }

  private statement(): void {
    const { scanner, broken } = this;
    const { tree, reporter } = this.reading;
    this.broken = undefined;
    if (scanner.at("{")) tree.embedded.push(scanner.code("}"));
    else if (scanner.at("[")) this.section();
    // The rest of a production that had an error may have errors of its own.
    else if (scanner.at("->") && reporter.failed) this.ruleList(broken ?? this.emptyProduction());
    else if (!scanner.accept(";")) this.productionOrDefinition();
  }

  private section(): void {
    const { scanner } = this;
    const { tree, reporter } = this.reading;
    const statements = configuring(this.reading);
    const opener = scanner.spanFrom(scanner.advance().start);
    while (!scanner.accept("]") && !reporter.isFull) {
      const { kind, start } = scanner.token;
      if (kind === "end" || scanner.at("->") || scanner.at("(")) {
        reporter.error(opener, "syntax", 'this "[" is never closed');
        break;
      }
      if (!reporter.attempt(() => parseStatement(scanner, "grammar", statements))) this.skipTo(/[\n\]]/g, start);
    }
    tree.sections.push(scanner.spanFrom(opener.start));
  }

  private emptyProduction(): Production {
    const span = this.scanner.spanFrom(this.scanner.token.start);
    return { type: undefined, typeSpan: undefined, heads: [], goal: undefined, rules: [], span };
  }

  private productionOrDefinition(): void {
    const { scanner } = this;
    const { tree } = this.reading;
    const production = this.emptyProduction();
    if (scanner.at("(")) {
      ({ text: production.type, span: production.typeSpan } = readType(scanner, scanner.token.end, ")\n"));
      scanner.expect(")");
    }
    this.heads(production);

    if (production.heads.length === 1 && scanner.accept("=")) {
      const [name] = production.heads;
      const term = this.rules.term();
      // A definition's production only declares a type or marks the goal.
      if (production.type === undefined && !production.goal) tree.productions.pop();
      tree.definitions.push({ name, term, isEnumerator: false, span: scanner.spanFrom(production.span.start) });
      if (!scanner.atLineEnd) throw scanner.expected("the end of the line");
      return;
    }
    this.ruleList(production);
  }

  /** The production joins the tree with its first name, so that it is there after an error. */
  private heads(production: Production): void {
    const { scanner } = this;
    do {
      const isFirst = production.heads.length === 0 && production.type === undefined;
      const name = this.rules.name(isFirst ? "a production, a definition, [ or {" : "a token name");
      if (production.heads.length === 0) this.reading.tree.productions.push(production);
      production.heads.push(name);
      if (scanner.accept("$")) production.goal = name;
      production.span.end = scanner.previousEnd;
    } while (scanner.accept(","));
  }

  private ruleList(production: Production): void {
    const { scanner } = this;
    this.broken = production;
    try {
      while (scanner.at("->") || scanner.at("|")) {
        const { start, text, startsLine } = scanner.advance();
        const goesOn = !scanner.atLineEnd || (text === "|" && !startsLine && !atNewStatement(scanner));
        this.rules.rule(start, !goesOn || this.rules.atRuleEnd, production.rules);
      }
    } finally {
      production.span.end = scanner.previousEnd;
    }
    if (!scanner.atLineEnd)
      throw scanner.expected(production.rules.length > 0 ? '",", "=" or the end of the line' : '"->" or "="');
    this.broken = undefined;
  }
}

/** Whether the current token, which starts a line, looks like the start of a statement. */
function atNewStatement({ source, token, previousEnd }: Scanner): boolean {
  if (token.kind === "end" || /\n[ \t]*\n/.test(source.text.slice(previousEnd, token.start))) return true;
  NEW_STATEMENT.lastIndex = 0;
  return NEW_STATEMENT.test(source.text.slice(token.start, token.start + 200));
}
