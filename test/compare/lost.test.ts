import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { analyze } from "../../src/index";
import { startServer } from "../support/lsp-client";
import { example, ROOT, Workspace } from "../support/workspace";

const lostIn = (text) => analyze({ name: "g.syn", text }).diagnostics.filter(({ code }) => code === "lost-sentence");
const grammar = (settings, rules) => `[\n${settings}\n]\neof = -1\n${rules}\n`;
const scanned = (settings, rules) => `[\n${settings}\n]\n${rules}\n`;

const NAME = "name -> 'a-z'...";
const STATEMENT = `top $ -> statement, eof\nstatement -> "if", name, ';' | name, '=', name, ';'\n${NAME}`;
const WORDS = "disregard ' '\nlexeme {name}";

/** A grammar, its lost input, the text of what is to blame, and words of the reason. */
const LOSSES = {
  "sticky drops a keyword": [
    grammar("sticky {p}", `top $ -> e, eof\ne -> p | e, "..", p\np -> 'a' | p, '.', 'a'`),
    ["a..a", "p", "because of sticky {p}"],
  ],
  "sticky takes the character that should end its token": [
    grammar("sticky {q, p}", `top $ -> w, '.', 'b', eof | q, eof\nw -> p\np -> 'a' | p, '.', 'a'\nq -> 'q' | q, 'q'`),
    ["a.b", "p", "because of sticky {p}"],
  ],
  "a subgrammar goes on": [
    grammar("subgrammar {p}", `top $ -> p, '.', 'b', eof\np -> 'a' | p, '.', 'a'`),
    ["a.b", "p", "because of subgrammar {p}"],
  ],
  "a lexeme takes the blank after it": [
    grammar(
      "disregard ' '\nlexeme {words}\ndistinguish lexemes",
      `top $ -> words, ';', eof\nwords -> word\nword -> 'a' | word, ' ', 'a'`,
    ),
    [" a ; ", "distinguish lexemes", "goes on with a lexeme"],
  ],
  "a line end is both disregarded and asked for": [
    grammar("disregard ' ' + '\\n'", `top $ -> 'a', '\\n', 'b', eof`),
    [" a \\nb ", "' ' + '\\n'", "a character that is disregarded"],
  ],
  "a keyword begins a name": [grammar(WORDS, STATEMENT), [" iff = a ; ", '"if"', "within a longer word"]],
  "a keyword takes two operators": [
    grammar("", `top $ -> e, eof\ne -> u | e, '-', u\nu -> 'a' | '-', u | 'a', "--"`),
    ["a--a", '"--"', "reads the keyword"],
  ],
  "a keyword reaches into the next one": [
    grammar("", `top $ -> "<<", "<=", eof | "<<<", 'a', eof`),
    ["<<<=", '"<<<"', "reads the keyword"],
  ],
  "a keyword may not match before what follows it": [
    grammar("distinguish keywords {'a-z' + '0-9'}", `top $ -> "x", {'0-9' | '?'}, eof`),
    ["x1", "'a-z' + '0-9'", "does not match before"],
  ],
  "a scanned number takes a dot of a range": [
    scanned("scanner {number}", `top $ -> number, ["..", number], eof\nnumber -> '0-9'..., ['.', '0-9'?...]`),
    ["1..1", "number", 'reads "1." as number'],
  ],
  "two scanned tokens tie": [
    scanned(
      "scanner {hex, name}\ndisregard ' '",
      `top $ -> hex, '!', eof | name, '?', eof\nhex -> '0-9' + 'a-f'...\n${NAME}`,
    ),
    ["a ?", "hex", "as hex where the rules have name"],
  ],
  "a soft keyword begins a statement": [
    scanned(`scanner {name}\nword token = name\nsoft keywords {"if"}\ndisregard ' '`, STATEMENT),
    ["if = a ;", '"if"', "the soft keyword"],
  ],
};

test.each(Object.entries(LOSSES))("a sentence is lost where %s", (_, [text, [input, blamed, reason]]) => {
  const found = lostIn(text).map(({ message, range: { start, end } }) => ({
    message,
    blamed: text.split("\n")[start.line - 1].slice(start.column - 1, end.column - 1),
  }));
  expect(found).toEqual([{ message: expect.stringContaining(`the rules derive "${input}", but`), blamed }]);
  expect(found[0].message).toContain(reason);
});

const SOUND = {
  "words are reserved": grammar(`${WORDS}\ndistinguish keywords {'a-z'}`, STATEMENT),
  "a scanner reserves words": scanned("scanner {name}\nword token = name\ndisregard ' '", STATEMENT),
  "nonassoc forbids a chain": grammar(
    `nonassoc {'<'}\nsticky {n}`,
    `top $ -> e, eof\ne -> e, '<', e | n\nn -> 'a' | n, 'a'`,
  ),
  "sticky settles a dangling else": grammar("sticky {s}", `top $ -> s, eof\ns -> 'x' | 'i', s | 'i', s, 'e', s`),
  "a keyword ends a comment": grammar("", `top $ -> "/*", ~eof?..., "*/", 'a', eof`),
  "a blank keeps operators apart": grammar(
    "disregard ' '",
    `top $ -> e, eof\ne -> u | e, '-', u\nu -> 'a' | '-', u | 'a', "--"`,
  ),
  "the rules allow for a blank between words": grammar(
    "sticky {name}",
    `top $ -> name, ' '?, name, eof\nname -> 'a-z' | name, 'a-z'`,
  ),
  "a conflict is warned of already": grammar(
    "",
    `top $ -> w, '.', 'b', eof | "zz", eof\nw -> p\np -> 'a' | p, '.', 'a'`,
  ),
  "a string has holes": scanned(
    "scanner {name, text}\nadjacent {text}\ndisregard ' '",
    `top $ -> '"', [text | '{', name, '}']/..., '"', eof\ntext -> 'a-z'...\n${NAME}`,
  ),
  ...Object.fromEntries(
    readdirSync(join(ROOT, "examples")).flatMap((name) =>
      name.endsWith(".syn") ? [[`it is ${name}`, example(name)]] : [],
    ),
  ),
};

test.each(Object.entries(SOUND))("nothing is lost where %s", (_, text) => {
  expect(analyze({ name: "g.syn", text }).states).toBeGreaterThan(0);
  expect(lostIn(text)).toEqual([]);
});

test("the compiled parser rejects a lost sentence, and only `analyze` looks for one", () => {
  const [text] = LOSSES["sticky drops a keyword"];
  const workspace = new Workspace({
    "g.syn": `${text}{\nint main(void) { g(); printf("=%d", PCB.exit_flag); return 0; }\n}\n`,
  });
  expect(workspace.margana("g.syn").stderr).toBe("");
  const parse = workspace.compile("g.c", { sanitize: false });
  expect([parse("a.a"), parse("a..a").slice(-2)]).toEqual(["=1", "=2"]);
  expect(workspace.margana("analyze", "g.syn").stderr).toMatch(/^g.syn:2:9: warning: the rules derive "a..a"/);
  expect(workspace.margana("analyze", "g.syn", "--werror").status).toBe(1);
  expect(workspace.margana("analyze", "g.syn", "--search-time", "0").stderr).toBe("");
});

test("the editor shows a lost sentence in a grammar without conflicts, until it is mended", async () => {
  const server = await startServer();
  const document = server.open("g.syn", grammar(WORDS, STATEMENT));
  const [lost] = await document.diagnostics((found) => expect(found).toHaveLength(1));
  expect([lost.code, document.show(lost)]).toEqual(["lost-sentence", '7:"if"']);
  document.replace("lexeme {name}", "lexeme {name}\ndistinguish keywords {'a-z'}");
  expect(await document.diagnostics()).toEqual([]);
});

test("the excerpt has the grammar's tab spacing", () => {
  const [{ excerpt }] = lostIn(
    grammar("tab spacing = 2\n\tsubgrammar {p}", `top $ -> p, '.', 'b', eof\np -> 'a' | p, '.', 'a'`),
  );
  expect(excerpt).toBe("  subgrammar {p}\n              ^");
});
