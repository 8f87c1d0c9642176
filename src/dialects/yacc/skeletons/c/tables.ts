// The tables of a yacc parser.

import type { Automaton } from "../../../../core/automaton";
import type { PackedTables } from "../../../../core/tables";
import { type CWriter, narrowestType } from "../../../../emit/c-writer";
import { writePackedTables } from "../../../../emit/packed-tables";
import { END } from "../../../../grammar/grammar";
import type { YaccGrammar } from "../../grammar";
import type { YaccFeatures } from "./features";
import { messageName, tableName } from "./names";

const ERROR_SYMBOL = 1;
const INVALID_SYMBOL = 2;

const declare = (name: string) => (type: string) => `static const ${type} yy${name}`;

export function writeYaccTables(
  out: CWriter,
  grammar: YaccGrammar,
  automaton: Automaton,
  tables: PackedTables,
  features: YaccFeatures,
): void {
  const { ruleLhs, ruleStart, terminalCount } = grammar;
  writeConstants(out, grammar, tables, features);
  writeCodes(out, grammar, features);
  writePackedTables(out, tables, declare);
  out.table(
    "Each rule's left side, counting nonterminals from 0.",
    declare("rule_column"),
    ruleLhs.map((lhs) => lhs - terminalCount),
  );
  out.table(
    "The number of symbols in each rule.",
    declare("rule_length"),
    ruleLhs.map((_, rule) => ruleStart[rule + 1] - ruleStart[rule] - 1),
  );

  const forTracing = (isNeededAnyway: boolean, write: () => void): void => {
    if (isNeededAnyway) write();
    else out.conditionally("YYDEBUG", write);
  };
  forTracing(features.DESTRUCTORS, () =>
    out.table(
      "The symbol on which each state is entered.",
      declare("state_symbol"),
      stateSymbols(grammar, automaton, tables),
    ),
  );
  forTracing(false, () => out.table("The line of each rule.", declare("rule_line"), grammar.ruleLine));
  writeNames(out, grammar, features);
}

function writeConstants(out: CWriter, grammar: YaccGrammar, { codes }: PackedTables, features: YaccFeatures): void {
  out.line("/* An action below YYFIRST_FOLDED shifts and enters that state. YYFIRST_FOLDED + r stands for any");
  out.line("   state that can only reduce rule r. YYFIRST_REDUCE + r reduces rule r, and rule 0 accepts. */");
  const constants = {
    YYFIRST_FOLDED: codes.firstFolded,
    YYERROR_ACTION: codes.error,
    YYFIRST_REDUCE: codes.firstReduce,
    YYNTOKENS: grammar.terminalCount,
    YYNNTS: grammar.declared.length - grammar.terminalCount,
    YYNRULES: grammar.ruleLhs.length,
    YYMAXUTOK: grammar.highestCode,
    YYNO_SYMBOL: "(-2)",
    YYERROR_SYMBOL: ERROR_SYMBOL,
    YYINVALID_SYMBOL: INVALID_SYMBOL,
  };
  for (const [name, value] of Object.entries(constants)) out.line(`#define ${name} ${value}`);
  out.line(`\ntypedef ${narrowestType(0, codes.stay).name} yy_state_t;\n`);
  if (!features.SYMBOL_KINDS) out.line("typedef int yysymbol_kind_t;\n");
}

function writeCodes(out: CWriter, grammar: YaccGrammar, features: YaccFeatures): void {
  const tokens = grammar.declared.slice(0, grammar.terminalCount).map(({ code = 0, id }) => ({ code, id }));
  if (features.SPARSE_CODES) {
    tokens.sort((a, b) => a.code - b.code);
    out.table(
      "The token codes, ascending.",
      declare("token_code"),
      tokens.map(({ code }) => code),
    );
    out.table(
      "The symbol for each of those codes.",
      declare("translate"),
      tokens.map(({ id }) => id),
    );
    return;
  }
  const symbols = new Int32Array(grammar.highestCode + 1).fill(INVALID_SYMBOL);
  for (const { code, id } of tokens) symbols[code] = id;
  out.table("The symbol for each token code.", declare("translate"), symbols);
}

/** A folded state is entered on the last symbol of its rule. */
function stateSymbols(grammar: YaccGrammar, automaton: Automaton, { keptStates, codes }: PackedTables): Int32Array {
  const entered = automaton.enteredOn;
  const symbols = new Int32Array(codes.stay);
  for (let row = 1; row < keptStates.length; row++) symbols[row] = entered[keptStates[row]];
  for (let rule = 0; rule < grammar.ruleLhs.length; rule++)
    symbols[codes.firstFolded + rule] = Math.max(END, grammar.items[grammar.ruleStart[rule + 1] - 2]);
  return symbols;
}

function writeNames(out: CWriter, { declared, terminalCount }: YaccGrammar, features: YaccFeatures): void {
  const isDetailed = features.NAMED_ERRORS && !features.VERBOSE_ERRORS;
  const writeTableNames = (): void =>
    out.strings("Each symbol's name.", "static const char *const yytname", declared.map(tableName), true);
  if (features.TOKEN_TABLE) writeTableNames();
  else if (!isDetailed)
    out.conditionally(features.VERBOSE_ERRORS ? "YYDEBUG || defined yytnamerr" : "YYDEBUG", writeTableNames);

  const writeMessageNames = (): void => {
    const shown = features.VERBOSE_ERRORS ? declared.slice(0, terminalCount) : declared;
    out.strings(
      "The names that messages use.",
      "static const char *const yymessage_name",
      shown.map((symbol) => messageName(symbol, features.VERBOSE_ERRORS)),
    );
  };
  if (isDetailed) writeMessageNames();
  else if (features.VERBOSE_ERRORS) out.conditionally("!defined yytnamerr", writeMessageNames);
  out.line(`#define yysymbol_name(kind) ${isDetailed ? "yymessage_name" : "yytname"}[kind]\n`);
}
