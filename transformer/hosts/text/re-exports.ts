// Follows each decorator of a file through barrel files, for hosts that have no type checker to ask.
import path from "node:path";
import { PACKAGE } from "../../detect/imports.js";
import { decoratorNamesIn, linksOf, type Link } from "../../detect/module-links.js";
import { fileCache, resolveImport } from "./resolve.js";

export interface ReExports {
  /** The names that stand for Range in this file, as `Within` or `rules.Range`. */
  names: string[];
  /** The files that decide this, for a watcher. */
  files: string[];
}

type Resolve<Result> = (specifier: string, importer: string) => Result;

const linksIn = fileCache(linksOf);
const mentionsUs = fileCache((text) => text.includes(`"${PACKAGE}"`));

/** `resolveAlias` is asked about the imports that we cannot resolve ourselves. */
export function findReExports(text: string, fileName: string, resolveAlias?: Resolve<string | undefined>): ReExports {
  const found: ReExports = { names: [], files: [] };
  const names = decoratorNamesIn(text);
  if (names.size === 0) return found;
  const { imports } = linksOf(text);

  for (const name of names) {
    const [root, ...properties] = name.split(".");
    const link = imports.get(root);
    if (!link || link.module === PACKAGE) continue;
    const visited = new Map<string, string>();
    const isRange = leadsToRange(link, properties, path.resolve(fileName), visited);
    if (isRange) found.names.push(name);
    // A barrel may gain the export after the import was written.
    if (isRange || [link.name, ...properties].includes("Range")) found.files.push(...visited.values());
  }
  return found;

  function leadsToRange(link: Link, properties: string[], importer: string, visited: Map<string, string>): boolean {
    const [name, ...rest] = link.name === "*" ? properties : [link.name, ...properties];
    if (link.module === PACKAGE) return name === "Range" && rest.length === 0;
    const file = resolveImport(link.module, importer) ?? resolveAlias?.(link.module, importer);
    if (!file || visited.has(`${name} ${file}`) || (name !== "Range" && isInUnrelatedPackage(file))) return false;
    const links = linksIn(file);
    if (!links) return false;
    visited.set(`${name} ${file}`, file);
    const next = links.exports.has(name) ? [links.exports.get(name)] : links.stars.map((module) => ({ module, name }));
    return next.some((each) => each !== undefined && leadsToRange(each, rest, file, visited));
  }
}

/** Spares a walk through all of Angular or Nest for each of their decorators. */
function isInUnrelatedPackage(fileName: string): boolean {
  const folder = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(fileName)?.[0];
  return folder !== undefined && !mentionsUs(path.join(folder, "package.json"));
}

/** For a bundler, which knows the aliases of its own configuration but answers later. */
export async function findReExportsWith(
  resolveAlias: Resolve<Promise<string | false | undefined>>,
  text: string,
  fileName: string,
): Promise<ReExports> {
  const answers = new Map<string, string | undefined>();
  for (;;) {
    const asked: Promise<unknown>[] = [];
    const found = findReExports(text, fileName, (specifier, importer) => {
      const key = `${specifier} ${importer}`;
      if (answers.has(key)) return answers.get(key);
      answers.set(key, undefined);
      // The bundler reports an import that it cannot resolve when it gets there.
      const answer = resolveAlias(specifier, importer).catch(() => undefined);
      asked.push(answer.then((file) => file && answers.set(key, file.replace(/\?.*/, ""))));
      return undefined;
    });
    if (asked.length === 0) return found;
    await Promise.all(asked);
  }
}
