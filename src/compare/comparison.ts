// Compares two parsers: proves that they agree on all input, or else searches for inputs on which they differ.
import { remembered } from "../collections/maps";
import type { Language } from "../sample/language";
import { placesIn, replaced } from "../sentences/editing";
import { Budget } from "../stepper/budget";
import type { Alphabet } from "./alphabet";
import { Blame, type BlamedLine } from "./blame";
import { Changes } from "./changes";
import { type Difference, differenceIn, type Kind } from "./differences";
import { type Divergence, Lockstep } from "./lockstep";
import { haveSameTables } from "./sameness";
import { type Both, both, otherSide } from "./sides";
import { type Derived, type Lead, type TestInput, TestInputs } from "./test-inputs";

/** The differences of one kind that one line of a grammar causes. */
export interface Group {
  kind: Kind;
  /** The few shortest that the search found, and then those in the user's files. */
  examples: BlamedDifference[];
  /** How many inputs of the search have shown it. */
  sightings: number;
}

export interface BlamedDifference extends Difference {
  cause: BlamedLine;
  file?: string;
}

/** A step of the proof is one look at the two parsers' actions on a letter. */
const PROOF_STEPS = 20_000_000;
/** What is spent on finding more leads, once a difference is known. */
const DIVERGENCE_STEPS = 500_000;
const MAX_DIVERGENCES = 40;
/** A step of the search is a step of a parser. To make an input costs some more. */
const STEPS_PER_INPUT = 30;
const LEAD_STEPS = 500_000;
const SHORT_STEPS = 200_000;
const RANDOM_STEPS = 100_000;
const LISTING_STEPS = 20_000;
const SHRINKING_STEPS = 20_000;
const MAX_ROUNDS = 150;
const SUCCESSES_OF_A_LEAD = 10;
const EXAMPLES_IN_A_GROUP = 3;
/** After this many inputs with one cause, a further one is looked at only if it is shorter. */
const SIGHTINGS_OF_A_CAUSE = 6;

export class Comparison {
  /** Inputs that were run through both parsers. */
  tried = 0;
  /** Those of them on which a parser is undecided. They count as no difference, and as no agreement. */
  undecided = 0;
  private readonly groupsByCause = new Map<string, Group>();
  private readonly seen = new Set<string>();
  private readonly inputs: TestInputs;
  private blamed?: Blame;

  constructor(
    private readonly languages: Both<Language>,
    private readonly alphabet: Alphabet,
  ) {
    this.inputs = new TestInputs(languages, alphabet.letters);
  }

  get groups(): Group[] {
    return [...this.groupsByCause.values()].filter(({ examples }) => examples.length > 0);
  }

  /** Returns true if the parsers are proved to agree on all input. `effort` multiplies the steps that may be taken. */
  search(effort: number): boolean {
    const { languages, alphabet, inputs } = this;
    if (alphabet.isExact && haveSameTables(languages, alphabet.letters)) return true;
    // One difference makes a proof pointless, and the shortest sentence through a change mostly shows one.
    const differs = inputs.leads(this.blame.changes, []).some((lead) => this.tryAll(lead(0), new Budget(LEAD_STEPS)));
    const steps = effort * (differs ? DIVERGENCE_STEPS : PROOF_STEPS);
    const lockstep = (passesUnitRules: boolean): Lockstep =>
      new Lockstep(languages, alphabet.letters, passesUnitRules, new Budget(steps));
    // One parser must not wait for ever for the other. And in a GLR parser, any rule can decide between readings.
    const passesUnitRules = languages.every(({ automaton, isGeneralized }) => !automaton.isCyclic && !isGeneralized);
    if (!differs && alphabet.isExact && lockstep(passesUnitRules).isEquivalent()) return true;

    const divergences: Divergence[] = [];
    for (const divergence of lockstep(false).divergences()) if (divergences.push(divergence) === MAX_DIVERGENCES) break;
    this.follow(inputs.leads(this.blame.changes, divergences), effort);
    this.tryAll(inputs.shortest(effort * LISTING_STEPS), new Budget(effort * SHORT_STEPS));
    this.tryAll(inputs.anywhere(), new Budget(effort * RANDOM_STEPS));
    return false;
  }

  /** Runs one of the user's own inputs through both parsers. */
  tryFile(file: string, text: string): void {
    const difference = this.differenceOn(text);
    if (!difference) return;
    const example = { ...this.explained(difference), file };
    this.groupOf(example).examples.push(example);
  }

  /** Not needed where the tables are the same, and slow to make. */
  private get blame(): Blame {
    this.blamed ??= new Blame(new Changes(this.languages, this.alphabet));
    return this.blamed;
  }

  /** In rounds. Every lead gets the first round, whatever the budget. One that has shown enough is dropped. */
  private follow(leads: Lead[], effort: number): void {
    const budget = new Budget(effort * LEAD_STEPS);
    let open = leads.map((lead) => ({ lead, successes: 0 }));
    for (let round = 0; round < effort * MAX_ROUNDS && !budget.isSpent; round++) {
      for (const one of open) {
        if (round > 0 && budget.isSpent) return;
        if (this.tryAll(one.lead(round), round === 0 ? new Budget(LEAD_STEPS) : budget)) one.successes++;
      }
      open = open.filter(({ successes }) => successes < Math.max(1, effort) * SUCCESSES_OF_A_LEAD);
    }
  }

  /** Returns whether any of them shows a difference. */
  private tryAll(inputs: Iterable<TestInput | undefined>, budget: Budget): boolean {
    let hasFound = false;
    budget.spend(STEPS_PER_INPUT);
    for (const input of inputs) {
      const difference = this.tryOne(input, budget);
      if (difference && difference.kind !== "regrouped") {
        const side = otherSide(difference.side);
        for (const finished of this.inputs.finished(side, difference.attempts[side])) this.tryOne(finished, budget);
      }
      hasFound ||= difference !== undefined;
      if (budget.isSpent) break;
    }
    return hasFound;
  }

  private tryOne(input: TestInput | undefined, budget: Budget): Difference | undefined {
    const text = typeof input === "object" ? this.inputs.textOf(input) : input;
    budget.spend(STEPS_PER_INPUT);
    if (text === undefined || this.seen.has(text)) return undefined;
    this.seen.add(text);
    const difference = this.differenceOn(text, budget);
    if (!difference) return undefined;
    const example = this.explained(difference);
    const group = this.groupOf(example);
    if (group.sightings++ >= SIGHTINGS_OF_A_CAUSE && group.examples.some((known) => known.text.length <= text.length))
      return difference;
    if (typeof input !== "object") this.keep(example);
    else this.keep(this.explained(budget.within(SHRINKING_STEPS, (part) => this.shrunk(input, difference, part))));
    return difference;
  }

  private differenceOn(text: string, budget?: Budget): Difference | undefined {
    const attempts = both((side) => this.languages[side].attempt(text));
    this.tried++;
    for (const { steps } of attempts) budget?.spend(steps);
    if (attempts.some(({ verdict }) => verdict === "undecided")) this.undecided++;
    return differenceIn(this.languages, attempts);
  }

  /** Puts shorter phrases in the place of longer ones, for as long as the same kind of difference is left. */
  private shrunk(sentence: Derived, found: Difference, budget: Budget): Difference {
    const { shortest } = this.languages[sentence.side].generator;
    for (const place of placesIn(sentence.tree)) {
      const { symbol, terminals } = place.tree;
      const least = shortest(symbol);
      if (!least || least.terminals >= terminals) continue;
      const inner = placesIn(place.tree).flatMap(({ tree }) =>
        tree.symbol === symbol && tree.terminals < terminals ? tree : [],
      );
      for (const phrase of [least, ...inner]) {
        if (budget.isSpent) return found;
        const shorter = { ...sentence, tree: replaced(place, phrase) };
        const text = this.inputs.textOf(shorter);
        budget.spend(STEPS_PER_INPUT);
        const difference = text === undefined ? undefined : this.differenceOn(text, budget);
        if (difference?.kind === found.kind) return this.shrunk(shorter, difference, budget);
      }
    }
    return found;
  }

  private explained(difference: Difference): BlamedDifference {
    return { ...difference, cause: this.blame.causeOf(difference) };
  }

  private groupOf({ kind, cause: { side, span, isOfLine } }: BlamedDifference): Group {
    const place = isOfLine ? `line ${span.source.lineAt(span.start)}` : span.start;
    const key = `${kind} ${side} ${span.source.name} ${place}`;
    return remembered(this.groupsByCause, key, () => ({ kind, examples: [], sightings: 0 }));
  }

  private keep(example: BlamedDifference): void {
    const group = this.groupOf(example);
    if (group.examples.some(({ text }) => text === example.text)) return;
    const sizeOf = ({ text }: BlamedDifference): number =>
      this.languages[0].machine.input.kind === "names" ? text.split(" ").length : text.length;
    group.examples = [...group.examples, example].sort((a, b) => sizeOf(a) - sizeOf(b)).slice(0, EXAMPLES_IN_A_GROUP);
  }
}
