// The words that a procedure mentions, in its own text or in the macros and functions of the embedded C that it uses.
// With `#define NO REFUSE_TOKEN`, a procedure that says NO mentions REFUSE_TOKEN too.
import { findTerminator, replaceComments } from "../../../text/c-text";
import type { SyntaxTree } from "./tree";

const MACRO = /#[ \t]*define[ \t]+(\w+)((?:\\\r?\n|.)*)/g;
const FUNCTION_HEAD = /\b(\w+)\s*\([^(){};]*\)\s*\{/g;

/** The words in the body of each macro or function. */
type Bodies = Map<string, string[]>;

export class Mentions {
  private macros?: Bodies;
  private functions?: Bodies;

  constructor(private readonly tree: SyntaxTree) {}

  throughMacros(code: string): Set<string> {
    this.macros ??= this.definitions(macrosIn);
    return closure(wordsOf(code), this.macros);
  }

  /** Through macros and functions, and not in comments. */
  throughFunctions(code: string): Set<string> {
    this.functions ??= this.definitions((text) => [...macrosIn(text), ...functionsIn(text)]);
    return closure(wordsOf(replaceComments(code, false, () => " ")), this.functions);
  }

  private definitions(find: (text: string) => [name: string, body: string][]): Bodies {
    const { prologue, embedded } = this.tree;
    const found: Bodies = new Map();
    for (const { text } of prologue ? [prologue, ...embedded] : embedded)
      for (const [name, body] of find(text)) found.set(name, wordsOf(body).concat(found.get(name) ?? []));
    return found;
  }
}

function macrosIn(text: string): [string, string][] {
  return Array.from(text.matchAll(MACRO), ([, name, body]) => [name, body]);
}

function functionsIn(text: string): [string, string][] {
  const found: [string, string][] = [];
  FUNCTION_HEAD.lastIndex = 0;
  for (let head = FUNCTION_HEAD.exec(text); head; head = FUNCTION_HEAD.exec(text)) {
    const end = findTerminator(text, FUNCTION_HEAD.lastIndex, "}");
    if (end < 0) break;
    found.push([head[1], text.slice(FUNCTION_HEAD.lastIndex, end)]);
    FUNCTION_HEAD.lastIndex = end;
  }
  return found;
}

function closure(start: string[], definitions: Bodies): Set<string> {
  const words = new Set(start);
  for (const word of words) for (const inner of definitions.get(word) ?? []) words.add(inner);
  return words;
}

function wordsOf(code: string): string[] {
  return code.match(/\w+/g) ?? [];
}
