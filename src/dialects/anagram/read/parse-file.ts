// The statements of a syntax file.

import { Scanner } from "../../../config/scanner";
import { parseStatement } from "../../../config/statements";
import type { Source } from "../../../text/source";
import { configuring, type Reading, readType } from "./parse-configuration";
import { RuleParser } from "./parse-rules";
import type { Production, RuleNode } from "./tree";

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
      if (!reporter.attempt(() => this.statement())) this.skipTo(FRESH_START, start);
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
    const { scanner } = this;
    const { tree, reporter } = this.reading;
    if (scanner.at("{")) tree.embedded.push(scanner.code("}"));
    else if (scanner.at("[")) this.section();
    // The rest of a production that had an error may have errors of its own.
    else if (scanner.at("->") && reporter.failed) this.ruleList();
    else if (!scanner.accept(";")) this.productionOrDefinition();
  }

  private section(): void {
    const { scanner } = this;
    const { reporter } = this.reading;
    const opener = scanner.spanFrom(scanner.advance().start);
    while (!scanner.accept("]") && !reporter.isFull) {
      const { kind, start } = scanner.token;
      if (kind === "end" || scanner.at("->") || scanner.at("(")) {
        reporter.error(opener, "syntax", 'this "[" is never closed');
        return;
      }
      if (!reporter.attempt(() => parseStatement(scanner, "grammar", configuring(this.reading))))
        this.skipTo(/[\n\]]/g, start);
    }
  }

  private productionOrDefinition(): void {
    const { scanner } = this;
    const { tree } = this.reading;
    const production: Production = { heads: [], rules: [] };
    if (scanner.at("(")) {
      production.type = readType(scanner, scanner.token.end, ")\n");
      scanner.expect(")");
    }
    do {
      const isFirst = production.heads.length === 0 && production.type === undefined;
      const name = this.rules.name(isFirst ? "a production, a definition, [ or {" : "a token name");
      production.heads.push(name);
      if (scanner.accept("$")) production.goal = name;
    } while (scanner.accept(","));

    const isDefinition = production.heads.length === 1 && scanner.accept("=");
    if (isDefinition) tree.definitions.push({ name: production.heads[0], term: this.rules.term() });
    else production.rules = this.ruleList();
    if (!isDefinition || production.type !== undefined || production.goal) tree.productions.push(production);

    if (scanner.atLineEnd) return;
    if (isDefinition) throw scanner.expected("the end of the line");
    throw scanner.expected(production.rules.length > 0 ? '",", "=" or the end of the line' : '"->" or "="');
  }

  private ruleList(): RuleNode[] {
    const { scanner } = this;
    const rules: RuleNode[] = [];
    while (scanner.at("->") || scanner.at("|")) {
      const { start, text, startsLine } = scanner.advance();
      const goesOn = !scanner.atLineEnd || (text === "|" && !startsLine && !this.atNewStatement());
      rules.push(this.rules.rule(start, !goesOn || this.rules.atRuleEnd));
    }
    return rules;
  }

  private atNewStatement(): boolean {
    const { source, token, previousEnd } = this.scanner;
    if (token.kind === "end" || /\n[ \t]*\n/.test(source.text.slice(previousEnd, token.start))) return true;
    NEW_STATEMENT.lastIndex = 0;
    return NEW_STATEMENT.test(source.text.slice(token.start, token.start + 200));
  }
}
