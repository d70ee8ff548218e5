export type Mode = "clamp" | "throw" | "warn" | "validate";

/** `"custom"` is anything else, ordered by the `compare` option. */
export type Kind = "number" | "bigint" | "string" | "Date" | "custom";

export type Reason = "below" | "above" | "integer" | "type" | "required";

/** Limits that are read on every write. A missing or `null` side is open. */
export interface Bounds<Value = number> {
  min?: Value | null | undefined;
  max?: Value | null | undefined;
}

export interface RangeOptions<Value = unknown> {
  /** What happens to a value that is out of range. The default is `"clamp"`. */
  mode?: Mode;
  /** The lower bound itself is out. */
  exclusiveMin?: boolean;
  /** The upper bound itself is out. */
  exclusiveMax?: boolean;
  /** Fractions are out. */
  integer?: boolean;
  /** Only whole multiples of this positive number are in, counted from 0 and judged in decimal. */
  step?: number;
  /** `null` and `undefined` are out. */
  required?: boolean;
  /** The member is an array, and the rule is for its elements. */
  each?: boolean;
  /** Orders values that `<` cannot: negative if `a` comes first, zero if they are equal. */
  compare?(a: Value, b: Value): number;
  /** The name that messages use. */
  label?: string;
  /** A template with `{name}`, `{min}`, `{max}` and `{value}` (or `{0}`, `{1}`, `{2}`), or a function. */
  message?: string | ((violation: Violation) => string);
  /** Called before the value is stored or refused. */
  onViolation?: (violation: Violation) => void;
}

export interface Violation {
  member: string;
  parameter?: string;
  /** The element at fault, for a rule with `each`. */
  index?: number;
  /** Only for a rule with `step`. */
  step?: number;
  /** The way to the value, only where `Range.nested` was followed. */
  path?: (string | number)[];
  mode: Mode;
  reason: Reason;
  value: unknown;
  /** `null` where the side is open. */
  min: unknown;
  max: unknown;
  /** What clamp would store, where there is such a value. */
  nearest?: unknown;
  /** Fit to show on a form. */
  message: string;
}

export interface RangeInfo {
  /** `undefined` if only a bound could tell, and none can be read now. */
  kind: Kind | undefined;
  /** `null` is open; `undefined` means that the bound needs an instance. */
  min: unknown;
  max: unknown;
  mode: Mode;
  exclusiveMin: boolean;
  exclusiveMax: boolean;
  integer: boolean;
  /** Only where the rule has one. */
  step?: number;
  required: boolean;
  each: boolean;
}

/** What a target describes: the instance type of a class, or the instance itself. */
export type InstanceOf<Target> = Target extends { prototype: infer Instance } & CallableOrNewable ? Instance : Target;

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- only Function admits private constructors
type CallableOrNewable = Function;

export type MemberOf<Target> = keyof InstanceOf<Target> & string;

/** Unchecked data under a target's member names. */
export type ValuesOf<Target> = { readonly [Member in keyof InstanceOf<Target>]?: unknown };
