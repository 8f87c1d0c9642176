// Writes a planned rewrite in a syntax file's notation. Parameters go by name, so procedures stay as they are.
import { alternativeDeletion, deletion, type Edit, indentationAt } from "../../../analysis/fixes/edits";
import type { Candidate } from "../../../analysis/fixes/fixer";
import { type Part, type Rewrite, symbolAt } from "../../../analysis/fixes/rewrites";
import type { RuleId } from "../../../grammar/grammar";
import type { SynGrammar } from "../read/numbering";
import type { RuleNode, Term } from "../read/tree";

/** Gives nothing if one of the rules is not in the file as it is in the grammar. */
export function* writeRewrite(
  grammar: SynGrammar,
  { title, family, changes, disturbed, dropped }: Rewrite,
): Generator<Candidate> {
  const { source, tree, drafts } = grammar;
  const nodes = nodesByStart(grammar);
  const nodeOf = (rule: RuleId): RuleNode | undefined =>
    drafts[rule].written ? nodes.get(drafts[rule].span.start) : undefined;
  const textOf = (part: Part): string => {
    const element = nodeOf(part.rule)?.elements[part.position];
    if (!element) return grammar.symbols[symbolAt(grammar, part)].label;
    return source.text.slice(element.term.span.start, (element.parameter ?? element.term).span.end);
  };

  const edits: Edit[] = [];
  for (const [rule, alternatives] of changes) {
    const node = nodeOf(rule);
    if (!node) return;
    const isEmpty = node.elements.length === 0;
    const start = isEmpty ? node.span.end : node.span.start;
    const end = endOf(source.text, node);
    if (alternatives.length === 0) {
      const edit = alternativeDeletion(source, start, end, /\s*(?:\||\n[ \t]*->)[ \t]*$/, /^\s*(?:\||->)[ \t]*/);
      if (!edit) return;
      edits.push(edit);
      continue;
    }
    const procedure = source.text.slice(node.span.end, end);
    const isOutermost = tree.productions.some(({ rules }) => rules.includes(node));
    const opener = isOutermost ? `\n${indentationAt(source, start).slice(0, -3) || " "}-> ` : " | ";
    const text = alternatives.map((parts) => parts.map(textOf).join(", ") + procedure).join(opener);
    edits.push({ start, end, text: isEmpty ? ` ${text}` : text });
  }
  const names = dropped.map((symbol) => grammar.symbols[symbol].label);
  for (const { heads, span } of tree.productions)
    if (heads.length === 1 && names.includes(heads[0].text)) edits.push(deletion(source, span.start, span.end));

  const isByHand =
    disturbed.some((rule) => drafts[rule].procedure) ||
    [...changes].some(([rule, alternatives]) => alternatives.some((parts) => !keepsMeaning(grammar, rule, parts)));
  yield { title, family, edits, isByHand };
}

/** Whether the rule's procedure would still have its parameters, or without one, the rule the same value. */
function keepsMeaning({ drafts, rules, symbols }: SynGrammar, rule: RuleId, parts: Part[]): boolean {
  const { elements, procedure, heads } = drafts[rule];
  const indexOf = (position: number): number =>
    parts.findIndex((part) => part.rule === rule && part.position === position);
  if (elements.some(({ parameter }, position) => parameter && indexOf(position) < 0)) return false;
  const isUsed = drafts.some((draft) =>
    draft.elements.some(({ token, parameter }) => parameter && heads.includes(token.original ?? token)),
  );
  const hasValue = isUsed || (heads[0].type ?? "void") !== "void";
  return procedure !== undefined || !hasValue || indexOf(0) === 0 || symbols[rules[rule].rhs[0]]?.kind === "action";
}

function endOf(text: string, { span, procedure }: RuleNode): number {
  if (!procedure) return span.end;
  const end = procedure.span.end + 1;
  return procedure.form === "block" && text[end] === ";" ? end + 1 : end;
}

/** The productions' rules, and those of the virtual productions within them. */
function nodesByStart({ tree }: SynGrammar): Map<number, RuleNode> {
  const nodes = new Map<number, RuleNode>();
  const within = (term: Term): RuleNode[] =>
    term.kind === "choice" ? term.rules : "operand" in term ? within(term.operand) : [];
  const pending = tree.productions.flatMap(({ rules }) => rules);
  for (const node of pending) {
    nodes.set(node.span.start, node);
    for (const { term } of node.elements) for (const inner of within(term)) pending.push(inner);
  }
  return nodes;
}
