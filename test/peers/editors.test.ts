// Real editors' ends of the language server, set up as docs/editors.md says.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, Workspace } from "../support/workspace";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

/** Installs what has been built, without building it again. Returns the folder of its commands. */
function install(workspace) {
  const { scripts: _, ...manifest } = JSON.parse(read("package.json"));
  workspace.write({ "built/package.json": JSON.stringify(manifest), "user/package.json": "{}" });
  cpSync(join(ROOT, "dist"), workspace.path("built/dist"), { recursive: true });
  const tarball = workspace.must("npm", ["pack", "--silent"], { cwd: "built" }).trim();
  workspace.must("npm", ["install", "--prefer-offline", "--no-audit", `../built/${tarball}`], { cwd: "user" });
  return workspace.path("user/node_modules/.bin");
}

test("Neovim works with the installed package", { timeout: 600_000 }, () => {
  const sum = `grammar -> "é😀", whole number, lost, 0\r\n(int) whole number -> '0-9' | whole number, '0-9'\r\n`;
  const workspace = new Workspace({
    "init.lua": /```lua\n(.*?)```/s.exec(read("docs/editors.md"))[1],
    "sum.syn": sum,
    "if.y": "%token IF ELSE X\n%%\ns: IF s | IF s ELSE s | X;\n",
  });
  const homes = ["CONFIG", "DATA", "CACHE", "STATE"].map((kind) => [`XDG_${kind}_HOME`, workspace.path("home")]);
  const env = { ...Object.fromEntries(homes), PATH: `${install(workspace)}:${process.env.PATH}` };
  workspace.must("nvim", ["--headless", "-n", "-u", "init.lua", "-S", join(ROOT, "test/peers/neovim.lua")], { env });

  expect(JSON.parse(workspace.read("seen.json"))).toEqual({
    marked: "lost",
    hover: expect.stringMatching(/Type: `int`.*Shortest example: `1`/s),
    definition: expect.stringMatching(/^whole number ->/),
    completed: "line numbers",
  });
  expect(readFileSync(workspace.path("sum.syn"), "utf8")).toBe(
    sum.replace(", lost", "").replaceAll("whole number", "count"),
  );
  expect(workspace.margana("if.y")).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("the VS Code extension packages, with every module that it loads", { timeout: 600_000 }, () => {
  // Stands in for VS Code: whatever is asked of it is a class that does nothing.
  const anything = "const any = () => new Proxy(class {}, { get: (own, key) => key in own ? own[key] : any() });";
  const workspace = new Workspace({ "node_modules/vscode/index.js": `${anything}\nmodule.exports = any();` });
  cpSync(join(ROOT, "editors/vscode"), workspace.path("source"), {
    recursive: true,
    filter: (path) => !path.endsWith("node_modules"),
  });
  workspace.must("npm", ["install", "--prefer-offline", "--no-audit", "--ignore-scripts"], { cwd: "source" });
  workspace.must("npm", ["run", "package"], { cwd: "source" });
  workspace.must("cmake", ["-E", "tar", "xf", "source/margana.vsix"]);
  expect(workspace.must(process.execPath, ["-p", 'Object.keys(require("./extension")).join()'])).toBe(
    "activate,deactivate\n",
  );
});
