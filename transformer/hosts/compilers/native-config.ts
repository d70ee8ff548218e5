// Reads a tsconfig through TypeScript 7, which keeps nothing of a plugin but a name, and does not say what it extends.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type ts from "typescript";
import type { NativeApi } from "./native-api.js";

export interface NativeConfig {
  options: ts.CompilerOptions;
  fileNames: readonly string[];
  references: readonly ts.ProjectReference[];
}

function isFile(fileName: string): boolean {
  return fs.existsSync(fileName) && fs.statSync(fileName).isFile();
}

export function readNativeConfig(api: NativeApi, configFile: string): NativeConfig | undefined {
  if (!isFile(configFile)) return undefined;
  const { options, fileNames, projectReferences } = api.parseConfigFile(configFile);
  return { options, fileNames: fileNames ?? [], references: projectReferences ?? [] };
}

/** The tsconfig and those that it extends, as written, each before those that it overrides. */
export function writtenConfigs(
  api: NativeApi,
  configFile: string,
  found = new Map<string, { compilerOptions?: { plugins?: unknown } }>(),
): typeof found {
  if (found.has(configFile)) return found;
  const written = Object(api.readConfigFile(configFile).config);
  found.set(configFile, written);
  for (const name of [written.extends].flat().reverse()) {
    const base = typeof name === "string" ? findBase(name, configFile) : undefined;
    if (base) writtenConfigs(api, base, found);
  }
  return found;
}

function findBase(name: string, configFile: string): string | undefined {
  const { resolve } = createRequire(configFile);
  for (const candidate of [name, `${name}.json`, `${name}/tsconfig.json`]) {
    try {
      const found = resolve(candidate);
      if (!/\.[cm]?js$/.test(found)) return found.replaceAll(path.sep, "/");
    } catch {
      // The compiler reports a base that is missing.
    }
  }
  return undefined;
}

/** The declaration file that a referenced project writes for one of its sources. */
export function declarationFileOf({ options }: NativeConfig, source: string): string {
  const outDir = options.declarationDir ?? options.outDir;
  const rootDir = options.rootDir ?? path.dirname(options.configFilePath as string);
  const placed = outDir ? path.join(outDir, path.relative(rootDir, source)) : source;
  return placed.replaceAll(path.sep, "/").replace(/\.([cm]?)[jt]sx?$/, ".d.$1ts");
}
