// Runs the commands that docs/sentences.md gives for git.
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { MARGANA, ROOT, Workspace } from "../support/workspace";

const [DIFFTOOL, CI_STEP] = [
  ...readFileSync(join(ROOT, "docs/sentences.md"), "utf8").matchAll(/```sh\n(.*?)```/gs),
].map(([, script]) => script);
const SQL = "%token NAME DROP USER\n%%\ns: DROP name;\nname: NAME | USER;\n";
// Only its AnaGram.cfg makes this grammar take capitals.
const WORDS = "eof = -1\ntop $ -> 'a-z', eof\n";

function repository() {
  const workspace = new Workspace({
    "bin/margana": `#!/bin/sh\nexec "${process.execPath}" "${MARGANA}" "$@"\n`,
    "my parser/sql.y": SQL,
    "words/words.syn": WORDS,
    "words/AnaGram.cfg": "~case sensitive\n",
  });
  chmodSync(workspace.path("bin/margana"), 0o755);
  const env = {
    PATH: workspace.path("bin") + delimiter + process.env.PATH,
    GIT_CONFIG_GLOBAL: "/dev/null",
    MARGANA_CODE_CACHE: "0",
  };
  const shell = (script) => workspace.run("sh", ["-ec", script], { env });
  const commit = (files) => {
    workspace.write(files);
    expect(shell("git add -A; git -c user.name=test -c user.email=test@example.com commit -qm edit").status).toBe(0);
  };
  shell("git init -q -b main");
  commit({});
  shell("git update-ref refs/remotes/origin/main main; git checkout -q -b topic");
  return { shell, commit };
}

test("as a difftool, it compares each changed grammar under its own name and configuration", () => {
  const { shell, commit } = repository();
  commit({
    "my parser/sql.y": SQL.replace(" | USER;", ";"),
    "words/words.syn": WORDS.replace("'a-z'", "'A-Z'"),
    "new.y": SQL,
  });
  const { stdout } = shell(DIFFTOOL);
  expect(stdout).toContain("old:my parser/sql.y:4:14: warning: lost:");
  expect(stdout.match(/^(?:causes|no difference, and that is proved)/gm)).toEqual([
    "causes",
    "no difference, and that is proved",
  ]);
});

test("as a step of CI, it passes a branch that only gains input, and fails one that loses any", () => {
  const { shell, commit } = repository();
  expect(shell(CI_STEP)).toMatchObject({ status: 0, stdout: "" });
  commit({ "words/words.syn": WORDS.replace("'a-z'", "'a-z' + '_'"), "new.y": SQL });
  expect(shell(CI_STEP)).toMatchObject({ status: 0, stdout: expect.stringContaining('input: "_"') });
  commit({ "my parser/sql.y": SQL.replace(" | USER;", ";") });
  const { status, stdout } = shell(CI_STEP);
  expect(status).not.toBe(0);
  expect(stdout).toMatch(/input: DROP USER.*input: "_"/s);
});
