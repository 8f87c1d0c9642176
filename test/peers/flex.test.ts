import { expect, test } from "vitest";
import { Workspace } from "../support/workspace";

const OPTIONS =
  "%define api.pure\n%locations\n%define parse.trace\n%define parse.lac full\n%define api.push-pull both\n%destructor { } 'a'";

test.each(["verbose", "custom"])("the engine with %s errors uses no name that a flex scanner defines", (errors) => {
  const workspace = new Workspace();
  const namesIn = (text) => new Set(text.replace(/\/\*.*?\*\//gs, "").match(/\b(?:yy|YY)\w+/g));
  const flexNames = ["", "reentrant bison-bridge bison-locations"].flatMap((options) => {
    workspace.write({ "scan.l": `%option stack yylineno ${options}\n%%\n. ;\n` });
    workspace.must("flex", ["scan.l"]);
    return [
      ...workspace
        .read("lex.yy.c")
        .matchAll(/^\s*#\s*define (\w+)|^(?:static|extern|typedef) [^(=;[]*\b(\w+) *[(=;[]/gm),
    ].map((match) => match[1] ?? match[2]);
  });
  const ours = namesIn(
    workspace.read(workspace.generate("g.y", `${OPTIONS}\n%define parse.error ${errors}\n%%\ns: 'a';`).source),
  );
  expect(flexNames).toContain("yycolumn");
  expect([...new Set(flexNames)].filter((name) => ours.has(name)).sort()).toEqual(["yylex", "yylloc", "yylval"]);
});
