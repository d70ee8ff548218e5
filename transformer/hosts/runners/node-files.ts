import fs from "node:fs";
import { SOURCE_FILE, Weaver } from "../text/weaver.js";

export interface WovenFile {
  written: string;
  woven: string;
}

const weaver = new Weaver();
// c8 sets this.
weaver.hidesFromCoverage = !!process.env.NODE_V8_COVERAGE;
// Taken now, as node-requires.ts stands in for it at times.
const { readFileSync } = fs;

/** Gives nothing for a file that stays as it is. */
export function weaveFile(fileName: string): WovenFile | undefined {
  if (!SOURCE_FILE.test(fileName) || !fs.existsSync(fileName)) return undefined;
  const written = readFileSync(fileName, "utf8");
  const woven = weaver.weaveOrThrow(written, fileName);
  return woven === undefined ? undefined : { written, woven };
}
