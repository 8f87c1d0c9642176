// What the language server and the explorer know of a syntax file: its names, and which renames would break it.
import { reportSettings } from "../../../config/report";
import type { Settings } from "../../../config/settings";
import { Reporter } from "../../../diagnostics/reporter";
import { describeSet } from "../../../grammar/character-set";
import type { Source, Span } from "../../../text/source";
import { isCKeyword } from "../../c-names";
import type { ConfigurationEditor, DialectEditor, Entity, FileIndex, Referent } from "../../editor";
import { markGeneratedNames, meansConstant, type NamePattern, objectionOfCode } from "../../generated-names";
import { IndexBuilder, objectionForValue } from "../../index-builder";
import { codesOf, findAlphabet, foldCodes } from "../read/alphabet";
import { Definitions } from "../read/definitions";
import { SyntaxLexer } from "../read/lexer";
import type { SynGrammar } from "../read/numbering";
import type { ParsedFiles } from "../read/parse-configuration";
import { RuleParser } from "../read/parse-rules";
import { parseWithConfiguration } from "../read/read";
import { SyntaxTree, termsOf } from "../read/tree";
import { Naming } from "../skeleton/naming";
import { complete } from "./completion";
import { markGaps } from "./gaps";
import { TreeMarker } from "./marks";
import { effectOf, originOf } from "./words";

/** Each has its meaning by its name alone, unless a parameter gives that to another. */
const SPECIAL_NAMES = [
  ["grammar", "the goal"],
  ["eof", "the end of the input"],
  ["error", "the error token"],
] as const;

export const anagramEditor: DialectEditor<SynGrammar> = {
  canLoseSentences: true,
  index(source, configuration) {
    const parsed = parseWithConfiguration(source, configuration, new Reporter());
    return indexFile(source, parsed, parsed.tree.sections);
  },
  referent,
};

export const anagramConfigurationEditor: ConfigurationEditor = {
  index(file, weaker) {
    const { source } = file;
    const parsed = parseWithConfiguration(undefined, [...weaker, file], new Reporter());
    return indexFile(source, parsed, [source.span(0, source.text.length)]);
  },
  check: (file, weaker, reporter) => void parseWithConfiguration(undefined, [...weaker, file], reporter),
};

function indexFile(source: Source, { tree, settings }: ParsedFiles, sections: Span[]): FileIndex {
  const index = new IndexBuilder(source);
  const marker = new TreeMarker(index, settings.get("nest comments"), (name) => [
    effectOf(name),
    ...reportSettings(settings).flatMap((report) => (report.name === name ? originOf(name, report) : [])),
  ]);
  marker.tree(tree);
  markGaps(marker, settings.get("nest comments"));
  for (const term of termsOf(tree, "scanner")) if (term.kind === "name") index.symbol(term.text).kind = "token";
  marker.followMacros();
  const patterns = namePatterns(source, settings);
  markGeneratedNames(index, patterns);

  const special = new Map<string, string>(SPECIAL_NAMES.filter(([name]) => !settings.setting(`${name} token`)));
  for (const [name, role] of special) {
    const entity = index.symbols.get(name);
    if (entity) entity.fixed = `its name makes it ${role}; set "${name} token" first`;
  }
  return index.finish({
    complete: (offset) => complete(marker, sections, offset),
    objection(entity, name) {
      if (entity.kind !== "value")
        return (
          objectionForToken(name, index.symbols.has(name), special.get(name)) ??
          objectionForEnumerator(index, entity, name) ??
          objectionOfCode(index.c, patterns, entity, name)
        );
      if (isCKeyword(name) || index.c.macros.has(name)) return "that is a keyword or a macro";
      return objectionForValue(entity, name);
    },
  });
}

/** A token is named in C by its enumerator, and in CHANGE_REDUCTION. */
function namePatterns(source: Source, settings: Settings): NamePattern[] {
  const parts = new Naming({ source, settings, tokens: [] }).enumeratorParts;
  return [
    { appliesTo: () => true, spell: (name) => parts.join(joined(name)), means: meansConstant },
    {
      appliesTo: ({ kind }) => kind === "nonterminal",
      spell: joined,
      mayBeKeyword: true,
      means: ({ argumentOf }) => (argumentOf === "CHANGE_REDUCTION" ? "yes" : "no"),
    },
  ];
}

/** A name as C spells it. */
function joined(name: string): string {
  return name.replaceAll(" ", "_");
}

function objectionForEnumerator({ symbols }: IndexBuilder, token: Entity, name: string): string | undefined {
  const rival = [...symbols.values()].find((other) => other !== token && joined(other.name) === joined(name));
  return rival && `"${rival.name}" would have the same enumerator`;
}

function objectionForToken(name: string, isTaken: boolean, role: string | undefined): string | undefined {
  if (!/^[A-Za-z_]\w*(?: \w+)*$/.test(name)) return "a name is words of letters, digits and _, with one blank between";
  if (isTaken) return "another token has that name";
  return role && `that name would make it ${role}`;
}

function referent({ source, tree, tokens, lexicon, settings }: SynGrammar, name: string): Referent {
  // A literal is read again, since the grammar may spell the same one in other ways.
  const term = new RuleParser(new SyntaxLexer(source.edited(name), false), new SyntaxTree()).term();
  const alphabet = findAlphabet(tree, settings, new Reporter());
  const meaning = new Definitions(tree, alphabet, new Reporter()).meaning(term);
  if (meaning.kind === "keyword") {
    const wanted = String(foldCodes(codesOf(meaning, alphabet), alphabet));
    return { symbol: lexicon.keywords.find(({ codes }) => String(codes) === wanted)?.token };
  }
  const symbol = tokens.findIndex(
    ({ names, set, original }) =>
      !original && (names.includes(name) || (meaning.kind === "set" && String(set) === String(meaning.set))),
  );
  return {
    symbol: symbol < 0 ? undefined : symbol,
    characters: meaning.kind === "set" ? describeSet(meaning.set) : undefined,
  };
}
