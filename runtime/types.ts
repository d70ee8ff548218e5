/**
 * What a write does with a value that is out of range: `"clamp"` stores the nearest allowed value, `"throw"` throws a
 * `RangeViolationError`, `"warn"` stores it and reports it, and `"validate"` stores it for `validate` to find later.
 */
export type Mode = "clamp" | "throw" | "warn" | "validate";

/** The type of value that a range is for. `"custom"` is any other type, ordered by the `compare` option. */
export type Kind = "number" | "bigint" | "string" | "Date" | "custom";

/**
 * Why a value is out: it is `"below"` or `"above"` a bound, is a fraction or off its step (`"integer"`), is NaN or of
 * another type (`"type"`), or is missing (`"required"`).
 */
export type Reason = "below" | "above" | "integer" | "type" | "required";

/** An object whose `min` and `max` are read on every write, so that changing them changes the range. */
export interface Bounds<Value = number> {
  /** The lowest allowed value. Missing or `null`, there is no lower limit. */
  min?: Value | null | undefined;
  /** The highest allowed value. Missing or `null`, there is no upper limit. */
  max?: Value | null | undefined;
}

/** The options of `@Range`, `Range.param`, `Range.returns` and `defineRange`. */
export interface RangeOptions<Value = unknown> {
  /**
   * What a write does with a value that is out of range.
   * - `"clamp"` stores the nearest allowed value.
   * - `"throw"` throws a `RangeViolationError` and stores nothing.
   * - `"warn"` stores the value and reports it to `onViolation`, or else once to `console.warn`.
   * - `"validate"` stores the value in silence, for `validate`, `readJson` and the like to report.
   *
   * NaN and a value of another type have no nearest value, so `"clamp"` throws for them too.
   * @default "clamp"
   */
  mode?: Mode;
  /**
   * Puts `min` itself out of range. That leaves no nearest value, so a member needs a `mode` other than `"clamp"`.
   * @default false
   */
  exclusiveMin?: boolean;
  /**
   * Puts `max` itself out of range. That leaves no nearest value, so a member needs a `mode` other than `"clamp"`.
   * @default false
   */
  exclusiveMax?: boolean;
  /**
   * Allows only whole numbers. A clamp rounds to the nearest one in range, and rounds halves up.
   * @default false
   */
  integer?: boolean;
  /**
   * Allows only multiples of this positive number, counted from `stepBase`. They are judged in decimal, so 0.07 is a
   * multiple of 0.01. A clamp rounds to the nearest one in range. By default there is no step.
   */
  step?: number;
  /**
   * The number from which `step` counts: `{ step: 2, stepBase: 1 }` allows the odd numbers.
   * @default 0
   */
  stepBase?: number;
  /**
   * Makes a number that is out of range come round from the other end, as an angle does. `max` is the same point as
   * `min`, so it is itself out: hues are `0, 360`, and months `1, 13`. It needs two finite bounds and mode `"clamp"`.
   * @default false
   */
  wrap?: boolean;
  /**
   * Applies the bounds to the length of a string, in code points, or of an array. Nothing is ever cut short, so a
   * member needs a `mode` other than `"clamp"`.
   * @default false
   */
  length?: boolean;
  /**
   * Puts `null` and `undefined` out of range. Without it, a member stores them unchecked.
   * @default false
   */
  required?: boolean;
  /**
   * Applies the rule to each element of an array. A clamp stores a corrected copy of the array.
   * @default false
   */
  each?: boolean;
  /**
   * Orders values that `<` cannot, such as decimals: it returns a negative number if `a` comes first, zero if the two
   * are equal, and otherwise a positive one. By default values are ordered by `<`.
   */
  compare?(a: Value, b: Value): number;
  /** The name that messages use for the value. By default it is the name of the member or parameter. */
  label?: string;
  /**
   * The message of a violation: a template with `{name}`, `{min}`, `{max}` and `{value}`, or a function of the
   * violation. By default it reads like "level must be between 0 and 10".
   */
  message?: string | ((violation: Violation) => string);
  /** Called with each value that is out of range, before it is clamped, stored or refused. By default there is none. */
  onViolation?: (violation: Violation) => void;
}

/** One value that is out of range: where it was, why it is out, and a message for it. */
export interface Violation {
  /** The name of the property or method; `"constructor"` for a parameter of the constructor. */
  member: string;
  /** The name of the parameter. Present only if the value was an argument. */
  parameter?: string;
  /** The position of the element in its array. Present only for a rule with `each`. */
  index?: number;
  /** The rule's `step`. Present only if it has one. */
  step?: number;
  /** Present only for a rule with `length`: `min` and `max` are then lengths, and `value` is the text or array. */
  length?: true;
  /** The keys that lead to the value, such as `["lines", 0, "quantity"]`. Present only inside `Range.nested`. */
  path?: (string | number)[];
  /** The rule's mode, which tells a warning (`"warn"`) from an error. */
  mode: Mode;
  /** Why the value is out: `"below"`, `"above"`, `"integer"` (a fraction, or off its step), `"type"` or `"required"`. */
  reason: Reason;
  /** The value that is out, as it was given. */
  value: unknown;
  /** The lower bound at that moment, or `null` if there was none. */
  min: unknown;
  /** The upper bound at that moment, or `null` if there was none. */
  max: unknown;
  /** The value that a clamp would store. Present only if there is one. */
  nearest?: unknown;
  /** A sentence that is fit to show on a form, such as "level must be between 0 and 10". */
  message: string;
}

/** The rule of one guarded member, with its bounds as they are now. */
export interface RangeInfo {
  /** The type of the bounds. It is `undefined` if only a bound could tell, and none can be read now. */
  kind: Kind | undefined;
  /** The lower bound: `null` if there is none, and `undefined` if it takes an instance to work it out. */
  min: unknown;
  /** The upper bound: `null` if there is none, and `undefined` if it takes an instance to work it out. */
  max: unknown;
  /** What a write does with a value that is out of range. */
  mode: Mode;
  /** Whether `min` itself is out of range. */
  exclusiveMin: boolean;
  /** Whether `max` itself is out of range, as it always is with `wrap`. */
  exclusiveMax: boolean;
  /** Whether only whole numbers are allowed. */
  integer: boolean;
  /** The distance between allowed values. Present only if the rule has a `step`. */
  step?: number;
  /** The number from which `step` counts. Present only if the rule has a `stepBase`. */
  stepBase?: number;
  /** Present only if a number that is out of range comes round from the other end. */
  wrap?: true;
  /** Present only if the bounds are for the length of a string or an array. */
  length?: true;
  /** Whether `null` and `undefined` are out of range. */
  required: boolean;
  /** Whether the member is an array and the rule is for its elements. */
  each: boolean;
}

/** What a target describes: the instance type of a class, or the instance itself. */
export type InstanceOf<Target> = Target extends { prototype: infer Instance } & CallableOrNewable ? Instance : Target;

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- only Function admits private constructors
type CallableOrNewable = Function;

export type MemberOf<Target> = keyof InstanceOf<Target> & string;

/** Unchecked data under a target's member names. */
export type ValuesOf<Target> = { readonly [Member in keyof InstanceOf<Target>]?: unknown };
