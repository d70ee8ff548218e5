// The compiler has no hook for the end of a build. It either exits at once or, when watching, goes idle.
const waiting: (() => void)[] = [];
const printed = new Set<string>();

export function afterEmit(action: () => void): void {
  if (waiting.push(action) > 1) return;
  const flush = (): void => {
    process.off("exit", flush);
    for (const each of waiting) each();
    waiting.length = 0;
    printed.clear();
  };
  process.once("exit", flush);
  setImmediate(flush);
}

/** False from the second time in one build, as for a file that two projects share. */
export function isNewInBuild(line: string): boolean {
  if (printed.has(line)) return false;
  if (waiting.length === 0) afterEmit(() => {});
  printed.add(line);
  return true;
}
