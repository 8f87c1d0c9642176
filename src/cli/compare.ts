import { settingsFor } from "../batch/requests";
import { alphabetOf } from "../compare/alphabet";
import { Comparison } from "../compare/comparison";
import { type Both, both, NEW, OLD, type Side } from "../compare/sides";
import { withWordToken } from "../compare/word-token";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic";
import { AccessError, readInput } from "../files/access";
import { inspect } from "../inspect";
import { type Compiled, generate } from "../pipeline";
import type { Request } from "../request";
import { Language } from "../sample/language";
import { avoidanceNote } from "../sentences/avoidance";
import { machineOf } from "../trace/machine";
import { describeComparison, type Figures, reportComparison } from "./compare-report";
import { type Command, type CommonOptions, EXIT, positiveInteger } from "./conventions";
import { print, printDiagnostics, printJson } from "./terminal";
import { findTestFiles, readTestFile } from "./test-files";

interface Flags extends CommonOptions {
  as?: string;
  effort: number;
  wordToken?: string;
}

export const compareCommand: Command = {
  usage: "compare <old> <new> [inputs...]",
  description: "find inputs that a change to a grammar loses, gains or regroups",
  examples: [
    "margana compare old/sql.y sql.y",
    "margana compare old/calc.syn calc.syn tests",
    "git show main:sql.y | margana compare - sql.y",
  ],
  flags: [
    { usage: "--as <file>", help: "read both grammars as if they were this file, with its flags and configuration" },
    { usage: "--word-token <name>", help: "the token that a word is read as where it is no keyword" },
    { usage: "--effort <factor>", help: "search this many times as long", parse: positiveInteger, default: 1 },
  ],
  run: compare,
};

function compare(oldFile: string, newFile: string, inputs: string[], flags: Flags): number {
  const files = [oldFile, newFile] as const;
  const requests = both((side) =>
    requestOf(side, files[side], flags.as ?? (files[side] === "-" ? files[1 - side] : undefined), flags),
  );
  const inspected = both((side) => inspect({ ...requests[side], allLookaheads: true }));
  // A grammar that only has more conflicts than it declares can still be run, and that is when one wants to compare.
  const diagnostics: Diagnostic[] = inspected.flatMap(({ analysis }) =>
    analysis.diagnostics.filter((one) => hasErrors([one])),
  );
  printDiagnostics(diagnostics);
  const [old, current] = inspected.map(({ compiled }) => compiled);
  if (!old || !current) {
    if (flags.format === "json") printJson({ diagnostics });
    return EXIT.fault;
  }

  const languages = languagesOf([old, current], flags);
  const alphabet = alphabetOf(languages);
  if (!alphabet)
    throw new AccessError(newFile, "one parser reads text and the other reads tokens, so no input suits both", "usage");

  const avoided = [...new Set(languages.flatMap((language) => language.avoided))];
  const notes = avoided.length > 0 ? [avoidanceNote(requests[NEW].file.name, avoided)] : [];
  printDiagnostics(notes);

  const comparison = new Comparison(languages, alphabet);
  const testFiles = inputs.length > 0 ? findTestFiles(newFile, inputs, current.settings) : [];
  const isProved = comparison.search(flags.effort);
  const { machine } = languages[NEW];
  for (const path of testFiles) {
    const text = readTestFile(path, machine);
    comparison.tryFile(path, machine.keepsCarriageReturns ? text : text.replaceAll("\r", ""));
  }

  const figures = both((side): Figures => {
    const { rules, states, conflicts } = inspected[side].analysis;
    const tableBytes = generate({ ...requests[side], wantsStatistics: true }).statistics?.tableBytes;
    return { file: requests[side].file.name, rules, states, conflicts, tableBytes };
  });
  const result = { languages, comparison, isProved, figures, files: testFiles.length };
  if (flags.format === "json") printJson({ ...reportComparison(result), diagnostics: [...diagnostics, ...notes] });
  else print(describeComparison(result));
  return comparison.groups.some(({ kind }) => kind !== "gained") || hasErrors(inspected[NEW].analysis.diagnostics)
    ? EXIT.fault
    : EXIT.done;
}

/** `home` is the path that the grammar is taken to have. The old one's messages then call it `old:PATH`. */
function requestOf(side: Side, file: string, home: string | undefined, flags: Flags): Request {
  const name = home === undefined ? file : side === OLD ? `old:${home}` : home;
  return { ...settingsFor(home ?? file, flags), file: { name, text: readInput(file) }, conflictDepth: "count" };
}

function languagesOf(compiled: Both<Compiled>, { wordToken }: Flags): Both<Language> {
  const machines = both((side) => machineOf(compiled[side]));
  const own = both((side) => machines[side].input);
  const forms = wordToken === undefined ? own : withWordToken(own, wordToken);
  if (!forms)
    throw new AccessError(
      "margana",
      `--word-token needs a token that both grammars read by name, and ${wordToken} is none`,
      "usage",
    );
  return both((side) => new Language(compiled[side], { ...machines[side], input: forms[side] }));
}
