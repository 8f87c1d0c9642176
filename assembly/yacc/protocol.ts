// The numbers that cross between the yacc module and its host. Both compilers build this file.
//
// The module does what a yacc file needs done for each byte, token or rule, and the host decides what
// declarations mean. They share tables of records: record r's field f is integer r * Width + f, and a
// field that says nothing is NONE. Offsets count bytes of the file, and an end is exclusive.
//
// The module imports nothing, since V8 would start its optimizing compiler just to wrap an import.

export const NONE = -1;

/** Code is indented to its own column up to here. Further right, a grammar written on one line would grow as the square of its length. */
export const MAX_COLUMN = 400;

export enum TokenKind {
  Name,
  /** A name that a colon follows. The colon, and a bracketed name before it, are tokens of their own. */
  Head,
  Character,
  String,
  /** A string within `_( )`. */
  Translated,
  Number,
  Tag,
  Bracketed,
  Code,
  Prologue,
  Directive,
  /** `%%` */
  Separator,
  Colon,
  Bar,
  Semicolon,
  Equals,
  Invalid,
  End,
}

export enum TokenField {
  Kind,
  Start,
  End,
  /** A symbol's name, a tag's or bracketed name's word, code's first reference, or an Invalid token's Problem. */
  Value,
  Width,
}

/** Each distinct text between `< >` or `[ ]`, or after `$` or `@`. */
export enum WordField {
  Start,
  End,
  Width,
}

/** Each distinct identifier or literal, and each mid-rule action. It starts as a word does. */
export enum NameField {
  Start,
  End,
  /** Where it first is a rule's left side, first stands on a right side, and first follows `%prec`. */
  HeadAt,
  UsedAt,
  PrecedenceAt,
  /** For a mid-rule action, how many references there are to its value. */
  MidRuleUses,
  /** The word of its type. The host fills in this and the rest once it has read the declarations. */
  Type,
  Symbol,
  Precedence,
  Width,
}

/** Rule 0 is the start rule. A mid-rule action is an empty rule that comes before the rule that holds it. */
export enum RuleField {
  Lhs,
  /** The word in brackets after the left side. */
  Label,
  /** Its first element; for a mid-rule action, that of the rule that holds it. */
  FirstElement,
  Length,
  /** For a mid-rule action, how many elements come before it. */
  MidRulePosition,
  /** The symbols, or else `%empty`, or else the colon or bar. */
  Start,
  End,
  /** The action, with its braces. */
  ActionStart,
  ActionEnd,
  FirstReference,
  /** 1 if the action is `%?{ }`: an expression that must hold. */
  IsPredicate,
  /** The end of the rule's last part of any kind. */
  OuterEnd,
  /** The name after `%prec`. */
  Precedence,
  Width,
}

export enum ElementField {
  Name,
  Label,
  Start,
  /** With its bracketed name, and an action's tag or `%?`. */
  OuterStart,
  OuterEnd,
  Width,
}

/** What stands in a rule besides symbols and actions. */
export enum MarkKind {
  Empty,
  Precedence,
  Expect,
  ExpectReduce,
  /** `%dprec` */
  DynamicPrecedence,
  Merge,
  /** A tag before the rule's last action. */
  FinalType,
}

export enum MarkField {
  Kind,
  Rule,
  /** With its argument, if it has one. */
  Start,
  End,
  ArgumentStart,
  Width,
}

export enum ReferenceKind {
  Value,
  Location,
  /** A `$` or `@` that starts no reference. */
  Stray,
  /** Follows the references of each piece of code that has any. */
  Last,
}

/** The position of `$$` and `@$`. */
export const OWN = 0x40000000;

export enum ReferenceField {
  Kind,
  Start,
  End,
  Tag,
  /** A named reference's word. Its position is filled in when references are resolved, as its shape is. */
  Word,
  Position,
  Shape,
  Width,
}

/** References of one shape are spelled alike. There are few shapes, so the host can spell each. */
export enum ShapeField {
  Kind,
  /** From the top of the stack, which is 0; or OWN. */
  Offset,
  Type,
  Width,
}

export enum Table {
  Tokens,
  Words,
  Names,
  Rules,
  Elements,
  Marks,
  References,
  Shapes,
  Complaints,
  LineStarts,
  // Four arrays of FlatGrammar, and the line of each rule.
  Items,
  RuleStart,
  RuleLhs,
  RulePrecedence,
  RuleLine,
}

export enum Problem {
  StrayCharacter,
  UnclosedComment,
  UnclosedQuote,
  UnclosedBracket,
  ExpectedRule,
  ExpectedRulePart,
  ExpectedCode,
  ExpectedNumber,
  ExpectedTag,
  ExpectedPrecedenceToken,
  SecondPrecedence,
  SecondEmpty,
  NotEmpty,
  StrayReference,
  /** The detail is how many symbols the action follows. */
  OutOfRange,
  UnknownReference,
  AmbiguousReference,
  /** As `$a.b`, where the rule has `a.b` as well as `a`. The span has the longer name. */
  MisleadingReference,
  /** The detail is the symbol's name, or NONE. */
  UntypedReference,
}

/** An error or a warning, which the host puts into words. */
export enum ComplaintField {
  Problem,
  Start,
  End,
  Detail,
  Width,
}
