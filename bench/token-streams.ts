// The tokens on which parsers are timed: a grammar's own, if NAME.tokens.gz lies beside it, or else random sentences.
import { existsSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import type { YaccGrammar } from "../src/dialects/yacc/grammar";
import type { SymbolId } from "../src/grammar/grammar";
import type { Compiled } from "../src/pipeline";
import { tokenSource } from "../src/stepper/input";
import { parse } from "../src/stepper/run";
import { machineOf } from "../src/trace/machine";
import { randomSentence, randomSource } from "./sentences";
import type { Subject } from "./subjects";

const RANDOM_TOKENS = 1_000_000;
const SENTENCE_STEPS = [25, 50, 100, 200, 400];

const streamPath = ({ path }: Subject): string => path.replace(/\.\w+$/, ".tokens.gz");

export function hasRealTokens(subject: Subject): boolean {
  return existsSync(streamPath(subject));
}

/** Sentences as terminals, each with the end marker. */
export function tokenStream(subject: Subject, compiled: Compiled): SymbolId[] {
  return hasRealTokens(subject) ? realTokens(subject, compiled.grammar as YaccGrammar) : randomTokens(compiled);
}

/** The file has token codes of 16 bits, low byte first, and a zero after each sentence. */
function realTokens(subject: Subject, { declared, terminalCount }: YaccGrammar): SymbolId[] {
  const terminalOf = new Map(declared.slice(0, terminalCount).map(({ code, id }) => [code, id]));
  const bytes = gunzipSync(readFileSync(streamPath(subject)));
  return Array.from({ length: bytes.length >> 1 }, (_, at) => {
    const terminal = terminalOf.get(bytes.readUInt16LE(2 * at));
    if (terminal === undefined) throw new Error(`${streamPath(subject)}: token ${at + 1} is not the grammar's`);
    return terminal;
  });
}

function randomTokens(compiled: Compiled): SymbolId[] {
  const machine = machineOf(compiled);
  const random = randomSource(1);
  const tokens: SymbolId[] = [];
  while (tokens.length < RANDOM_TOKENS) {
    // The longest of several, since many are next to empty. Precedence and conflicts make a parser reject some.
    const [sentence = []] = SENTENCE_STEPS.map((steps) => randomSentence(compiled, random, steps))
      .filter((candidate) => parse(machine, tokenSource(candidate), false).kind === "accept")
      .sort((a, b) => b.length - a.length);
    tokens.push(...sentence);
  }
  return tokens;
}
