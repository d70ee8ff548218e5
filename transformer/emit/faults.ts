// The ways in which a value of the right kind can be out, each with what a clamp stores for it.
import { toMultiple } from "../../runtime/rules/steps.js";
import { asRuntimeRule } from "../analyse/known-values.js";
import { comparisonsFor, type Operator } from "./comparisons.js";
import type { FileContext, NamedRule } from "./context.js";
import { globalName } from "./names.js";
import { boundLiteral, ifPresent, type Side, type Sides } from "./sides.js";

export interface Fault {
  condition: string;
  /** The opposite comparison, where there is one that NaN fails too. */
  allowed?: string;
  /** Absent where only the runtime can work it out. */
  nearest?: string;
}

const OPPOSITES: Record<Operator, Operator> = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" };

/** A bigint is whole already. */
function rounds({ options, kind }: NamedRule): boolean {
  return Boolean(options.step ?? (options.integer && kind !== "bigint"));
}

/** Whether the build knows the lowest and highest value that a clamp may store. */
export function roundsInline(rule: NamedRule, { min, max }: Sides): boolean {
  if (rule.options.wrap) return false;
  return !rounds(rule) || [min, max].every((side) => !side || side.constant !== undefined);
}

export function faultsOf(context: FileContext, rule: NamedRule, sides: Sides, value: string): Fault[] {
  const { compare, copy } = comparisonsFor(context, rule);
  const { exclusiveMin, exclusiveMax, wrap, mode, written } = rule.options;
  const isPlainNumber = rule.kind === "number" && !written.has("compare");
  const math = globalName(context.tree, context.runtime, "Math");

  function beyond(side: Side | undefined, operator: Operator, inward: "ceil" | "floor", unreachable: number): Fault[] {
    if (!side || (side.constant === unreachable && !operator.endsWith("="))) return [];
    const { constant } = side;
    const movesIn = mode === "clamp" && !wrap && rounds(rule) && constant !== undefined && typeof constant !== "string";
    const inner = movesIn ? toMultiple(asRuntimeRule(rule), constant, inward) : undefined;
    const bound = inner === undefined ? side.text : boundLiteral(context.tree, inner === 0 ? 0 : inner);
    return [
      {
        condition: ifPresent(compare(value, operator, bound), side),
        allowed: isPlainNumber && !side.nullable ? compare(value, OPPOSITES[operator], bound) : undefined,
        // Unlike the bound itself, this is sure to be a number, so the engine need not box each fraction that passes.
        nearest:
          isPlainNumber && side.changes
            ? `${math}.${inward === "ceil" ? "max" : "min"}(${value}, ${bound})`
            : copy(bound),
      },
    ];
  }

  return [
    ...beyond(sides.min, exclusiveMin ? "<=" : "<", "ceil", -Infinity),
    ...beyond(sides.max, exclusiveMax || wrap ? ">=" : ">", "floor", Infinity),
    ...(rounds(rule) ? [offStep(context, rule, sides, value)] : []),
  ];
}

function offStep({ tree, runtime }: FileContext, rule: NamedRule, { min }: Sides, value: string): Fault {
  if (rule.options.step || rule.kind !== "number") return { condition: `!${runtime}.isOnStep(${rule.name}, ${value})` };
  const rounded = `${globalName(tree, runtime, "Math")}.round(${value})`;
  // Rounding gives -0 for a small negative number, and adding zero turns that into 0.
  const unsignZero = typeof min?.constant === "number" && min.constant >= 0 ? "" : " + 0";
  return { condition: `${rounded} !== ${value}`, nearest: rounded + unsignZero };
}
