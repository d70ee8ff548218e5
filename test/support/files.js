import fs from "node:fs";
import path from "node:path";
import { read } from "./scratch.js";

/** The text of every file below a folder, by its path from there. */
export function filesIn(folder) {
  const entries = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  const names = entries
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)));
  return Object.fromEntries(names.map((name) => [name, read(folder, name)]));
}
