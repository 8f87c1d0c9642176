import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { AbstractParser } from "../../src/analysis/search/abstract-parser";
import { Causes } from "../../src/analysis/search/causes";
import { analyze, formatDiagnostic, generate } from "../../src/index";
import { investigateEach } from "../../src/inspect";
import { compiled } from "../support/compiled";
import { explained } from "../support/fixes";
import { range } from "../support/random";

const inputsOf = ({ conflict }) => conflict.readings.map(({ input }) => input);

test("a dangling else has one input with two trees, and the one fix that keeps every else", () => {
  const text = "%token IF THEN ELSE X\n%%\ns: IF X THEN s\n | IF X THEN s ELSE s\n | X ;";
  const printed = explained("g.y", text).map((diagnostic) =>
    formatDiagnostic(diagnostic).replace(/\d+ sample/, "N sample"),
  );
  expect(printed.join("")).toBe(`g.y:3:4: warning: shift/reduce conflict on ELSE: the grammar is ambiguous
    3 | s: IF X THEN s
      |    ^~~~~~~~~~~
  example: IF X THEN IF X THEN X • ELSE X
  1. shift (taken), line 4: s: IF X THEN s • ELSE s
       [s: IF X THEN [s: IF X THEN s • ELSE s]]
  2. reduce, line 3: s: IF X THEN s •
       [s: IF X THEN [s: IF X THEN s •] ELSE s]
  fix 1: declare precedence so that ELSE is shifted, as it is now (reading 1)
       @@ line 2
       + %precedence THEN
       + %precedence ELSE
  note: tried on a copy: the conflict goes, none is added, no rule dies, and N sample sentences still parse; that is a check, not a proof
`);
});

test("a reading is also given as a tree, which is cut short where its brackets are", () => {
  const [{ conflict }] = explained("g.y", "%%\ne: e '+' e | 'n';");
  const [e, plus, dot] = ["e", "'+'", "•"].map((label) => ({ label }));
  expect(conflict.readings.map(({ trees }) => trees)).toEqual([
    [{ label: "e", children: [e, plus, { label: "e", children: [e, dot, plus, e] }] }],
    [{ label: "e", children: [{ label: "e", children: [e, plus, e, dot] }, plus, e] }],
  ]);
  const [long] = explained("g.y", `%%\ne: ${"'x' ".repeat(100)} e | e '+' | 'n';`);
  const [{ label, children }] = long.conflict.readings[0].trees;
  expect([label, children[0].label, children.at(-1).children]).toEqual(["...", "...", [e, dot, plus]]);
});

test.each([
  [2, "s: a 'x' 'y' | b 'x' 'z';", ["'k' • 'x' 'y'", "'k' • 'x' 'z'"]],
  [4, "s: a 'x' 'x' 'x' 'y' | b 'x' 'x' 'x' 'z';", ["'k' • 'x' 'x' 'x' 'y'", "'k' • 'x' 'x' 'x' 'z'"]],
  // Right recursion can uncover any number of states before the first token is read.
  [2, "s: e 'x' 'y' | '-' b 'x' 'z'; e: '-' e | a;", ["'-' 'k' • 'x' 'y'", "'-' 'k' • 'x' 'z'"]],
])("%i tokens decide in %s", (tokens, rules, inputs) => {
  const [diagnostic] = explained("g.y", `%%\n${rules} a: 'k'; b: 'k';`);
  expect(diagnostic.conflict.cause).toBe("look-ahead");
  expect(diagnostic.message).toContain(`it takes ${tokens} tokens`);
  expect(inputsOf(diagnostic)).toEqual(inputs);
});

test("a list between the choice and what decides it is look-ahead without a bound", () => {
  const [{ conflict, message }] = explained("g.y", "%%\ns: a l 'y' | b l 'z'; l: 'x' | l 'x'; a: 'k'; b: 'k';");
  expect([conflict.cause, message]).toEqual(["look-ahead", expect.stringContaining("more than 12 tokens")]);
});

test("look-ahead gets words and no precedence, and the input that is lost is named", () => {
  const [{ conflict, notes }] = explained(
    "g.y",
    "%token ID\n%%\nrules: rule | rules rule;\nrule: ID ':' names;\nnames: | names ID;",
  );
  expect(conflict.fixes).toEqual([]);
  expect(conflict.remedies).toEqual([expect.stringMatching(/read ID whether or not "rule" ends/)]);
  expect(notes).toEqual([{ message: "as it stands, the parser rejects the input of reading 2" }]);
});

test("merged states have an input for each reading", () => {
  const [diagnostic] = explained("g.y", "%%\ns: 'a' x 'd' | 'b' y 'd' | 'a' y 'e' | 'b' x 'e'; x: 'c'; y: 'c';");
  expect(diagnostic.conflict.cause).toBe("merged-states");
  expect(inputsOf(diagnostic)).toEqual(["'a' 'c' • 'd'", "'b' 'c' • 'd'"]);
});

test.each([
  ["mid-rule-action", "s: { f(); } 'a' 'b' | 'a' 'c';"],
  ["mid-rule-action", "s: m 'a' 'b' | 'a' 'c'; m: { f(); };"],
  ["mid-rule-action", "s: 'a' { f(); } 'b' 'c' | 'a' { g(); } 'b' 'd';"],
  // Without the marker the conflict is still there.
  ["ambiguity", "s: 'i' s m | 'i' s 'e' s | 'x'; m: ;"],
  // Only a context that is not the shortest has both readings.
  ["ambiguity", "s: a 'x' 'y' | b 'x' 'z' | '(' '(' c ')'; c: a 'x' | b 'x'; a: 'k'; b: 'k';"],
  ["unknown", "s: a p 'y' | b p 'z'; p: '(' p ')' | 'x'; a: 'k'; b: 'k';"],
])("the cause is %s in %s", (cause, rules) => {
  const [{ conflict, message }] = explained("g.y", `%%\n${rules}`);
  expect(conflict.cause).toBe(cause);
  expect(message.includes("stopped")).toBe(cause === "unknown");
});

test("two trees that precedence has ruled one of out are no ambiguity", () => {
  const rules = "%%\ns: a 'x' e | b 'x' 'n' '<' 'n' '<' 'n'; e: 'n' | e '<' e; a: 'k'; b: 'k';";
  expect(explained("g.y", `%left '<'\n${rules}`)[0].conflict.cause).toBe("ambiguity");
  expect(explained("g.y", `%nonassoc '<'\n${rules}`)[0].conflict.cause).toBe("look-ahead");
});

test("an ambiguity in words is shown with white space only where both trees allow it", () => {
  const text = `[ disregard ' '\n lexeme {w} ]\ngrammar -> "do", w, w, ';'\nw -> 'a' | w, 'a'`;
  expect(inputsOf(explained("g.syn", text)[0])).toEqual(["do a • aa;", "do a • aa;"]);
});

test("the search can be taken one conflict at a time", () => {
  const result = compiled("g.y", "%%\ne: e '+' e | e '*' e | 'n';", { allLookaheads: false });
  const causes = () => result.listed.map(({ diagnostic }) => diagnostic.conflict.cause);
  const steps = investigateEach(result);
  steps.next();
  expect(causes()).toEqual(["ambiguity", undefined]);
  steps.next();
  expect(causes()).toEqual(["ambiguity", "ambiguity"]);
});

test("a search for anomalies that stops says so", () => {
  const lines = (line) => range(250).map(line).join("");
  const text = `[ event driven ]\ngrammar -> 'B'${lines((n) => `\n -> ${1000 + n}, w${n}, kw`)}\nkw${lines((n) => `\n -> "k${n}:"`)}\n${lines((n) => `w${n} -> 'a-z' | 'a-z', 'a-z'\n`)}`;
  const { diagnostics } = generate({ name: "g.syn", text });
  expect(diagnostics.map(({ code, message }) => [code, message])).toEqual([
    ["search-stopped", expect.stringContaining("anomalies")],
  ]);
});

test("the search for anomalies ends where a keyword makes the parser reduce an empty rule for ever", () => {
  const text = `grammar -> pad, "ab" | 'a', 'c'\nnothing ->\npad -> nothing, pad, "ab" | other\nother ->\n`;
  expect(analyze({ name: "g.syn", text }).diagnostics.map(({ code }) => code)).toContain("empty-loop");
});

test("the start-up bundle has none of the search", () => {
  const phrase = "that is a check, not a proof";
  expect(["cli", "tools"].map((name) => readFileSync(`dist/${name}.js`, "latin1").includes(phrase))).toEqual([
    false,
    true,
  ]);
});

test("an ambiguity is found among a hundred operators", () => {
  const operators = range(100).map((n) => `"op${n}"`);
  const { automaton, listed } = compiled("g.y", `%%\ne: 'n'${operators.map((name) => ` | e ${name} e`).join("")};`);
  const { conflicts, shown } = listed[0].open;
  expect(new Causes(new AbstractParser(automaton, automaton.conflicts())).find(conflicts, shown).cause).toBe(
    "ambiguity",
  );
});
