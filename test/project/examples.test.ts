import { expect, test } from "vitest";
import { example, Workspace } from "../support/workspace";

const RUNS = {
  "calc.syn": {
    "r = 2\n3.25 * r ^ 2\n\n-(1 + 2) * sqrt(16)\n2 ^ 3 ^ 2\n": "13\n-12\n512\n",
    "1 +* 2\n7\n": expect.stringMatching(/^(?=.*line 1, column 4\n)(?=.*7\n)/s),
  },
  "json.syn": {
    '{"a": [1, -2.5e+3, "x\\u00e9\\n"], "b": {"c": null}}\n': "2 objects, 1 arrays, 1 strings, 2 numbers, 1 literals\n",
    "[1, 02]": "Expected ']' or ',', found number '2', line 1, column 6\n",
    '"a\nb"': `Expected '{', '[', string, number, "true" or 2 more, found unfinished string '"a', line 1, column 1\n`,
    "1\0 junk": "Expected end of input, found '\\x00', line 1, column 2\n",
  },
  "lua.syn": {
    "#!lua\nlocal function f(...) return -2 ^ 0x.8p1 .. [==[ ]] ]==] end --[[\n]] f 'a\\z\n b' (function() end)":
      "2 functions\n",
    "if x y": `Expected "then", '.', '+', '-', string or 23 more, found name 'y', line 1, column 6\n`,
    "x = )": "Expected expressions, found ')', line 1, column 5\n",
    "x = 3y = 1": "Malformed number, line 1, column 5\n",
    "\n--[=[ ]]": "Unfinished long comment, line 2, column 1\n",
  },
  "toml.syn": {
    '[[a."b"]] # c\n1979.true = [[1979-05-27 07:32:00Z],\n true, 1_0e3, """a""""]\n': "",
    "a = 1 b = 2": "Expected end of input or newline, found bare key 'b', line 1, column 7\n",
  },
  "indentation.syn": {
    "if a:\n  x = f(1,\n2)\n\n  while x: # c\n    pass\nreturn x":
      " if a { x = f(1,\n2); while x { pass; } } return x;\n",
    "if a:\n    pass\n  pass": expect.stringContaining("like no block around it, line 3"),
  },
  "protocol.syn": { "set 3 42\r\nGET 3\nGET x\nget 4\nQuit\nGET 3\n": "42\nERROR line 3: Missing digit\n0\nBYE\n" },
  "statements.y": {
    "x = 6; print x * 7;": "42\n",
    "\nprint (;": "line 2: syntax error, unexpected ';', expecting number or variable or '-' or '('\n",
  },
};

test.each(
  Object.entries(RUNS).flatMap(([name, runs]) => ["c89", "c17", "c++17"].map((standard) => [name, standard, runs])),
)("%s runs as %s", (name, standard, runs) => {
  const workspace = new Workspace();
  const { source, diagnostics } = workspace.generate(name, example(name));
  const parse = workspace.compile(source, { standard, cpp: standard === "c++17", flags: ["-O2"] });
  expect(diagnostics).toEqual([]);
  expect(Object.fromEntries(Object.keys(runs).map((input) => [input, parse(input)]))).toEqual(runs);
});

test("settings.yy runs as c++11", () => {
  const workspace = new Workspace();
  const { source, diagnostics } = workspace.generate("settings.yy", example("settings.yy"));
  const parse = workspace.compile(source, { standard: "c++11", cpp: true });
  expect([source, diagnostics]).toEqual(["settings.cc", []]);
  expect(parse('size = 12\n\ncolours = red, "dark green"\n')).toBe("colours: [red] [dark green]\nsize: [12]\n");
  expect(parse('a = ,\nb = "open\nc = 1\nc = 2\n').split("\n")).toEqual([
    "1.5: syntax error, unexpected ',', expecting name or quoted text",
    "2.5-9: this text has no closing quote",
    "4.1: this name is already set",
    "c: [1]",
    "",
  ]);
});
