// The language server's life, its diagnostics and its workers.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { startServer } from "../support/lsp-client";
import { range } from "../support/random";
import { example, ROOT } from "../support/workspace";

const DANGLING_ELSE = "%token IF ELSE X\n%%\ns: IF s\n | IF s ELSE s\n | X;\n";
const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);
const fixesAt = (document, marked) => document.ask("codeAction", marked, { context: { diagnostics: [] } });

test("diagnostics follow the unsaved text, and go when the file is closed", async () => {
  const { open, published, workspace } = await startServer();
  const calc = open("calc.syn", example("calc.syn"));
  expect(await calc.diagnostics()).toEqual([]);
  calc.replace(" -> number\n", " -> nubmer\n");
  const typo = (await calc.diagnostics()).find(({ code }) => code === "undefined-name");
  expect(typo).toMatchObject({ severity: 2, source: "margana", message: expect.stringContaining('mean "number"') });
  expect(calc.show(typo)).toMatch(/^\d+:nubmer$/);
  calc.replace("nubmer", "number,, number");
  expect(await calc.diagnostics()).toMatchObject([{ severity: 1, code: "syntax" }]);
  calc.close();
  expect(await calc.ask("hover", "s‸ession")).toBeNull();
  expect(published.at(-1)).toEqual({ uri: calc.uri, diagnostics: [] });
  expect(workspace.list()).toEqual([]);
});

test("a fault that shows only when the parser is written is reported too", async () => {
  const { open } = await startServer();
  const grammar = open("g.syn", "grammar -> a b, a_b, 0\na b -> 'x'\na_b -> 'y'\n");
  expect(codesOf(await grammar.diagnostics())).toContain("enumerator-clash");
});

test.each([
  ["LF", "\n"],
  ["CRLF", "\r\n"],
])("a conflict has its readings, and a quick fix mends it in a file with %s", async (_, lineEnd) => {
  const { open } = await startServer();
  const grammar = open("if.y", `/* 😀 é */ ${DANGLING_ELSE}`.replaceAll("\n", lineEnd));
  const [conflict] = await grammar.diagnostics();
  expect(conflict.code).toBe("shift-reduce-conflict");
  expect(conflict.message).toContain("IF IF X • ELSE");
  expect(conflict.relatedInformation.map(({ location, message }) => [grammar.show(location), message])).toEqual([
    ["4:IF s ELSE s", "shift (taken): s: IF s • ELSE s"],
    ["3:IF s", "reduce: s: IF s •"],
  ]);

  expect(await fixesAt(grammar, "%to‸ken")).toEqual([]);
  const fixes = await fixesAt(grammar, "s: I‸F s");
  expect(await fixesAt(grammar, "s EL‸SE s")).toEqual(fixes);
  expect(fixes[0]).toMatchObject({ kind: "quickfix", diagnostics: [{ code: "shift-reduce-conflict" }] });
  await grammar.diagnostics(([{ message }]) => expect(message).toMatch(/ambigu/));
  grammar.apply(fixes[0].edit);
  expect(await grammar.diagnostics()).toEqual([]);
  expect(grammar.text.replaceAll(lineEnd, "")).not.toMatch(/[\r\n]/);
});

test("positions count UTF-16 units, whatever the line ends, and after a byte-order mark", async () => {
  const { open } = await startServer();
  const grammar = open(
    "g.syn",
    '\ufeffgrammar -> "😀é", lost, /* 𝒳 */ word, 0\r\n\r/* ü😀 */ word -> "ß", gone\r\r\nx = 1',
  );
  expect((await grammar.diagnostics()).map((found) => grammar.show(found)).sort()).toEqual(["1:lost", "3:gone", "5:x"]);
  const [definition] = await grammar.ask("definition", "*/ ‸word, 0");
  expect(definition.range).toEqual({ start: { line: 2, character: 10 }, end: { line: 2, character: 14 } });
  expect(await grammar.ask("definition", "*/‸ word, 0")).toEqual([]);
});

test("a file that was saved as Latin-1 is still one byte for each character", async () => {
  const text = "grammar -> 'é', lost, 0\n";
  const { open } = await startServer({ "old.syn": Buffer.from(text, "latin1"), "new.syn": text });
  const old = open("old.syn", text);
  expect((await old.diagnostics()).map((found) => old.show(found))).toEqual(["1:lost"]);
  expect(codesOf(await open("new.syn", text).diagnostics())).toEqual(["syntax"]);
});

test.each([
  // In these two, the first two bytes would be one character in UTF-8.
  ["windows-1251", [0xc2, 0xa8, 0xab, 0xff]],
  ["latin1", [0xc3, 0xa9, 0x80, 0xe9]],
  ["shift_jis", [0x82, 0xa0, 0x8a, 0xbf]],
])("fixes and renames keep text that was saved as %s", async (encoding, codes) => {
  const bytes = String.fromCharCode(...codes);
  const saved = Buffer.from(`%token A B C\n%%\ns: { puts("${bytes}"); } A B | A C;\n`, "latin1");
  const text = new TextDecoder(encoding).decode(saved);
  const [action] = /\{.*\}/.exec(text);
  const grammar = (await startServer({ "g.y": saved })).open("g.y", text);
  grammar.apply(await grammar.ask("rename", "A ‸C;", { newName: "D" }));
  expect(grammar.text).toBe(text.replace(/\bC\b/g, "D"));
  grammar.apply((await fixesAt(grammar, "‸{ puts"))[0].edit);
  expect(grammar.text).toContain(`s: A ${action} B | A D;`);
});

test("the characters of an older encoding have the bytes that they were saved as", async () => {
  const saved = Buffer.from("grammar -> x, 0\nx -> '\xe0-\xff' | '\xe1' | '\xb8'\n", "latin1");
  const grammar = (await startServer({ "g.syn": saved })).open("g.syn", new TextDecoder("windows-1251").decode(saved));
  expect((await grammar.diagnostics())[0].message).toMatch(/^reduce\/reduce conflict.*example: б •/s);
});

test("the editor's language counts where a name says nothing", async () => {
  const { open } = await startServer();
  for (const name of ["parse.y.in", "untitled:Untitled-1"])
    expect(codesOf(await open(name, DANGLING_ELSE, "yacc").diagnostics())).toContain("shift-reduce-conflict");
});

test("AnaGram.cfg is checked itself, and counts for a grammar as it is in the editor", async () => {
  const saved = "grammar token = top\ntab spacing = 4\n";
  const { open, workspace, connection } = await startServer({ "sub/AnaGram.cfg": saved });
  const grammar = open("sub/g.syn", "top -> 'a', 0\n");
  expect(await grammar.diagnostics()).toEqual([]);

  const configuration = open("sub/AnaGram.cfg", saved);
  configuration.replace("tab spacing", "tab spacign");
  expect((await configuration.diagnostics()).map((found) => configuration.show(found))).toEqual(["2:tab spacign"]);
  const [relayed] = await grammar.diagnostics((found) => expect(found).toHaveLength(1));
  expect(relayed.message).toMatch(/^AnaGram.cfg:2: no such parameter/);
  expect(relayed.relatedInformation[0].location.uri).toBe(pathToFileURL(workspace.path("sub/AnaGram.cfg")).href);
  configuration.close();
  await grammar.diagnostics((found) => expect(found).toEqual([]));

  workspace.write({ "sub/AnaGram.cfg": "" });
  connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [{ uri: configuration.uri, type: 2 }] });
  await grammar.diagnostics((found) => expect(codesOf(found)).toEqual(["no-goal"]));
});

test("a grammar has the flags of the nearest margana.json, and follows changes to it", async () => {
  const manifest = (flags) => JSON.stringify({ grammars: [{ directory: "sub", file: "parse.in", flags }] });
  const { open, workspace, connection } = await startServer({
    "margana.json": manifest("-Dlr.type=ielr -Dapi.token.prefix={T_}"),
  });
  const rewrite = (text) => {
    workspace.write({ "margana.json": text });
    const uri = pathToFileURL(workspace.path("margana.json")).href;
    connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [{ uri, type: 2 }] });
  };
  const text = "%token E\n%%\ns: 'a' x 'c' | 'a' y 'd' | 'b' y 'c' | 'b' x 'd';\nx: E { f(T_E, E); };\ny: E;";
  const grammar = open("sub/parse.in", text);
  expect(await grammar.diagnostics()).toEqual([]);
  grammar.apply(await grammar.ask("rename", "y: ‸E", { newName: "F" }));
  expect(grammar.text).toContain("f(T_F, E)");

  rewrite(manifest("-d"));
  await grammar.diagnostics((found) => expect(codesOf(found)).toContain("reduce-reduce-conflict"));
  rewrite(manifest("-Dlr.type=best"));
  await grammar.diagnostics((found) => expect(found).toMatchObject([{ severity: 1, relatedInformation: [] }]));
  rewrite('{ "grammars":\n[ 7 ] }');
  const [mistake] = await grammar.diagnostics(([{ message }]) => expect(message).toMatch(/^margana.json:2: /));
  expect(mistake.relatedInformation[0].location.range.start).toEqual({ line: 1, character: 2 });
});

test("a syntax file has the settings of its entry", async () => {
  const grammars = [{ file: "g.syn", set: ["grammar token = top"] }];
  const grammar = (await startServer({ "margana.json": JSON.stringify({ grammars }) })).open("g.syn", "top -> 'a', 0");
  expect(await grammar.diagnostics()).toEqual([]);
  expect(await grammar.places("references", "‸top", { context: { includeDeclaration: true } })).toEqual(["1:top"]);
  await expect(grammar.ask("rename", "‸top", { newName: "x" })).rejects.toThrow("named in margana.json,");
});

/** Its automaton has 2 ** `size` states. */
function exponential(size) {
  const others = (one) => range(size).flatMap((other) => (other === one ? [] : `T${other} n${one}`));
  const rules = range(size).map((one) => `n${one}: ${others(one).join(" | ")} | E${one};`);
  const names = (letter) => range(size).map((one) => `${letter}${one}`);
  return `%token ${[...names("T"), ...names("E")].join(" ")}\n%%\ns: ${names("n").join(" | ")};\n${rules.join("\n")}\n`;
}

test("long work blocks nothing, and is dropped when its text is outdated", async () => {
  const { open, published } = await startServer();
  await open("first.y", "%%\ns: 'a';").diagnostics();
  const grammar = open("g.y", exponential(60));
  const fixes = fixesAt(grammar, "‸s: n0");
  expect((await grammar.ask("definition", "s: n‸0")).map((found) => grammar.show(found))).toEqual(["4:n0"]);
  for (const size of [61, 62, 63]) grammar.change([{ text: exponential(size) }]);
  grammar.change([{ text: "%%\ns: 'a' lost;" }]);
  expect(await fixes).toEqual([]);
  expect(codesOf(await grammar.diagnostics())).toEqual(["undefined-name"]);
  expect(published.filter(({ uri }) => uri === grammar.uri).map(({ version }) => version)).toEqual([5]);
});

test("a build loads nothing of the server", () => {
  for (const bundle of ["cli", "worker", "index"])
    expect(readFileSync(join(ROOT, `dist/${bundle}.js`), "utf8")).not.toMatch(/textDocument|Skip nothing inside/);
});
