import { settingsFor } from "../batch/requests";
import { alphabetOf } from "../compare/alphabet";
import { Comparison } from "../compare/comparison";
import { type Both, both, NEW, OLD } from "../compare/sides";
import { withWordToken } from "../compare/word-token";
import { hasErrors } from "../diagnostics/diagnostic";
import { AccessError, readInput } from "../files/access";
import { inspect } from "../inspect";
import { type Compiled, generate } from "../pipeline";
import type { Request } from "../request";
import { Language } from "../sample/language";
import { avoidanceNote } from "../sentences/avoidance";
import { machineOf } from "../trace/machine";
import { describeComparison, type Figures, reportComparison } from "./compare-report";
import { type Command, type CommonOptions, EXIT, positiveInteger } from "./conventions";
import { failWith } from "./failure";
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
  const requests = both((side): Request => {
    // Standard input is read as if it were the other file. The old grammar's messages then call it `old:PATH`.
    const home = flags.as ?? (files[side] === "-" ? files[1 - side] : undefined);
    const name = home === undefined ? files[side] : side === OLD ? `old:${home}` : home;
    const settings = settingsFor(home ?? files[side], flags);
    return { ...settings, file: { name, text: readInput(files[side]) }, conflictDepth: "count" };
  });
  const inspected = both((side) => inspect({ ...requests[side], allLookaheads: true }));
  // A grammar that only has more conflicts than it declares can still be run, and that is when one wants to compare.
  const errors = inspected.flatMap(({ analysis }) => analysis.diagnostics.filter((one) => one.severity === "error"));
  const [old, current] = inspected.map(({ compiled }) => compiled);
  if (!old || !current) return failWith(errors, flags);
  printDiagnostics(errors);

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
  if (flags.format === "json") printJson({ ...reportComparison(result), diagnostics: [...errors, ...notes] });
  else print(describeComparison(result));
  const breaks = comparison.groups.some(({ kind }) => kind !== "gained");
  return breaks || hasErrors(inspected[NEW].analysis.diagnostics) ? EXIT.fault : EXIT.done;
}

function languagesOf(compiled: Both<Compiled>, { wordToken }: Flags): Both<Language> {
  const machines = both((side) => machineOf(compiled[side]));
  const own = both((side) => machines[side].input);
  const forms = wordToken === undefined ? own : withWordToken(own, wordToken);
  const complaint = `--word-token needs a token that both grammars read by name, and ${wordToken} is none`;
  if (!forms) throw new AccessError("margana", complaint, "usage");
  return both((side) => new Language(compiled[side], { ...machines[side], input: forms[side] }));
}
