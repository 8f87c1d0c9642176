// Bison itself gives the results that test/yacc/checks.test.ts asks of margana-bison.
import { expect, test } from "vitest";
import { FORGIVEN, WARNED, warningsIn } from "../support/checked-grammars";
import { Workspace } from "../support/workspace";

const bison = (grammar, flags = "") =>
  new Workspace({ "g.y": grammar }).run("bison", [...flags.split(" ").filter(Boolean), "g.y"], {
    env: { LC_ALL: "C" },
  });

test.each(WARNED)("%s", (_, flags, grammar, warnings) => {
  const { status, stderr } = bison(grammar, flags);
  expect([warningsIn(stderr), status]).toEqual([warnings, 0]);
});

test.each(FORGIVEN)("bison refuses %j", (grammar) => {
  expect(bison(grammar).status).toBe(1);
});
