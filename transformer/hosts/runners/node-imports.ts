// Node's `load` hook, in the form for its loader thread and in the form for the program's own.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { fileURLToPath } from "node:url";
import { substitute, weaveFile, type WovenFile } from "./node-files.js";

interface Context {
  format?: string | null;
  source?: string;
}

interface Loaded {
  source?: string | Uint8Array | null;
}

export async function load(
  url: string,
  context: Context,
  next: (url: string, context: Context) => Promise<Loaded>,
): Promise<Loaded> {
  if (context.format === "commonjs" && /^file:.*(\.cts$|\?)/.test(url)) substituteInThisThread(fileURLToPath(url));
  const file = wovenAt(url, context);
  if (!file) return next(url, context);
  // Playwright's hook reads the file itself.
  const restore = substitute(fileURLToPath(url), file.woven);
  try {
    return withWovenText(await next(url, { ...context, source: file.woven }), file);
  } finally {
    restore();
  }
}

export function loadSync(url: string, context: Context, next: (url: string, context: Context) => Loaded): Loaded {
  const file = wovenAt(url, context);
  if (!file) return next(url, context);
  const restore = substitute(fileURLToPath(url), file.woven);
  try {
    return withWovenText(next(url, { ...context, source: file.woven }), file);
  } finally {
    restore();
  }
}

function wovenAt(url: string, { format }: Context): WovenFile | undefined {
  // These go on to `require`.
  if (format === "commonjs" || !url.startsWith("file:")) return undefined;
  return weaveFile(fileURLToPath(url));
}

/**
 * Node takes a `source` in the context for the file's text, which lets us go first even where a compiler's hook
 * was registered before ours. It does not promise to, so the result is looked at too.
 */
function withWovenText(loaded: Loaded, { written, woven }: WovenFile): Loaded {
  return loaded.source && Buffer.from(loaded.source).toString() === written ? { ...loaded, source: woven } : loaded;
}

/**
 * tsx compiles a .cts file, and one that it has marked with a query, in the loader thread and straight from the disk.
 * No code of the program runs in this thread, so nothing else sees the change.
 */
function substituteInThisThread(fileName: string): void {
  const file = weaveFile(fileName);
  if (!file) return;
  const { readFile } = fs.promises;
  const standIn = async (...args: Parameters<typeof readFile>): Promise<string | Buffer> => {
    const [name, encoding] = args;
    const isWoven = (name instanceof URL ? fileURLToPath(name) : name) === fileName && encoding === "utf8";
    return isWoven ? file.woven : readFile(...args);
  };
  Object.assign(fs.promises, { readFile: standIn });
  syncBuiltinESMExports();
}
