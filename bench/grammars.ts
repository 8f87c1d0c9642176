// Generated grammars: one shaped like a real SQL dialect, and shapes that are hard on generators.

export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const tokens = (prefix: string, count: number): string[] => range(count).map((index) => `${prefix}${index}`);

/** Distinct words that share prefixes as real ones do. */
function word(index: number): string {
  let text = "";
  for (let rest = ((index + 1) * 7919) % 308915776; text.length < 6; rest = Math.floor(rest / 26))
    text += String.fromCharCode(97 + (rest % 26));
  return text;
}

/**
 * About 31 states for each statement. Every statement has keywords of its own, up to 500 of which may
 * also be names, and statements share expressions and clauses.
 */
export function sqlLike(statements: number): string {
  const operators = tokens("OP", 24);
  const soft = tokens("SOFT", Math.min(500, statements));
  const rules = range(statements).map((i) => {
    const other = soft[(i * 7) % soft.length];
    return `
statement${i}: KEY${i} name options${i} tail${i}
  | KEY${i} ON names '(' expressions ')' where
  | KEY${i} AS ${other} name '=' expression
  | KEY${i} WITH clause${i} FROM name where ;
options${i}: /* empty */ | options${i} WITH clause${i} ;
clause${i}: ${other} name | SUB${i} expression | SUB${i} ON NUMBER ;
tail${i}: /* empty */ | AS names ;`;
  });
  return `%token NAME NUMBER STRING ON AS WITH FROM WHERE
%token ${[...soft, ...tokens("KEY", statements), ...tokens("SUB", statements)].join(" ")}
${range(8)
  .map((level) => `%left ${operators.slice(3 * level, 3 * level + 3).join(" ")}`)
  .join("\n")}
%%
script: /* empty */ | script statement ';' ;
statement: ${tokens("statement", statements).join(" | ")} ;
${rules.join("")}
where: /* empty */ | WHERE expression ;
names: name | names ',' name ;
name: NAME | soft ;
soft: ${soft.join(" | ")} ;
expressions: expression | expressions ',' expression ;
expression: name | NUMBER | STRING | name '(' expressions ')' | '(' expression ')'
  | ${operators.map((operator) => `expression ${operator} expression`).join("\n  | ")} ;
`;
}

/** The grammar with a typed action on each rule, of about the length and density of references that PostgreSQL's have. */
export function withActions(grammar: string): string {
  const [declarations, rules] = grammar.split("%%\n");
  const nonterminals = rules.match(/^\w+(?=:)/gm) ?? [];
  const isNonterminal = new Set(nonterminals);
  const withAction = (alternative: string): string => {
    const symbols = alternative.replace("/* empty */", "").split(/\s+/).filter(Boolean);
    const children = symbols.flatMap((symbol, index) =>
      isNonterminal.has(symbol) ? `      add_child(node, $${index + 1}, @${index + 1});\n` : [],
    );
    return `${alternative.trimEnd()}
    {
      /* The node owns its children. */
      struct node *node = new_node(context, "${symbols[0] ?? "empty"}", @$);
${children.join("")}      $$ = node;
    }
  `;
  };
  return `%{
#include "nodes.h"
%}
%define api.pure
%union { struct node *node; }
%type <node> ${nonterminals.join(" ")}
${declarations}%%
${rules.replace(/(?<=[:|])(?:[^|;']|'.')*/g, withAction)}`;
}

/** Commands that are keywords, each with an optional second keyword and an argument. */
export function keywordLanguage(keywords: number, settings = ""): string {
  const commands = range(keywords >> 1).map(
    (i) => ` -> "${word(2 * i)}", "${word(2 * i + 1)}"?, ${i % 2 ? "number" : "{'(', number, ')'}"}?`,
  );
  return `[
  disregard blank
  lexeme {number}
  distinguish lexemes
  distinguish keywords {'a-z'}
  ${settings}
]
blank = ' ' + '\\n'
eof = -1
script $ -> command..., eof
number -> '0-9'...
command
${commands.join("\n")}
`;
}

/** File names and texts. */
export function hardShapes(): Record<string, string> {
  const levels = 400;
  return {
    "optional-30.syn": `s $ -> ${range(30)
      .map((i) => `"${word(i)}"?`)
      .join(", ")}, 0\n`,
    "choice-600.syn": `s $ -> {${range(600)
      .map((i) => `t${i}`)
      .join(" | ")}}..., end\n`,
    "keywords-400.syn": keywordLanguage(400, "~case sensitive"),
    "precedence-400.y": `%token N\n${tokens("%left P", levels).join("\n")}\n%%\ne: N ${tokens("| e P", levels).join(" e\n")} e;\n`,
    "strata-400.y": `%token N ${tokens("P", levels).join(" ")}\n%%\n${range(levels)
      .map((i) => `e${i}: e${i + 1} | e${i} P${i} e${i + 1};`)
      .join("\n")}\ne${levels}: N | '(' e0 ')';\n`,
    "chain-10000.y": `%%\n${range(10000)
      .map((i) => `c${i}: c${i + 1};`)
      .join("\n")}\nc10000: 'x';\n`,
    "chain-10000.syn": `c0 $ -> c1\n${range(9999)
      .map((i) => `c${i + 1} -> c${i + 2}`)
      .join("\n")}\nc10000 -> 'x'\n`,
    "over-65535-states.y": sqlLike(2400),
  };
}
