// Generated texts for the parsers that read their own input.
import { type Random, randomSource } from "../src/sentences/random";
import { range } from "./grammars";

const JSON_RECORDS = 20_000;
const LUA_FUNCTIONS = 8000;

function word(random: Random): string {
  return String.fromCharCode(...range(3 + random.below(7)).map(() => 97 + random.below(26)));
}

function words(random: Random, most: number): string[] {
  return range(random.below(most + 1)).map(() => word(random));
}

export function jsonText(indent: number): string {
  const random = randomSource(1);
  const records = range(JSON_RECORDS).map(() => ({
    id: random.below(1e7),
    name: `${word(random)} ${word(random)}`,
    active: random.pick([true, false, null]),
    position: { x: random.below(1e6) / 1000, y: -random.below(1e6) / 1000 },
    tags: words(random, 4),
    note: words(random, 11).join(random.chance(0.1) ? '\n"' : " "),
  }));
  return JSON.stringify(records, undefined, indent);
}

/** Functions of the usual statements, indented and commented as people write them. */
export function luaText(): string {
  const random = randomSource(1);
  const names = range(300).map((index) =>
    `${word(random)}_${index}`.slice(0, random.chance(0.7) ? -`_${index}`.length : undefined),
  );
  const name = (): string => random.pick(names).replace(/^(?:and|end|for|nil|not|else|goto|then|true)$/, "x");
  const choose = (...choices: (() => string)[]): string => random.pick(choices)();
  const operand = (): string =>
    choose(
      name,
      name,
      () => `${name()}.${name()}`,
      () => `${random.below(300)}`,
      () => `"${words(random, 3).join(" ")}"`,
      call,
    );
  const call = (): string =>
    `${name()}${random.pick(["", `.${name()}`, `:${name()}`])}(${range(random.below(3)).map(operand).join(", ")})`;
  const expression = (): string =>
    choose(
      operand,
      operand,
      () => `${operand()} ${random.pick(["==", "+", "..", "and", "or", "<", "~="])} ${operand()}`,
    );
  const block = (indent: string): string =>
    range(1 + random.below(4))
      .map(() => `${indent}${statement(indent)}\n`)
      .join("");
  const statement = (indent: string): string => {
    const simple = [
      () => `local ${name()} = ${expression()}`,
      () => `${name()}[${name()}] = ${expression()}`,
      call,
      () => `-- ${words(random, 9).join(" ")}`,
    ];
    const nested = (head: string): string => `${head}\n${block(`${indent}  `)}${indent}end`;
    return indent.length > 6 || random.chance(0.75)
      ? choose(...simple)
      : choose(
          () => nested(`if ${expression()} then`),
          () => nested(`for _, ${name()} in ipairs(${name()}) do`),
        );
  };
  return range(LUA_FUNCTIONS)
    .map(
      () =>
        `function ${name()}.${name()}(${name()}, ${name()})\n${block("  ")}  return { ${name()} = ${expression()} }\nend\n\n`,
    )
    .join("");
}
