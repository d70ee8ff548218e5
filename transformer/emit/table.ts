// The method from which check, validate and the rest learn of a class's rules.
import type ts from "typescript";
import type { ClassContext, NamedRule } from "./context.js";

export function emitTable({ edits, owner, runtime }: ClassContext, rules: NamedRule[], anchor: ts.Node): void {
  const listed = rules.filter((rule) => rule.isListed).map((rule) => rule.name);
  if (listed.length > 0)
    edits.insert("last", owner.node, `[${runtime}.rules]() { return [${listed.join(", ")}]; }`, anchor);
}
