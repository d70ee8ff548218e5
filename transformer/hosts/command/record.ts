// What the last build of a project wove, so that an incremental one need not do it all again. It only saves time:
// without it, or with a file that it does not know, the work is done.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { version } from "../version.js";
import type { Config, Toolchain } from "./toolchain.js";

/** A stamp for each file, by its name. */
export type Stamps = Record<string, string>;

export interface WovenFile {
  /** A digest of its text. */
  source: string;
  outputs: Stamps;
}

export interface BuildRecord {
  /** Of the list of root files. */
  roots: string;
  inputs: Stamps;
  diagnostics: Diagnostic[];
  /** By the name of the source file. */
  woven: Record<string, WovenFile>;
}

export interface RecordFile {
  read(): BuildRecord | undefined;
  write(record: BuildRecord): void;
}

export function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 24);
}

export function statsOf(fileName: string): fs.Stats | undefined {
  try {
    return fs.statSync(fileName, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function stampOf(fileName: string): string {
  const stats = statsOf(fileName);
  return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : "missing";
}

export function areCurrent(stamps: Stamps): boolean {
  return Object.entries(stamps).every(([fileName, stamp]) => stampOf(fileName) === stamp);
}

/** In the node_modules that holds the compiler, where no build's output is. */
export function cacheFile({ packageFolder }: Toolchain, name: string): string {
  const modules = /^.*?[\\/]node_modules(?=[\\/])/.exec(packageFolder)?.[0] ?? path.join(packageFolder, "node_modules");
  return path.join(modules, ".cache/range-weaver", name);
}

export function recordFileOf(toolchain: Toolchain, { configFiles, options, references }: Config): RecordFile {
  const fileName = cacheFile(toolchain, `${digest([configFiles[0] ?? process.cwd(), !options.noEmit])}.json`);
  const tools = [__filename, path.join(toolchain.packageFolder, "package.json")].map(stampOf);
  const key = digest([version, tools, options, references]);
  return {
    read() {
      try {
        const stored = JSON.parse(fs.readFileSync(fileName, "utf8"));
        return stored.key === key ? stored : undefined;
      } catch {
        return undefined;
      }
    },
    write(record) {
      try {
        fs.mkdirSync(path.dirname(fileName), { recursive: true });
        fs.writeFileSync(fileName, JSON.stringify({ key, ...record }));
      } catch {
        // The folder may be read-only.
      }
    },
  };
}
