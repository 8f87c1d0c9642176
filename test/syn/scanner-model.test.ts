// The compiled scanner and the interpreter against a plain model of the rules for choosing a token, on random tokens.
import { expect, test } from "vitest";
import { run } from "../../src/stepper/run";
import { inputReader, positionIn } from "../../src/trace/input";
import { machineOf } from "../../src/trace/machine";
import { compiled } from "../support/compiled";
import { buildParser } from "../support/driver";
import { randomSource, range } from "../support/random";
import { RandomTokens, randomText } from "../support/random-tokens";

const GRAMMARS = Number(process.env.FUZZ_RUNS ?? 8);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const OPENERS = ["<", "("];

/** After each opener and a #, some of the tokens can come. The rule for # is shared, so LALR merges the two sets. */
function randomLanguage(random) {
  const maker = new RandomTokens(random);
  const listed = range(4).map((at) => {
    const [term, expression] = at === 0 && random.chance(0.7) ? ["'a-b'...", "[ab]+"] : maker.term();
    return { label: `t${at}`, term, pattern: new RegExp(`^${expression}$`), refusesOdd: random.chance(0.15) };
  });
  const word = random.chance(0.7) ? listed[0] : undefined;
  const keywords = [...new Set(range(4).map(() => `${randomText(random, 2, "aabc")}b`))].map((text) => {
    const isWord = word?.pattern.test(text);
    return { label: `"${text}"`, pattern: new RegExp(`^${text}$`), isWord, isSoft: isWord && random.chance(0.3) };
  });
  const terminals = [...keywords, { label: "'c'", pattern: /^c$/ }, ...listed];
  const first = terminals.filter((_, at) => at === 0 || random.chance(0.5));
  const sets = [
    first,
    terminals.filter((token) => !first.includes(token) || random.chance(0.3) || token === listed[3]),
  ];
  const adjacent = random.chance(0.3) ? listed[2] : undefined;
  const blank = random.pick([
    ["' ' + '\\n'", /^[ \n]$/],
    ["{' ' | \"cc\", ~'\\n'?...}", /^( |cc[^\n]*)$/],
  ]);
  const labels = (tokens) => tokens.map(({ label }) => label).join(", ");
  const rulesOf = (opener, tokens) =>
    tokens.map((token) => ` -> '${opener}', mark, ${token.label} =show(${terminals.indexOf(token)});\n`).join("");
  const grammar = `{
#define SYNTAX_ERROR printf("@%d:%d", PCB.line, PCB.column)
#define show(token) printf("%d@%d:%d ", token, PCB.line, PCB.column)
}
[ scanner {${labels(listed)}}
disregard ${blank[0]}
soft keywords {${labels(keywords.filter(({ isSoft }) => isSoft))}}
adjacent {${adjacent?.label ?? ""}}
${word ? "word token = t0" : ""} ]
top $ -> round?..., eof
mark -> '#' | '#', '#'
round\n${OPENERS.map((opener, at) => rulesOf(opener, sets[at])).join("")}
${listed.map(({ label, term, refusesOdd }) => `${label} -> ${term}${refusesOdd ? " ={ if (TOKEN_TEXT.length % 2) REFUSE_TOKEN; }" : ""}\n`).join("")}
${maker.helpers.join("")}`;
  return { grammar, terminals, keywords, sets, word, adjacent, blank: { pattern: blank[1] } };
}

/** The token at an offset and its end, or where there is none. The candidates are in the order of their priority. */
function modelToken({ keywords, word, adjacent, blank }, text, start, candidates, refuses) {
  const lengths = range(text.length - start).map((at) => text.length - start - at);
  const matches = (token, length) => token.pattern.test(text.substr(start, length));
  const wordLength = word && lengths.find((length) => matches(word, length));
  let isWordOut = false;
  for (const length of lengths) {
    isWordOut ||= keywords.some(
      (keyword) => keyword.isWord && !keyword.isSoft && matches(keyword, length) && (length === wordLength || refuses),
    );
    for (const token of candidates.includes(adjacent) ? candidates : [...candidates, blank]) {
      if (!matches(token, length) || (token.isWord && length !== wordLength) || (token === word && isWordOut)) continue;
      if (refuses && token.refusesOdd && length % 2 === 1) continue;
      if (token !== blank) return { token, end: start + length };
      return modelToken({ keywords, word, adjacent, blank }, text, start + length, candidates, refuses);
    }
  }
  return { end: start };
}

/** Each round's last token and its end, and then where an error is, if there is one. */
function modelParse(language, text, refuses) {
  const [less, parenthesis, mark] = [/^<$/, /^\($/, /^#$/].map((pattern) => ({ pattern }));
  const rounds = [];
  let at = 0;
  const next = (candidates) => {
    const { token, end } = modelToken(language, text, at, candidates, refuses);
    at = end;
    return token;
  };
  for (;;) {
    const opener = next([less, parenthesis]);
    if (!opener) return { rounds, error: at < text.length ? at : undefined };
    const token = next([mark]) && next(language.sets[opener === less ? 0 : 1]);
    if (!token) return { rounds, error: at };
    rounds.push([language.terminals.indexOf(token), at]);
  }
}

test.each(range(GRAMMARS))("random tokens %i", (index) => {
  const random = randomSource(SEED * 1000 + index);
  const language = randomLanguage(random);
  const round = () => `${random.pick(OPENERS)}#${randomText(random, 6, random.pick(["ab", "aaabbbcc \n"]))}`;
  const texts = range(400).map(() =>
    range(1 + random.below(2))
      .map(round)
      .join(""),
  );
  const machine = machineOf(compiled("g.syn", language.grammar));
  const place = (text, offset) => Object.values(positionIn(text, offset, machine)).join(":");

  const printed = texts.map((text) => {
    const { rounds, error } = modelParse(language, text, true);
    return (
      rounds.map(([token, end]) => `${token}@${place(text, end)} `).join("") +
      (error === undefined ? "=1" : `@${place(text, error)}=2`)
    );
  });
  const outputs = buildParser(language.grammar).parseAll(texts);
  expect(
    texts.filter((_, at) => outputs[at] !== printed[at]),
    language.grammar,
  ).toEqual([]);
  expect(printed.filter((line) => line.includes(" ")).length).toBeGreaterThan(20);

  const labels = language.terminals.map(({ label }) => label);
  for (const text of texts) {
    const steps = [...run(machine, inputReader(machine)(text), false)];
    const read = steps.flatMap(({ kind, lookAhead }) => (kind.startsWith("shift") ? lookAhead : []));
    const rounds = read.map(({ token, end }) => [labels.indexOf(machine.grammar.symbols[token].label), end]);
    expect({ text, rounds: rounds.filter(([token]) => token >= 0), error: steps.at(-1).lookAhead?.start }).toEqual({
      text,
      ...modelParse(language, text, false),
    });
  }
});
