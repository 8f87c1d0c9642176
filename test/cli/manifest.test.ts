import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { splitFlags } from "../../src/dialects/yacc/command/flag-list";
import { analyze, buildFiles, generate } from "../../src/index";
import { ManifestLookup } from "../../src/manifest/lookup";
import { readManifest } from "../../src/manifest/read";
import { MARGANA, MARGANA_BISON, ROOT, text, Workspace } from "../support/workspace";

const PLAIN = "%token A\n%%\ns: A { act(); };\n";
const AMBIGUOUS = "%%\ns: s '+' s | 'n';\n";
const LR1 = "%%\ns: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd';\ne: 'x';\nf: 'x';\n";
const manifest = (...grammars) => JSON.stringify({ grammars });

function contentsOf(workspace) {
  const names = readdirSync(workspace.folder, { recursive: true }).filter((name) => !name.endsWith(".json"));
  return Object.fromEntries(
    names.flatMap((name) => (statSync(workspace.path(name)).isFile() ? [[name, workspace.read(name)]] : [])),
  );
}

test("entries give the files, diagnostics and verdicts of their commands", () => {
  const files = {
    "g.y": PLAIN,
    "sub/g.y": AMBIGUOUS,
    "sub/g.yy": `%language "c++"\n%locations\n${PLAIN}`,
    "sub/AnaGram.cfg": "parser name = configured",
    "syntax/s.syn": "grammar -> 'a'\n",
    "template.y": "not listed",
  };
  const entries = [
    { file: "g.y", flags: "-y -d -p 'pre' -t" },
    { file: "sub/g.y", flags: ["-Werror", "-v", "-o", "refused.c"] },
    { file: "sub/g.y", flags: "-fsyntax-only,no-caret -Wall" },
    { directory: "sub", file: "g.y", flags: "-Wcounterexamples --report=all -g --html" },
    { directory: "sub", file: "../g.y", flags: "--defines=../tokens.h -o up.c" },
    { directory: "sub", file: "g.yy", flags: "-d" },
    { directory: "sub", file: "../syntax/s.syn", set: ["line numbers"] },
  ];
  const [byHand, listed] = [new Workspace(files), new Workspace({ ...files, "margana.json": manifest(...entries) })];
  const expected = entries.map(({ directory, file, flags, set }) => {
    const command = set ? [MARGANA, "--set", ...set] : [MARGANA_BISON, ...(flags.map ? flags : splitFlags(flags))];
    const { status, stderr } = byHand.run(process.execPath, [...command, file], { cwd: directory });
    return [status === 0, stderr.match(/(?<=:\d+:\d+: )\w+: .*/g) ?? [], stderr.includes("fix 1")];
  });
  const found = listed
    .json("build")
    .grammars.map(({ status, diagnostics }) => [
      status !== "failed",
      diagnostics.map(({ severity, message }) => `${severity}: ${message}`),
      diagnostics.some(({ conflict }) => conflict?.fixes?.length > 0),
    ]);
  expect(found).toEqual(expected);
  expect(contentsOf(listed)).toEqual(contentsOf(byHand));
  expect(["refused.output", "refused.c", "sub/g.html"].map((name) => listed.has(name))).toEqual([true, false, true]);
});

test("a manifest is taken by its folder, by its name or through a grammar, and a change of flags is a change", async () => {
  const workspace = new Workspace({ "p/g.y": PLAIN, "p/sub/g.y": PLAIN, "p/template.y": "?", "other.y": PLAIN });
  vi.stubEnv("MARGANA_CACHE", workspace.env.MARGANA_CACHE);
  const list = (flags) =>
    workspace.write({
      "p/margana.json": `\ufeff${manifest({ file: "g.y", flags }, { file: "sub/g.y", flags: "-o deep.c" })}\r\n`,
    });
  const build = async (path, options) =>
    (await buildFiles([workspace.path(path)], options)).map(({ status, outputs }) =>
      `${status} ${outputs.join(" ")}`.replaceAll(`${workspace.folder}/`, ""),
    );
  list("-v");
  expect(await build("p/sub/g.y")).toEqual(["built p/deep.c"]);
  expect(await build("p")).toEqual(["built p/g.tab.c p/g.output", "unchanged p/deep.c"]);
  list("-v -p my");
  expect(await build("p/margana.json", { check: true })).toEqual(["stale p/g.tab.c p/g.output", "unchanged p/deep.c"]);
  expect(await build(".")).toEqual(["built other.c", "built p/g.tab.c p/g.output", "unchanged p/deep.c"]);
  expect(await build("p", { outDir: workspace.path("out") })).toEqual([
    "built out/g.tab.c out/g.output",
    "built out/deep.c",
  ]);
  vi.unstubAllEnvs();
});

test("tools take the nearest manifest that lists the grammar, -D comes last, and the yacc commands take none", () => {
  const workspace = new Workspace({
    "a/b/g.in": LR1,
    "a/margana.json": manifest({ file: "other.y" }),
    "margana.json": manifest({ directory: "a", file: "b/g.in", flags: "-Dlr.type=ielr" }),
  });
  const conflicts = (...flags) =>
    JSON.parse(
      workspace.must(process.execPath, [MARGANA, "analyze", "g.in", "--format", "json", ...flags], { cwd: "a/b" }),
    ).conflicts.reduceReduce;
  expect([conflicts(), conflicts("-Dlr.type=lalr")]).toEqual([0, 2]);
  expect(workspace.margana("config", "a/b/g.in").stdout).toMatch(/^lr.type +ielr +command-line$/m);
  expect(workspace.bison("a/b/g.in").stderr).toMatch(/2 reduce\/reduce/);
});

test("another user's manifest in a shared folder is passed over", () => {
  const workspace = new Workspace({ "margana.json": manifest({ file: "g.y", flags: "-d" }) });
  const isListed = () => new ManifestLookup().entriesFor(workspace.path("g.y"))[0].manifest !== undefined;
  const getuid = vi.spyOn(process, "getuid").mockReturnValue(process.getuid() + 1);
  const inOwnFolder = isListed();
  chmodSync(workspace.folder, 0o1777);
  const inSharedFolder = isListed();
  getuid.mockRestore();
  expect([inOwnFolder, inSharedFolder, isListed()]).toEqual([true, false, true]);
});

test("`..` in a linked directory leads where it does for a command that runs there", () => {
  const workspace = new Workspace({
    "real/g.y": PLAIN,
    "real/build/keep": "",
    "margana.json": manifest({ directory: "link", file: "../g.y", flags: "-o ../g.c" }),
  });
  symlinkSync("real/build", workspace.path("link"));
  expect(workspace.json("build").grammars).toMatchObject([{ file: "real/g.y", outputs: ["real/g.c"] }]);
});

test.each([
  ["", /^1:1: expected a value/],
  ['{ "grammars": [\r\n  { "file": "é.y" },\r\n] }', /^3:1: .*no comma/],
  ['\ufeff{ "grammars": [{ "file": "é.y" "flags": "" }] }', /^1:32: expected a comma/],
  ['{ "grammars": [] } // all', /^1:20: JSON has no comments/],
  ['{ "grammars": [{ "file": "src\\g.y" }] }', /^1:26: .*backslash/],
  ["[".repeat(100_000), /^1:1: .*too deeply/],
  ["[]", /^1:1: expected an object with "grammars"/],
  ['{ "grammars": ["g.y"] }', /^1:16: expected an object with "file"/],
  ['{ "grammars": [{ "flags": "-d" }] }', /^1:16: "file" is missing/],
  ['{ "grammars": [{ "file": "g.y", "flag": "-d" }] }', /^1:33: no such field "flag"; did you mean "flags"/],
  ['{ "grammars": [{ "file": "g.y", "constructor": 1 }] }', /^1:33: no such field/],
  ['{ "grammars": [], "grammars": [{ "file": "g.y" }] }', /^1:19: "grammars" is given twice/],
  ['{ "grammars": [{ "file": "a:\\".y" }, { "file": "g.y", "fil\\u0065": "g.y" }] }', /^1:55: "file" is given twice/],
  ['{ "grammars": [{ "file": "g\\u0000.y" }] }', /^1:26: "file" must be/],
  ['{ "grammars": [{ "file": "g.y", "set": "x" }] }', /^1:40: "set" must be a list/],
  [manifest({ file: "g.y", flags: ["-d", 1] }), /^1:36: "flags" must be/],
  [manifest({ file: "g.y", flags: "--defins" }), /^1:36: .*unknown option --defins/],
  [manifest({ file: "g.y", flags: "-Wnothing" }), /-W takes/],
  [manifest({ file: "g.y", flags: "-d g.y" }), /"g.y" is not a flag/],
  [manifest({ file: "g.y", flags: "-o 'g.c" }), /' is not closed/],
  [manifest({ file: "g.y", flags: "-u" }), /--update builds no parser/],
  [manifest({ file: "g.syn", flags: "-d" }), /a syntax file takes "set"/],
])("mistake %# has its place", (written, message) => {
  const path = new Workspace({ "margana.json": written }).path("margana.json");
  const thrown = (() => {
    try {
      return readManifest(path);
    } catch (error) {
      return error.message.slice(path.length + 1);
    }
  })();
  expect(thrown).toMatch(message);
});

test("every mistake is shown, and nothing is written", () => {
  const workspace = new Workspace({
    "g.y": PLAIN,
    "margana.json": '{ "grammars": [\n{ "file": "g.y" },\n{ "file": 1 },\n{ "file": "g.y", "flags": "-Z" }\n] }',
  });
  const { status, stderr } = workspace.margana("build");
  expect([status, stderr.match(/^\S+ error/gm), workspace.list()]).toEqual([
    2,
    ["margana.json:3:11: error", "margana.json:4:27: error"],
    ["g.y", "margana.json"],
  ]);
  expect(workspace.json("g.y").diagnostics.map(({ code }) => code)).toEqual(["manifest", "manifest"]);
});

test("the schema has the fields that are read, and the example in the docs is sound", () => {
  const page = readFileSync(join(ROOT, "docs/manifest.md"), "utf8");
  const workspace = new Workspace({
    "example.json": /```json\n(.*?)```/s.exec(page)[1],
    "entry.json": manifest({ unknown: 1 }),
    "top.json": '{"unknown":1}',
  });
  expect(readManifest(workspace.path("example.json")).grammars).toHaveLength(3);
  const { properties } = JSON.parse(readFileSync(join(ROOT, "docs/margana.schema.json"), "utf8"));
  const listed = (fields) =>
    Object.keys(fields)
      .join(", ")
      .replace(/, (?!.*,)/, " and ");
  expect(() => readManifest(workspace.path("top.json"))).toThrow(`fields are ${listed(properties)}`);
  expect(() => readManifest(workspace.path("entry.json"))).toThrow(
    `fields are ${listed(properties.grammars.items.properties)}`,
  );
});

test("a string of flags is split at blanks, with quotes and without escapes", () => {
  expect(splitFlags(` -o "a b.c"\t-D'x={"y"}' -b c:\\d '' $HOME`)).toEqual([
    "-o",
    "a b.c",
    '-Dx={"y"}',
    "-b",
    "c:\\d",
    "",
    "$HOME",
  ]);
});

test("the library takes bison's flags", () => {
  const workspace = new Workspace({ "g.y": PLAIN });
  workspace.bison("-dv", "-p", "my", "g.y");
  const { files } = generate({ name: "g.y", text: PLAIN }, { flags: "-dv -p my" });
  expect(files.map(({ name, contents }) => [name, text(contents)])).toEqual(
    ["g.tab.c", "g.tab.h", "g.output"].map((name) => [name, workspace.read(name)]),
  );
  const grammar = { name: "g.in", text: LR1 };
  expect(generate(grammar, { flags: "-Werror" }).files).toEqual([]);
  expect(generate(grammar, { flags: "-Wno-conflicts-rr -Wno-other", warningsAreErrors: true }).diagnostics).toEqual([]);
  expect(analyze(grammar, { flags: "-Wnone", warningsAreErrors: true }).diagnostics).toEqual([]);
  expect(analyze(grammar, { flags: "-Wall", warningsAreErrors: true }).diagnostics[0].severity).toBe("error");
  expect(analyze(grammar, { flags: ["-Dlr.type=ielr"] }).conflicts.reduceReduce).toBe(0);
  expect(analyze(grammar, { flags: "-Werror" }).diagnostics[0].severity).toBe("error");
  expect(() => generate(grammar, { flags: "-Z" })).toThrow("unknown option -Z");
});
