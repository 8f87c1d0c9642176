import { expect, test } from "vitest";
import { grewBeyond, matchBaseline } from "../../src/cli/bench/baseline";
import { noiseIn, spreadOf, timeInTurn } from "../../src/cli/bench/timing";
import { Workspace } from "../support/workspace";

// Canonical LR(1) keeps the states of `item` apart for each thing that may follow it.
const GRAMMAR = "%%\ntop: item 'x' | 'y' item 'z' ;\nitem: 'a' 'b' 'c' 'd' 'e' ;\n";
const bench = (workspace, ...args) => workspace.margana("bench", "--time", "1", ...args);
const measured = (workspace, ...args) => JSON.parse(bench(workspace, "--format", "json", ...args).stdout);

test("the JSON says what was measured, and on what", () => {
  const result = measured(new Workspace({ "g.y": GRAMMAR }), "g.y", "-Dlr.type=ielr");
  expect(result).toMatchObject({ node: process.versions.node, method: "warm and in memory" });
  expect(result.version).toMatch(/^\d+\.\d+\.\d+$/);
  const [grammar] = result.grammars;
  expect(grammar).toMatchObject({ file: "g.y", tableKind: "ielr", states: 13 });
  expect(grammar.samples).toBeGreaterThanOrEqual(5);
  expect(Object.keys(grammar.total).sort().join(" ")).toBe(
    "lowerQuartile max median min standardDeviation upperQuartile",
  );
});

test("memory is one build's, whatever was built before", () => {
  const rules = Array.from({ length: 4000 }, (_, index) => `T${index} 'a' 'b' 'c' 'd' 'e' 'f' 'g' 'h' T${index}`);
  const tokens = rules.map((_, index) => `T${index}`).join(" ");
  const workspace = new Workspace({ "large.y": `%token ${tokens}\n%%\ntop: ${rules.join("|")};\n`, "g.y": GRAMMAR });
  const [large, small] = measured(workspace, "large.y", "g.y").grammars;
  expect(small.memoryBytes).toBeGreaterThan(0);
  expect(large.memoryBytes).toBeGreaterThan(small.memoryBytes + 4e6);
});

test("--sizes accounts for every byte, and names the nonterminal with the most states", () => {
  const workspace = new Workspace({ "g.y": GRAMMAR });
  const [{ sizes, tableBytes }] = measured(workspace, "g.y", "--sizes", "-Dlr.type=canonical-lr").grammars;
  expect(sizes.tables.reduce((sum, { bytes }) => sum + bytes, 0)).toBe(tableBytes);
  expect(sizes.nonterminals).toEqual([
    { name: "item", line: 3, states: 10 },
    { name: "top", line: 2, states: 5 },
  ]);
  workspace.margana("g.y", "-Dlr.type=canonical-lr");
  for (const { name } of sizes.tables) expect(workspace.read("g.c")).toContain(` ${name}[] = {`);
});

test("a baseline gives ratios, and a gate fails on growth alone", () => {
  const workspace = new Workspace({ "g.y": GRAMMAR, "other.y": GRAMMAR });
  const before = measured(workspace, "g.y");
  before.grammars[0].total.median = 1e-6;
  workspace.write({ "before.json": `\ufeff${JSON.stringify(before)}` });
  const gate = (...args) => bench(workspace, "--baseline", "before.json", "--max-growth", "10", ...args);
  expect(gate("./g.y", "other.y")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/states +13 +13 +1\.00/),
    stderr: expect.stringMatching(/other.y.*warning: the baseline does not have/),
  });
  expect(gate("g.y", "-Dlr.type=canonical-lr")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("states grew from 13 to 18, more than 10%"),
  });
  expect(gate("other.y").status).toBe(1);
});

test("any conflict is growth from none, and growth up to the limit passes", () => {
  expect(grewBeyond({ figure: "conflicts", before: 0, after: 1 }, 500)).toBe(true);
  expect(grewBeyond({ figure: "states", before: 100, after: 105 }, 5)).toBe(false);
  expect(grewBeyond({ figure: "table bytes", before: 100, after: 106 }, 5)).toBe(true);
});

test("grammars are matched by path, in order, and then by a name that only one has", () => {
  const baseline = ["a/p.y", "b\\p.y", "a/p.y", "old/q.y", "c/r.y", "d/r.y"].map((file) => ({ file }));
  const found = matchBaseline(baseline, ["new/q.y", "b/p.y", "./a/p.y", "a/p.y", "r.y"]);
  expect(found.map((figures) => baseline.indexOf(figures))).toEqual([3, 1, 0, 2, -1]);
});

test.each([
  [["g.y", "--max-growth", "5"], /needs --baseline/],
  [["g.y", "--baseline", "broken.json"], /broken.json:2:1: error/],
  [["g.y", "--baseline", "foreign.json"], /foreign.json:1:15: error: .*not what `margana bench/],
  [["g.y", "--peer", "no-such-generator"], /no-such-generator: error: cannot run/],
  [["escapes.y", "--peer", "true"], /\.\.\/g\.c is outside/],
  [["empty"], /no grammar here/],
])("bench %s is refused", (args, message) => {
  const workspace = new Workspace({
    "g.y": GRAMMAR,
    "escapes.y": `%output "../g.c"\n${GRAMMAR}`,
    "broken.json": '{"grammars": [\n',
    "foreign.json": '{"grammars": [{"file": "g.y"}]}',
    "empty/notes.txt": "",
  });
  expect(bench(workspace, ...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("a peer gets an entry's flags and a copy of the grammar, in a folder that is then removed", () => {
  const workspace = new Workspace({
    "src/g.y": GRAMMAR,
    "margana.json": JSON.stringify({ grammars: [{ file: "src/g.y", flags: "-d -o out/p.c" }] }),
    "peer.js": `const fs = require("fs"), args = process.argv.slice(2);
      fs.writeFileSync("out/p.c", fs.readFileSync(args.at(-1)));
      fs.writeFileSync(__dirname + "/seen.json", JSON.stringify({ args, folder: process.cwd() }));`,
  });
  const peer = `"${process.execPath}" "${workspace.path("peer.js")}" -x`;
  const [{ race }] = measured(workspace, "--peer", peer, "-Dlr.type=ielr").grammars;
  expect(race.speedup).toBe(race.peer.median / race.margana.median);
  const { args, folder } = JSON.parse(workspace.read("seen.json"));
  expect(args).toEqual(["-x", "-d", "-o", "out/p.c", "-Dlr.type=ielr", "./g.y"]);
  expect(workspace.run("test", ["-e", folder]).status).toBe(1);
  expect([workspace.list(), workspace.list("src")]).toEqual([["margana.json", "peer.js", "seen.json", "src"], ["g.y"]]);
});

test("tasks take turns", () => {
  const order = [];
  timeInTurn([() => order.push("a"), () => order.push("b")], 1e-9);
  expect(order.join("")).toBe("ab".repeat(6));
});

test("quartiles pass over a stray run, and noise is told from them or from a busy processor", () => {
  const steady = [10, 11, 10, 500, 10, 11, 10, 10, 11];
  expect(spreadOf(steady)).toMatchObject({ median: 10, lowerQuartile: 10, upperQuartile: 11, max: 500 });
  expect(noiseIn({ times: steady, processorTime: 583 })).toBeUndefined();
  expect(noiseIn({ times: steady, processorTime: 300 })).toMatch(/only 51% of the time/);
  expect(noiseIn({ times: [10, 10, 20, 30, 30], processorTime: 100 })).toMatch(/100% of the median/);
});
