// What the language server knows of a syntax file with a scanner.
import { expect, test } from "vitest";
import { startServer } from "../support/lsp-client";
import { SCANNED_GRAMMAR } from "../support/scanned-grammar";

const opened = async () => (await startServer()).open("g.syn", SCANNED_GRAMMAR);

test("hover tells what the scanner makes of a name", async () => {
  const grammar = await opened();
  expect(await grammar.diagnostics()).toEqual([]);
  expect(await grammar.hover("{‸name")).toMatch(/^`name` \(token\).*the word token.*example: `.`.*name -> '\\p\{L\}'/s);
  expect(await grammar.hover("-> ‸digits")).toMatch(/part of other tokens.*digits -> '0-9'/s);
  expect(await grammar.hover("disregard ‸space")).toContain("skipped between tokens");
  expect(await grammar.hover('‸"let"')).toContain("a reserved word");
  expect(await grammar.hover('| ‸"show"')).toContain("only where it can come next");
  expect(await grammar.hover("‸'\\p{L}'")).toMatch(/Characters: `'A-Z'.{100,250}$/m);
  expect(await grammar.hover("‸scanner")).toContain("longest match");
  expect(await grammar.hover("‸REFUSE_TOKEN")).toContain("gives up this match");
});

test("completion offers the scanner's statements, words and macros, and a rename reaches its lists", async () => {
  const grammar = await opened();
  const offered = async (old, typed) => (await grammar.completions(old, typed)).labels;
  expect(await offered("utf8 input", "adj‸")).toEqual(expect.arrayContaining(["adjacent", "scanner", "utf8 input"]));
  expect(await offered("word token = name", "word token = n‸")).toContain("name");
  expect((await offered('{"show"}', '{"show", ‸}')).sort()).toEqual(['"done"', '"let"', '"show"']);
  expect(await offered("REFUSE_TOKEN", "REF‸")).toContain("REFUSE_TOKEN");
  grammar.apply(await grammar.ask("rename", "{‸name", { newName: "identifier" }));
  expect(grammar.text).toBe(SCANNED_GRAMMAR.replaceAll("name", "identifier"));
});
