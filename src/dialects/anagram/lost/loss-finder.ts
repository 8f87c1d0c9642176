import { unresolvedConflicts } from "../../../analysis/conflicts";
import { remembered } from "../../../collections/maps";
import { Automaton } from "../../../core/automaton";
import { describeSet } from "../../../grammar/character-set";
import { labelOf } from "../../../grammar/describe";
import { END, SymbolFlag, type SymbolId } from "../../../grammar/grammar";
import type { InputForm } from "../../../grammar/input-form";
import { terminalOf } from "../../../grammar/lexicon";
import { spellerFor } from "../../../sentences/adjacency";
import type { Speller } from "../../../sentences/spelling";
import type { Rival } from "../../../stepper/all-readings";
import { Budget } from "../../../stepper/budget";
import { type Input, type LookAhead, type TokenSource, tokenSource } from "../../../stepper/input";
import { isScanned, readerFor } from "../../../stepper/readers";
import { parse } from "../../../stepper/run";
import { type Verdict, verdictOn } from "../../../stepper/verdict";
import { quoted } from "../../../text/c-text";
import type { Span } from "../../../text/source";
import { placeOfDeclaration } from "../declarations";
import type { SynGrammar } from "../read/numbering";
import type { SpelledToken } from "./suspects";
import { type ConflictSetting, withoutSettings } from "./undoing";

/** Its texts are byte strings. */
export interface Loss {
  /** Losses with one key have one cause. */
  key: string;
  span: Span;
  text: string;
  reason: string;
  note?: string;
}

type LossCause = Omit<Loss, "text">;

/** A word, with its place in a sentence's text. */
type Placed = SpelledToken & { start: number; end: number };

interface Parser {
  automaton: Automaton;
  rivals: Rival[];
  read(text: string): Input;
}

const STEPS_PER_TOKEN = 200;
const WORD_CHARACTERS = [48, 58, 65, 91, 95, 96, 97, 123];
/** Only a repetition that is meant for any text takes these. */
const FREE_TEXT = " ~?";

export class LossFinder {
  private readonly speller: Speller;
  private readonly seen = new Set<string>();
  private readonly parsers = new Map<number, Parser>();

  constructor(
    private readonly automaton: Automaton,
    private readonly grammar: SynGrammar,
    private readonly form: InputForm,
    private readonly settings: ConflictSetting[],
  ) {
    this.speller = spellerFor(automaton, form);
  }

  /** The automaton with all the settings undone. */
  get unsettled(): Automaton {
    return this.parserWithout(this.settings.length).automaton;
  }

  lossOf(words: SpelledToken[]): Loss | undefined {
    const text = this.textOf(words);
    const key = `${words.map(({ token }) => token)} ${text}`;
    if (text === undefined || this.seen.has(key)) return undefined;
    this.seen.add(key);
    const input = this.parserWithout(0).read(text);
    const last = parse(this.automaton, input, false);
    // A parser that would never stop has a warning of its own.
    if (last.kind === "accept" || last.problem || input.doubts?.size || this.verdictOn(text) !== "rejected")
      return undefined;

    const placed = words.map((word, at) => {
      const end = this.textOf(words.slice(0, at + 1))?.length ?? 0;
      return { ...word, start: end - (this.textOf([word])?.length ?? 0), end };
    });
    const setting = this.settingAgainst(text);
    if (setting && this.needsOnlyBlanks(placed, text)) return undefined;
    if (setting) return { key: setting.effect, span: setting.span, reason: setting.effect, text };
    // If the terminals are rejected too, that is by precedence, which forbids on purpose.
    const cause = this.derives(words) ? this.misreading(placed, text) : undefined;
    return cause && { ...cause, text };
  }

  private textOf(words: SpelledToken[]): string | undefined {
    const tokens = words.map(({ token }) => token);
    return this.speller.textOf(tokens, (_, place) => words[place].text);
  }

  /** With that many of the settings undone. */
  private parserWithout(undone: number): Parser {
    return remembered(this.parsers, undone, () => {
      const automaton =
        undone === 0
          ? this.automaton
          : new Automaton(withoutSettings(this.automaton.grammar, this.settings.slice(0, undone)));
      return { automaton, rivals: unresolvedConflicts(automaton), read: readerFor(automaton, this.form) };
    });
  }

  private verdictOn(input: string | TokenSource, undone = 0): Verdict {
    const { automaton, rivals, read } = this.parserWithout(undone);
    const budget = new Budget(STEPS_PER_TOKEN * (input.length + 10));
    return verdictOn(automaton, rivals, typeof input === "string" ? read(input) : input, budget);
  }

  private derives(words: SpelledToken[]): boolean {
    return hasReading(this.verdictOn(tokenSource(words.map(({ token }) => token))));
  }

  private settingAgainst(text: string): ConflictSetting | undefined {
    const { settings } = this;
    if (!hasReading(this.verdictOn(text, settings.length))) return undefined;
    return settings.find((_, at) => hasReading(this.verdictOn(text, at + 1)));
  }

  /** Where the rules themselves allow for white space, it is no loss that two words must be kept apart. */
  private needsOnlyBlanks(words: Placed[], text: string): boolean {
    return words.some(
      ({ start }) =>
        start > 0 &&
        /^\w\w/.test(text.slice(start - 1)) &&
        this.verdictOn(`${text.slice(0, start)} ${text.slice(start)}`) === "accepted",
    );
  }

  /** Explains the first token that the parser reads otherwise than the sentence has it. */
  private misreading(words: Placed[], text: string): LossCause | undefined {
    const strays: LookAhead[] = [];
    const wordAt = ({ start }: LookAhead): number => words.findIndex(({ end }) => end > start);
    parse(this.automaton, this.parserWithout(0).read(text), false, (_, lookAhead, { kind }) => {
      const word = words[wordAt(lookAhead)];
      const isStray =
        word && (word.token !== lookAhead.token || word.start !== lookAhead.start || word.end !== lookAhead.end);
      // A state that only reduces need not look for a keyword, so to read a character there is no mistake yet.
      if (isStray && (kind !== "reduce" || this.isKeyword(lookAhead.token))) strays.push(lookAhead);
      return undefined;
    });
    if (strays.length === 0) return undefined;
    const [read] = strays;
    const at = wordAt(read);
    if (this.grammar.lexicon.scanner) return this.scannersChoice(read, words[at], text);
    return read.end >= words[at].end && this.isKeyword(read.token)
      ? this.greedyKeyword(read, words, at, text)
      : this.barredKeyword(words, at, text);
  }

  private greedyKeyword(read: LookAhead, words: Placed[], at: number, text: string): LossCause | undefined {
    const { grammar, form } = this;
    const { token, start, end } = read;
    const last = words.findLastIndex((word) => word.start < end && word.end > word.start);
    const derivesWith = (more: SpelledToken[]): boolean =>
      this.derives([...words.slice(0, last + 1), ...more, ...words.slice(last + 1)]);
    // A keyword that ends a comment or the like, and one that cannot be a name, are meant to win.
    const freeText = Array.from(FREE_TEXT, (character) => terminalOf(grammar.lexicon, character.charCodeAt(0)));
    if (derivesWith(freeText.map((other) => ({ token: other })))) return undefined;
    const isWord = /^\w+$/.test(text.slice(start, end));
    const isInWord = isWord && /\w/.test((text[start - 1] ?? "") + (text[end] ?? ""));
    if (isWord && !isInWord && (last === at || derivesWith([words[last]]))) return undefined;

    const label = labelOf(grammar, token);
    const cause = { key: isInWord ? "keywords in words" : label, span: grammar.symbols[token].span };
    const meant = this.describe(words.slice(at, last + 1));
    if (!isInWord || form.kind !== "text")
      return { ...cause, reason: `it reads the keyword ${label} where the rules have ${meant}` };
    const keywords = form.lexicon.keywords.map((keyword) =>
      keyword.token === token ? { ...keyword, notBefore: WORD_CHARACTERS } : keyword,
    );
    const readMended = readerFor(this.automaton, { ...form, lexicon: { ...form.lexicon, keywords } });
    const isMended = this.verdictOn(readMended(text)) === "accepted";
    const note = isMended
      ? `it accepts this input if ${label} may not match before ${describeSet(WORD_CHARACTERS)}, which is what "distinguish keywords" is for`
      : undefined;
    return { ...cause, reason: `it reads the keyword ${label} within a longer word`, note };
  }

  private barredKeyword(words: Placed[], at: number, text: string): LossCause | undefined {
    const { token, end } = words[at];
    const span = placeOfDeclaration(this.grammar, "distinguish keywords");
    if (!span || !this.isKeyword(token) || this.needsOnlyBlanks(words.slice(at + 1, at + 2), text)) return undefined;
    const label = labelOf(this.grammar, token);
    const reason = `because of distinguish keywords, ${label} does not match before ${quoted(text.slice(end, end + 1), '"')}`;
    return { key: `barred ${label}`, span, reason };
  }

  private scannersChoice(read: LookAhead, meant: Placed, text: string): LossCause | undefined {
    const { grammar } = this;
    const { scanner } = grammar.lexicon;
    const isSoft = scanner?.keywords.some(({ token, role }) => token === read.token && role === "soft word");
    // It is on purpose that a keyword or a set wins a tie.
    if (read.start === meant.start && read.end === meant.end && !isScanned(scanner, read.token) && !isSoft)
      return undefined;
    const label = labelOf(grammar, meant.token);
    if (read.start > meant.start || read.token === END) {
      const span = placeOfDeclaration(this.grammar, "disregard") ?? grammar.symbols[meant.token].span;
      const reason = `its scanner skips the text of ${label} as part of a longer match`;
      return { key: `skipped ${label}`, span, reason };
    }
    const other = labelOf(grammar, read.token);
    const span = (isSoft && placeOfDeclaration(grammar, "soft keywords", other)) || grammar.symbols[read.token].span;
    const reason = `its scanner reads ${quoted(text.slice(read.start, read.end), '"')} as ${isSoft ? "the soft keyword" : other} where the rules have ${label}`;
    return { key: other, span, reason };
  }

  private describe(words: Placed[]): string {
    return words
      .map(({ token, text }) => (text === undefined ? labelOf(this.grammar, token) : quoted(text, "'")))
      .join(", ");
  }

  private isKeyword(token: SymbolId): boolean {
    return (this.grammar.symbolFlags[token] & SymbolFlag.Keyword) !== 0;
  }
}

function hasReading(verdict: Verdict): boolean {
  return verdict === "accepted" || verdict === "derivable";
}
