import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { components } from "../../src/collections/components";
import { sourceFiles } from "../support/sources";

const LAYERS =
  ".. collections text diagnostics grammar config core stepper sentences analysis emit dialects request pipeline inspect trace sample compare explorer files manifest batch lsp index cli".split(
    " ",
  );
const layerOf = (path) => LAYERS.indexOf(path.split("/")[0].replace(".ts", ""));

const imports = sourceFiles().flatMap(({ path, text }) =>
  [...text.matchAll(/(?:from |import\()"(\.[^"]*)"/g)].map(([, target]) => [path, `${join(dirname(path), target)}.ts`]),
);

test("imports point one way", () => {
  expect(imports.filter(([path]) => layerOf(path) < 0)).toEqual([]);
  expect(imports.filter(([path, target]) => layerOf(target) > layerOf(path))).toEqual([]);
});

test("no files import each other in a circle", () => {
  const paths = sourceFiles().map(({ path }) => path);
  const targetsOf = (index) =>
    imports.flatMap(([path, target]) => (path === paths[index] && paths.includes(target) ? paths.indexOf(target) : []));
  const circles = components(paths.length, targetsOf).filter((members) => members.length > 1);
  expect(circles.map((members) => members.map((index) => paths[index]))).toEqual([]);
});

test("a dialect is known only to itself, to the files that choose one, and to its own commands", () => {
  const dialectOf = (path) => /^dialects\/(\w+)\//.exec(path)?.[1];
  const mayKnow = (path, target) =>
    path.startsWith("dialects/choose") ||
    path.startsWith("cli/yacc") ||
    /^dialects\/yacc\/(?:flags|command)\b/.test(target);
  const strangers = imports.filter(
    ([path, target]) => dialectOf(target) && dialectOf(target) !== dialectOf(path) && !mayKnow(path, target),
  );
  expect(strangers).toEqual([]);
  const asking = sourceFiles().filter(({ text }) =>
    /[=!]== "(?:yacc|anagram)"/.test(text.replace(/guess === "yacc"/g, "")),
  );
  expect(asking.map(({ path }) => path)).toEqual([]);
});

test("only the outer layers touch files or the process", () => {
  const touching = sourceFiles().filter(
    ({ path, text }) => layerOf(path) < layerOf("files") && /"node:(?!path")|process\.(?!hrtime)\w/.test(text),
  );
  expect(touching.map(({ path }) => path)).toEqual([]);
});
