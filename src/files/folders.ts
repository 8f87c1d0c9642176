import { readdirSync } from "node:fs";
import { join } from "node:path";
import { accessing } from "./access";

/** Whether a search of a folder passes over this entry. */
export function isPassedOver(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

/** In a fixed order. It does not go into hidden folders, node_modules or links to folders. */
export function filesUnder(folder: string): string[] {
  const folders = [folder];
  const files: string[] = [];
  for (const current of folders) {
    const entries = accessing(current, "read", () => readdirSync(current, { withFileTypes: true }));
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (!isPassedOver(entry.name)) (entry.isDirectory() ? folders : files).push(join(current, entry.name));
    }
  }
  return files;
}
