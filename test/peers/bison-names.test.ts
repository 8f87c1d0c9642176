import { expect, test } from "vitest";
import { MARGANA_BISON, Workspace } from "../support/workspace";
import { NAMING_SAMPLES, namesOfSample } from "../support/yacc-names";

/** Released parsers offered these in more cases than bison's do. */
const ALWAYS_OFFERED = /^(?:YYERRCODE|yypcontext_\w+|yytname_)$/;

test.each(Object.values(NAMING_SAMPLES).flat())(
  "sample %# has no name without our prefix that bison's lacks",
  (...sample) => {
    const workspace = new Workspace();
    const namesInBison = (sample) => [...namesOfSample(workspace, sample, (args) => workspace.must("bison", args))];
    // Our GLR parser is built on the deterministic one, so it may have that one's names too.
    const related = sample[0].includes("%glr-parser") ? NAMING_SAMPLES.c.slice(0, 2) : [];
    const theirs = new Set([sample, ...related].flatMap(namesInBison));
    const ours = namesOfSample(workspace, sample, (args) => workspace.must(process.execPath, [MARGANA_BISON, ...args]));
    expect([...ours].filter((name) => !theirs.has(name) && !ALWAYS_OFFERED.test(name))).toEqual([]);
  },
);
