// Random tokens over a few letters, each as a syntax file's rules and as a regular expression that JavaScript and flex share.
import { range } from "./random";

const SETS = [
  ["'a'", "a"],
  ["'b'", "b"],
  ["'c'", "c"],
  ["'a-b'", "[ab]"],
  ["'b-c' + '\\n'", "[bc\\n]"],
  ["'a-c' + ' ' - 'b'", "[ac ]"],
];

export const randomText = (random, most, letters = "aaabbbcc \n") =>
  range(random.below(most + 1))
    .map(() => random.pick([...letters]))
    .join("");

export class RandomTokens {
  /** The productions of the names that the terms use. */
  helpers = [];

  constructor(private readonly random) {}

  /** A term that never matches the empty text, and its expression. */
  term(depth = 2) {
    const { random } = this;
    if (depth === 0) return random.pick(SETS);
    const [[a, x], [b, y], [c, z]] = range(3).map(() => this.term(random.below(depth)));
    const named = (rules, expression) => {
      const name = `n${this.helpers.length}`;
      this.helpers.push(`${name} -> ${rules(name)}\n`);
      return [name, `(${expression})`];
    };
    const word = `${randomText(random, 2, "abc")}a`;
    return random.pick([
      () => [`"${word}"`, `(${word})`],
      () => [`{${a}, ${b}}`, `(${x}${y})`],
      () => [`{${a} | ${b}}`, `(${x}|${y})`],
      () => [`{${a}...}`, `(${x}+)`],
      () => [`{${a}?..., ${b}, ${c}?}`, `(${x}*${y}${z}?)`],
      () => named((self) => `${a} | ${self}, ${b}`, `${x}${y}*`),
      () => named((self) => `${a}, ${self}?`, `${x}+`),
      () => named((self) => `${a} | ${self}, ${b} | ${c}, ${self}`, `${z}*${x}${y}*`),
      () => named((self) => `${a} | ${self}, ${b}, ${self}`, `${x}(${y}${x})*`),
      () => named((self) => `${a} | ${self} rest, ${b}\n${self} rest -> ${self}, ${c} | ${self}`, `${x}(${z}?${y})*`),
    ])();
  }
}
