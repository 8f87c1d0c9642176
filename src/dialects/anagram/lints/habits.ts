// Errors that come from writing another notation: regular expressions, EBNF or yacc. Each is recognized by the text
// around an error that has been found anyway, so a habit can change a message but never the meaning of a file.
import { edited } from "../../../analysis/fixes/edits";
import { findTerminator } from "../../../text/c-text";
import { cTokens } from "../../../text/c-tokens";
import type { Span } from "../../../text/source";

/** A statement's text on each side of an error. In `before`, each literal is one quote, and comments are left out. */
interface TextAround {
  before: string;
  after: string;
}

const REACH = 2000;

export const YACC_HABIT =
  "this looks like yacc, which margana reads from a file whose name ends in .y; a syntax file has rules such as sum -> sum, '+', term";

const PLUS_HABIT = '"x+" is not AnaGram, where + joins sets of characters; write x... for one or more';
const KEYWORD_HABIT = 'only sets of characters take +, -, & and ~; for one of several keywords, write {"a" | "b"}';
const CLASS_HABIT =
  "\"[a-z]\" is a regular expression's class, but here brackets mean optional; write 'a-z' + '0-9', and ~ for what is not in a set";

/** The first that fits is taken. A habit needs every pattern that it has to match. */
const HABITS: { before?: RegExp; after?: RegExp; test?: (text: TextAround) => boolean; advice: string }[] = [
  {
    after: /^%prec\b/,
    advice:
      "there is no %prec: a rule has the level of its last element that has one, and a name can be given a level too",
  },
  { after: /^%[%{a-z]/, advice: YACC_HABIT },
  {
    before: /^[\w\s]+$/,
    after: /^:/,
    advice:
      'a production has "->" where yacc has ":", and commas between its elements; a yacc grammar goes in a .y file',
  },
  { before: /^[\w\s$]+=$/, after: /^>/, advice: 'the arrow is written "->"' },
  { after: /^<[\w -]+>/, advice: "a name needs no angle brackets, as it does in BNF, and may be several words" },
  { before: /^[\w ]+$/, after: /^-\w/, advice: "a name cannot have a hyphen, but it may have blanks or underscores" },
  {
    test: isInAction,
    advice:
      "an action in braces is yacc's; write ={ ... } after a rule or !{ ... } in it, and name a value as x:name, not $1",
  },
  {
    before: /[\w')\]}]\s*$/,
    after: /^\*/,
    advice: '"x*" is not AnaGram; write x?... for any number of x, or [a | b]... for any number of several',
  },
  { before: /\S$/, after: /^\+/, advice: PLUS_HABIT },
  { before: /[^\s+]\+(?:\s*|\s*\n\S.*)$/, advice: PLUS_HABIT },
  {
    before: /.\([^()]*$/s,
    after: /^(?:[|,"{[?:]|\.\.\.)/,
    advice:
      '"(a | b)" is not AnaGram, where parentheses group only sets of characters; write {a | b}, or [a | b] if it is optional',
  },
  { test: isInClass, advice: CLASS_HABIT },
  { before: /[-+&~]\s*$/, after: /^".*"/, advice: KEYWORD_HABIT },
  { after: /^[-+&]\s*["']/, advice: KEYWORD_HABIT },
  {
    before: /^[\w ]+=[^=]*$/,
    after: /^[|,]/,
    advice:
      'a definition with "=" names one set or token; for alternatives or a sequence, write a production with "->"',
  },
  { before: /:\s*\w+$/, after: /^(?:\?|\.\.\.)/, advice: "the name of a value comes last, as in x...:name" },
  { before: /->/, after: /^;/, advice: 'a rule ends with its line, and needs no ";"' },
  {
    before: /->.*[\w'\]}.?][ \t]*$/s,
    after: /^(?:[A-Za-z_[~]|\d+\b|'(?:\\.|.)(?:-.)?'|".+")/,
    advice: "a comma is missing; the elements of a rule have commas between them",
  },
];

/** What to say of an error at `span`, in a statement that begins at `start`, if a habit explains it. */
export function habitAt({ source, start: at }: Span, start: number): string | undefined {
  const before = masked(source.text.slice(Math.max(start, at - REACH), at));
  const after = source.text.slice(at, at + REACH);
  return HABITS.find(
    (habit) =>
      (habit.before?.test(before) ?? true) &&
      (habit.after?.test(after) ?? true) &&
      (habit.test?.({ before, after }) ?? true),
  )?.advice;
}

/** Whether the error is at a block of C after a rule, or at the start of one that was read as alternatives. */
function isInAction({ before, after }: TextAround): boolean {
  const opened = /\{[^{}'|=!]*$/.exec(before)?.[0] ?? "";
  const block = opened + after;
  if (!before.includes("->") || !block.startsWith("{")) return false;
  const end = findTerminator(block, 1, "}");
  return end < 0 ? opened === "" : /^[^|]*[;$]|^\{\s*\}/.test(masked(block.slice(0, end + 1)));
}

function isInClass({ before, after }: TextAround): boolean {
  const opened = /\[[^[\]\s]*$/.exec(before)?.[0] ?? "";
  return /^\[(?:\^[^\]\s]+|[^\]\s,|']*\w-\w[^\]\s,|']*)\]/.test(opened + after);
}

/** The same for a name that stands in a set expression, but is no set. */
export function habitInSet({ source, start, end }: Span): string | undefined {
  const before = source.text.slice(Math.max(0, start - REACH), start);
  const after = source.text.slice(start, start + REACH);
  // In `item+ next`, either name can be the one that is no set.
  if (/[^\s+]\+\s+$/.test(before) || /^\+\s/.test(source.text.slice(end, end + 2))) return PLUS_HABIT;
  return isInClass({ before, after }) ? CLASS_HABIT : undefined;
}

function masked(text: string): string {
  const edits = cTokens(text).flatMap(({ kind, start, end }) =>
    kind === "comment" || kind === "literal" ? { start, end, text: kind === "literal" ? "'" : "" } : [],
  );
  return edited(text, edits);
}
