// Under make, margana-yacc writes both yacc's y.tab.c and bison's NAME.tab.c if nothing says which the
// rule expects. A guess must not replace what another rule asked for by name. All grammars compete for
// yacc's names, so a guessed y.tab.c or y.tab.h ends with a mark, and the next guess may replace it.
import { AccessError, readStart, statusOf } from "../files/access";
import { grammarInBanner, isMadeFrom, isOwnWork } from "../files/generated";
import type { PlannedFile } from "../files/outputs";
import { MAX_FILE_BYTES } from "../text/limits";
import { baseName, withoutExtension } from "../text/source";
import { printError } from "./terminal";

const MARK = "/* margana-yacc guessed this file's name, and may replace it with another grammar's. */\n";
const CURE = "to stop the guessing, pass -y or -o, or run margana-bison";
/** Another generator's output names its grammar, if at all, in `#line`. */
const GRAMMAR_IN_LINE = /^#line \d+ "(.*\.y\w*)"/m;

const isReport = ({ path }: PlannedFile): boolean => !/\.[ch][^.]*$/i.test(path);

/** Drops yacc's files or bison's if one may not be replaced, and says so. `asked` has the names that were no guess. */
export function settleGuess(grammar: string, files: PlannedFile[], asked: unknown[]): PlannedFile[] {
  // Each list starts with the parser, if there is one.
  const namingOf = (prefix: string): PlannedFile[] =>
    files.filter(({ path }) => !asked.includes(path) && [`${prefix}.tab`, prefix].includes(withoutExtension(path)));
  const stem = withoutExtension(baseName(grammar));
  const yaccs = namingOf("y");
  const bisons = namingOf(stem);
  // Flags or the grammar have named the outputs, or an error has left only reports.
  if (stem === "y" || [yaccs, bisons].some((naming) => naming.every(isReport))) return files;

  const yaccsTaken = yaccs.find((file) => isTaken(file, grammar, true));
  const bisonsTaken = bisons.find((file) => isTaken(file, grammar, false));
  if (yaccsTaken && bisonsTaken)
    throw new AccessError(grammar, `${yaccsTaken.path} and ${bisonsTaken.path} are not its to replace; ${CURE}`);
  const taken = yaccsTaken ?? bisonsTaken;
  const written = taken
    ? `only ${(yaccsTaken ? bisons : yaccs)[0].path}, since ${taken.path} was written for something else`
    : `both ${yaccs[0].path} and ${bisons[0].path}, as the makefile may expect either`;
  printError(`margana-yacc: note: writing ${written}; ${CURE}\n`);

  const dropped = yaccsTaken ? yaccs : bisonsTaken ? bisons : [];
  return files
    .filter((file) => !dropped.includes(file))
    .map((file) => (yaccs.includes(file) && !isReport(file) ? marked(file) : file));
}

function marked({ path, contents }: PlannedFile): PlannedFile {
  return { path, contents: [...(contents instanceof Uint8Array ? [contents] : contents), MARK] };
}

function isTaken(file: PlannedFile, grammar: string, guessesAreMarked: boolean): boolean {
  const { path } = file;
  if (isReport(file) || !statusOf(path)) return false;
  if (isOwnWork(path)) return true;
  const text = readStart(path, MAX_FILE_BYTES);
  if (text.endsWith(MARK)) return false;
  if (grammarInBanner(path) === undefined) {
    const origin = GRAMMAR_IN_LINE.exec(text)?.[1];
    return origin !== undefined && baseName(origin) !== baseName(grammar);
  }
  if (!isMadeFrom(path, grammar)) return true;
  // An unmarked y.tab.c was asked for by name, so it stays, unless the grammar has changed and left it out of date.
  return guessesAreMarked && (statusOf(path)?.mtimeMs ?? 0) >= (statusOf(grammar)?.mtimeMs ?? 0);
}
