// Writes a planned rewrite as yacc. The actions' `$n` and `@n` follow their elements.
import { alternativeDeletion, deletion, type Edit, edited, indentationAt } from "../../../analysis/fixes/edits";
import type { Candidate } from "../../../analysis/fixes/fixer";
import type { Part, Rewrite } from "../../../analysis/fixes/rewrites";
import type { RuleId, SymbolId } from "../../../grammar/grammar";
import type { Span } from "../../../text/source";
import type { YaccGrammar } from "../grammar";
import { listTokens, TokenKind } from "../read/lexer";

type Extent = Pick<Span, "start" | "end">;

export function* writeRewrite(
  grammar: YaccGrammar,
  { title, family, changes, disturbed, dropped }: Rewrite,
): Generator<Candidate> {
  const hasCode = (rule: RuleId): boolean => codeOf(grammar, rule).some((part) => grammar.written.hasAction(part));
  const isByHand =
    disturbed.some(hasCode) ||
    [...changes].some(([rule, alternatives]) => alternatives.some((parts) => !keepsMeaning(grammar, rule, parts)));
  const edits = [...changes].map(([rule, alternatives]) => replacement(grammar, rule, alternatives, isByHand));
  if (edits.every((edit) => edit !== undefined))
    yield { title, family, isByHand, edits: [...edits, ...dropped.flatMap((symbol) => removal(grammar, symbol))] };
}

/** Where a rule's right side stands: its elements, or else `%empty`, or else the place after the colon or bar. */
export function bodyOf({ rules, written, source }: YaccGrammar, rule: RuleId): Extent {
  const { rhs, span } = rules[rule];
  if (rhs.length === 0) return { start: source.text[span.start] === "%" ? span.start : span.end, end: span.end };
  return { start: written.outerElementAt(rule, 1).start, end: written.outerElementAt(rule, rhs.length).end };
}

/** A rule and its mid-rule actions' rules. */
function codeOf(grammar: YaccGrammar, rule: RuleId): RuleId[] {
  const actions = grammar.rules[rule].rhs.filter((symbol) => grammar.symbols[symbol].kind === "action");
  return [rule, ...actions.map((symbol) => grammar.ruleLhs.indexOf(symbol))];
}

/** Counting from 1, or 0 if the element is gone. */
function newPosition(parts: Part[], rule: RuleId, oldPosition: number): number {
  return parts.findIndex((part) => part.rule === rule && part.position === oldPosition - 1) + 1;
}

/** Whether the rule's actions, and the default one, would still find their values, and no comment would be lost. */
function keepsMeaning(grammar: YaccGrammar, rule: RuleId, parts: Part[]): boolean {
  const { written, tree, declared, source } = grammar;
  const { lhs, rhs } = grammar.rules[rule];
  const hasValue = written.hasActions && (!tree.usesTags || declared[lhs].type !== undefined);
  const passesFirst = hasValue && !written.hasAction(rule) && grammar.symbols[rhs[0]]?.kind !== "action";
  if (passesFirst && newPosition(parts, rule, 1) !== 1) return false;
  const isSpaceBefore = (position: number): boolean =>
    source.text
      .slice(written.outerElementAt(rule, position).end, written.outerElementAt(rule, position + 1).start)
      .trim() === "";
  if (!rhs.every((_, position) => position === 0 || isSpaceBefore(position))) return false;
  return codeOf(grammar, rule).every((code) =>
    written
      .referencesOf(code)
      .every(({ position }) => position === undefined || position < 1 || newPosition(parts, rule, position) > 0),
  );
}

function replacement(grammar: YaccGrammar, rule: RuleId, alternatives: Part[][], isByHand: boolean): Edit | undefined {
  const { source, written, tree } = grammar;
  const body = bodyOf(grammar, rule);
  const end = Math.max(body.end, written.outerEndOf(rule));
  if (alternatives.length === 0) return alternativeDeletion(source, body.start, end, /\s*\|\s*$/, /^\s*\|[ \t]*/);
  const spell = (parts: Part[]): string => {
    const textOf = ({ start, end: to }: Extent, owner: RuleId): string => {
      const edits = codeOf(grammar, owner)
        .flatMap((code) => codeEdits(grammar, code, (position) => newPosition(parts, rule, position), isByHand))
        .filter((edit) => edit.start >= start && edit.end <= to);
      return edited(source.text, edits, start, to);
    };
    const elements = parts.map((part) => textOf(written.outerElementAt(part.rule, part.position + 1), part.rule));
    const empty = tree.yaccMode ? "/* empty */" : "%empty";
    return (elements.join(" ") || empty) + textOf({ start: body.end, end }, rule);
  };
  const isAfterOpener = body.start === body.end;
  const indentation = indentationAt(source, body.start);
  const bar = `\n${indentation.endsWith("  ") ? indentation.slice(0, -2) : indentation}| `;
  return { start: body.start, end, text: (isAfterOpener ? " " : "") + alternatives.map(spell).join(bar) };
}

/** Renumbers an action's references, or empties it. */
function codeEdits(
  { written, source }: YaccGrammar,
  rule: RuleId,
  renumber: (position: number) => number,
  empties: boolean,
): Edit[] {
  const action = written.actionOf(rule);
  if (empties) return action ? [{ start: action.start, end: action.end, text: "{}" }] : [];
  return written.referencesOf(rule).flatMap(({ span: { start, end }, position }) => {
    const digits = /(?<=[$@>])\d+$/.exec(source.text.slice(start, end))?.[0];
    return digits && position && position > 0 ? { start: end - digits.length, end, text: `${renumber(position)}` } : [];
  });
}

/** Deletes a nonterminal's rules, and its name from the declarations. */
function removal({ source, tree, declared }: YaccGrammar, symbol: SymbolId): Edit[] {
  const tokens = [...listTokens(source, 0), ...listTokens(source, tree.separator?.end ?? 0)];
  const isSymbol = (at: number): boolean =>
    [TokenKind.Name, TokenKind.Character, TokenKind.String].includes(tokens[at].kind);
  const { name } = declared[symbol];
  const edits: Edit[] = [];
  tokens.forEach(({ kind, start, end }, at) => {
    if (end - start !== name.length || !source.text.startsWith(name, start)) return;
    if (kind === TokenKind.Head) {
      let last = at;
      const stops = [TokenKind.Head, TokenKind.Separator, TokenKind.End];
      while (
        !stops.includes(tokens[last + 1].kind) &&
        (tokens[last].kind !== TokenKind.Semicolon || tokens[last + 1].kind === TokenKind.Bar)
      )
        last++;
      edits.push(deletion(source, start, tokens[last].end));
    } else if (start < (tree.separator?.start ?? 0)) {
      const directive = tokens.findLastIndex((token, index) => index < at && token.kind === TokenKind.Directive);
      const isAlone =
        !isSymbol(at + 1) && tokens.slice(directive, at).every((_, index) => !isSymbol(directive + index));
      edits.push(
        isAlone ? deletion(source, tokens[directive].start, end) : { start: tokens[at - 1].end, end, text: "" },
      );
    }
  });
  return edits;
}
