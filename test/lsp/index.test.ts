// Whatever is typed, a file has an index whose marks are in order and say what the text says.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dialectFor, isGrammarName } from "../../src/dialects/choose";
import { configurationEditor, editorFor } from "../../src/dialects/choose-editor";
import { meaningOfDirective, meaningOfVariable } from "../../src/dialects/yacc/editor/words";
import { DIRECTIVES } from "../../src/dialects/yacc/read/directives";
import { COMMON_VARIABLES } from "../../src/dialects/yacc/read/variables";
import { cSkeleton } from "../../src/dialects/yacc/skeletons/c/skeleton";
import { cppSkeleton } from "../../src/dialects/yacc/skeletons/cpp/skeleton";
import { Source } from "../../src/text/source";
import { example, ROOT } from "../support/workspace";

const EXAMPLES = readdirSync(join(ROOT, "examples")).filter(isGrammarName);
const PIECES = [..."{}[]()<>'\"|;:,=!$@%~\n", "->", "/*", "*/", "//", "%%", "%{", " x ", "é", "enum {", "%define "];

function faultsOf(source, index, offset) {
  const { text } = source;
  const { start } = index.complete(offset);
  const faults = start <= offset && start >= 0 ? [] : [`completion at ${offset}`];
  index.marks.forEach((mark, number) => {
    const written = text.slice(mark.start, mark.end);
    const isName = ["token", "nonterminal", "value"].includes(mark.entity?.kind) && mark.role !== "indirect";
    if (mark.start < (index.marks[number - 1]?.end ?? 0) || mark.end > text.length) faults.push(`overlap: ${written}`);
    if (isName && !mark.spell && written.replace(/(?:\s|\/\*.*?\*\/)+/gs, " ") !== mark.entity.name)
      faults.push(`${written} for ${mark.entity.name}`);
  });
  const outside = index.outline.filter(({ name, span }) => name.start < span.start || name.end > span.end);
  return [...faults, ...outside.map(({ name }) => `outline: ${name.entity.name}`)];
}

test.each([...EXAMPLES, "AnaGram.cfg"])("%s can be indexed after any few edits", (name) => {
  const isGrammar = isGrammarName(name);
  const original = isGrammar ? example(name) : /\n\[\n(.*?)\n\]/s.exec(example("calc.syn"))[1];
  const edit = fc.tuple(fc.nat(original.length), fc.nat(6), fc.constantFrom("", ...PIECES));
  const holds = fc.property(fc.array(edit, { minLength: 1, maxLength: 5 }), (edits) => {
    const text = edits.reduce((old, [at, cut, piece]) => old.slice(0, at) + piece + old.slice(at + cut), original);
    const source = new Source({ name, text });
    const index = isGrammar
      ? editorFor(dialectFor(name)).index(source, [])
      : configurationEditor.index({ source, level: "grammar-folder" }, []);
    expect(faultsOf(source, index, Math.min(edits[0][0], source.text.length))).toEqual([]);
  });
  fc.assert(holds, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 150) });
});

test("every directive and variable that margana supports has a meaning", () => {
  const variables = Object.keys({ ...COMMON_VARIABLES, ...cSkeleton.variables, ...cppSkeleton.variables });
  expect(Object.keys(DIRECTIVES).filter((name) => meaningOfDirective(name).length === 0)).toEqual([]);
  expect(variables.filter((name) => meaningOfVariable(name, "").length === 0)).toEqual([]);
});
