// The XML report against bison's, on random grammars with every kind of precedence. Since it holds each state's
// items, look-aheads, actions and conflicts, this also compares where IELR splits states.
import fc from "fast-check";
import { expect, test } from "vitest";
import { xml } from "../../src/dialects/yacc/markup-reports";
import { compiled } from "../support/compiled";
import { contextualShapes } from "../support/random";
import { yaccTextOf } from "../support/shaped-yacc";
import { Workspace } from "../support/workspace";

/** The grammar, and then the states in an order that does not depend on their numbers. */
function parts(report) {
  const [grammar, ...states] = report
    .slice(report.indexOf("<grammar>"), report.indexOf("</automaton>"))
    .replace(/\n *| state="\d+"/g, "")
    .replace(/<([\w-]+)><\/\1>/g, "<$1/>")
    .split(/<state number="\d+">/);
  return [grammar, ...states.sort()];
}

test.each(["lalr", "ielr"])("the XML is bison's but for the states' numbers, under lr.type %s", (type) => {
  const workspace = new Workspace();
  const property = fc.property(
    contextualShapes.map((shape) => `%define lr.type ${type}\n${yaccTextOf(shape, "%precedence")}`),
    (text) => {
      workspace.write({ "g.y": text });
      workspace.must("bison", ["-Wnone", "-x", "g.y"]);
      const { automaton } = compiled("g.y", text, { conflictDepth: "count", allLookaheads: false });
      const ours = Array.from(xml(automaton, "g.y"), (piece) => Buffer.from(piece).toString()).join("");
      expect(parts(ours)).toEqual(parts(workspace.read("g.xml")));
    },
  );
  const numRuns = Number(process.env.DIFFERENTIAL_GRAMMARS ?? 30);
  fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns, endOnFailure: true });
});
