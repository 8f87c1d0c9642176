// What the yacc commands print when they are asked about themselves.
import version from "#embedded/version";
import type { Question } from "../dialects/yacc/command/options";
import { BISON_VERSION } from "../dialects/yacc/flags";

const help = (name: string): string => `Usage: ${name} [OPTION]... FILE
Builds a C or C++ parser from a yacc or bison grammar. A FILE of - is standard input.

Outputs:
  -o, --output=FILE              the parser's name
  -b, --file-prefix=PREFIX       name the outputs PREFIX.tab.c and so on
  -y, --yacc                     name them y.tab.c and so on, and define tokens as macros too
  -d                             write a header too
  -H, --header[=FILE]            the same, perhaps naming it
  -v, --verbose                  write the states to a .output file
  -r, --report=ITEMS             the same, with states, itemsets, lookaheads, solved, counterexamples, all or none
      --report-file=FILE         that file's name
  -g, --graph[=FILE]             write the automaton for Graphviz
  -x, --xml[=FILE]               write it as XML
      --html[=FILE]              write it as a web page, and as XML
  -M, --file-prefix-map=OLD=NEW  inside the outputs, spell paths with NEW in place of OLD

The parser:
  -L, --language=LANGUAGE        c or c++
  -S, --skeleton=NAME            yacc.c, lalr1.cc, glr.c or glr.cc
  -D, --define=NAME[=VALUE]      as %define
  -F, --force-define=NAME[=VALUE]  as %define, overruling the grammar
  -p, --name-prefix=PREFIX       use this in place of yy in external names
  -t, --debug                    compile in the code that yydebug turns on
      --locations                track locations
  -l, --no-lines                 write no #line directives
  -k, --token-table              include the table of token names

Messages:
  -W, --warnings[=LIST]          all, none, error, or categories, each perhaps after no-, error= or no-error=:
                                 conflicts-sr, conflicts-rr, counterexamples, dangling-alias, deprecated,
                                 empty-rule, midrule-values, precedence, yacc, other
  -u, --update                   mend old spellings and %empty in the grammar, and write nothing else
  -f, --feature[=LIST]           no-caret hides source lines; syntax-only writes nothing
      --color[=WHEN]             always, never or auto
  -V, --version                  -h, --help

Examples:
  ${name} -d calc.y       write calc.tab.c and calc.tab.h
  ${name} -y -d calc.y    write y.tab.c and y.tab.h
`;

export function answer(name: string, question: Question, isBison: boolean): string {
  if (question === "help") return help(name);
  // The engines and messages are built in, so the only folder to name is margana's own.
  if (question !== "version") return `${__dirname}\n`;
  const bison = BISON_VERSION.join(".");
  if (!isBison) return `${name} ${version.number} (reads the grammars of bison ${bison})\n`;
  // Scripts search every line: perf for "bison", libpcap for a number after a space, and PHP for "GNU Bison", of
  // whose fourth word it keeps all but the small letters. The second line gives none of them anything.
  return `bison (GNU Bison) ${bison}
This program is margana v${version.number}, and not GNU Bison. The line above is for build systems that check it.
`;
}
