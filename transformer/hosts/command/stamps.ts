// Tells whether files have changed, without reading them.
import fs from "node:fs";

/** A stamp for each file, by its name. */
export type Stamps = Record<string, string>;

/** Equal to no file's stamp, so the next build looks again. */
export const UNKNOWN = "unknown";

export function statsOf(fileName: string): fs.Stats | undefined {
  try {
    return fs.statSync(fileName, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** A file that has changed since `readAt` may have been read before the change. */
export function stampOf(fileName: string, readAt = Infinity): string {
  const stats = statsOf(fileName);
  if (!stats) return "missing";
  return stats.ctimeMs < readAt ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : UNKNOWN;
}

export function areCurrent(stamps: Stamps): boolean {
  return Object.entries(stamps).every(([fileName, stamp]) => stampOf(fileName) === stamp);
}
