// Marks what the user's C says of the grammar: references to values, the names of tokens, and the members of %union.
import type { Span } from "../../../text/source";
import type { Entity } from "../../editor";
import { type IndexBuilder, isMember } from "../../index-builder";
import type { CodePiece, Element } from "./walk";

/** After the sign of a reference come a tag, and then one of: `$` or a number, a bracketed name, a plain name. */
const IN_CODE = /["'/]|[$@](?:<([^\n>]*>*)>)?(?:(\$|-?\d+)|\[([\w.-]+)\]|([A-Za-z_]\w*))|\w+/g;
/** What the generated code puts before a token's name, in the names of its other constants and functions. */
const DERIVED_NAME = /^(?:YYSYMBOL_|S_|make_)/;

/** `tokenPrefix` is `api.token.prefix`. */
export function markCode(index: IndexBuilder, piece: CodePiece, tokenPrefix: string): void {
  const { source } = index;
  const tokenIn = (identifier: string): Entity | undefined => {
    const plain = identifier.startsWith(tokenPrefix) ? identifier.slice(tokenPrefix.length) : "";
    const derived = DERIVED_NAME.test(identifier) ? identifier.replace(DERIVED_NAME, "") : "";
    const entity = index.symbols.get(plain) ?? index.symbols.get(derived);
    return entity?.kind === "token" && !entity.fixed ? entity : undefined;
  };
  index.code(piece, IN_CODE, (match, at) => {
    const [found] = match;
    const end = at + found.length;
    if (found[0] === "$" || found[0] === "@") markReference(index, piece, match, source.span(at, end));
    else if (piece.directive === "%union") {
      if (/^\s*[;,[]/.test(source.text.slice(end, end + 20)))
        index.occur(index.word("type", found), "definition", source.span(at, end));
    } else {
      const token = tokenIn(found);
      if (token && !isMember(source.text, at)) index.occur(token, "use", source.span(end - token.name.length, end));
    }
  });
}

function markReference(index: IndexBuilder, piece: CodePiece, match: RegExpExecArray, span: Span): void {
  const { source, start, end } = span;
  const [, tag, place, bracketed, plain] = match;
  if (tag) index.occur(index.word("type", tag), "use", source.span(start + 2, start + 2 + tag.length));
  const { elements = [], position = 0 } = piece.rule ?? {};
  if (place !== undefined) {
    // In the middle of a rule, `$$` is the action's own value.
    const own = position === elements.length - 1 ? 0 : position;
    const element = place === "$" ? elements[own] : elements.slice(1)[Number(place) - 1];
    const written = tag === undefined ? span : source.span(end - place.length, end);
    if (element?.symbol) index.point(element.symbol, written);
    else index.highlight("value", written);
    return;
  }
  const name = bracketed ?? plain;
  const entity = nameable(elements).find((candidate) => candidate.name === name);
  const nameEnd = bracketed ? end - 1 : end;
  if (!entity) return;
  const occurrence = index.occur(entity, "use", source.span(nameEnd - name.length, nameEnd));
  if (plain) occurrence.spell = bracketedIfNeeded;
}

/** A label hides its element's own name. */
export function nameable(elements: Element[]): Entity[] {
  return elements.flatMap(({ label, symbol }) => label ?? (symbol && symbol.kind !== "literal" ? symbol : []));
}

export function bracketedIfNeeded(name: string): string {
  return /[.-]/.test(name) ? `[${name}]` : name;
}
