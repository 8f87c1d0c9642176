import { describe, expect, test } from "vitest";
import { generate } from "../../src/index";
import { buildParser } from "../support/driver";
import { example, text, Workspace } from "../support/workspace";

const utf16 = (source) => Buffer.from(source, "utf16le");

const FORMS = {
  CRLF: (source) => source.replaceAll("\n", "\r\n"),
  "lone CR": (source) => source.replaceAll("\n", "\r"),
  "mixed line ends": (source) => source.replace(/(?<=[^\n])\n(?=[^\n])/g, (_, at) => ["\n", "\r", "\r\n"][at % 3]),
  "a UTF-8 byte-order mark": (source) => `\ufeff${source}`,
  "UTF-16": (source) => utf16(`\ufeff${source.replaceAll("\n", "\r\n")}`),
  "big-endian UTF-16": (source) => utf16(`\ufeff${source}`).swap16(),
  "UTF-16 without a mark": utf16,
  "big-endian UTF-16 without a mark": (source) => utf16(source).swap16(),
  "a Latin-1 comment": (source) => Buffer.from(`/* caf\xe9 \xc9\xcd\xbb */ ${source}`, "latin1"),
  "a trailing Ctrl-Z": (source) => `${source}\x1a\x1a\0\0`,
  "a form feed": (source) => `\f${source}`,
  "no last newline": (source) => source.trimEnd(),
};

describe.each(Object.entries(FORMS))("with %s", (_, save) => {
  test.each(["calc.syn", "statements.y"])("%s gives the same parser", (name) => {
    const outputs = (contents) => generate({ name, text: contents }).files.map((file) => text(file.contents));
    expect(outputs(Buffer.from(save(example(name))))).toEqual(outputs(example(name)));
  });

  test("AnaGram.cfg gives the same settings", () => {
    const workspace = new Workspace({ "ANAGRAM.CFG": save("pointer input\ntab spacing = 3\ncontext type = long\n") });
    const { parameters, diagnostics } = workspace.json("config");
    expect([parameters.filter(({ level }) => level !== "built-in").map(({ value }) => value), diagnostics]).toEqual([
      ["long", true, 3],
      [],
    ]);
  });
});

test("bytes in embedded C and keywords reach the parser unchanged, and UTF-16 becomes UTF-8", () => {
  const grammar = `grammar -> "\xe9\x82", 0 =printf("%d", (int) sizeof "\xe9\x82");\n{\n#define GET_INPUT (PCB.input_code = getchar())\nint main(void) { g(); return 0; }\n}`;
  const workspace = new Workspace();
  expect(workspace.compile(workspace.generate("g.syn", Buffer.from(grammar, "latin1")).source)("\xe9\x82\0")).toBe("3");
  expect(workspace.compile(workspace.generate("g.syn", utf16(grammar)).source)("\xc3\xa9\xc2\x82\0")).toBe("5");
});

test.each([
  ["CALC.SYN", "CALC"],
  ["my-lang.syn", "my_lang"],
  ["2 été.syn", "_2__t_"],
  ["if.syn", "if_parser"],
  ['a"b*??(%s$&.syn', "a_b_____s__"],
])("a file called %s gives the parser %s", (name, parser) => {
  const workspace = new Workspace({
    [`dossier à part/${name}`]: `[ line numbers\n error trace\n rule coverage ]\ngrammar -> 'a' ={ }\n{ int main(void) { ${parser}(); return 0; } }`,
  });
  const [{ outputs, diagnostics }] = workspace.json("build", "dossier à part").grammars;
  expect(diagnostics).toEqual([]);
  expect(workspace.compile(outputs[0])("b")).toBe("Missing 'a', line 1, column 1\n");
  expect(workspace.has(name.replace(/\.syn$/i, ".etr"))).toBe(true);
});

test("awkward text in names, keywords and paths stays text", () => {
  const keywords = ["*/", '\\"', "%s%n", "\\\\", "??/", "/*", "k".repeat(5000)];
  const rules = keywords.map((keyword, index) => ` -> '${index}', "${keyword}", 0 =putchar('!');`).join("\n");
  const long = "name ".repeat(2000).trim();
  const set = ["line numbers", 'line numbers path = "C:\\\\users\\\\x\\"??/\\\\"', "error trace", "escape backslashes"];
  const { parseAll } = buildParser(`grammar\n${rules}\n -> 'L', ${long}\n${long} -> 'x' | 'y'\n`, { set });
  expect(parseAll(["0*/", '1"', "2%s%n", "3\\", "4??/", "5/*", `6${"k".repeat(5000)}`])).toEqual(
    keywords.map(() => "!=1"),
  );
  expect(parseAll(["2", "4"])).toEqual(['<Missing "%s%n"@1:2>=2', '<Missing "??/"@1:2>=2']);
  expect(parseAll(["6", "L"]).map((output) => output.slice(0, 14))).toEqual(['<Missing "kkkk', "<Missing name "]);
});

test("awkward aliases do not break a yacc parser", () => {
  const workspace = new Workspace();
  const grammar = `%{\n#include <stdio.h>\n#define yylex() 0\n#define yyerror puts\n%}\n%define parse.error detailed\n%token A "*/ ??/ %s \\\\" B "${"b".repeat(3000)}"\n%%\ns: A {} | B {};\n%%\nint main(void) { return !yyparse(); }`;
  expect(workspace.compile(workspace.generate('odd"??-.y', grammar).source, { flags: ["-DYYDEBUG"] })()).toMatch(
    /^syntax error, unexpected end of file, expecting \*\/ \?\?\/ %s \\ or b{400}/,
  );
});
