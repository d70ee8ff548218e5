// Finds the file behind an import much as TypeScript does, without loading it. A declaration file is preferred to
// JavaScript, as it shows a package's re-exports whatever its module format.
import fs from "node:fs";
import path from "node:path";

export function resolveImport(specifier: string, importer: string): string | undefined {
  const folder = path.dirname(importer);
  if (/^\.\.?(\/|$)/.test(specifier)) return sourceAt(path.resolve(folder, specifier));
  return throughPaths(specifier, nearest(folder, "tsconfig.json")) ?? inPackage(specifier, folder);
}

/** Reads and converts a file again only when it has changed. Gives nothing where there is no such file. */
export function fileCache<Value>(convert: (text: string) => Value): (fileName: string) => Value | undefined {
  const known = new Map<string, { stamp: string; value: Value }>();
  return (fileName) => {
    const stats = statsOf(fileName);
    if (!stats?.isFile()) return undefined;
    const stamp = `${stats.mtimeMs} ${stats.size}`;
    if (known.get(fileName)?.stamp !== stamp)
      known.set(fileName, { stamp, value: convert(fs.readFileSync(fileName, "utf8")) });
    return known.get(fileName)!.value;
  };
}

function statsOf(fileName: string): fs.Stats | undefined {
  try {
    return fs.statSync(fileName, { throwIfNoEntry: false });
  } catch {
    // A bundler's name for a virtual module need not be a path at all.
    return undefined;
  }
}

function nearest(folder: string, name: string): string | undefined {
  const candidate = path.join(folder, name);
  if (statsOf(candidate)) return candidate;
  return folder === path.dirname(folder) ? undefined : nearest(path.dirname(folder), name);
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const EXTENSIONS = [".ts", ".tsx", ".d.ts", ".js", ".jsx"];

function sourceAt(name: string): string | undefined {
  const candidates = SCRIPT.test(name)
    ? [...[".$1ts", ".$1tsx", ".d.$1ts"].map((extension) => name.replace(/\.([cm]?)jsx?$/, extension)), name]
    : [name, path.join(name, "index")].flatMap((stem) => EXTENSIONS.map((extension) => stem + extension));
  return candidates.find((candidate) => statsOf(candidate)?.isFile());
}

interface Json {
  extends?: unknown;
  compilerOptions?: { baseUrl?: string; paths?: Record<string, string[]> };
  exports?: string | object;
  imports?: object;
  types?: string;
  main?: string;
}

const STRING_OR_COMMENT = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\/|^\ufeff/g;

const readJson = fileCache((text): Json => {
  try {
    return Object(JSON.parse(text.replace(STRING_OR_COMMENT, "$1").replace(/,(?=\s*[}\]])/g, "")));
  } catch {
    // The tool that the file belongs to says what is wrong with it.
    return {};
  }
});

/** The targets of the keys that match, as in tsconfig's `paths` and a package's `exports`. The longest key comes first. */
function matches(name: string, table: object, targetsOf: (value: unknown) => string[]): string[] {
  const entries = Object.entries(table).sort(([a], [b]) => b.length - a.length);
  return entries.flatMap(([key, value]) => {
    const [before, after] = key.split("*");
    if (after === undefined) return key === name ? targetsOf(value) : [];
    if (!name.startsWith(before) || !name.endsWith(after)) return [];
    const middle = name.slice(before.length, name.length - after.length);
    return targetsOf(value).map((target) => target.split("*").join(middle));
  });
}

/** Every path in a target, under whatever conditions. */
function pathsIn(target: unknown): string[] {
  return typeof target === "string" ? [target] : Object.values(target ?? {}).flatMap(pathsIn);
}

function firstSource(folder: string, names: string[]): string | undefined {
  return names.map((name) => sourceAt(path.resolve(folder, name))).find(Boolean);
}

function throughPaths(specifier: string, configFile: string | undefined, seen: string[] = []): string | undefined {
  if (!configFile || seen.includes(configFile)) return undefined;
  const folder = path.dirname(configFile);
  const { extends: base, compilerOptions } = readJson(configFile) ?? {};
  const { baseUrl = ".", paths } = compilerOptions ?? {};
  if (paths) return firstSource(path.resolve(folder, baseUrl), matches(specifier, paths, pathsIn));
  const bases = pathsIn(base).map((name) => path.resolve(folder, name.replace(/(\.json)?$/, ".json")));
  return bases.map((each) => throughPaths(specifier, each, [...seen, configFile])).findLast(Boolean);
}

function inPackage(specifier: string, from: string): string | undefined {
  if (specifier.startsWith("#")) {
    const own = nearest(from, "package.json");
    return own && firstSource(path.dirname(own), matches(specifier, readJson(own)?.imports ?? {}, pathsIn));
  }
  const [, name, rest] = /^((?:@[^/]+\/)?[^/]*)(.*)/.exec(specifier)!;
  const manifest = nearest(from, `node_modules/${name}/package.json`);
  if (!manifest) return undefined;
  const folder = fs.realpathSync(path.dirname(manifest));
  const { exports, types, main } = readJson(manifest) ?? {};
  if (!exports) return firstSource(folder, rest ? [`.${rest}`] : pathsIn([types, main, "index"]));
  const hasSubpaths = Object.keys(exports).some((key) => key.startsWith("."));
  return firstSource(folder, matches(`.${rest}`, hasSubpaths ? (exports as object) : { ".": exports }, pathsIn));
}
