// MARGANA_RECORD: turns a run of a yacc command into an entry of a manifest.
import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { runJob } from "../batch/job";
import { requestOf } from "../batch/requests";
import { hasErrors } from "../diagnostics/diagnostic";
import { isSyntaxFileName } from "../dialects/file-names";
import type { Invocation } from "../dialects/yacc/command/options";
import type { Output } from "../emit/output";
import { ifPossible } from "../files/access";
import { pathKey } from "../files/letter-case";
import { targetOf } from "../files/targets";
import { pathFrom, portablePath } from "../manifest/paths";
import { type Entry, entryOf, type WrittenEntry } from "../manifest/read";
import { recordEntry } from "../manifest/record";
import { EXIT } from "./conventions";
import { printError } from "./terminal";

interface Run {
  name: string;
  invocation: Invocation;
  isUnderYlwrap: boolean;
}

/** Autoconf's name for the files with which it tries out a tool. */
const PROBE = "conftest.y";
/** margana-yacc's parser has its own copy of the header's text, and this gives margana-bison's one too. */
const COPIES_HEADER = "-Dapi.header.include={}";

/** Records a run that has succeeded, or says why it cannot. Returns the exit status. */
export async function recordRun(manifest: string, run: Run): Promise<number> {
  const { operands, flags, updates } = run.invocation;
  const [file] = operands;
  if (updates || basename(file) === PROBE) return EXIT.done;
  const warn = (message: string): void => printError(`${run.name}: warning: ${message}\n`);
  const obstacle = obstacleTo(run);
  const words = obstacle ? undefined : bisonFlagsFor(run.invocation);
  if (!words) {
    const reason = obstacle ?? "an entry is built as by margana-bison, which would refuse it or write another parser";
    warn(`${file} cannot be recorded in ${manifest}: ${reason}`);
    return EXIT.done;
  }

  const written = relativeEntry(manifest, file, words, Object.values(flags.outputs));
  const entry = entryOf(written, manifest);
  const others = await recordEntry(manifest, written, (earlier) => replaces(entry, entryOf(earlier, manifest)));
  const rival = others.map((other) => entryOf(other, manifest)).find((other) => haveOneParser(entry, other));
  if (rival) warn(`${rival.path} is recorded with the same parser; if the build renames it, give -o in ${manifest}`);
  if (flags.outputs.guess === "both" && fixedNameOf(entry) === undefined)
    warn(`${file} is recorded with bison's names, and not as y.tab.c; if the build needs that, pass -y`);
  return EXIT.done;
}

function obstacleTo({ invocation: { operands, flags, complaints }, isUnderYlwrap }: Run): string | undefined {
  const [file] = operands;
  if (isUnderYlwrap)
    return "automake's ylwrap renames and edits the outputs afterwards; write its entry by hand, with -o for the final name";
  if (file === "-" || [file, flags.outputs.output].some((path) => path && targetOf(path).kind === "stream"))
    return "the grammar or the parser is not a plain file";
  return isSyntaxFileName(file) ? "it is named like a syntax file" : complaints[0];
}

/** The flags with which margana-bison writes the run's parser, if there are any. */
function bisonFlagsFor({ operands: [file], words, flags }: Invocation): string[] | undefined {
  if (flags.strict) return words;
  const yacc = { ...flags, outputs: { ...flags.outputs, guess: undefined } };
  const wanted = parserOf({ path: file, directory: ".", file, yacc })?.contents;
  return [words, [COPIES_HEADER, ...words]].find((tried) => {
    const made = parserOf(entryOf({ file, flags: tried }, "."))?.contents;
    return wanted && made && Buffer.compare(wanted, made) === 0;
  });
}

/** `outputs` has the names that the flags give. */
function relativeEntry(manifest: string, file: string, words: string[], outputs: unknown[]): WrittenEntry {
  const here = process.cwd();
  // The working directory has no links in its path, so the others must have none.
  const real = (path: string): string =>
    join(ifPossible(() => realpathSync(dirname(path))) ?? dirname(path), basename(path));
  const local = (path: string): string => (isAbsolute(path) ? portablePath(here, real(path)) : path);
  const absolute = outputs.filter((name): name is string => typeof name === "string" && isAbsolute(name));
  const flags = words.map((word) => {
    const path = absolute.find((name) => word.endsWith(name));
    return path === undefined ? word : word.slice(0, -path.length) + local(path);
  });
  return { directory: portablePath(dirname(real(resolve(manifest))), here) || undefined, file: local(file), flags };
}

/** One grammar may be built into several parsers, and then has an entry for each. */
function replaces(entry: Entry, earlier: Entry): boolean {
  if (pathKey(entry.path) !== pathKey(earlier.path)) return false;
  const [fixed, fixedEarlier] = [entry, earlier].map(fixedNameOf);
  if (fixed !== undefined && fixed === fixedEarlier) return true;
  const [parser, parserEarlier] = [entry, earlier].map((one) => {
    const name = parserOf(one)?.name;
    return name && pathKey(pathFrom(one.yacc ? one.directory : dirname(one.path), name));
  });
  return parserEarlier === undefined || parser === parserEarlier;
}

function haveOneParser(entry: Entry, other: Entry): boolean {
  return fixedNameOf(entry) !== undefined && fixedNameOf(entry) === fixedNameOf(other);
}

/** The parser's path, if flags such as -o, -b or -y decide it without regard to the grammar's name. */
function fixedNameOf({ directory, yacc }: Entry): string | undefined {
  const prefix = yacc?.outputs?.filePrefix ?? (yacc?.yaccMode ? "y" : undefined);
  const name = yacc?.outputs?.output ?? (prefix && `${prefix}.tab.c`);
  return name && pathKey(pathFrom(directory, name));
}

function parserOf(entry: Entry): Output | undefined {
  const { files, diagnostics } = runJob({ ...requestOf(entry, {}), conflictDepth: "count" });
  return hasErrors(diagnostics) ? undefined : files[0];
}
