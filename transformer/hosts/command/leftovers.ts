// An incremental tsc keeps the JavaScript of a file that has not changed. Yet what we made of the file may be out of
// date: a class that was made to throw because its base had a guard, or a `Range` that a re-export no longer gives.
// Only the JavaScript itself can be trusted to say so, as the record of the last build may be lost or old.
import fs from "node:fs";
import path from "node:path";
import { isOurOutput } from "../tspc/emit-again.js";
import { statsOf } from "./stamps.js";
import type { Config } from "./toolchain.js";

/** Those of the sources whose JavaScript on disk came from us. It may name too many, which only costs an emit. */
export function withWovenOutput({ options, fileNames }: Config, sources: readonly string[]): string[] {
  // A bundle is written anew after any change.
  if (options.outFile) return [];
  const { outDir, rootDir } = options;
  const roots = !outDir ? [] : rootDir ? [rootDir] : possibleRoots(outDir, fileNames.filter(isCompiled));
  const placesOf = (source: string): string[] =>
    outDir ? roots.map((root) => path.join(outDir, path.relative(root, source))) : [source];
  return sources.filter((source) => isCompiled(source) && placesOf(source).flatMap(scriptNames).some(isWoven));
}

function isCompiled(fileName: string): boolean {
  return !/\.(d\.([^./]+\.)?[cm]?ts|json)$/.test(fileName);
}

/** Without rootDir, it is the folder that the listed files share or one above it, by the version and the imports. */
function possibleRoots(outDir: string, fileNames: readonly string[]): string[] {
  if (fileNames.length === 0) return [];
  let shared = path.dirname(fileNames[0]);
  const holdsAll = (folder: string): boolean => fileNames.every((fileName) => fileName.startsWith(`${folder}/`));
  while (!holdsAll(shared) && shared !== path.dirname(shared)) shared = path.dirname(shared);
  const roots = [shared];
  for (let root = shared; root !== path.dirname(root);) roots.push((root = path.dirname(root)));
  return roots.filter((root) => fs.existsSync(path.join(outDir, path.relative(root, shared))));
}

function scriptNames(source: string): string[] {
  const script = source.replace(/\.([cm]?)[jt]sx?$/, ".$1js");
  return source.endsWith("x") ? [script, `${script}x`] : [script];
}

function isWoven(script: string): boolean {
  try {
    return statsOf(script) !== undefined && isOurOutput(fs.readFileSync(script, "utf8"));
  } catch {
    // tsc reports what is in the way of an output.
    return false;
  }
}
