// The constants and tables of a C parser.
import type { CWriter } from "../../../../emit/c-writer";
import { writeShortCuts } from "../../../../emit/packed-tables";
import type { Emission } from "../../../../emit/skeleton";
import { ERROR_SYMBOL, INVALID_SYMBOL, type YaccGrammar } from "../../grammar";
import { isTranslated, messageNameLiterals, tableNameLiterals } from "../symbol-names";
import { type Declarer, writeCodeTables, writeNameTable, writeParseTables, writeStateSymbols } from "../tables";
import { type Features, MAX_PORTABLE_INT } from "./features";

/** Programs read these tables by bison's names. */
const SHARED_NAMES: Record<string, string> = { translate: "yytranslate", rule_lhs: "yyr1", rule_length: "yyr2" };

const declare: Declarer = (name) => (type) => `static const ${type} ${SHARED_NAMES[name] ?? `yym_${name}`}`;

/** `debugMacro` is the name that YYDEBUG has under the parser's prefix. */
export function writeTables(
  out: CWriter,
  grammar: YaccGrammar,
  emission: Emission,
  features: Features,
  debugMacro: string,
): void {
  writeConstants(out, grammar, emission);
  if (!features.RAW_CODES) writeCodeTables(out, grammar, declare);
  writeParseTables(out, emission.tables, declare);
  if (features.SHORT_CUTS) writeShortCuts(out, emission.tables, declare);
  const comment = "Each rule's left side, for traces and for actions. A compiler drops it if neither reads it.";
  out.uncounted(() => out.table(comment, declare("rule_lhs"), grammar.ruleLhs));

  if (features.DESTRUCTORS) writeStateSymbols(out, emission.tables, declare);
  out.conditionally(debugMacro, () => {
    if (!features.DESTRUCTORS) writeStateSymbols(out, emission.tables, declare);
    out.table("The line of each rule.", declare("rule_line"), grammar.ruleLine);
    if (!features.TABLE_NAMES && !features.PLAIN_NAMES) writeTableNames(out, grammar, features);
  });
  if (features.TABLE_NAMES) writeTableNames(out, grammar, features);
  if (features.PLAIN_NAMES) writePlainNames(out, grammar, features);
}

function writeConstants(out: CWriter, grammar: YaccGrammar, { automaton, tables }: Emission): void {
  const { codes } = tables;
  out.write(`/* An action below YYM_FIRST_FOLDED shifts and enters that state. YYM_FIRST_FOLDED + r stands for any
   state that can only reduce rule r. YYM_FIRST_REDUCE + r reduces rule r, and rule 0 accepts. */
#define YYM_FIRST_FOLDED ${codes.firstFolded}
#define YYM_ERROR_ACTION ${codes.error}
#define YYM_FIRST_REDUCE ${codes.firstReduce}
/* The number of columns of gotos. */
#define YYM_COLUMNS ${tables.defaultGoto.length}

#define YYNTOKENS ${grammar.terminalCount}
#define YYNNTS ${grammar.declared.length - grammar.terminalCount}
#define YYNRULES ${grammar.ruleLhs.length}
#define YYNSTATES ${automaton.stateCount}
#define YYMAXUTOK ${grammar.highestCode}
#define YYM_NO_TOKEN (-2)
#define YYM_NO_SYMBOL (-2)
#define YYM_ERROR_SYMBOL ${ERROR_SYMBOL}
#define YYM_INVALID_SYMBOL ${INVALID_SYMBOL}
enum { YYENOMEM = -2 };

typedef ${stateType(Math.max(automaton.stateCount, codes.stay) - 1)} yy_state_t;
typedef int yy_state_fast_t;

`);
}

/** A program's yyoverflow sees this type, so it is the one that bison would choose. */
function stateType(greatest: number): string {
  if (greatest <= 0x7f) return "yytype_int8";
  if (greatest <= 0xff) return "yytype_uint8";
  return greatest <= MAX_PORTABLE_INT ? "yytype_int16" : "int";
}

function writeTableNames(out: CWriter, { declared, terminalCount }: YaccGrammar, features: Features): void {
  const literals = tableNameLiterals(declared);
  writeNameTable(out, "Each symbol's name.", "static const char *const yytname", literals);
  if (!features.VERBOSE_ERRORS) return;
  const comment = "The part that messages need, so that a compiler can drop the rest.";
  writeNameTable(out, comment, "static const char *const yym_token_name", literals.slice(0, terminalCount));
}

function writePlainNames(out: CWriter, { declared }: YaccGrammar, features: Features): void {
  let literals = messageNameLiterals(declared);
  if (features.TRANSLATED) {
    const marks = declared.map((symbol) => Number(isTranslated(symbol)));
    out.table("Whether each symbol's name is translated.", declare("is_translated"), marks);
    literals = literals.map((literal, id) => (marks[id] ? `N_(${literal})` : literal));
  }
  writeNameTable(out, "Each symbol's name in messages.", "static const char *const yym_message_name", literals);
}
