// Syntax files with scanners: the speed of their parsers beside flex with bison and re2c with lemon, and of building them.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "./generation";
import { sqlLike } from "./grammars";
import { EMPTY_NODE, inTurn, isInstalled, markdownTable, ms, run, timeCommands, times } from "./measure";
import { compile, writeScratch } from "./subjects";
import { jsonText, luaText } from "./texts";

const COMPILERS = ["gcc", "clang"];
const NEEDED = ["flex", "bison", "re2c", "lemon", ...COMPILERS];
/** This many statements of the generated SQL have over 500 keywords and 6,000 states. */
const SQL_STATEMENTS = 200;

const pathOf = (name: string): string => resolve("bench/scanners", name);
const read = (name: string): string => readFileSync(pathOf(name), "latin1");

/** A scanner's frame with a language's rules, after one for each token that the grammar spells. */
function writeScanner(frame: string, language: string, ruleFor: (token: string, spelling: string) => string): string {
  const spelled = Array.from(read(`${language}.y`).matchAll(/(\w+) ("\S+")/g), ([, token, text]) =>
    ruleFor(token, text),
  );
  const rules = spelled.join("") + read(language + frame.slice(frame.indexOf(".")));
  return writeScratch(
    frame,
    read(frame).replace(/^RULES\n/m, () => rules),
  );
}

function forLemon(language: string): string {
  const rules = read(`${language}.y`)
    .replace(/ "\S+"|^%%$/gm, "")
    .replace(/^%.*/gm, "$&.")
    .replace(
      /^(\w+):([\w ]*?)(?: %prec (\w+))?( \{.*\})? ;$/gm,
      (_, left, right, level, action = "") => `${left} ::=${right}.${level ? ` [${level}]` : ""}${action}`,
    );
  return writeScratch("lemon-parser.y", `%token_type {int}\n%stack_size 1000\n%syntax_error { failed = 1; }\n${rules}`);
}

/** For each compiler, margana's program and its two rivals. */
function programsFor(language: string): string[][] {
  run(build(resolve(`examples/${language}.syn`)));
  run(["bison", "-o", "bison-parser.c", pathOf(`${language}.y`)]);
  run([
    "flex",
    "-Cf",
    "-o",
    "with-flex.c",
    writeScanner("with-flex.l", language, (token, text) => `${text}  return ${token};\n`),
  ]);
  run(["lemon", "-q", "-l", forLemon(language)]);
  run([
    "re2c",
    "-o",
    "with-re2c.c",
    writeScanner("with-re2c.re", language, (token, text) => `${text}  { TAKE; return ${token}; }\n`),
  ]);
  return COMPILERS.map((compiler) =>
    [pathOf(`${language}-margana.c`), "with-flex.c", "with-re2c.c"].map((source, index) => {
      const program = `./${language}-${compiler}-${index}`;
      run([compiler, "-O2", "-w", "-I.", "-Iout", resolve("bench/parsers/timing.c"), source, "-o", program]);
      return program;
    }),
  );
}

function rowsFor(language: string, texts: Record<string, string>, rounds: number): string[][] {
  const byCompiler = programsFor(language);
  return Object.entries(texts).flatMap(([title, text]) => {
    const input = writeScratch("input.txt", Buffer.from(text, "latin1"));
    const timeAndCount = (program: string): number[] => run([program, input]).split(" ").map(Number);
    return byCompiler.map((programs, index) => {
      const counts = new Set(programs.map((program) => timeAndCount(program)[1]));
      if (counts.size > 1 || counts.has(-1)) throw new Error(`the parsers disagree on ${title}`);
      const results = inTurn(
        2 * rounds + 1,
        programs.map((program) => () => timeAndCount(program)[0]),
      );
      const rates = results.map((time) => Math.round(text.length / time / 1000).toString());
      return [title, COMPILERS[index], ...rates, times(results[1] / results[0]), times(results[2] / results[0])];
    });
  });
}

export function scannedParsing(luaFiles: string[], rounds: number): string {
  if (!NEEDED.every(isInstalled)) return `This needs ${NEEDED.join(", ")}.\n`;
  const blocks = luaFiles.map((path) => `do ${readFileSync(path, "latin1").replace(/^#.*/, "")}\nend\n`);
  const lua = {
    "Lua, generated": luaText(),
    ...(blocks.length > 0 && { [`Lua, ${blocks.length} files`]: blocks.join("") }),
  };
  return markdownTable([
    ["text", "compiler", "margana, MB/s", "`flex -Cf` and bison", "re2c and lemon", "ratio to flex", "to re2c"],
    ...rowsFor("json", { "JSON, compact": jsonText(0), "JSON, indented": jsonText(2) }, rounds),
    ...rowsFor("lua", lua, rounds),
  ]);
}

/** A yacc grammar as a syntax file, in which NAME, NUMBER and STRING are scanned and other named tokens are keywords. */
function asSyntaxFile(path: string): string {
  const { symbols, rules, terminalCount } = compile(path).grammar;
  const spell = (symbol: number): string => {
    const { label } = symbols[symbol];
    return symbol >= terminalCount || /^(?:'|NAME$|NUMBER$|STRING$)/.test(label) ? label : `"${label.toLowerCase()}"`;
  };
  const levels: string[][] = [];
  for (const [symbol, { precedence }] of symbols.entries())
    if (precedence > 0) levels[precedence] = [...(levels[precedence] ?? []), spell(symbol)];
  const productions = rules
    .slice(1)
    .map(({ lhs, rhs }, at) => `${rules[at].lhs === lhs ? "" : spell(lhs)} -> ${rhs.map(spell).join(", ")}\n`);
  return `[ scanner {NAME, NUMBER, STRING}
word token = NAME
disregard ' ' + '\\n'
${levels.map((level) => `left {${level.join(", ")}}\n`).join("")}]
NAME -> 'a-z', ['a-z' + '0-9']...
NUMBER -> '0-9'...
STRING -> '"', ~'"'?..., '"'
grammar -> ${spell(rules[0].rhs[0])}, eof
${productions.join("")}`;
}

export function scannerBuilds(rounds: number): string {
  const yacc = writeScratch("sql-yacc.y", sqlLike(SQL_STATEMENTS));
  const scanned = writeScratch("sql-scanned.syn", asSyntaxFile(yacc));
  const commands = [EMPTY_NODE, ...[resolve("examples/lua.syn"), yacc, scanned].map((path) => build(path))];
  const [node, lua, yaccForm, scannedForm] = timeCommands(2 * rounds + 1, commands);
  const { automaton, grammar } = compile(scanned);
  const keywords = grammar.symbols.filter(({ label }) => label[0] === '"').length;
  return markdownTable([
    ["grammar", "build", "beside", "its time", "ratio"],
    ["examples/lua.syn", ms(lua), "`node -e 0`", ms(node), times(lua / node)],
    [
      `${keywords} keywords, ${automaton.stateCount} states`,
      ms(scannedForm),
      "its yacc form",
      ms(yaccForm),
      times(scannedForm / yaccForm),
    ],
  ]);
}
