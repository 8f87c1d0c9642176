import { expect, test } from "vitest";
import { listing } from "../../src/analysis/listing";
import { html, xml } from "../../src/dialects/yacc/markup-reports";
import { compiled } from "../support/compiled";
import { Workspace } from "../support/workspace";

const GRAMMAR = `%left '+'\n%left '<'\n%%
s: e | one | two | "<b>&";
one: 'k'; two: 'k';
e: e '+' e | e '<' e | e '?' | 'n';`;

const textOf = (pieces) => Array.from(pieces, (piece) => Buffer.from(piece).toString()).join("");
const automaton = () => compiled("g.y", GRAMMAR, { allLookaheads: false }).automaton;

test("the XML has both sides of each conflict, the reason for each that is settled, and the dead rules", () => {
  const text = textOf(xml(automaton(), "g.y")).replace(/\n */g, "");
  expect(text).toContain(
    '<reduction symbol="$end" rule="5" enabled="true"/><reduction symbol="$end" rule="6" enabled="false"/>',
  );
  expect(text).toContain('<rule number="6" usefulness="useless-in-parser">');
  expect(text.match(/(?<=<resolution rule="7").*?(?=<)/g)).toEqual([
    ` symbol="'+'" type="reduce">%left '+'`,
    ` symbol="'&lt;'" type="shift">'+' &lt; '&lt;'`,
  ]);
});

test("the page shows the whole listing, and each of its links leads somewhere", () => {
  const page = textOf(html(automaton(), "g.y"));
  const words = (text) => text.slice(text.indexOf("State 2 conflicts")).split("\n").filter(Boolean);
  const entities = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };
  const shown = page.replace(/<[^>]*>/g, "").replace(/&\w+;/g, (entity) => entities[entity]);
  const listed = textOf(listing(automaton(), { itemsets: true, lookaheads: true, solved: true }));
  expect(listed).toContain("State 2 conflicts");
  expect(words(shown.replace("StatesState", "State"))).toEqual(words(listed));
  const targets = page.match(/(?<=href="#)\w+/g);
  expect(targets.length).toBeGreaterThan(50);
  expect(targets.filter((target) => !page.includes(`id="${target}"`))).toEqual([]);
});

test("--html writes the page and, as in bison, the XML", () => {
  const workspace = new Workspace({ "g.y": GRAMMAR });
  expect(workspace.bison("--html=page.html", "g.y").status).toBe(0);
  expect(workspace.list()).toEqual(["g.tab.c", "g.xml", "g.y", "page.html"]);
});
