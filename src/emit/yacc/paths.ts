// The names of a yacc grammar's outputs.
import { readable } from "../../text/bytes";
import { baseName, withoutExtension } from "../../text/source";
import type { YaccTree } from "../../yacc/tree";

/** margana-yacc's flags about outputs. */
export interface OutputFlags {
  output?: string;
  filePrefix?: string;
  /** A name, or true for the usual one. */
  header?: string | boolean;
  report?: string | boolean;
}

export interface YaccPaths {
  parser: string;
  header: string | undefined;
  report: string | undefined;
}

const declared = (name: string | undefined): string | undefined => name && readable(name);

/** `margana build` writes NAME.c, and NAME.h if the grammar asks for a header. */
export function buildPaths(grammarName: string, tree: YaccTree): YaccPaths {
  const parser = declared(tree.outputFile) ?? `${withoutExtension(baseName(grammarName))}.c`;
  return {
    parser,
    header: tree.header ? (declared(tree.headerFile) ?? headerBeside(parser)) : undefined,
    report: undefined,
  };
}

/** Bison's names, relative to the working directory. */
export function bisonPaths(grammarName: string, tree: YaccTree, flags: OutputFlags): YaccPaths {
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
      flags.report || tree.verbose
        ? (named(flags.report) ?? `${withoutExtension(parser).replace(/[._]tab$/, "")}.output`)
        : undefined,
  };
}

function headerBeside(parser: string): string {
  const stem = withoutExtension(parser);
  const extension = parser.slice(stem.length);
  return stem + (/c/i.test(extension) ? extension.replaceAll("c", "h").replaceAll("C", "H") : ".h");
}
