import { expect, test } from "vitest";
import { MARGANA_BISON, Workspace } from "../support/workspace";
import { NAMING_SAMPLES, namesOfSample } from "../support/yacc-names";

/** Released parsers offered these in more cases than bison's do. */
const ALWAYS_OFFERED = /^(?:YYERRCODE|yypcontext_\w+|yytname_)$/;

test.each(Object.values(NAMING_SAMPLES).flat())(
  "sample %# has no name without our prefix that bison's lacks",
  (...sample) => {
    const workspace = new Workspace();
    const theirs = namesOfSample(workspace, sample, (args) => workspace.must("bison", args));
    const ours = namesOfSample(workspace, sample, (args) => workspace.must(process.execPath, [MARGANA_BISON, ...args]));
    expect([...ours].filter((name) => !theirs.has(name) && !ALWAYS_OFFERED.test(name))).toEqual([]);
  },
);
