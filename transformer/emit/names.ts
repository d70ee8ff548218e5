import { declaresValue } from "../tree/scope.js";
import type { Tree } from "../tree/tree.js";

/** Hands out names that nothing in the file uses. */
export class Names {
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(existing: Iterable<{ text: string }>) {
    this.taken = new Set(Array.from(existing, (identifier) => identifier.text));
  }

  fresh(wanted: string): string {
    let name = wanted;
    let count = this.counts.get(wanted) ?? 1;
    while (this.taken.has(name)) name = wanted + ++count;
    this.counts.set(wanted, count);
    this.taken.add(name);
    return name;
  }
}

/** Any member name as the start of an identifier: "max-speed" gives maxSpeed. */
export function stemOf(name: string): string {
  const stem = name.replace(/^[^A-Za-z_$]+/, "").replace(/[^\w$]+(\w?)/g, (_, next: string) => next.toUpperCase());
  // `#constructor` is reserved.
  return stem === "" || stem === "constructor" ? "member" : stem;
}

export type GlobalName = "Array" | "Date" | "Math" | "Number";

/** A global, reached through the runtime if the file declares that name anywhere. */
export function globalName(tree: Tree, runtime: string, name: GlobalName): string {
  return declaresValue(tree, name) ? `${runtime}.globals.${name}` : name;
}
