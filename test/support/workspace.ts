// A temporary folder in which a test generates, compiles and runs things.
import { spawn, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";
import { generate } from "../../src/index";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const MARGANA = join(ROOT, "dist/margana.js");
export const MARGANA_YACC = join(ROOT, "dist/margana-yacc.js");
export const MARGANA_BISON = join(ROOT, "dist/margana-bison.js");
const CODE_CACHE = join(ROOT, "build/code-cache");
export const STRICT = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

let sanitizers: string[] | undefined;

/** The flags for ASan and UBSan, or with a loud word, none if this compiler lacks them. */
export function sanitizerFlags() {
  if (sanitizers) return sanitizers;
  const flags = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
  const probe = spawnSync("cc", [...flags, "-x", "c", "-", "-o", "/dev/null"], { input: "int main(void){return 0;}" });
  if (probe.status !== 0 && process.env.CI) throw new Error("CI must run with the sanitizers");
  if (probe.status !== 0) console.warn("This C compiler has no sanitizers, so parsers are tested without them.");
  sanitizers = probe.status === 0 ? flags : [];
  return sanitizers;
}

export const example = (name) => readFileSync(join(ROOT, "examples", name), "latin1");
export const text = (bytes) => Buffer.from(bytes).toString("latin1");

export class Workspace {
  private readonly outer = realpathSync(mkdtempSync(join(tmpdir(), "margana-test-")));
  readonly folder = join(this.outer, "work");
  readonly env;

  constructor(files = {}) {
    mkdirSync(this.folder);
    onTestFinished(() => rmSync(this.outer, { recursive: true, force: true }));
    const { MAKELEVEL: _, ...inherited } = process.env;
    this.env = { ...inherited, MARGANA_CACHE: join(this.outer, "cache"), MARGANA_HOME: join(this.outer, "home") };
    // The tests share one code cache, as a user's builds do.
    for (const folder of [this.env.MARGANA_CACHE, CODE_CACHE]) mkdirSync(folder, { recursive: true });
    symlinkSync(CODE_CACHE, join(this.env.MARGANA_CACHE, "code"));
    this.write(files);
  }

  path(name) {
    return join(this.folder, name);
  }

  write(files) {
    for (const [name, contents] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), contents);
    }
  }

  read(name) {
    return readFileSync(this.path(name), "latin1");
  }

  has(name) {
    return existsSync(this.path(name));
  }

  list(folder = ".") {
    return readdirSync(this.path(folder)).sort();
  }

  run(command, args = [], { input = "", env = {}, cwd = ".", timeout = 170_000 } = {}) {
    const result = spawnSync(command, args, {
      cwd: this.path(cwd),
      input,
      env: { ...this.env, ...env },
      encoding: "utf8",
      maxBuffer: 1 << 28,
      timeout,
    });
    if (result.error && result.error.code !== "EPIPE") throw result.error;
    return { status: result.status, stdout: result.stdout, stderr: result.stderr };
  }

  /** Starts a command, which is ended with the test. */
  start(command, args, stdio = "ignore") {
    const child = spawn(command, args, { cwd: this.folder, env: this.env, stdio });
    onTestFinished(() => child.kill("SIGKILL"));
    return child;
  }

  /** Runs a command that must succeed, and returns what it printed. */
  must(command, args = [], options = {}) {
    const { status, stdout, stderr } = this.run(command, args, options);
    expect(status, `${command} ${args.join(" ")}\n${stdout.slice(-2000)}${stderr.slice(0, 4000)}`).toBe(0);
    return stdout;
  }

  margana(...args) {
    return this.run(process.execPath, [MARGANA, ...args]);
  }

  json(...args) {
    return JSON.parse(this.margana(...args, "--format", "json").stdout);
  }

  yacc(...args) {
    return this.run(process.execPath, [MARGANA_YACC, ...args]);
  }

  bison(...args) {
    return this.run(process.execPath, [MARGANA_BISON, ...args]);
  }

  /** Generates with the checked core, and writes the outputs. */
  generate(name, grammar, set = []) {
    const { files, diagnostics } = generate({ name, text: grammar }, { set });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    this.write({ [name]: grammar, ...Object.fromEntries(files.map((file) => [file.name, file.contents])) });
    return { source: files[0].name, diagnostics };
  }

  /** Compiles without a warning, and returns a function from input to all that the program prints. */
  compile(
    source,
    { cpp = false, flags = [], standard = cpp ? "c++17" : "c89", output = "parser", sanitize = true } = {},
  ) {
    const language = cpp ? ["-x", "c++"] : [];
    this.must(cpp ? "c++" : "cc", [
      `-std=${standard}`,
      ...STRICT,
      ...(sanitize ? sanitizerFlags() : []),
      ...flags,
      ...language,
      source,
      "-o",
      output,
      "-lm",
    ]);
    return (input = "") => {
      const { stdout, status } = this.run("sh", ["-c", `exec ./${output} 2>&1`], {
        input: Buffer.from(input, "latin1"),
      });
      expect(stdout).not.toMatch(/Sanitizer|runtime error/);
      expect(status, stdout).not.toBeNull();
      return stdout;
    };
  }
}
