// Parses the engines into the Templates that src/emit/template.ts describes, and checks their names.
import { readFileSync } from "node:fs";
import { basename, dirname, extname } from "node:path";
import { embedJson, filesUnder, unlessDone } from "./embed.mjs";

const DIRECTIVE = /^%(\w+) *(.*)\n$/;
const CONDITION = /^!?[A-Z][A-Z_\d]*(?: (?:&&|\|\|) !?[A-Z][A-Z_\d]*)*$/;
const PLACEHOLDER = /(?<=\()\$([a-z][A-Za-z]*)(, )|\$([a-z][A-Za-z]*)|\$\{([a-z][A-Za-z]*)\}/g;
const FUNCTION_HEAD = /^(.*[ *])([$\w]+)\((.*)\)( \{|;)$/;

/** Cuts text at its placeholders. */
function parseText(text, names) {
  const parts = [];
  let end = 0;
  for (const { 0: whole, 1: first, 2: separator, 3: plain, 4: braced, index } of text.matchAll(PLACEHOLDER)) {
    const value = first ?? plain ?? braced;
    names.values.add(value);
    parts.push(text.slice(end, index), separator ? { value, separator } : { value });
    end = index + whole.length;
  }
  return [...parts, text.slice(end)].filter((part) => part !== "");
}

function parseFunction(text, names) {
  const [, type, name, list, end] = FUNCTION_HEAD.exec(text);
  const parameters = (list === "void" ? [] : list.split(", ")).map((parameter) => {
    const start = parameter.search(/\w*$/);
    return { type: parseText(parameter.slice(0, start), names), name: parameter.slice(start) };
  });
  const head = { type: parseText(type, names), name: parseText(name, names), parameters, isPrototype: end === ";" };
  return [{ head }, `${end}\n`];
}

function append(body, parts) {
  for (const part of parts)
    body.push(typeof part === "string" && typeof body.at(-1) === "string" ? body.pop() + part : part);
}

/** Adds the names that it finds to the three sets of `names`. */
export function parseTemplate(path, source, names) {
  const root = [];
  const open = [];
  for (const [index, line] of source.replaceAll("\r\n", "\n").split(/^/m).entries()) {
    const fault = (what) => new Error(`${path}:${index + 1}: this ${what}`);
    const [, keyword, text] = DIRECTIVE.exec(line) ?? [];
    const body = open.at(-1)?.at(-1).body ?? root;
    const addBranch = (condition) => open.at(-1).push({ condition, body: [] });
    const canBranch = open.at(-1)?.at(-1).condition.length > 0;
    if (line.replace(PLACEHOLDER, "").includes("${")) throw fault("placeholder is malformed");
    if (keyword === undefined) {
      append(body, parseText(line, names));
    } else if (keyword === "function" && FUNCTION_HEAD.test(text)) {
      append(body, parseFunction(text, names));
    } else if (keyword === "insert" && /^[a-z]\w*$/.test(text)) {
      names.sections.add(text);
      body.push({ section: text });
    } else if (keyword === "if" && CONDITION.test(text)) {
      open.push([]);
      body.push(open.at(-1));
      addBranch(parseCondition(text, names));
    } else if (keyword === "elif" && CONDITION.test(text) && canBranch) {
      addBranch(parseCondition(text, names));
    } else if (keyword === "else" && text === "" && canBranch) {
      addBranch([]);
    } else if (keyword === "endif" && open.length > 0) {
      open.pop();
    } else {
      throw fault("directive is malformed or misplaced");
    }
  }
  if (open.length > 0) throw new Error(`${path}: an %if is never closed`);
  return root;
}

function parseCondition(text, names) {
  for (const name of text.match(/\w+/g)) names.features.add(name);
  return text.split(" || ").map((product) => product.split(" && "));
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
