// The names of a yacc grammar's outputs.

import { readable } from "../../text/bytes";
import { baseName, withoutExtension } from "../../text/source";
import type { OutputFlags } from "./flags";
import type { YaccTree } from "./read/tree";

export interface YaccPaths {
  parser: string;
  header: string | undefined;
  report: string | undefined;
}

const declared = (name: string | undefined): string | undefined => name && readable(name);

/** Each naming that the outputs are written under. */
export function namingsOf(grammarName: string, tree: YaccTree, flags: OutputFlags | undefined): YaccPaths[] {
  if (!flags) return [buildPaths(grammarName, tree)];
  const bisons = bisonPaths(grammarName, tree, flags);
  const isNamed =
    tree.yaccMode || (flags.output ?? flags.filePrefix ?? tree.outputFile ?? tree.filePrefix) !== undefined;
  if (isNamed || !flags.guess) return [bisons];
  const yaccs = bisonPaths(grammarName, tree, { ...flags, output: "y.tab.c" });
  return flags.guess === "yacc" ? [yaccs] : [bisons, yaccs];
}

/** `margana build` writes NAME.c, and NAME.h if the grammar asks for a header. */
function buildPaths(grammarName: string, tree: YaccTree): YaccPaths {
  const parser = declared(tree.outputFile) ?? `${withoutExtension(baseName(grammarName))}.c`;
  return {
    parser,
    header: tree.header ? (declared(tree.headerFile) ?? headerBeside(parser)) : undefined,
    report: undefined,
  };
}

/** Bison's names, relative to the working directory. */
function bisonPaths(grammarName: string, tree: YaccTree, flags: OutputFlags): YaccPaths {
  const prefix =
    flags.filePrefix ?? declared(tree.filePrefix) ?? (tree.yaccMode ? "y" : withoutExtension(baseName(grammarName)));
  const extension = tree.yaccMode
    ? undefined
    : /\.y[^./\\]*$/i.exec(grammarName)?.[0].replaceAll("y", "c").replaceAll("Y", "C");
  const parser = flags.output ?? declared(tree.outputFile) ?? `${prefix}.tab${extension ?? ".c"}`;
  const named = (flag: string | boolean | undefined): string | undefined =>
    typeof flag === "string" ? flag : undefined;
  return {
    parser,
    header:
      flags.header || tree.header
        ? (named(flags.header) ?? declared(tree.headerFile) ?? headerBeside(parser))
        : undefined,
    report:
      flags.reportItems?.length || tree.verbose
        ? (flags.reportFile ?? `${withoutExtension(parser).replace(/[._]tab$/, "")}.output`)
        : undefined,
  };
}

function headerBeside(parser: string): string {
  const stem = withoutExtension(parser);
  const extension = parser.slice(stem.length);
  return stem + (/c/i.test(extension) ? extension.replaceAll("c", "h").replaceAll("C", "H") : ".h");
}
