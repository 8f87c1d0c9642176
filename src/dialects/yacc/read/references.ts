// Rewrites $$, $1, $name, @$ and the like as C. After this, the user's code is plain C.
import type { Reporter } from "../../../diagnostics/reporter";
import { skipOpaque } from "../../../text/c-text";
import type { Code, Span } from "../../../text/source";
import { isMidRule, type YaccSymbol } from "./symbols";
import type { YaccRule, YaccTree } from "./tree";

/** The sign, a tag, and then one of: `$`, a number, a bracketed name, a plain name. */
const REFERENCE = /([$@])(?:<((?:->|[^\n>])+>*)>)?(?:(\$)|(-?\d+)|\[([\w.-]+)\]|([A-Za-z_]\w*))/y;

interface Reference {
  isLocation: boolean;
  tag: string | undefined;
  /** A position, a name, or nothing for `$$`. */
  target: number | string | undefined;
  span: Span;
  text: string;
}

export class References {
  /** The mid-rule actions whose values are set or read. Default destructors apply to no others. */
  readonly usedMidRules = new Set<YaccSymbol>();
  /** With `api.value.type union`, tags are types, and not members. */
  private readonly tagsAreTypes: boolean;

  constructor(
    private readonly tree: YaccTree,
    private readonly reporter: Reporter,
  ) {
    this.tagsAreTypes = tree.variables.get("api.value.type")?.value === "union";
  }

  inAction(rule: YaccRule, action: Code): Code {
    const outer = rule.within?.rule ?? rule;
    const depth = rule.within?.position ?? rule.rhs.length;
    return this.rewrite(action, (reference) => {
      const position = typeof reference.target === "string" ? this.findName(reference, rule) : reference.target;
      if (position === undefined) return reference.isLocation ? "(yyloc)" : this.typed("yyval", reference, rule.lhs);
      if (position > depth) {
        this.reporter.error(
          reference.span,
          "bad-reference",
          `${reference.text} is out of range: this action follows ${depth} of the rule's symbols`,
        );
      }
      const offset = position - depth;
      return reference.isLocation
        ? `(yylsp[${offset}])`
        : this.typed(`yyvsp[${offset}]`, reference, outer.rhs[position - 1]);
    });
  }

  /** For code about one symbol, or for the initial action, where only `$$` and `@$` make sense. */
  inSymbolCode(code: Code, value: string, location: string, type: string | undefined): Code {
    return this.rewrite(code, ({ isLocation, tag, target, span, text }) => {
      if (target !== undefined) this.reporter.error(span, "bad-reference", `${text} has no meaning outside a rule`);
      return isLocation ? `(${location})` : this.member(value, tag ?? type);
    });
  }

  private rewrite(code: Code, translate: (reference: Reference) => string): Code {
    const { text, span } = code;
    const significant = /[$@"'/]/g;
    let result = "";
    let copied = 0;
    while (significant.test(text)) {
      const at = significant.lastIndex - 1;
      REFERENCE.lastIndex = at;
      const match = REFERENCE.exec(text);
      if (!match) {
        significant.lastIndex = Math.max(at + 1, skipOpaque(text, at));
        continue;
      }
      const [whole, sign, tag, , digits, bracketed, plain] = match;
      const isLocation = sign === "@";
      const target = digits === undefined ? (bracketed ?? plain) : Number(digits);
      const where = span.source.span(span.start + at, span.start + at + whole.length);
      this.tree.locations ||= isLocation;
      result += text.slice(copied, at) + translate({ isLocation, tag, target, span: where, text: whole });
      copied = significant.lastIndex = at + whole.length;
    }
    return { text: result + text.slice(copied), span };
  }

  /** The position that a name refers to, or nothing for the action's own value. */
  private findName({ target, span, text }: Reference, rule: YaccRule): number | undefined {
    const outer = rule.within?.rule ?? rule;
    const own = rule.within ? rule.within.position + 1 : 0;
    const named = [outer.lhs, ...outer.rhs].flatMap((symbol, position) =>
      (outer.names?.[position] ?? symbol.name) === target ? position : [],
    );
    // A mid-rule action sees neither the left side nor what comes after it.
    const visible = rule.within ? named.filter((position) => position > 0 && position <= own) : named;
    if (visible.length !== 1) {
      const problem =
        visible.length > 1
          ? "is ambiguous; name the one you mean, as in symbol[name]"
          : "names no symbol that this action can see";
      this.reporter.error(span, "bad-reference", `${text} ${problem}`);
    }
    return visible[0] === own ? undefined : visible[0];
  }

  private typed(value: string, { tag, span, text }: Reference, symbol: YaccSymbol | undefined): string {
    const type = tag ?? (symbol?.mergedInto ?? symbol)?.type;
    if (symbol && isMidRule(symbol)) this.usedMidRules.add(symbol);
    if (type === undefined && (this.tree.usesTags || this.tree.unions.length > 0)) {
      const fix =
        symbol && !isMidRule(symbol) ? `declare one for ${symbol.name} with %type` : `write $<type>${text.slice(1)}`;
      this.reporter.error(span, "untyped-reference", `${text} has no declared type; ${fix}`);
    }
    return this.member(value, type);
  }

  private member(value: string, type: string | undefined): string {
    if (type === undefined) return `(${value})`;
    return this.tagsAreTypes ? `(*(${type} *) (void *) &${value})` : `(${value}.${type})`;
  }
}
