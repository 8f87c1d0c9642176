// The names of a yacc grammar's outputs, and the reports that go with them.
import { graph, listing } from "../../analysis/listing";
import type { Report } from "../../emit/skeleton";
import { readable } from "../../text/bytes";
import { baseName, withoutExtension } from "../../text/source";
import type { OutputFlags, YaccFlags } from "./flags";
import type { YaccGrammar } from "./grammar";
import { html, xml } from "./markup-reports";
import type { Destination } from "./skeletons/skeleton";

const declared = (name: string | undefined): string | undefined => name && readable(name);
const named = (flag: string | boolean | undefined): string | undefined => (typeof flag === "string" ? flag : undefined);

/** There are two destinations if the naming has to be guessed. `extension` is the skeleton's. */
export function planOutputs(
  grammar: YaccGrammar,
  extension: string,
  { outputs, prefixMaps = [], strict: followsBison = false }: YaccFlags,
  existingHeader?: string,
): { destinations: Destination[]; reports: Report[] } {
  const { tree, source } = grammar;
  const spell = (path: string): string => {
    const [prefix, replacement] = prefixMaps.find(([start]) => path.startsWith(start)) ?? ["", ""];
    return replacement + path.slice(prefix.length);
  };
  const destination = (parser: string, definesTokens = tree.yaccMode): Destination => {
    const name = named(outputs?.header) ?? declared(tree.headerFile) ?? headerBeside(parser);
    const header = outputs?.header || tree.header ? name : undefined;
    return { parser, header, definesTokens, followsBison, spell };
  };
  if (!outputs) {
    // `margana build` writes NAME.c, and NAME.h if the grammar asks for a header or has one already.
    const parser = declared(tree.outputFile) ?? withoutExtension(baseName(source.name)) + extension;
    const planned = destination(parser);
    if (existingHeader && withoutExtension(existingHeader) === withoutExtension(parser))
      planned.header ??= existingHeader;
    return { destinations: [planned], reports: reportsBeside(parser, {}, tree.verbose) };
  }

  const bisons = destination(bisonName(grammar, outputs));
  const isNamed =
    tree.yaccMode || (outputs.output ?? outputs.filePrefix ?? tree.outputFile ?? tree.filePrefix) !== undefined;
  const guess = isNamed || extension !== ".c" ? undefined : outputs.guess;
  const destinations = [...(guess === "yacc" ? [] : [bisons]), ...(guess ? [destination("y.tab.c", true)] : [])];
  const reports = destinations.flatMap(({ parser }) => reportsBeside(parser, outputs, tree.verbose));
  return {
    destinations,
    reports: reports.filter(({ name }, index) => reports.findIndex((other) => other.name === name) === index),
  };
}

export function isDeclaredName({ tree }: YaccGrammar, name: string): boolean {
  return [tree.outputFile, tree.headerFile].map(declared).includes(name);
}

/** Bison's name for the parser, relative to the working directory. */
function bisonName({ tree, source }: YaccGrammar, flags: OutputFlags): string {
  const isCpp = !tree.yaccMode && tree.language?.value.toLowerCase() === "c++";
  const prefix =
    flags.filePrefix ?? declared(tree.filePrefix) ?? (tree.yaccMode ? "y" : withoutExtension(baseName(source.name)));
  const own = tree.yaccMode ? undefined : /\.y[^./\\]*$/i.exec(source.name)?.[0];
  const extension =
    own === undefined || own === ".y" ? (isCpp ? ".cc" : ".c") : own.replaceAll("y", "c").replaceAll("Y", "C");
  return flags.output ?? declared(tree.outputFile) ?? `${prefix}.tab${extension}`;
}

function headerBeside(parser: string): string {
  const stem = withoutExtension(parser);
  const extension = parser.slice(stem.length);
  return stem + (/c/i.test(extension) ? extension : ".c").replaceAll("c", "h").replaceAll("C", "H");
}

function reportsBeside(parser: string, flags: OutputFlags, isVerbose: boolean): Report[] {
  const { reportItems = [] } = flags;
  const shown = Object.fromEntries(reportItems.map((item) => [item, true]));
  const stem = withoutExtension(parser).replace(/[._]tab$/, "");
  const reports: Report[] = [];
  if (reportItems.length > 0 || isVerbose)
    reports.push({ name: flags.reportFile ?? `${stem}.output`, write: (automaton) => listing(automaton, shown) });
  if (flags.graph)
    reports.push({ name: named(flags.graph) ?? `${stem}.gv`, write: (automaton) => graph(automaton, shown) });
  // Bison makes its page from the XML, and leaves that behind.
  if (flags.xml || flags.html) reports.push({ name: named(flags.xml) ?? `${stem}.xml`, write: xml });
  if (flags.html) reports.push({ name: named(flags.html) ?? `${stem}.html`, write: html });
  return reports;
}
