import fs from "node:fs";
import { SOURCE_FILE, Weaver } from "../text/weaver.js";

export interface WovenFile {
  written: string;
  woven: string;
}

const weaver = new Weaver();
// c8 sets this.
weaver.hidesFromCoverage = !!process.env.NODE_V8_COVERAGE;
// Taken now, as `substitute` replaces it at times.
const { readFileSync } = fs;

/** Gives nothing for a file that stays as it is. */
export function weaveFile(fileName: string): WovenFile | undefined {
  if (!SOURCE_FILE.test(fileName) || !fs.existsSync(fileName)) return undefined;
  const written = readFileSync(fileName, "utf8");
  const woven = weaver.weaveOrThrow(written, fileName);
  return woven === undefined ? undefined : { written, woven };
}

const substitutes = new Map<unknown, string>();
let replaced = readFileSync;

function readSubstitute(...args: Parameters<typeof readFileSync>): string | Buffer {
  const real = replaced(...args);
  const text = substitutes.get(args[0]);
  if (text === undefined) return real;
  return typeof real === "string" ? text : Buffer.from(text);
}

/** For a compiler that reads the file itself: `fs.readFileSync` gives `text` until the returned function is called. */
export function substitute(fileName: string, text: string): () => void {
  const isInstalled = (): boolean => fs.readFileSync === readSubstitute;
  if (!isInstalled()) {
    replaced = fs.readFileSync;
    Object.assign(fs, { readFileSync: readSubstitute });
  }
  substitutes.set(fileName, text);
  return () => {
    substitutes.delete(fileName);
    if (substitutes.size === 0 && isInstalled()) Object.assign(fs, { readFileSync: replaced });
  };
}
