export function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** Three significant digits. */
export function figure(value: number): string {
  return value.toLocaleString("en-US", { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
}

/** Our time as a multiple of the other's, and then the time itself. */
export function ratio(ours: number, theirs: number): string {
  return `${figure(ours / theirs)}× (${figure(ours)})`;
}

export function verdict(target: string, isMet: boolean): string {
  return `${target}: ${isMet ? "met" : "**missed**"}`;
}

/** Targets are for whoever works on the project, so the manual leaves that column out. */
export function withoutTargets(tables: string): string {
  return tables.replace(/^.* Target \|\n(?:\|.*\n?)+/gm, (rows) => rows.replace(/[^|\n]*\|$/gm, ""));
}
