import { unresolvedConflicts } from "../../../analysis/conflicts";
import { Continuations, type Passage } from "../../../analysis/continuations";
import { appendTo, groupedBy, remembered } from "../../../collections/maps";
import { accepts, readsInput } from "../../../core/actions";
import type { Automaton } from "../../../core/automaton";
import { successor } from "../../../core/navigation";
import { membersOf } from "../../../core/token-set";
import { END, NONE, type StateId, type SymbolId } from "../../../grammar/grammar";
import type { InputForm } from "../../../grammar/input-form";
import { bytesOfCodes, type Lexicon, type LexiconKeyword, terminalOf } from "../../../grammar/lexicon";
import { generatorFor } from "../../../sentences/generator";
import { randomSource } from "../../../sentences/random";
import { piecesOf } from "../../../sentences/spelling";
import { Surroundings, variation } from "../../../sentences/surroundings";
import { leavesOf, type Tree } from "../../../sentences/tree";
import { Words } from "../../../sentences/words";
import type { Input } from "../../../stepper/input";
import { readerFor } from "../../../stepper/readers";
import { readable } from "../../../text/bytes";

/** A terminal of a sentence. Without a text it has its usual one. */
export interface SpelledToken {
  token: SymbolId;
  text?: string;
}

/** The same words, in each of the states where they are suspect. */
interface Site {
  states: StateId[];
  rule?: Passage["rule"];
  words: SpelledToken[];
}

const MAX_CUTS_OF_A_KEYWORD = 12;
const MAX_RANDOM_ENTRIES = 4;
const MAX_SCANS = 30_000;

export class Suspects {
  private readonly random = randomSource(1);
  private readonly continuations: Continuations;
  private readonly surroundings: Surroundings;
  private readonly sites = new Map<string, Site>();

  /** The automaton must be of a grammar whose settings have been undone. */
  constructor(
    private readonly automaton: Automaton,
    form: InputForm,
  ) {
    this.continuations = new Continuations(automaton);
    this.surroundings = new Surroundings(generatorFor(automaton));
    for (const { state, token, rule, winner } of unresolvedConflicts(automaton))
      for (const action of [rule, winner]) this.add([state], [{ token }], action);
    if (form.kind !== "text") return;
    const states = [...automaton.enteredOn.keys()].filter(
      (state) => automaton.isReachable(state) && readsInput(automaton, state),
    );
    if (form.lexicon.scanner) this.addRivalTokens(states, form.lexicon, readerFor(automaton, form));
    else for (const keyword of form.lexicon.keywords) this.addKeyword(states, form.lexicon, keyword);
  }

  /** Round 0 gives the shortest, with one for each rule too. There is nothing for a try that has failed. */
  *sentences(round: number): Generator<SpelledToken[] | undefined> {
    const { continuations, random, automaton } = this;
    const generator = generatorFor(automaton);
    for (const { states, rule, words } of this.sites.values()) {
      const state = round === 0 ? states[0] : random.pick(states);
      const passage = { state, rule, tokens: words.map(({ token }) => token) };
      const stack = continuations.stackFor(passage, random, Math.min(round, MAX_RANDOM_ENTRIES));
      const [parse] = continuations.sentences(stack, passage, variation(generator, random, round).fill);
      yield parse && this.wordsOf(parse.root, (place) => words[place - parse.offset]?.text);
    }
    for (const rule of round === 0 ? automaton.grammar.ruleLhs.keys() : []) {
      const tree = this.surroundings.sentenceUsing(rule, variation(generator, random, 0));
      yield tree && this.wordsOf(tree, () => undefined);
    }
  }

  /** With a blank wherever one may stand. A tree with disregarded text is left out: skipping is greedy on purpose. */
  private wordsOf(tree: Tree, textAt: (place: number) => string | undefined): SpelledToken[] | undefined {
    const { grammar } = this.automaton;
    const blankOf = (symbol: SymbolId): SymbolId | undefined => grammar.symbols[symbol].blank;
    const isSkippedText = ({ symbol, terminals }: Tree): boolean => terminals > 0 && blankOf(symbol) !== undefined;
    if ([...leavesOf([tree], isSkippedText)].some(isSkippedText)) return undefined;
    let place = 0;
    return [...piecesOf(grammar, [tree])].flatMap((piece): SpelledToken[] => {
      const blank = blankOf(piece);
      if (blank === undefined) return [{ token: piece, text: textAt(place++) }];
      const tokens = generatorFor(this.automaton).blank(blank);
      return tokens.every((token) => grammar.symbols[token].sample?.trim() === "")
        ? tokens.map((token) => ({ token }))
        : [];
    });
  }

  private add(states: StateId[], words: SpelledToken[], rule?: Passage["rule"]): void {
    if (states.length === 0) return;
    const key = `${rule} ${JSON.stringify(words)}`;
    const site = remembered(this.sites, key, (): Site => ({ states: [], rule, words }));
    for (const state of states) site.states.push(state);
  }

  private addKeyword(states: StateId[], lexicon: Lexicon, keyword: LexiconKeyword): void {
    const { automaton } = this;
    const { token, codes, notBefore } = keyword;
    // The keyword's last character again makes a longer word of it, if there can be one.
    const again = characterOf(lexicon, keyword, codes.length - 1, automaton);
    const cuts = cutsOf(lexicon, keyword, automaton).flatMap((words) => [words, [...words, again]]);
    const taking = (some: StateId[], next: SymbolId): StateId[] =>
      some.filter((state) => accepts(automaton, state, next));
    const looking = taking(states, token);
    const contested = looking.filter((state) => cuts.some(([first]) => accepts(automaton, state, first.token)));
    this.add(contested, [{ token }]);
    if (notBefore.length > 0) this.add(looking, [{ token }, again]);
    for (const words of cuts) this.add(taking(contested, words[0].token), words);
  }

  /** Adds the tokens and pairs of tokens whose text the scanner misreads when all of a state's terminals compete. */
  private addRivalTokens(states: StateId[], lexicon: Lexicon, read: (text: string) => Input): void {
    const { decisions, sets, grammar, structure } = this.automaton;
    const words = new Words(lexicon);
    const texts = [
      ...words.tokens.flatMap((token) => words.of(token)),
      ...grammar.symbols.slice(0, grammar.terminalCount).flatMap(({ sample }) => sample ?? []),
    ];
    const spellings = new Map<SymbolId, string[]>();
    for (const token of words.tokens)
      for (const text of new Set(texts))
        if (words.spell(token, codesOf(text, lexicon))) appendTo(spellings, token, text);
    const separator = lexicon.scanner?.separator ?? "";
    const acceptedBy = (state: StateId): SymbolId[] =>
      membersOf(sets, decisions.accepted[state]).filter((token) => token !== END);
    let left = MAX_SCANS;
    // One state will do for each set of terminals.
    for (const [state] of groupedBy(states, (some) => decisions.accepted[some]).values()) {
      const isMisread = (token: SymbolId, text: string, rest: string): boolean => {
        const found = read(text + rest).lookAhead(state, 0, (some) => accepts(this.automaton, state, some));
        return found.token !== token || found.end !== text.length;
      };
      for (const token of acceptedBy(state)) {
        const usual = grammar.symbols[token].sample;
        const target = successor(structure, state, token);
        if (!usual || left < 0) continue;
        for (const text of spellings.get(token) ?? [usual])
          if (left-- > 0 && isMisread(token, text, separator)) this.add([state], [{ token, text }]);
        for (const next of target === NONE ? [] : acceptedBy(target)) {
          const gap = lexicon.scanner?.adjacent.includes(next) ? "" : separator;
          if (left-- > 0 && isMisread(token, usual, gap + (grammar.symbols[next].sample ?? "")))
            this.add([state], [{ token }, { token: next }]);
        }
      }
    }
  }
}

function codesOf(text: string, { isWide }: Lexicon): number[] {
  return Array.from(isWide ? readable(text) : text, (character) => character.codePointAt(0) ?? 0);
}

/** One of a keyword's characters as it is written, read as a character. */
function characterOf(lexicon: Lexicon, { token }: LexiconKeyword, at: number, { grammar }: Automaton): SpelledToken {
  const code = codesOf(grammar.symbols[token].sample ?? "", lexicon)[at];
  return { token: terminalOf(lexicon, code), text: bytesOfCodes([code], lexicon) };
}

/** The other ways to read a keyword's text: as characters and other keywords, of which the last may reach beyond it. */
function cutsOf(lexicon: Lexicon, keyword: LexiconKeyword, automaton: Automaton): SpelledToken[][] {
  const { codes } = keyword;
  const cuts: SpelledToken[][] = [];
  const pending = [{ words: [] as SpelledToken[], at: 0 }];
  for (let next = pending.pop(); next && cuts.length < MAX_CUTS_OF_A_KEYWORD; next = pending.pop()) {
    const { words, at } = next;
    if (at >= codes.length) {
      cuts.push(words);
      continue;
    }
    for (const other of lexicon.keywords) {
      const fits = other.codes.every((code, index) => code === (codes[at + index] ?? code));
      if (fits && (at > 0 || other.codes.length < codes.length))
        pending.push({ words: [...words, { token: other.token }], at: at + other.codes.length });
    }
    const character = characterOf(lexicon, keyword, at, automaton);
    if (character.token !== END) pending.push({ words: [...words, character], at: at + 1 });
  }
  return cuts;
}
