// Reads rules into the tables of rules, elements and marks. Mid-rule actions become empty rules on the way.
import { File } from "./file";
import { Lexer } from "./lexer";
import { ElementField, MarkField, MarkKind, NameField, NONE, Problem, RuleField, TokenKind } from "./protocol";

/** Reads from an offset up to a declaration, `%%` or the end of the file, and returns where that starts. */
export function readRules(file: File, from: i32): i32 {
  const lexer = new Lexer(file, from);
  const reader = new RuleReader(file, lexer);
  while (!reader.isOver) reader.readGroup();
  return lexer.start;
}

class RuleReader {
  // The rule in hand. It gets its record last, since its mid-rule actions are numbered before it.
  private start: i32 = 0;
  private end: i32 = 0;
  private firstElement: i32 = 0;
  private firstMark: i32 = 0;
  private precedence: i32 = NONE;
  private emptyMark: i32 = NONE;
  // The action that was read last, which is mid-rule if anything follows it.
  private actionStart: i32 = NONE;
  private actionEnd: i32 = NONE;
  private actionReferences: i32 = NONE;
  private actionType: i32 = NONE;
  private actionOuterStart: i32 = NONE;
  private actionLabel: i32 = NONE;
  private actionOuterEnd: i32 = NONE;
  private isPredicate: bool = false;

  constructor(
    private file: File,
    private lexer: Lexer,
  ) {}

  get isOver(): bool {
    const kind = this.lexer.kind;
    return kind === TokenKind.Directive
      ? this.markKind() === NONE && !this.lexer.isDirective("%?")
      : kind === TokenKind.Separator || kind === TokenKind.End;
  }

  /** A left side and its rules. After an error, it goes on to where the next can start. */
  readGroup(): void {
    const lexer = this.lexer;
    if (lexer.kind === TokenKind.Semicolon) lexer.advance();
    else if (lexer.kind === TokenKind.Head ? this.readAlternatives() : this.fail(Problem.ExpectedRule)) return;
    else while (lexer.kind !== TokenKind.Head && !this.isOver) lexer.advance();
  }

  /** This and the other readers return false after an error. */
  private readAlternatives(): bool {
    const lexer = this.lexer;
    const lhs = lexer.value;
    this.file.names.records.setOnce(lhs, NameField.HeadAt, lexer.start);
    lexer.advance();
    const label = this.readLabel();
    do {
      if (!this.readRule(lhs, label)) return false;
      while (lexer.kind === TokenKind.Semicolon) lexer.advance();
    } while (lexer.kind === TokenKind.Bar);
    return true;
  }

  /** The current token is the colon or bar before the rule. */
  private readRule(lhs: i32, label: i32): bool {
    const lexer = this.lexer;
    this.start = lexer.start;
    this.end = lexer.end;
    this.firstElement = this.file.elements.count;
    this.firstMark = this.file.marks.count;
    this.precedence = this.emptyMark = this.actionStart = NONE;
    lexer.advance();
    while (lexer.kind !== TokenKind.Bar && lexer.kind !== TokenKind.Semicolon && lexer.kind !== TokenKind.Head) {
      if (this.atSymbol) this.readSymbol();
      else if (this.isOver) break;
      else if (!(this.markKind() === NONE ? this.readAction() : this.readMark())) return false;
    }
    this.finishRule(lhs, label);
    return true;
  }

  @inline
  private get atSymbol(): bool {
    const kind = this.lexer.kind;
    return kind === TokenKind.Name || kind === TokenKind.Character || kind === TokenKind.String;
  }

  @inline
  private get length(): i32 {
    return this.file.elements.count - this.firstElement;
  }

  private readSymbol(): void {
    const lexer = this.lexer;
    if (this.actionStart !== NONE) this.addMidRule();
    const start = lexer.start;
    const element = this.addElement(lexer.value, start, lexer.end);
    lexer.advance();
    const label = this.readLabel();
    this.describeElement(element, label, start, lexer.previousEnd);
  }

  private readLabel(): i32 {
    if (this.lexer.kind !== TokenKind.Bracketed) return NONE;
    const word = this.lexer.value;
    this.lexer.advance();
    return word;
  }

  private readAction(): bool {
    const lexer = this.lexer;
    const start = lexer.start;
    if (this.actionStart !== NONE) this.addMidRule();
    // The oldest grammars put "=" before an action.
    if (lexer.kind === TokenKind.Equals) lexer.advance();
    this.actionOuterStart = lexer.start;
    this.actionType = lexer.kind === TokenKind.Tag ? lexer.value : NONE;
    this.isPredicate = lexer.isDirective("%?");
    if (this.actionType !== NONE || this.isPredicate) lexer.advance();
    if (lexer.kind !== TokenKind.Code)
      return this.fail(lexer.start === start ? Problem.ExpectedRulePart : Problem.ExpectedCode);
    this.actionStart = lexer.start;
    this.actionEnd = lexer.end;
    this.actionReferences = lexer.value;
    lexer.advance();
    this.actionLabel = this.isPredicate ? NONE : this.readLabel();
    this.actionOuterEnd = lexer.previousEnd;
    return true;
  }

  private markKind(): MarkKind {
    const lexer = this.lexer;
    if (lexer.isDirective("%empty")) return MarkKind.Empty;
    if (lexer.isDirective("%prec")) return MarkKind.Precedence;
    if (lexer.isDirective("%expect")) return MarkKind.Expect;
    if (lexer.isDirective("%expect-rr")) return MarkKind.ExpectReduce;
    if (lexer.isDirective("%dprec")) return MarkKind.DynamicPrecedence;
    return lexer.isDirective("%merge") ? MarkKind.Merge : NONE;
  }

  private readMark(): bool {
    const lexer = this.lexer;
    const kind = this.markKind();
    const start = lexer.start;
    const argument = kind === MarkKind.Merge ? TokenKind.Tag : TokenKind.Number;
    if (kind === MarkKind.Empty) {
      if (this.emptyMark !== NONE) this.file.complain(Problem.SecondEmpty, start, lexer.end, NONE);
      else this.emptyMark = this.file.marks.count;
    } else {
      lexer.advance();
      if (!(kind === MarkKind.Precedence ? this.takePrecedence(start) : this.expect(argument))) return false;
    }
    this.addMark(kind, start, lexer.end, lexer.start);
    lexer.advance();
    return true;
  }

  private takePrecedence(directiveStart: i32): bool {
    const lexer = this.lexer;
    if (this.precedence !== NONE) this.file.complain(Problem.SecondPrecedence, directiveStart, lexer.previousEnd, NONE);
    if (!this.atSymbol) return this.fail(Problem.ExpectedPrecedenceToken);
    this.precedence = lexer.value;
    this.file.names.records.setOnce(lexer.value, NameField.PrecedenceAt, lexer.start);
    return true;
  }

  private expect(kind: TokenKind): bool {
    if (this.lexer.kind === kind) return true;
    return this.fail(kind === TokenKind.Tag ? Problem.ExpectedTag : Problem.ExpectedNumber);
  }

  private fail(expected: Problem): bool {
    const lexer = this.lexer;
    if (lexer.kind === TokenKind.End) this.file.complain(expected, lexer.previousEnd, lexer.previousEnd, NONE);
    else this.file.complain(lexer.kind === TokenKind.Invalid ? lexer.value : expected, lexer.start, lexer.end, NONE);
    return false;
  }

  private addMark(kind: MarkKind, start: i32, end: i32, argumentStart: i32): void {
    const marks = this.file.marks;
    const mark = marks.add(kind);
    marks.set(mark, MarkField.Start, start);
    marks.set(mark, MarkField.End, end);
    marks.set(mark, MarkField.ArgumentStart, argumentStart);
  }

  private addElement(name: i32, start: i32, end: i32): i32 {
    if (this.length === 0) this.start = start;
    this.end = end;
    this.file.names.records.setOnce(name, NameField.UsedAt, start);
    const element = this.file.elements.add(name);
    this.file.elements.set(element, ElementField.Start, start);
    return element;
  }

  private describeElement(element: i32, label: i32, outerStart: i32, outerEnd: i32): void {
    const elements = this.file.elements;
    elements.set(element, ElementField.Label, label);
    elements.set(element, ElementField.OuterStart, outerStart);
    elements.set(element, ElementField.OuterEnd, outerEnd);
  }

  /** The rule goes on after its action, so that action gets a nonterminal of its own. */
  private addMidRule(): void {
    const file = this.file;
    const name = file.names.addUnlisted(this.actionStart, this.actionEnd);
    file.names.records.set(name, NameField.HeadAt, this.actionStart);
    file.names.records.set(name, NameField.MidRuleUses, 0);
    file.names.records.set(name, NameField.Type, this.actionType);
    const rule = this.addRule(name, 0, this.actionStart, this.actionEnd);
    file.rules.set(rule, RuleField.MidRulePosition, this.length);
    // An %expect that has been read so far is about this action.
    for (let mark = this.firstMark; mark < file.marks.count; mark++) {
      const kind = file.marks.get(mark, MarkField.Kind);
      if (kind === MarkKind.Expect || kind === MarkKind.ExpectReduce) file.marks.setOnce(mark, MarkField.Rule, rule);
    }
    const element = this.addElement(name, this.actionStart, this.actionEnd);
    this.describeElement(element, this.actionLabel, this.actionOuterStart, this.actionOuterEnd);
    this.actionStart = NONE;
  }

  private finishRule(lhs: i32, label: i32): void {
    const marks = this.file.marks;
    if (this.emptyMark !== NONE) {
      this.start = marks.get(this.emptyMark, MarkField.Start);
      this.end = marks.get(this.emptyMark, MarkField.End);
      if (this.length > 0) this.file.complain(Problem.NotEmpty, this.start, this.end, NONE);
    }
    if (this.actionStart !== NONE && this.actionType !== NONE)
      this.addMark(MarkKind.FinalType, this.actionOuterStart, this.actionEnd, this.actionStart);
    const rule = this.addRule(lhs, this.length, this.start, this.end);
    this.file.rules.set(rule, RuleField.Label, label);
    this.file.rules.set(rule, RuleField.OuterEnd, this.lexer.previousEnd);
    this.file.rules.set(rule, RuleField.Precedence, this.precedence);
    for (let mark = this.firstMark; mark < marks.count; mark++) marks.setOnce(mark, MarkField.Rule, rule);
  }

  private addRule(lhs: i32, length: i32, start: i32, end: i32): i32 {
    const rules = this.file.rules;
    const rule = rules.add(lhs);
    rules.set(rule, RuleField.FirstElement, this.firstElement);
    rules.set(rule, RuleField.Length, length);
    rules.set(rule, RuleField.Start, start);
    rules.set(rule, RuleField.End, end);
    if (this.actionStart !== NONE) {
      rules.set(rule, RuleField.ActionStart, this.actionStart);
      rules.set(rule, RuleField.ActionEnd, this.actionEnd);
      rules.set(rule, RuleField.FirstReference, this.actionReferences);
      if (this.isPredicate) rules.set(rule, RuleField.IsPredicate, 1);
    }
    return rule;
  }
}
