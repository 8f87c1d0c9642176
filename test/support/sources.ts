import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace";

/** The files under src/, with paths relative to it. */
export function sourceFiles(extension = ".ts") {
  const paths = readdirSync(join(ROOT, "src"), { recursive: true }).filter((path) => path.endsWith(extension));
  return paths.map((path) => ({ path, text: readFileSync(join(ROOT, "src", path), "utf8") }));
}
