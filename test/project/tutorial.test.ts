// Follows docs/tutorial.md as its reader does: edits the file, types the commands, and compares what they print.
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MARGANA, ROOT, Workspace } from "../support/workspace";

const FILE = "tally.syn";

/** Hunks are set apart by "...". One that has no old lines goes at the end. */
function patched(text, diff) {
  return diff.split("\n...\n").reduce((before, hunk) => {
    const side = (otherSign) =>
      hunk
        .trimEnd()
        .split("\n")
        .flatMap((line) => (line[0] === otherSign ? [] : `${line.slice(1)}\n`))
        .join("");
    if (side("+") === "") return before + side("-");
    const parts = `\n${before}`.split(`\n${side("+")}`);
    expect(parts, hunk).toHaveLength(2);
    return parts.join(`\n${side("-")}`).slice(1);
  }, text);
}

test("every step of the tutorial does what the page says", () => {
  const workspace = new Workspace({ "bin/margana": `#!/bin/sh\nexec "${process.execPath}" "${MARGANA}" "$@"\n` });
  chmodSync(workspace.path("bin/margana"), 0o755);
  const env = { PATH: `${workspace.path("bin")}:${process.env.PATH}`, NO_COLOR: "1" };
  const blocks = [...readFileSync(join(ROOT, "docs/tutorial.md"), "utf8").matchAll(/^```(\w+)\n(.*?)^```/gms)];
  expect(blocks.length).toBeGreaterThan(15);

  for (const [, kind, body] of blocks) {
    if (kind === "diff") workspace.write({ [FILE]: patched(workspace.read(FILE), body) });
    else if (kind === "syn" && !workspace.has(FILE)) workspace.write({ [FILE]: body });
    else if (kind === "syn") expect(body).toBe(workspace.read(FILE));
    else {
      const commands = body.match(/(?<=^\$ ).*/gm);
      const printed = (command) => workspace.run("sh", ["-c", `exec 2>&1; ${command}`], { env }).stdout;
      const session = commands.map((command) => `$ ${command}\n${printed(command)}`).join("");
      const shown = body.replace(/\n\.\.\.\n$/, "\n");
      expect(shown === body ? session : session.slice(0, shown.length)).toBe(shown);
    }
  }
});
