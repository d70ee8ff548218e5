// The ways in which a value of the right kind can be out, each with what a clamp stores for it.
import { comparisonsFor, type Operator } from "./comparisons.js";
import type { FileContext, NamedRule } from "./context.js";
import { globalName } from "./names.js";
import { ifPresent, rounds, wholeSide, type Side, type Sides } from "./sides.js";

export interface Fault {
  condition: string;
  /** The opposite comparison, where there is one that NaN fails too. */
  allowed?: string;
  nearest: string;
}

const OPPOSITES: Record<Operator, Operator> = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" };

export function faultsOf(context: FileContext, rule: NamedRule, sides: Sides, value: string): Fault[] {
  const { compare, copy } = comparisonsFor(context, rule);
  const { exclusiveMin, exclusiveMax, mode, written } = rule.options;
  const isPlainNumber = rule.kind === "number" && !written.has("compare");
  // Rounding gives -0 for a small negative number, and adding zero turns that into 0.
  const unsignZero = typeof sides.min?.constant === "number" && sides.min.constant >= 0 ? "" : " + 0";

  function beyond(side: Side | undefined, operator: Operator, inward: "ceil" | "floor", unreachable: number): Fault[] {
    if (!side || (side.constant === unreachable && !operator.endsWith("="))) return [];
    const toWhole = rounds(rule) && mode === "clamp";
    const bound = toWhole ? wholeSide(context, side, inward) : side.text;
    return [
      {
        condition: ifPresent(compare(value, operator, bound), side),
        allowed: isPlainNumber && !side.nullable ? compare(value, OPPOSITES[operator], bound) : undefined,
        nearest: toWhole && side.constant === undefined ? bound + unsignZero : copy(bound),
      },
    ];
  }

  const rounded = `${globalName(context.tree, context.runtime, "Math")}.round(${value})`;
  return [
    ...beyond(sides.min, exclusiveMin ? "<=" : "<", "ceil", -Infinity),
    ...beyond(sides.max, exclusiveMax ? ">=" : ">", "floor", Infinity),
    ...(rounds(rule) ? [{ condition: `${rounded} !== ${value}`, nearest: rounded + unsignZero }] : []),
  ];
}
