// What the language server knows of the names in syntax files and configuration files.
import { describe, expect, test } from "vitest";
import { startServer } from "../support/lsp-client";

const GRAMMAR = `// sum is a comment here
[
  default token type = double   // for sums
  disregard white space
  lexeme {whole number}
  left {'+'}
  right {"**"}
  enum {FIRST = 300, SECOND}
]
white space = ' ' + tab
tab = '\\t'
eof = -1
(int) whole number
 -> '0-9':d                   =d - '0';
 -> whole number:n, '0-9':d   =10 * n + d /* d */ + p->d;
(void) grammar -> sum:d, eof  =show(d, "sum");
sum
 -> whole number
 -> sum:a, '+', sum:b         ={ return a + b; }
 -> sum, "**", {FIRST:b =b; | SECOND}
odd thing, even thing -> sum  =CHANGE_REDUCTION(even_thing);
{ int sum; }
`;

/** Each is an error that is made in the course of typing. */
const BREAKAGES = {
  nothing: ["", ""],
  "a missing comma": [" -> whole number\n", " -> whole number 'x'\n"],
  "a missing semicolon": ['show(d, "sum");', 'show(d, "sum")'],
  "an open brace": ["=d - '0';", "={ d - '0';"],
  "an open bracket": ["-> sum:d, eof", "-> [sum:d, eof"],
  "an open quote": ["eof = -1", "eof = -1 'x"],
};

async function opened(text = GRAMMAR, files = {}) {
  const server = await startServer(files);
  return { ...server, grammar: server.open("g.syn", text) };
}

describe.each(Object.entries(BREAKAGES))("with %s wrong", (_, [old, broken]) => {
  test("names are found, outlined and renamed", async () => {
    const { grammar } = await opened(GRAMMAR.replace(old, broken));
    expect(await grammar.places("definition", "lexeme {whole nu‸mber")).toEqual(["13:whole number"]);
    expect(await grammar.places("definition", "disregard white space‸")).toEqual(["10:white space"]);
    expect(await grammar.places("definition", "'+', s‸um:b")).toEqual(["17:sum"]);
    expect(await grammar.places("references", "\n‸sum\n", { context: { includeDeclaration: false } })).toEqual(
      [16, 19, 19, 20, 21].map((line) => `${line}:sum`),
    );
    const outline = (await grammar.ask("documentSymbol")).map(({ name }) => name);
    expect(outline).toEqual(expect.arrayContaining(["SECOND", "tab", "whole number", "grammar", "sum"]));

    const before = grammar.text;
    grammar.apply(await grammar.ask("rename", "\n‸sum\n", { newName: "grand total" }));
    expect(grammar.text).toBe(before.replace(/(?<!\/\/ |"|int )\bsum\b/g, "grand total"));
  });
});

test("a rename follows a name into C, where that is its meaning", async () => {
  const { grammar } = await opened();
  expect(await grammar.ask("prepareRename", "(even_‸thing)")).toMatchObject({ placeholder: "even thing" });
  grammar.apply(await grammar.ask("rename", "even ‸thing", { newName: "other one" }));
  grammar.apply(await grammar.ask("rename", "n + ‸d", { newName: "digit" }));
  grammar.apply(await grammar.ask("rename", "sum:‸b", { newName: "right" }));
  expect(grammar.text).toBe(
    GRAMMAR.replace("even thing", "other one")
      .replace("even_thing", "other_one")
      .replace(":d   =10 * n + d", ":digit   =10 * n + digit")
      .replace("sum:b", "sum:right")
      .replace("a + b", "a + right"),
  );
});

test("a rename that would change the grammar's meaning is refused", async () => {
  const { grammar } = await opened(GRAMMAR, { "AnaGram.cfg": "hidden {odd thing}\n" });
  for (const [marked, newName, reason] of [
    ["\n‸tab", "sum", "another token has that name"],
    ["\n‸tab", "a-b", "a name is words"],
    ["\n‸tab", "error", "would make it the error token"],
    ["\n‸eof", "end", 'set "eof token" first'],
    ["number:‸n", "p", "already uses that name"],
    ["‸odd thing", "x", "named in AnaGram.cfg"],
    ["‸lexeme", "x", "no name here"],
    ["{'‸+'}", "x", "no name here"],
  ])
    await expect(grammar.ask("rename", marked, { newName })).rejects.toThrow(reason);
});

test("hover gives a token's type, precedence, characters, shortest example and rules", async () => {
  const { grammar } = await opened(GRAMMAR.replace("{FIRST:b =b; | SECOND}", "sum"));
  expect(await grammar.hover("(int) ‸whole")).toMatch(/Type: `int`\n- Shortest example: `1`.*whole number -> '0-9'/s);
  expect(await grammar.hover("\n‸sum\n")).toContain("Type: `double`");
  expect(await grammar.hover("\n‸white space")).toContain("Characters: `'\\t' + ' '`");
  expect(await grammar.hover("' ' + ‸tab")).toContain("Characters: `'\\t'`");
  expect(await grammar.hover("a, ‸'+'")).toContain("level 1 of 2, groups to the left");
  expect(await grammar.hover('sum, ‸"**"')).toContain("level 2 of 2, groups to the right");
  expect(await grammar.hover("‸lexeme")).toContain("Skip nothing inside");

  await grammar.diagnostics();
  grammar.replace("eof = -1", "eof = ,");
  expect(await grammar.hover("(int) ‸whole")).toMatch(/Shortest example: `1`.*last text that had no errors/s);
});

test("hover gives a parameter's meaning, value and origin", async () => {
  const configuration = "\ndefault token type = long\ntab spacing = 4\n";
  const { grammar, open } = await opened(`[ tab spacing = 0 ]\n${GRAMMAR}`, { "AnaGram.cfg": configuration });
  expect(await grammar.hover("default ‸token")).toMatch(
    /value type of nonterminals.*`double`, set in `g.syn`, line 4.*`void`/s,
  );
  expect(await grammar.hover("tab ‸spacing")).toContain("`4`, set in `AnaGram.cfg` (working directory), line 3");
  expect(await open("AnaGram.cfg", configuration).hover("‸tab")).toContain("tab stops");
});

test("completion offers what may stand at the cursor, and replaces all the words typed", async () => {
  const { grammar, open } = await opened();
  const names = await grammar.completions(" -> whole number\n", " -> sum, whole nu‸\n");
  expect(names.typed).toBe("18:whole nu");
  expect(names.labels).toEqual(expect.arrayContaining(["whole number", "tab", "FIRST"]));
  expect(names.labels).not.toContain("whole nu");
  expect((await grammar.completions("left {'+'}", "left {'+', wh‸}")).labels).toContain("white space");
  expect(await grammar.completions("disregard white space", "disregard white s‸")).toMatchObject({
    typed: "4:white s",
  });
  expect((await grammar.completions("a + b;", "a + ‸;")).labels).toEqual(["a", "b"]);
  expect((await grammar.completions("// sum is", "// sum‸ is")).labels).toEqual([]);

  const settings = await grammar.completions("  left {'+'}", "  line n‸");
  expect(settings.labels).toEqual(expect.arrayContaining(["line numbers", "distinguish keywords"]));
  expect(settings.labels).not.toContain("video mode");
  expect((await grammar.completions("  left {'+'}", "  ~‸")).labels).not.toContain("tab spacing");
  expect((await grammar.completions("  left {'+'}", "  lr type = ‸")).labels).toEqual(["lalr", "ielr", "canonical"]);
  expect((await open("AnaGram.cfg", "x").completions("x", "pointer i‸")).labels).toContain("pointer input");
});

test("semantic tokens colour each line's part", async () => {
  const text = "/* é\n😀 */ [ ~backtrack\n sticky {a} ]\n(int) a -> b:v, \"😀\", 7 =v + '1'; // c\nb = 'x'\n";
  const { grammar, offer } = await opened(text);
  const { data } = await grammar.ask("semanticTokens/full");
  const found = [];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    [line, column] = [line + data[at], data[at + 1] + (data[at] === 0 ? column : 0)];
    const type = offer.capabilities.semanticTokensProvider.legend.tokenTypes[data[at + 3]];
    found.push(`${text.split("\n")[line].substr(column, data[at + 2])} ${type}${data[at + 4] ? "!" : ""}`);
  }
  expect(found.join(", ")).toBe(
    `/* é comment, 😀 */ comment, backtrack property!, sticky keyword, a function, int type, a function!, -> operator, b enumMember, v parameter!, "😀" string, 7 number, v parameter, '1' string, // c comment, b enumMember!, 'x' string`,
  );
});
