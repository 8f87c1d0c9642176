import { readdirSync } from "node:fs";
import { join } from "node:path";
import { accessing } from "./access";

/** Whether a search of a folder passes over this entry. */
export function isPassedOver(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

/** A folder and those within it, in a fixed order, without hidden ones, node_modules or links. */
export function walk(folder: string): { folders: string[]; files: string[] } {
  const folders = [folder];
  const files: string[] = [];
  for (const current of folders) {
    const entries = accessing(current, "read", () => readdirSync(current, { withFileTypes: true }));
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (!isPassedOver(entry.name)) (entry.isDirectory() ? folders : files).push(join(current, entry.name));
    }
  }
  return { folders, files };
}
