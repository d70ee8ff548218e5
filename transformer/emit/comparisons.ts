// How values of each kind are tested, ordered and copied in emitted code.
import type { FileContext, NamedRule } from "./context.js";
import { globalName } from "./names.js";

export type Operator = "<" | "<=" | ">" | ">=";

export interface Comparisons {
  /** True if the value is of another kind, NaN or missing. Absent where only the runtime can tell. */
  isWrongType?(value: string): string;
  compare(left: string, operator: Operator, right: string): string;
  /** The bound as a value to store. */
  copy(bound: string): string;
}

export function comparisonsFor({ tree, runtime }: FileContext, { kind, options, name }: NamedRule): Comparisons {
  const plain: Comparisons = {
    compare: (left, operator, right) => `${left} ${operator} ${right}`,
    copy: (bound) => bound,
  };
  const copyIfDate = kind && kind !== "Date" ? plain.copy : (bound: string): string => `${runtime}.copy(${bound})`;
  if (options.written.has("compare")) {
    return { compare: (left, operator, right) => `${name}.compare(${left}, ${right}) ${operator} 0`, copy: copyIfDate };
  }
  switch (kind) {
    case "number":
      return { ...plain, isWrongType: (value) => `typeof ${value} !== "number" || ${value} !== ${value}` };
    case "bigint":
    case "string":
      return { ...plain, isWrongType: (value) => `typeof ${value} !== "${kind}"` };
    case "Date":
      return {
        isWrongType: (value) => `!${runtime}.isDate(${value})`,
        compare: (left, operator, right) => `${left}.getTime() ${operator} ${right}.getTime()`,
        copy: (bound) => `new ${globalName(tree, runtime, "Date")}(${bound}.getTime())`,
      };
    default:
      return { ...plain, copy: copyIfDate };
  }
}
