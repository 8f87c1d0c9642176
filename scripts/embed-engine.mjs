// Parses an engine's C file into the Template that src/emit/template.ts describes.

const DIRECTIVE = /^#(if|ifdef|ifndef|elif|else|endif)\b *(.*)\n$/;
const SIMPLE_CONDITION = /^!?[A-Z][A-Z_\d]*(?: (?:&&|\|\|) !?[A-Z][A-Z_\d]*)*$/;

function conditionOf(keyword, text) {
  if (keyword === "else") return [];
  const isSimple = (keyword === "if" || keyword === "elif") && SIMPLE_CONDITION.test(text);
  return isSimple ? text.split(" || ").map((product) => product.split(" && ")) : undefined;
}

export function parseTemplate(source) {
  const root = [];
  const open = [];
  const currentBody = () => open.at(-1)?.at(-1).body ?? root;
  for (const line of source.replaceAll("\r\n", "\n").split(/^/m)) {
    const [, keyword, text] = DIRECTIVE.exec(line) ?? [];
    const body = currentBody();
    if (keyword === undefined) {
      body.push(typeof body.at(-1) === "string" ? body.pop() + line : line);
    } else if (keyword === "endif") {
      open.pop();
    } else {
      if (keyword.startsWith("if")) {
        open.push([]);
        body.push(open.at(-1));
      }
      open.at(-1).push({ line, condition: conditionOf(keyword, text), body: [] });
    }
  }
  if (open.length > 0) throw new Error(`${open.at(-1)[0].line.trim()} is never closed`);
  return root;
}
