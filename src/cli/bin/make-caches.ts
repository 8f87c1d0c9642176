// Makes the code caches of the bundles that its arguments name. Each builds an example, so that V8
// compiles the code that this needs. The machine code of the WASM modules comes last, as it may fail.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import type { ProgramName } from "../commands";
import type { BundleName } from "./bundles";
import { loadBundle } from "./code-cache";

/** Real grammars have conflicts, old directives and more than the examples show, so the code for those is saved too. */
const FLAWED: Record<string, string> = {
  ".y": `%pure-parser
%name-prefix "flawed"
%parse-param {int p}
%lex-param {int p}
%start sum
%token N 300
%nonassoc '<'
%right '^'
%%
sum: sum '+' sum | sum '^' sum %prec '^' | N | name { } N;
name: N;
`,
  ".syn": `{ /* embedded */ }
[ pointer input  sticky { sum } ]
line $ -> sum, ';' | "if", [letter | '_']..., ';'
(int) sum -> sum, '+', sum | 'n' | letter, "in"?
letter = 'a-m' + 'A-Z' - 'Q'
`,
};

const YACC_EXAMPLES = ["statements.y"];
const SYNTAX_EXAMPLES = ["calc.syn", "json.syn", "protocol.syn"];

const EXERCISES: Record<BundleName, { program: ProgramName; examples: string[]; flags: string[] }> = {
  "yacc-commands": { program: "margana-bison", examples: YACC_EXAMPLES, flags: ["-d", "-v", "-o", "parser.c"] },
  "build-yacc": { program: "margana", examples: YACC_EXAMPLES, flags: ["-o", "plain"] },
  "build-anagram": { program: "margana", examples: SYNTAX_EXAMPLES, flags: ["-o", "plain"] },
  cli: { program: "margana", examples: [...YACC_EXAMPLES, ...SYNTAX_EXAMPLES], flags: ["-o", "full", "--jobs", "1"] },
};

async function makeCache(name: BundleName): Promise<void> {
  const { program, examples, flags } = EXERCISES[name];
  const { exports, saveCache } = loadBundle(__dirname, name);
  for (const example of examples.map((file) => join(__dirname, "../examples", file))) {
    const flawed = `flawed${extname(example)}`;
    writeFileSync(flawed, FLAWED[extname(example)]);
    // The second build finds the first one's outputs up to date.
    for (const grammar of [example, example, flawed]) {
      if ((await exports.main(program, [grammar, ...flags])) !== 0)
        throw new Error(`${name} could not build ${grammar}`);
    }
  }
  saveCache();
}

async function makeCaches(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "margana-"));
  process.env.MARGANA_CACHE = folder;
  process.env.MARGANA_HOME = folder;
  process.chdir(folder);
  try {
    for (const name of process.argv.slice(2)) await makeCache(name as BundleName);
  } finally {
    process.chdir(__dirname);
    rmSync(folder, { recursive: true });
  }
  spawnSync(process.execPath, [`${__dirname}/save-machine-code.js`], { stdio: "ignore" });
}

void makeCaches();
