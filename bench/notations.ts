// A grammar's rules and precedence, written afresh for each generator. Symbols are named by their numbers.
import { appendTo } from "../src/collections/maps";
import { type Grammar, type RuleId, SymbolFlag, type SymbolId } from "../src/grammar/grammar";

/** A rule's action, if it has one, given how its result and its first and last values are spelled. */
export type ActionWriter = (rule: RuleId, result: string, first: string, last: string) => string | undefined;

interface Notation {
  /** What ends a declaration. */
  end: string;
  rule(id: RuleId, left: string, right: string[], precedence: string | undefined): string;
}

export function nameOf({ symbols, terminalCount }: Grammar, symbol: SymbolId): string {
  return symbols[symbol].flags & SymbolFlag.Error ? "error" : `${symbol < terminalCount ? "T" : "n"}${symbol}`;
}

function written(grammar: Grammar, notation: Notation): { precedence: string; rules: string[] } {
  const { symbols, rules } = grammar;
  const name = (symbol: SymbolId): string => nameOf(grammar, symbol);
  const levels = new Map<number, SymbolId[]>();
  for (const [symbol, { precedence }] of symbols.entries()) if (precedence > 0) appendTo(levels, precedence, symbol);
  const declarations = [...levels]
    .sort((a, b) => a[0] - b[0])
    .map(([, members]) => {
      const { flags } = symbols[members[0]];
      const side = flags & SymbolFlag.Left ? "left" : flags & SymbolFlag.Right ? "right" : "nonassoc";
      return `%${side} ${members.map(name).join(" ")}${notation.end}\n`;
    });
  return {
    precedence: declarations.join(""),
    rules: rules.map(({ lhs, rhs, precedence }, id) => {
      const mark = levels.get(precedence)?.[0];
      const right = id === 0 ? rhs.slice(0, 1) : rhs;
      return notation.rule(id, name(lhs), right.map(name), mark === undefined ? undefined : name(mark));
    }),
  };
}

export function forLemon(grammar: Grammar, actionOf: ActionWriter = () => undefined): string {
  const { precedence, rules } = written(grammar, {
    end: ".",
    rule(id, left, right, mark) {
      const action = actionOf(id, "RESULT", right.length > 0 ? "FIRST" : "0", ["0", "FIRST"][right.length] ?? "LAST");
      // Lemon refuses a label that the action does not use.
      const labelled = (name: string, label: string): string => (action?.includes(label) ? `${name}(${label})` : name);
      const body = right.map((name, at) =>
        at === 0 ? labelled(name, "FIRST") : at === right.length - 1 ? labelled(name, "LAST") : name,
      );
      return `${labelled(left, "RESULT")} ::= ${body.join(" ")}.${mark ? ` [${mark}]` : ""} ${action ?? ""}\n`;
    },
  });
  return precedence + rules.join("");
}

/** The tokens must have been declared. */
export function forYacc(grammar: Grammar, actionOf: ActionWriter): string {
  const { precedence, rules } = written(grammar, {
    end: "",
    rule(id, left, right, mark) {
      const action = actionOf(id, "$$", right.length > 0 ? "$1" : "0", right.length > 0 ? `$${right.length}` : "0");
      return `${left}: ${right.join(" ")}${mark ? ` %prec ${mark}` : ""} ${action ?? ""};\n`;
    },
  });
  return `${precedence}%start ${nameOf(grammar, grammar.rules[0].rhs[0])}\n%%\n${rules.slice(1).join("")}`;
}
