// Parses the engines into the Templates that src/emit/template.ts describes, and checks their names.
import { readFileSync } from "node:fs";
import { basename, dirname, extname } from "node:path";
import { embedJson, filesUnder, unlessDone } from "./embed.mjs";

const DIRECTIVE = /^%(\w+) *(.*)\n$/;
const CONDITION = /^!?[A-Z][A-Z_\d]*(?: (?:&&|\|\|) !?[A-Z][A-Z_\d]*)*$/;
const PLACEHOLDER = /\$\{?([a-z][A-Za-z]*)/g;

/** Adds the names that it finds to the three sets of `names`. */
export function parseTemplate(path, source, names) {
  const root = [];
  const open = [];
  for (const [index, line] of source.replaceAll("\r\n", "\n").split(/^/m).entries()) {
    const [, keyword, text] = DIRECTIVE.exec(line) ?? [];
    const body = open.at(-1)?.at(-1).body ?? root;
    const isCondition = keyword !== undefined && CONDITION.test(text);
    if (keyword === "if" && isCondition) body.push(open[open.push([]) - 1]);
    if (keyword === undefined) {
      for (const [, name] of line.matchAll(PLACEHOLDER)) names.values.add(name);
      body.push(typeof body.at(-1) === "string" ? body.pop() + line : line);
    } else if (keyword === "insert" && /^[a-z]\w*$/.test(text)) {
      names.sections.add(text);
      body.push({ section: text });
    } else if (open.length > 0 && keyword === "endif") {
      open.pop();
    } else if (open.length > 0 && (keyword === "else" ? text === "" : /^(?:el)?if$/.test(keyword) && isCondition)) {
      for (const name of text.match(/\w+/g) ?? []) names.features.add(name);
      const condition = text === "" ? [] : text.split(" || ").map((product) => product.split(" && "));
      open.at(-1).push({ condition, body: [] });
    } else {
      throw new Error(`${path}:${index + 1}: this directive is malformed or misplaced`);
    }
  }
  if (open.length > 0) throw new Error(`${path}: an %if is never closed`);
  return root;
}

/** A dialect's only engine is named after the dialect, and one of several after its skeleton. */
function engineName(folder) {
  const owner = dirname(folder);
  return `${basename(basename(owner) === "skeleton" ? dirname(owner) : owner)}-engine`;
}

/** Returns the declarations of the module's types. */
function embedEngine(folder) {
  const names = { features: new Set(), values: new Set(), sections: new Set() };
  const parts = filesUnder(folder).map((path) => [
    basename(path, extname(path)),
    parseTemplate(path, readFileSync(path, "utf8"), names),
  ]);
  const union = (words) =>
    [...words]
      .sort()
      .map((word) => `"${word}"`)
      .join(" | ") || "never";
  const declarations = `import type { Bindings, Template } from "../../src/emit/template";
export type EngineBindings = Bindings<${Object.values(names).map(union).join(", ")}>;
`;
  const type = `Record<${union(parts.map(([name]) => name))}, Template>`;
  embedJson(engineName(folder), Object.fromEntries(parts), type, declarations);
  return declarations + type;
}

/** Fails if a skeleton does not give a name that its engine uses. */
async function checkSkeletons() {
  const { default: ts } = await import("typescript");
  const users = filesUnder("src/dialects").filter((path) => /"#embedded\/\w+-engine"/.test(readFileSync(path, "utf8")));
  const { options } = ts.convertCompilerOptionsFromJson(
    JSON.parse(readFileSync("tsconfig.json", "utf8")).compilerOptions,
    ".",
  );
  const program = ts.createProgram(users, { ...options, noUnusedLocals: false, noUnusedParameters: false });
  const faults = users.flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)));
  if (faults.length === 0) return;
  console.error(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));
  process.exit(1);
}

/** Returns the names of the files in build/ that a build reads. Every other module must be embedded first. */
export async function buildTemplates() {
  const folders = [...new Set(filesUnder("src/dialects").map(dirname))].filter(
    (folder) => basename(folder) === "engine",
  );
  await unlessDone("templates", folders.map(embedEngine).join(""), checkSkeletons);
  return folders.map((folder) => `${engineName(folder)}.json`);
}
