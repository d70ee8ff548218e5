// What the last build of a project wove, so that an incremental one need not do it all again. A file that the record
// does not vouch for is woven afresh, so losing the record only costs time.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { version } from "../version.js";
import { stampOf, type Stamps } from "./stamps.js";
import type { Config, Toolchain } from "./toolchain.js";

export interface WovenFile {
  /** A digest of all that its woven text depends on. */
  source: string;
  outputs: Stamps;
}

export interface BuildRecord {
  /** A digest of the list of root files. */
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

/** In the node_modules that holds the compiler, where no build's output is. */
export function cacheFile({ packageFolder }: Toolchain, name: string): string {
  // Under Yarn's Plug'n'Play that one is inside a zip file, and "pnpapi" is a file at the root of the project.
  const home = process.versions.pnp
    ? path.join(path.dirname(require.resolve("pnpapi")), ".yarn")
    : (/^.*?[\\/]node_modules(?=[\\/])/.exec(packageFolder)?.[0] ?? path.join(packageFolder, "node_modules"));
  return path.join(home, ".cache/range-weaver", name);
}

export function recordFileOf(toolchain: Toolchain, { configFiles, options, references }: Config): RecordFile {
  // One project may be built to several places in turn.
  const target = [configFiles[0] ?? process.cwd(), options.outDir, !options.noEmit && !options.emitDeclarationOnly];
  const fileName = cacheFile(toolchain, `${digest(target)}.json`);
  const tools = [__filename, path.join(toolchain.packageFolder, "package.json")].map((file) => stampOf(file));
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
