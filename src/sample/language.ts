import { unresolvedConflicts } from "../analysis/conflicts";
import { Continuations } from "../analysis/continuations";
import { AbstractParser } from "../analysis/search/abstract-parser";
import { shortSentences } from "../analysis/search/short-sentences";
import type { Automaton } from "../core/automaton";
import type { Grammar, StateId, SymbolId } from "../grammar/grammar";
import type { Compiled } from "../pipeline";
import { spellerFor } from "../sentences/adjacency";
import { avoidProcedures } from "../sentences/avoidance";
import { generatorFor, type SentenceGenerator } from "../sentences/generator";
import type { Speller } from "../sentences/spelling";
import { Surroundings } from "../sentences/surroundings";
import { Words } from "../sentences/words";
import type { Input, LookAhead } from "../stepper/input";
import { readerFor } from "../stepper/readers";
import { parse } from "../stepper/run";
import { type ParseNode, type Stack, treesOn } from "../stepper/stack";
import { parseAsGlr } from "../trace/glr";
import { type Machine, machineOf } from "../trace/machine";
import { readingsOf } from "./readings";

const LONGEST_SHORT_SENTENCE = 20;

/** What a parser made of an input. */
export interface ParseResult {
  input: Input;
  /** It is undecided if the steps ran out, or if it rests on a procedure. Nothing may be concluded from that. */
  verdict: "accepted" | "rejected" | "undecided";
  /** The parse tree; or after an error, the trees of what was read before it. */
  trees: ParseNode[];
  /** Of accepted input. Only a GLR parser can be left with more than the one above. */
  readings: ParseNode[][];
  /** Whether a GLR parser has readings that nothing decides between, which a compiled one reports as an error. */
  isAmbiguous: boolean;
  /** The stack under `trees`. */
  stack: Stack;
  /** The offset of the token that is an error, or else of what is left unread. */
  stop: number;
  error?: LookAhead;
  decisions: SeenLookAhead[];
  /** Roughly what it cost. */
  steps: number;
}

/** A look-ahead that a parser acted on. `after` is the end of the last token that it had shifted. */
export interface SeenLookAhead extends LookAhead {
  state: StateId;
  after: number;
}

export class Language {
  readonly grammar: Grammar;
  readonly automaton: Automaton;
  readonly generator: SentenceGenerator;
  readonly surroundings: Surroundings;
  readonly continuations: Continuations;
  readonly speller: Speller;
  /** Only where the input is text. */
  readonly words: Words | undefined;
  /** Whether the parser follows every reading of its conflicts. */
  readonly isGeneralized: boolean;
  /** The labels of the scanner's tokens whose procedures could change what is read. */
  readonly avoided: string[];
  private readonly read: (text: string) => Input;

  /** The grammar must have been compiled with all look-aheads. */
  constructor(
    readonly compiled: Compiled,
    readonly machine: Machine = machineOf(compiled),
  ) {
    const { automaton, form, labels } = avoidProcedures(compiled.automaton, machine.input);
    this.grammar = compiled.grammar;
    this.automaton = automaton;
    this.avoided = labels;
    this.generator = generatorFor(automaton);
    this.surroundings = new Surroundings(this.generator);
    this.continuations = new Continuations(automaton);
    this.speller = spellerFor(automaton, form);
    this.words = form.kind === "text" ? new Words(form.lexicon) : undefined;
    this.isGeneralized = machine.disambiguators !== undefined;
    this.read = readerFor(machine, form);
  }

  attempt(text: string): ParseResult {
    const { machine, isGeneralized } = this;
    const input = this.read(text);
    const glr = isGeneralized ? parseAsGlr(machine, input) : undefined;
    const decisions: SeenLookAhead[] = [];
    const last = parse(glr ? { ...machine, shortCuts: false } : machine, input, true, (stack, lookAhead, own) => {
      decisions.push({ ...lookAhead, state: stack.state, after: stack.node?.end ?? 0 });
      return glr?.steer(stack, lookAhead, own);
    });
    const [stack, error] = last.kind === "error" ? [last.shifted, last.lookAhead] : [last.stack];
    const trees = treesOn(stack);
    const open = glr?.ambiguities.filter(({ decision }) => decision.kind !== "prefer") ?? [];
    const readings = open.length > 0 ? readingsOf(machine, input) : [trees];
    const isKnown = readings && (glr || !isGeneralized) && !input.doubts?.size;
    return {
      input,
      verdict: isKnown ? (error ? "rejected" : "accepted") : "undecided",
      trees,
      readings: readings ?? [],
      isAmbiguous: open.some(({ decision }) => decision.kind === "ambiguous"),
      stack,
      stop: error?.start ?? last.offset,
      error,
      decisions,
      // To follow all readings takes time that is up to cubic in the input's length.
      steps: decisions.length + (glr?.ambiguities.length ?? 0) ** 3 + (readings ? 0 : decisions.length ** 2),
    };
  }

  /** What the parser takes, from the shortest on, for as long as the steps last. */
  shortSentences(steps: number): Iterable<SymbolId[]> {
    const { automaton } = this;
    const open = this.isGeneralized ? unresolvedConflicts(automaton) : [];
    return shortSentences(new AbstractParser(automaton, open), LONGEST_SHORT_SENTENCE, steps);
  }

  /** The parse of an input that is fit to be a sample: the parser reads all of it, and accepts. */
  sampleParse(text: string | undefined): ParseResult | undefined {
    if (text === undefined) return undefined;
    // `trace` drops carriage returns where a compiled parser keeps them, and both must take a sample.
    if (!this.machine.keepsCarriageReturns && text.includes("\r") && !this.sampleParse(text.replaceAll("\r", "")))
      return undefined;
    const attempt = this.attempt(text);
    return attempt.verdict === "accepted" && !attempt.isAmbiguous && attempt.stop >= text.length ? attempt : undefined;
  }
}

/** Each node comes before those inside it. Nothing is listed from inside one that `isLeaf`. */
export function nodesOf(trees: readonly ParseNode[], isLeaf?: (node: ParseNode) => boolean): ParseNode[] {
  const nodes = [...trees];
  for (const node of nodes) for (const child of isLeaf?.(node) ? [] : node.children) nodes.push(child);
  return nodes;
}
