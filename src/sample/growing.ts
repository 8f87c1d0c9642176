// Random accepted inputs of a chosen size.
//
// The longer a random sentence is, the likelier it is to have a part that the parser rejects, such as `a < b < c`
// under %nonassoc. So a sentence is grown from a short one, and a round of growth is undone if the parser rejects it.
import type { SymbolId } from "../grammar/grammar";
import { type Place, placeAt, placesIn, replaced } from "../sentences/editing";
import type { Random } from "../sentences/random";
import type { Tree } from "../sentences/tree";
import type { Language } from "./language";

const TRIES_TO_BEGIN = 200;
/** How many symbols of a new phrase get random rules, at most. */
const PHRASE_CHOICES = 16;
const CHANCE_OF_A_BLANK = 0.2;
/** Growth ends after this many rounds in a row that add nothing. */
const PATIENCE = 40;
const TRIES_FOR_A_PHRASE = 20;
const TRIES_TO_VARY = 4;

/** Has `size` terminals, or as near to that as could be found. Gives nothing if no accepted input was found. */
export function randomInput(language: Language, random: Random, size: number): string | undefined {
  let tree = firstSentence(language, random, size);
  if (!tree) return undefined;
  for (let idle = 0, phrases = 1; idle < PATIENCE && sizeOf(tree) < size; ) {
    let grown: Tree = tree;
    for (let left = phrases; left > 0; left--) grown = withLongerPhrase(language, random, grown, size);
    const hasGrown: boolean = grown !== tree && isAccepted(language, grown);
    if (hasGrown) tree = grown;
    idle = hasGrown ? 0 : idle + 1;
    phrases = Math.ceil(phrases * (hasGrown ? 1.5 : 0.5));
  }
  return withRandomWords(language, random, tree);
}

/** The end of the input is a terminal too, but is not written. */
function sizeOf({ terminals }: Tree): number {
  return terminals - 1;
}

function isAccepted(language: Language, tree: Tree): boolean {
  return language.sampleParse(language.speller.inputOf([tree])) !== undefined;
}

/** Left to chance, most of an input would be white space. */
function randomPhrase({ generator, grammar }: Language, random: Random, root: SymbolId): Tree | undefined {
  let left = 1 + random.below(PHRASE_CHOICES);
  return generator.grow(root, (symbol) => {
    const rules = generator.rulesOf(symbol);
    if (rules.length === 0 || (grammar.symbols[symbol].blank !== undefined && !random.chance(CHANCE_OF_A_BLANK)))
      return undefined;
    return rules.length === 1 || left-- > 0 ? random.pick(rules) : undefined;
  });
}

function isSkipped({ grammar }: Language, place: Place): boolean {
  let at: Place | undefined = place;
  while (at && grammar.symbols[at.tree.symbol].blank === undefined) at = at.parent;
  return at !== undefined;
}

/** One that fits the size, or else the shortest that was seen. */
function firstSentence(language: Language, random: Random, size: number): Tree | undefined {
  let shortest: Tree | undefined;
  for (let left = TRIES_TO_BEGIN; left > 0; left--) {
    const tree = randomPhrase(language, random, language.grammar.ruleLhs[0]);
    if (!tree || (shortest && tree.terminals >= shortest.terminals) || !isAccepted(language, tree)) continue;
    shortest = tree;
    if (sizeOf(tree) <= size) break;
  }
  return shortest;
}

/** Replaces some phrase with a longer one, which has the old one inside it if it can. */
function withLongerPhrase(language: Language, random: Random, tree: Tree, size: number): Tree {
  for (let left = TRIES_FOR_A_PHRASE; left > 0; left--) {
    const place = placeAt(tree, random.below(tree.nodes));
    const old = place.tree;
    const fresh = isSkipped(language, place) ? undefined : randomPhrase(language, random, old.symbol);
    if (!fresh) continue;
    const holes = placesIn(fresh).filter(({ tree: { symbol }, parent }) => parent && symbol === old.symbol);
    const phrase = holes.length > 0 ? replaced(random.pick(holes), old) : fresh;
    const added = phrase.terminals - old.terminals;
    if (added > 0 && sizeOf(tree) + added <= size) return replaced(place, phrase);
  }
  return tree;
}

/** Each terminal has so far had its usual spelling. Others may run into keywords, so ever fewer are tried. */
function withRandomWords(language: Language, random: Random, tree: Tree): string | undefined {
  const { speller, words } = language;
  for (let round = 1; words && round <= TRIES_TO_VARY; round++) {
    const text = speller.inputOf([tree], "between words", (token) =>
      random.chance(1 / round ** 3) ? words.random(token, random) : undefined,
    );
    if (language.sampleParse(text)) return text;
  }
  return speller.inputOf([tree]);
}
