import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseTemplate } from "../../scripts/build/templates.mjs";
import { CWriter } from "../../src/emit/c-writer";
import { writeTemplate } from "../../src/emit/template";
import { ROOT, Workspace } from "../support/workspace";

const parse = (source) => parseTemplate("t.c", source, { features: new Set(), values: new Set(), sections: new Set() });

function written(source, bindings) {
  const out = new CWriter();
  writeTemplate(out, parse(source), { features: {}, values: {}, sections: {}, ...bindings });
  return out.text;
}

test("the first branch that holds is kept", () => {
  const source = "%if A && !B || C\none\n%elif B\n%if A\ntwo\n%endif\n%else\n%insert rest\n%endif\n";
  const sections = { rest: (out) => out.line("three") };
  const kept = (...names) => written(source, { sections, features: Object.fromEntries(names.map((n) => [n, true])) });
  expect([kept("A"), kept("B", "C"), kept("A", "B"), kept("B"), kept()]).toEqual([
    "one\n",
    "one\n",
    "two\n",
    "",
    "three\n",
  ]);
});

test("values are not searched for placeholders, and an empty one that opens a list takes its comma away", () => {
  const values = { p: "$none", none: "", zero: 0 };
  expect(written("{$p} $p_x f($none, 1) f($zero, 1) f(1$none, 2)\n", { values })).toBe(
    "{$none} $none_x f(1) f(0, 1) f(1, 2)\n",
  );
});

test("a function's head reaches the skeleton in parts", () => {
  const heads = [];
  const spell = (head) => `<${heads.push(head)}>`;
  const source = "%function static $t *$t_f(BLOCK, char *s) {\n%function int g(void);\n";
  expect(written(source, { values: { t: "T" }, spell })).toBe("<1> {\n<2>;\n");
  const parameters = [
    { type: "", name: "BLOCK" },
    { type: "char *", name: "s" },
  ];
  expect(heads).toEqual([
    { type: "static T *", name: "T_f", parameters, isPrototype: false },
    { type: "int ", name: "g", parameters: [], isPrototype: true },
  ]);
});

test.each(["%fi A", "%if a", "%endif", "%if A", "%if A\n%else\n%else\n%endif", "%function f", "${name"])(
  "%j is refused",
  (source) => expect(() => parse(`${source}\n`)).toThrow(/^t\.c/),
);

test("a mistyped feature, value or section fails the build", () => {
  const workspace = new Workspace();
  for (const path of ["src", "assembly", "scripts", "build/embedded", "package.json", "tsconfig.json"])
    cpSync(join(ROOT, path), workspace.path(path), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), workspace.path("node_modules"));
  workspace.write({
    "src/dialects/anagram/skeleton/engine/mistyped.c": "%if KEYWRODS\n$stackSzie\n%insert casse\n%endif\n",
  });
  const build = 'import("./scripts/build/templates.mjs").then(({ buildTemplates }) => buildTemplates())';
  const { status, stderr } = workspace.run(process.execPath, ["-e", build]);
  expect(status).toBe(1);
  for (const name of ["KEYWRODS", "stackSzie", "casse"]) expect(stderr).toContain(name);
});
