// The speed of C parsers for yacc grammars, beside bison's, byacc's and lemon's, under both compilers.
import { existsSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { INVALID_SYMBOL, type YaccGrammar } from "../src/dialects/yacc/grammar";
import { range } from "./grammars";
import {
  type Command,
  costOf,
  inTurn,
  isInstalled,
  marganaBison,
  markdownTable,
  run,
  scratch,
  TooSlow,
  times,
} from "./measure";
import { type ActionWriter, forLemon, forYacc, nameOf } from "./notations";
import { compile, preferGiven, type Subject, writeScratch } from "./subjects";
import { hasRealTokens, tokenStream } from "./token-streams";

const COMPILERS = ["gcc", "clang"];
const GENERATORS = ["margana", "bison", "byacc", "lemon"];
const SECONDS_ALLOWED = 120;

/** The grammar's own tokens follow the built-in ones, and get codes from here on. */
const FIRST_TOKEN = INVALID_SYMBOL + 1;
const FIRST_CODE = 300;
const codeOf = (token: number): number => (token === 0 ? 0 : token - FIRST_TOKEN + FIRST_CODE);

interface Program {
  path: string;
  compileTime: number;
  objectBytes: number;
}

/** An action that calls anything becomes a call of `node`, and any other a copy. An empty rule always has a value. */
function standInActions({ written, rules }: YaccGrammar): ActionWriter {
  return (rule, result, first, last) => {
    const span = written.actionOf(rule);
    if (!span && rules[rule].rhs.length > 0) return undefined;
    const calls = span?.source.text.slice(span.start, span.end).includes("(");
    return `{ ${result} = ${calls ? `node(${rule}, ${first}, ${last})` : last}; }`;
  };
}

/** Writes GENERATOR.c for each generator that can. With locations, only margana and bison take part. */
function generateParsers(grammar: YaccGrammar, hasLocations: boolean): void {
  const tokens = range(grammar.terminalCount).slice(FIRST_TOKEN);
  const actions = standInActions(grammar);
  const declarations = tokens.map((token) => `%token ${nameOf(grammar, token)} ${codeOf(token)}\n`).join("");
  const yacc = writeScratch(
    "stand-in.y",
    (hasLocations ? "%locations\n" : "") + declarations + forYacc(grammar, actions),
  );
  for (const name of GENERATORS) rmSync(join(scratch, `${name}.c`), { force: true });
  run(marganaBison("-o", "margana.c", yacc));
  run(["bison", "-o", "bison.c", yacc]);
  if (hasLocations) return;
  const settings = `%token ${tokens.map((token) => nameOf(grammar, token)).join(" ")}.
%token_type {long}\n%stack_size 1000\n%syntax_error { failed = 1; }\n`;
  const lemon = writeScratch("lemon.y", settings + forLemon(grammar, actions));
  // Lemon exits with 1 when a grammar has conflicts, and byacc with 2 when its tables are full.
  const others: [Command, number][] = [
    [["lemon", "-q", lemon], 1],
    [["byacc", "-o", "byacc.c", yacc], 2],
  ];
  for (const [command, allowedStatus] of others.filter(([[program]]) => isInstalled(program))) {
    try {
      run(command, { allowedStatus, secondsAllowed: SECONDS_ALLOWED });
    } catch (error) {
      if (!(error instanceof TooSlow)) throw error;
    }
  }
}

function compileParser(compiler: string, generator: string): Program | undefined {
  if (!existsSync(join(scratch, `${generator}.c`))) return undefined;
  const defines = [
    `BENCH_PARSER_FILE="${generator}.c"`,
    `BENCH_${generator.toUpperCase()}`,
    `BENCH_FIRST_CODE=${FIRST_CODE}`,
    "NDEBUG",
  ];
  const flags = ["-O2", "-w", "-I.", ...defines.map((define) => `-D${define}`)];
  const { processor } = costOf([compiler, ...flags, "-c", resolve("bench/parsers/token-stream.c"), "-o", "parser.o"]);
  run([compiler, "-O2", resolve("bench/parsers/timing.c"), "parser.o", "-o", generator]);
  const objectBytes = Number(run(["size", "parser.o"]).split("\n")[1].trim().split(/\s+/)[3]);
  return { path: `./${generator}`, compileTime: processor, objectBytes };
}

/** The cells of one row. A parser that runs other actions than bison's is not timed. */
function race(compiler: string, input: string, tokenCount: number, rounds: number): string[] {
  const programs = GENERATORS.map((generator) => compileParser(compiler, generator));
  const [ours, bisons] = programs as Program[];
  const results = ({ path }: Program): number[] => run([path, input]).split(" ").map(Number);
  const [, checksum] = results(bisons);
  if (checksum === -1 || results(ours)[1] !== checksum) throw new Error(`the parsers disagree on ${input}`);
  const timers = programs.map((program) =>
    program && results(program)[1] === checksum ? () => results(program)[0] : () => Number.NaN,
  );
  const spent = inTurn(2 * rounds + 1, timers);
  return [
    ...spent.map((time) => (Number.isNaN(time) ? "-" : (tokenCount / time / 1000).toFixed(1))),
    times(spent[1] / spent[0]),
    times(ours.objectBytes / bisons.objectBytes),
    times(ours.compileTime / bisons.compileTime),
  ];
}

export function yaccParsing(subjects: Subject[], rounds: number): string {
  if (!isInstalled("bison")) return "This needs bison.\n";
  const real = subjects.filter(hasRealTokens);
  const chosen = real.length > 0 ? real : preferGiven(subjects.filter(({ hasActions }) => !hasActions)).slice(-3);
  const rows = chosen.flatMap((subject) => {
    const compiled = compile(subject.path);
    const codes = Int32Array.from(tokenStream(subject, compiled), codeOf);
    const input = writeScratch(`${subject.name}.tokens`, new Uint8Array(codes.buffer));
    return [false, true].flatMap((hasLocations) => {
      generateParsers(compiled.grammar as YaccGrammar, hasLocations);
      const label = `${subject.name}${real.length > 0 ? "" : ", random sentences"}${hasLocations ? ", `%locations`" : ""}`;
      return COMPILERS.filter(isInstalled).map((compiler) => [
        label,
        compiler,
        ...race(compiler, input, codes.length, rounds),
      ]);
    });
  });
  const rates = GENERATORS.map((name, index) => (index === 0 ? `${name}, million tokens/s` : name));
  return markdownTable([
    ["tokens", "compiler", ...rates, "speed against bison", "object's size", "compile time"],
    ...rows,
  ]);
}
