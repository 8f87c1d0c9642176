import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { configurationPage } from "../../scripts/configuration-page";
import { sourceFiles } from "../support/sources";
import { ROOT, Workspace } from "../support/workspace";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const read = (page) => readFileSync(join(ROOT, page), "utf8");

test("docs/configuration.md is what `npm run docs` writes", () => {
  expect(read("docs/configuration.md")).toBe(configurationPage());
});

test.each(["README.md", "docs/syntax-files.md", "docs/scanner.md"])(
  "the grammar in %s does what the page says",
  (page) => {
    const [, grammar, input, output] = /```syn\n(.*?)```.*?```text\n(.*?) => (.*?)\n/s.exec(read(page));
    const workspace = new Workspace({ "sum.syn": grammar });
    expect(workspace.margana("sum.syn")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(workspace.compile("sum.c")(`${input}\n`)).toBe(`${output}\n`);
  },
);

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase().replaceAll(" ", "-"));
  const broken = [...read(page).matchAll(/\]\(([\w./-]+)(?:#([\w-]+))?\)/g)].filter(([, target, anchor]) => {
    const path = join(dirname(page), target);
    return !existsSync(join(ROOT, path)) || (anchor !== undefined && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("every diagnostic code in the docs is one that the source can give", () => {
  const source = sourceFiles()
    .map(({ text }) => text)
    .join("");
  const codes = read("docs/tools.md")
    .split("| About | Codes |")[1]
    .split("\n\n")[0]
    .match(/(?<=`)[a-z-]+(?=`)/g);
  expect(codes.length).toBeGreaterThan(30);
  expect(codes.filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});
