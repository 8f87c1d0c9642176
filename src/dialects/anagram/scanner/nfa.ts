// The patterns as a nondeterministic automaton, in which every use of a name is a copy of its rules.
import { flattened } from "../../../collections/lists";
import { remembered } from "../../../collections/maps";
import type { Arena } from "../../../core/arena";
import { type Dfa, minimalDfa } from "../../../core/token-automaton";
import { InputFault } from "../../../diagnostics/reporter";
import { type CharacterSet, intersection, rangeSet } from "../../../grammar/character-set";
import { NONE } from "../../../grammar/grammar";
import type { CharacterClasses } from "../../../grammar/scanner";
import { MAX_SCANNER_NODES, MAX_SCANNER_STATES, MAX_SCANNER_STEPS } from "../../../text/limits";
import { type Alphabet, caseless } from "../read/alphabet";
import type { Element, Token } from "../read/draft";
import { Partition } from "../read/partition";
import type { Cycle } from "./regular";
import { definitionOf, rulesOf } from "./separate";

/** A token that is yet to be written out between two nodes. */
type Gap = [token: Token, from: number, to: number];

/** Node n, below the count of patterns, is where pattern n has matched. */
export class Nfa {
  /** For each node, the pattern that it belongs to. */
  private readonly patternOf: number[];
  /** For each pattern, its first node. */
  private readonly entries: number[] = [];
  private readonly sources: number[] = [];
  private readonly labels: number[] = [];
  private readonly targets: number[] = [];
  /** The sets that label edges, each once. */
  private readonly sets: { set: CharacterSet }[] = [];
  private readonly labelByKey = new Map<string | number, number>();
  private readonly labelByToken = new Map<Token, number>();
  private labelClasses: number[][] = [];
  private classCount = 0;

  constructor(
    private readonly patterns: { owner: Token }[],
    private readonly cycles: Map<Token, Cycle>,
    private readonly alphabet: Alphabet,
  ) {
    this.patternOf = patterns.map((_, pattern) => pattern);
  }

  addPattern(pattern: number, elements: Element[]): void {
    const gaps: Gap[] = [];
    this.entries[pattern] = this.nodeBeside(pattern);
    this.addSequence(elements, this.entries[pattern], pattern, gaps);
    for (let gap = gaps.pop(); gap; gap = gaps.pop()) this.fill(gap, gaps);
  }

  /** The label of a keyword's character. Once the classes are found, there can be no new one. */
  labelOfCode(code: number): number {
    return remembered(this.labelByKey, code, () => this.labelOf(caseless(rangeSet(code, code), this.alphabet)));
  }

  /** Cuts the characters into classes that no label divides. */
  findClasses(): CharacterClasses {
    const partition = new Partition(this.sets);
    let steps = 0;
    for (const label of this.sets) {
      steps += partition.intervalsOf(label).length;
      if (steps > MAX_SCANNER_STEPS / 10)
        throw this.tooLarge(this.targets[this.labels.indexOf(this.sets.indexOf(label))]);
      partition.refine(label);
    }
    const numbers = new Map([[0, 0]]);
    const classes = Array.from(partition.classOf, (id) => remembered(numbers, id, () => numbers.size));
    this.labelClasses = this.sets.map((label) => [...new Set(partition.intervalsOf(label).map((at) => classes[at]))]);
    this.classCount = numbers.size;
    return { starts: Array.from(partition.boundaries), classes, count: numbers.size };
  }

  classOfCode(code: number): number {
    return this.labelClasses[this.labelOfCode(code)][0] ?? 0;
  }

  /** Each start is a list of patterns. */
  toDfa(arena: Arena, starts: number[][]): Dfa {
    const labels = flattened(this.labelClasses);
    const entries = flattened(starts.map((patterns) => patterns.map((pattern) => this.entries[pattern])));
    const arrays = {
      edgeSource: new Int32Array(this.sources),
      edgeLabel: new Int32Array(this.labels),
      edgeTarget: new Int32Array(this.targets),
      labelStarts: labels.starts,
      labelClasses: labels.values,
      entryStarts: entries.starts,
      entryNodes: entries.values,
    };
    const sizes = { patterns: this.patterns.length, nodes: this.patternOf.length, classes: this.classCount };
    const dfa = minimalDfa(arena, arrays, sizes);
    if (dfa.overgrown.length === 0) return dfa;
    // The token to blame is the one that has the most places to keep in mind at once.
    const counts = new Int32Array(this.patterns.length);
    for (const node of dfa.overgrown) counts[this.patternOf[node]]++;
    throw this.tooLarge(counts.indexOf(counts.reduce((most, count) => Math.max(most, count))));
  }

  private fill([token, from, to]: Gap, gaps: Gap[]): void {
    const { set, codes } = definitionOf(token);
    const cycle = this.cycles.get(token);
    if (set) {
      const label = remembered(this.labelByToken, token, () => this.labelOf(set));
      this.addEdge(from, to, label);
    } else if (codes) {
      this.addChain(codes, from, to, (code, source, target) => this.addEdge(source, target, this.labelOfCode(code)));
    } else if (cycle) {
      this.addCycle(cycle, [token, from, to], gaps);
    } else {
      for (const { elements } of rulesOf(token)) this.addSequence(elements, from, to, gaps);
    }
  }

  /**
   * Each name gets a node before it and one after it. A rule that begins with a name of the cycle begins at the node
   * after that name, and one that ends with such a name ends at the node before it.
   */
  private addCycle({ members, end }: Cycle, [token, from, to]: Gap, gaps: Gap[]): void {
    const nodesFor = (areShared: boolean): ((member: Token) => number) => {
      const nodes = new Map<Token, number>();
      return (member) => remembered(nodes, areShared ? token : member, () => this.nodeBeside(to));
    };
    const before = nodesFor(end === "left");
    const after = nodesFor(end === "right");
    this.addEdge(from, before(token));
    this.addEdge(after(token), to);
    for (const member of members) {
      for (const { elements } of rulesOf(member)) {
        const rest = [...elements];
        const beginsWithin = members.has(rest[0]?.token) && (end === "left" || rest.length > 1);
        const source = beginsWithin ? after(rest.splice(0, 1)[0].token) : before(member);
        const target = members.has(rest[rest.length - 1]?.token) ? before(rest.splice(-1)[0].token) : after(member);
        this.addSequence(rest, source, target, gaps);
      }
    }
  }

  private addSequence(elements: Element[], from: number, to: number, gaps: Gap[]): void {
    if (elements.length === 0) this.addEdge(from, to);
    this.addChain(elements, from, to, ({ token }, source, target) => gaps.push([token, source, target]));
  }

  private addChain<Link>(
    links: Link[],
    from: number,
    to: number,
    add: (link: Link, from: number, to: number) => void,
  ): void {
    let source = from;
    for (let at = 0; at < links.length; at++) {
      const target = at + 1 < links.length ? this.nodeBeside(to) : to;
      add(links[at], source, target);
      source = target;
    }
  }

  /** A new node of the same pattern as `node`. */
  private nodeBeside(node: number): number {
    if (this.patternOf.length > MAX_SCANNER_NODES) throw this.tooLarge(node);
    return this.patternOf.push(this.patternOf[node]) - 1;
  }

  private addEdge(source: number, target: number, label = NONE): void {
    if (this.sources.length > MAX_SCANNER_NODES) throw this.tooLarge(target);
    this.sources.push(source);
    this.labels.push(label);
    this.targets.push(target);
  }

  labelOf(codes: CharacterSet): number {
    const set = intersection(codes, rangeSet(0, this.alphabet.highestCode));
    return remembered(this.labelByKey, set.join(), () => this.sets.push({ set }) - 1);
  }

  private tooLarge(node: number): InputFault {
    const { label, span } = this.patterns[this.patternOf[node] ?? 0].owner;
    const limits = `${MAX_SCANNER_STATES} states, or ${MAX_SCANNER_NODES} elements once its names are written out`;
    return new InputFault(span, `the token ${label} makes the scanner too large; the limit is ${limits}`, "limit");
  }
}
