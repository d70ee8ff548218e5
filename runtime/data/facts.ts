// What the transformer saw of one class, beyond its rules. This is part of the lasting format: it may only grow.
import type { Rule } from "../rules/rule.js";

/** In a list of names: the code passes the instance on, or does something else that cannot be followed. */
export const ANYTHING = "*";

export type Collection = "array" | "record" | "map";

/** One `@Range.nested`. */
export interface Nested {
  member: string;
  child(): object;
  /** Absent where the field's written type does not tell. */
  isArray?: boolean;
  /** What holds the children, outermost first, where that is more than one flat array. It replaces `isArray`. */
  collection?: readonly Collection[];
  /** Never emitted. Arrays may stand wherever a child does, as class-transformer builds those too. */
  takesArrays?: boolean;
  /** How many of its class's rules are declared before it. Absent for all of them. */
  position?: number;
}

/** For each member, names of others. A private name keeps its `#`. A member that is not listed may touch anything. */
type NamesByMember = Readonly<Record<string, readonly string[]>>;

/** Hands each value that has fixed bounds to `within`, if it is a number with no option that matters, or to `fits`. */
export type Scan = (
  data: object,
  within: (value: unknown, min: number, max: number, rule: Rule) => void,
  fits: (value: unknown, rule: Rule) => void,
) => void;

export interface Facts {
  scan?: Scan;
  nested?: readonly Nested[];
  /** What only an instance has and no outsider can give: `private` and `protected` state, and functions in fields. */
  hidden?: readonly string[];
  /** What the bound functions of each guarded member read. */
  bounds?: NamesByMember;
  /** What the getters, methods and functions in fields that those lead to read. */
  reads?: NamesByMember;
  /** The field in which a getter and setter keep a value just as it is given. An `accessor` names itself. */
  stores?: Readonly<Record<string, string>>;
  /** What else each setter writes. One that is in `stores` and not here does nothing else at all. */
  writes?: NamesByMember;
  /** Hands the values of the class's `#private` fields to `swap`, and stores what that returns. */
  privates?(self: object, swap: (values: unknown[]) => unknown[]): void;
  /** Whether an object has the class's `#private` state. Emitted where `privates` is not, which tells that too. */
  isBranded?(self: object): boolean;
}

/** A member may be called `toString`, so only own entries count. */
export function entryOf<Entry>(entries: Readonly<Record<string, Entry>> | undefined, name: string): Entry | undefined {
  return entries && Object.getOwnPropertyDescriptor(entries, name)?.value;
}
