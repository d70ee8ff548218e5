// The types of the decorator and of `defineRange`.
// TypeScript infers `Target` and `Context` from the place where it stands:
// (value, context) for a standard decorator, (prototype or class, key) for an experimental one.
// That works only while each decorator is a single signature, so the two modes share one.
import type { Bounds, Mode, RangeOptions, Violation } from "./types.js";

type Present = NonNullable<unknown>;
/** Anything but a function or a bounds object, so that `(bounds, options)` is never taken for `(min, max)`. */
type Ordered = number | bigint | string | (object & { min?: Method; max?: Method; apply?: never });
type Method = (...parameters: never[]) => unknown;
type Key = string | symbol;
type InstanceOf<Class> = Class extends { prototype: infer Instance } ? Instance : never;

/** What a bound function receives: the instance, or the class for a static member. */
type Self<Target, Context> = Context extends { access: { has(object: infer This): boolean } }
  ? This
  : Context extends Key
    ? Target
    : InstanceOf<Target>;

/** A value that is read once, `null` for an open side, or an arrow function that is read on every write. */
type Bound<Value, Target, Context> =
  AnyOfKind<Value> | null | ((self: NoInfer<Self<Target, Context>>) => AnyOfKind<Value> | null | undefined);
/** Of `0` and an enum's member, TypeScript infers one, and the other must fit too. */
type AnyOfKind<Value> = Value | NoInfer<Widened<Value>>;

/**
 * An exclusive bound leaves no nearest value, so it needs a mode other than clamp. This is no union, as editors show
 * no comment for an option that differs between the members of one.
 */
type Options<Value, Each, Length, Chosen> = RangeOptions<Widened<Value>> &
  Shape<Each, Length> & { mode?: Chosen } & NoInfer<
    [Chosen] extends ["clamp"] ? { exclusiveMin?: false; exclusiveMax?: false } : unknown
  >;
/** Lets the compiler infer the two options that change what a member holds. */
type Shape<Each, Length> = { each?: Each; length?: Length };

/** What `length` measures. */
type Sized = string | readonly unknown[];

/** What a guarded member may be declared to hold. */
type Held<Value, Each, Length> = OneOrEach<Length extends true ? Sized : Widened<Value>, Each> | null | undefined;
type OneOrEach<Value, Each> = Each extends true ? readonly (Value | null | undefined)[] : Value;
type Widened<Value> = Value extends number
  ? number
  : Value extends string
    ? string
    : Value extends bigint
      ? bigint
      : Value;

// These tests are shapes, not conditional types, so that a member of a generic type is judged by its constraint.
type Property<Value> =
  | { kind: "field" | "accessor" | "setter"; access: { set(object: never, value: Value): void } }
  | { kind: "field" | "accessor" | "setter"; access: { set(object: never, value: NonNullable<Value>): void } }
  | { kind: "getter"; access: { get(object: never): Value } };

type Returning<Value> = (...parameters: never[]) => Value | PromiseLike<Value>;
type Result<Value> =
  | { kind: "getter"; access: { get(object: never): Value | PromiseLike<Value> } }
  | { kind: "method"; access: { get(object: never): Returning<Value> } };

/** An experimental decorator sees the types of public members only. A standard one has no target to look at. */
type WithMember<Target, Context, Value> = AnyClass | WithPublicMember<Target, Context, Value>;
/** A class in a generic mixin resolves no conditional type, so only the transformer judges a static member's type. */
type AnyClass = { prototype: unknown; apply: unknown };
type WithPublicMember<Target, Context, Value> = [Target] extends [undefined]
  ? unknown
  : Context extends keyof Target
    ? { [Name in Context]?: Value }
    : unknown;

type RangeDecorator<Value, Target, Context, Extra> = (
  target: Target &
    NoInfer<
      Extra extends number ? unknown : WithMember<Target, Context, Value> | IfHolds<Declared<Target, Context>, Value>
    >,
  context: Context &
    NoInfer<Context extends object ? Property<Value> | IfHolds<Declared<Target, Context>, Value> : unknown>,
  descriptorOrIndex?: Extra,
) => void;

type ResultDecorator<Value, Target, Context> = (
  target: Target &
    NoInfer<
      | WithMember<Target, Context, Value | PromiseLike<Value> | Returning<Value>>
      | IfHolds<Returned<Declared<Target, Context>>, Value>
    >,
  context: Context &
    NoInfer<Context extends object ? Result<Value> | IfHolds<Returned<Declared<Target, Context>>, Value> : unknown>,
  descriptor?: unknown,
) => void;

type ParameterDecorator<Target, Context> = (
  target: Target,
  context?: Context & NoInfer<Context extends object ? { kind: "method" | "setter" | "class" } : unknown>,
  descriptor?: unknown,
) => void;

/** The member's own type, where the decorator can see it. */
type Declared<Target, Context> = Context extends { access: { get(object: never): infer Type } }
  ? Type
  : Context extends keyof Target
    ? Target[Context]
    : never;

/** Lets a member through whose type is wider than the range's kind, such as `unknown`. */
type IfHolds<Type, Value> = [Sample<Value>] extends [Type] ? unknown : never;
type Returned<Type> = Type extends (...parameters: never[]) => infer Result ? Awaited<Result> : Type;
type Sample<Value> = Value extends readonly (infer Element)[] ? NonNullable<Element>[] : NonNullable<Value>;

export interface RangeFunction {
  /**
   * Keeps a property between `min` and `max`, both included, on every write. By default a value that is out of range
   * is clamped to the nearest allowed one; the option `mode` can throw or warn instead. With
   * `experimentalDecorators` it also guards a parameter.
   * @param min The lowest allowed value, `null` for no limit, or `(self) => value` to read it on every write.
   * @param max The highest allowed value, `null` for no limit, or `(self) => value` to read it on every write.
   * @param options Such as `mode`, `integer` and `step`, written as an object literal.
   * @throws A write throws `RangeViolationError` in mode `"throw"`, and in mode `"clamp"` for NaN or a value of another type.
   * @example
   * class Gauge {@Range(0, 10) level = 5}
   * const gauge = new Gauge();
   * gauge.level = 99; // stores 10
   */
  <
    Value extends Ordered,
    Target,
    Context,
    Extra,
    Each extends boolean = false,
    Length extends boolean = false,
    Chosen extends Mode = "clamp",
  >(
    min: Bound<Value, Target, Context>,
    max: Bound<Value, Target, Context>,
    options?: Options<Value, Each, Length, Chosen>,
  ): RangeDecorator<Held<Value, Each, Length>, Target, Context, Extra>;
  /**
   * Keeps a property within a range from `defineRange`, with that range's options, on every write. Unless a `mode`
   * says otherwise, a value that is out of range is clamped to the nearest allowed one.
   * @param range What `defineRange` returned, in this file or in any other.
   * @param options An object literal. What is written here wins over the range's own options.
   * @throws A write throws `RangeViolationError` in mode `"throw"`, and in mode `"clamp"` for NaN or a value of another type.
   * @example
   * const Percent = defineRange(0, 100, { integer: true });
   * class Player {@Range(Percent) volume = 50}
   */
  <Value, Limit, Target, Context, Extra, Each extends boolean = false, Length extends boolean = false>(
    range: DefinedRange<Value, Limit>,
    options?: RangeOptions<Value> & Shape<Each, Length>,
  ): RangeDecorator<Held<Value, Each, Length>, Target, Context, Extra>;
  /**
   * Keeps a property between the `min` and `max` of an object, which are read on every write. By default a value that
   * is out of range is clamped to the nearest allowed one; the option `mode` can throw or warn instead.
   * @param bounds An object with `min`, `max` or both. Its other keys are ignored.
   * @param options Such as `mode`, `integer` and `step`, written as an object literal.
   * @throws A write throws `RangeViolationError` in mode `"throw"`, and in mode `"clamp"` for NaN or a value of another type.
   * @example
   * const limits = { min: 0, max: 10 };
   * class Gauge {@Range(limits) level = 5}
   */
  <
    Value extends Present,
    Target,
    Context,
    Extra,
    Each extends boolean = false,
    Length extends boolean = false,
    Chosen extends Mode = "clamp",
  >(
    bounds: Bounds<Value> & object,
    options?: Options<Value, Each, Length, Chosen>,
  ): RangeDecorator<Held<Value, Each, Length>, Target, Context, Extra>;

  /**
   * Keeps the named parameter of a method between `min` and `max`, both included; on a class, that of its constructor.
   * By default an argument that is out of range is clamped; the option `mode` can throw or warn instead.
   * @param name The name of the parameter, as a string literal.
   * @param min The lowest allowed value, `null` for no limit, or `(self) => value` to read it on every call.
   * @param max The highest allowed value, `null` for no limit, or `(self) => value` to read it on every call.
   * @param options Such as `mode`, `integer` and `step`, written as an object literal.
   * @throws A call throws `RangeViolationError` in mode `"throw"`, and in mode `"clamp"` for NaN or a value of another type.
   * @example
   * class Mixer {@Range.param("left", 0, 1) pan(left: number) {}}
   */
  param<Value extends Ordered, Target, Context, Chosen extends Mode = "clamp">(
    name: string,
    min: Bound<Value, Target, Context>,
    max: Bound<Value, Target, Context>,
    options?: Options<Value, boolean, boolean, Chosen>,
  ): ParameterDecorator<Target, Context>;
  /**
   * Keeps the named parameter of a method within a range from `defineRange`; on a class, that of its constructor.
   * Unless a `mode` says otherwise, an argument that is out of range is clamped.
   * @param name The name of the parameter, as a string literal.
   * @param range What `defineRange` returned, in this file or in any other.
   * @param options An object literal. What is written here wins over the range's own options.
   * @throws A call throws `RangeViolationError` in mode `"throw"`, and in mode `"clamp"` for NaN or a value of another type.
   */
  param<Value, Limit, Target, Context>(
    name: string,
    range: DefinedRange<Value, Limit>,
    options?: RangeOptions<Value>,
  ): ParameterDecorator<Target, Context>;
  /**
   * Keeps the named parameter of a method between the `min` and `max` of an object, which are read on every call; on a
   * class, that of its constructor. By default an argument that is out of range is clamped.
   * @param name The name of the parameter, as a string literal.
   * @param bounds An object with `min`, `max` or both. Its other keys are ignored.
   * @param options Such as `mode`, `integer` and `step`, written as an object literal.
   * @throws A call throws `RangeViolationError` in mode `"throw"`, and in mode `"clamp"` for NaN or a value of another type.
   */
  param<Value extends Present, Target, Context, Chosen extends Mode = "clamp">(
    name: string,
    bounds: Bounds<Value> & object,
    options?: Options<Value, boolean, boolean, Chosen>,
  ): ParameterDecorator<Target, Context>;

  /**
   * Keeps the result of a method or getter between `min` and `max`, both included; for a promise, what it settles to.
   * By default a result that is out of range is clamped; the option `mode` can throw or warn instead.
   * @param min The lowest allowed value, `null` for no limit, or `(self) => value` to read it on every call.
   * @param max The highest allowed value, `null` for no limit, or `(self) => value` to read it on every call.
   * @param options Such as `mode`, `integer` and `step`, written as an object literal.
   * @throws A call throws `RangeViolationError` in mode `"throw"`, and in mode `"clamp"` for NaN or a value of another type.
   * @example
   * class Mixer {@Range.returns(0, 100) gain(raw: number) { return raw * 3; }}
   */
  returns<
    Value extends Ordered,
    Target,
    Context,
    Each extends boolean = false,
    Length extends boolean = false,
    Chosen extends Mode = "clamp",
  >(
    min: Bound<Value, Target, Context>,
    max: Bound<Value, Target, Context>,
    options?: Options<Value, Each, Length, Chosen>,
  ): ResultDecorator<Held<Value, Each, Length>, Target, Context>;
  /**
   * Keeps the result of a method or getter within a range from `defineRange`; for a promise, what it settles to.
   * Unless a `mode` says otherwise, a result that is out of range is clamped.
   * @param range What `defineRange` returned, in this file or in any other.
   * @param options An object literal. What is written here wins over the range's own options.
   * @throws A call throws `RangeViolationError` in mode `"throw"`, and in mode `"clamp"` for NaN or a value of another type.
   */
  returns<Value, Limit, Target, Context, Each extends boolean = false, Length extends boolean = false>(
    range: DefinedRange<Value, Limit>,
    options?: RangeOptions<Value> & Shape<Each, Length>,
  ): ResultDecorator<Held<Value, Each, Length>, Target, Context>;
  /**
   * Keeps the result of a method or getter between the `min` and `max` of an object, which are read on every call; for
   * a promise, what it settles to. By default a result that is out of range is clamped.
   * @param bounds An object with `min`, `max` or both. Its other keys are ignored.
   * @param options Such as `mode`, `integer` and `step`, written as an object literal.
   * @throws A call throws `RangeViolationError` in mode `"throw"`, and in mode `"clamp"` for NaN or a value of another type.
   */
  returns<
    Value extends Present,
    Target,
    Context,
    Each extends boolean = false,
    Length extends boolean = false,
    Chosen extends Mode = "clamp",
  >(
    bounds: Bounds<Value> & object,
    options?: Options<Value, Each, Length, Chosen>,
  ): ResultDecorator<Held<Value, Each, Length>, Target, Context>;

  /**
   * Marks a property that holds objects of a class with ranges, so that `validate`, `readJson` and the like check them
   * too. It follows the property's written type: one object, an array, arrays of arrays, a `Record` or a `Map`. A write
   * to the property itself is not checked.
   * @param child A function that gives the class, which may be declared later.
   * @example
   * class Order {@Range.nested(() => Line) lines: Line[] = []}
   */
  nested(
    child: () => { prototype: unknown },
  ): <Context>(
    target: unknown,
    context: Context & NoInfer<Context extends object ? { kind: "field" | "accessor" | "getter" | "setter" } : unknown>,
    descriptor?: unknown,
  ) => void;
}

/**
 * A range from `defineRange`. Put it on a member with `@Range(range)`, or call its functions, which also work detached.
 * They ignore `mode`, and for them `null` and `undefined` are always out of range.
 * `Limit` is the type of the bounds, which differs from `Value` only with `length`.
 */
export interface DefinedRange<Value = number, Limit = Value> {
  /** The lower bound as it is now, or `null` if there is none. */
  readonly min: Limit | null;
  /** The upper bound as it is now, or `null` if there is none. */
  readonly max: Limit | null;
  /** Whether a value is in the range. It takes anything: NaN, `null` and a value of another type are not. */
  readonly includes: (value: unknown) => boolean;
  /**
   * Gives the `Violation` for a value that is out of range, and `null` for one that is in.
   * @param name What the message calls the value. By default it is the range's `label`, or else "value".
   */
  readonly check: (value: unknown, name?: Name) => Violation | null;
  /**
   * Gives back a value that is in range.
   * @param name What the message calls the value. By default it is the range's `label`, or else "value".
   * @throws `RangeViolationError` for any other value.
   * @example
   * const port = Port.assert(Number(process.env.PORT), "PORT");
   */
  readonly assert: <Given>(value: Given, name?: Name) => Asserted<Given, Value, Limit>;
  /**
   * Gives the allowed value that is nearest to this one; with `wrap`, the wrapped one.
   * @throws `RangeViolationError` where there is none: for NaN, a value of another type, or a wrong length.
   * @example
   * [-5, 50, 250].map(Percent.clamp); // [0, 50, 100]
   */
  readonly clamp: <Given extends Value>(value: Given) => Asserted<Given, Value, Limit>;
  /** Makes the range a Standard Schema v1 for one value, which form and routing libraries accept. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => { value: Value; issues?: undefined } | { issues: { message: string }[] };
    readonly types?: { readonly input: Value; readonly output: Value };
  };
}

/** A number, which `map` passes in this place, is ignored. */
type Name = string | number;

/** A text or an array comes back as it was given. */
type Asserted<Given, Value, Limit> = [Value] extends [Limit] ? Value : unknown extends Given ? Value : Given & Value;

/** A bound of a defined range. It has no `self` to read. */
type FreeBound<Value> = AnyOfKind<Value> | null | (() => AnyOfKind<Value> | null | undefined);

/** `each` and mode "validate" are written at the member. */
type FreeOptions<Value> = Omit<RangeOptions<Value>, "each" | "mode"> & {
  /**
   * What a member that has this range does with a value that is out: `"clamp"` it to the nearest allowed value,
   * `"throw"` a `RangeViolationError`, or store it and `"warn"`. The range's own functions ignore it.
   * @default "clamp"
   */
  mode?: "clamp" | "throw" | "warn";
};

/** With two open sides, nothing tells the kind. */
type KindOf<Value> = [Ordered] extends [Value] ? number : Widened<Value>;

export interface DefineRange {
  /**
   * Makes a range for the length of a string, in code points, or of an array. Use it on a member as `@Range(Name)`,
   * which takes a `mode` other than `"clamp"`, or in plain code as `Name.assert(text)`.
   * @param min The least length, `null` for no limit, or `() => length` to read it at every use.
   * @param max The greatest length, `null` for no limit, or `() => length` to read it at every use.
   * @throws If the bounds cross, or if an option is unknown or does not go with `length`.
   * @example
   * const Name = defineRange(2, 40, { length: true, mode: "throw" });
   */
  (
    min: FreeBound<number>,
    max: FreeBound<number>,
    options: FreeOptions<number> & { length: true },
  ): DefinedRange<Sized, number>;
  /**
   * Makes a range for the length of a string, in code points, or of an array, from an object whose `min` and `max`
   * are read at every use. On a member it takes a `mode` other than `"clamp"`.
   * @throws If the object has neither key, or if an option is unknown or does not go with `length`.
   */
  (bounds: Bounds & object, options: FreeOptions<number> & { length: true }): DefinedRange<Sized, number>;
  /**
   * Makes a range from `min` to `max`, both included, that can be named and shared with its options. Use it on a
   * member as `@Range(Percent)`, or in plain code as `Percent.clamp(x)`, which needs no build step.
   * @param min The lowest allowed value, `null` for no limit, or `() => value` to read it at every use.
   * @param max The highest allowed value, `null` for no limit, or `() => value` to read it at every use.
   * @param options Those of `@Range`, except `each` and mode `"validate"`. They need not be literals.
   * @throws If no value can be in the range, or if an option is unknown or does not fit the others.
   * @example
   * const Percent = defineRange(0, 100, { integer: true });
   * Percent.clamp(120.5); // 100
   * Percent.includes(1.5); // false
   */
  <Value extends Ordered>(
    min: FreeBound<Value>,
    max: FreeBound<Value>,
    options?: FreeOptions<KindOf<Value>>,
  ): DefinedRange<KindOf<Value>>;
  /**
   * Makes a range from another one, with the same bounds and further options.
   * @param options They win over those of the other range.
   * @throws If an option is unknown or does not fit the others.
   * @example
   * const Volume = defineRange(Percent, { label: "Volume" });
   */
  <Value, Limit>(range: DefinedRange<Value, Limit>, options?: FreeOptions<Value>): DefinedRange<Value, Limit>;
  /**
   * Makes a range that can be named and shared with its options, from an object whose `min` and `max` are read at
   * every use.
   * @param options Those of `@Range`, except `each` and mode `"validate"`. They need not be literals.
   * @throws If the object has neither key or holds an option, or if an option is unknown or does not fit the others.
   * @example
   * const Stock = defineRange(limits.of("stock"), { integer: true });
   */
  <Value extends Present>(
    bounds: Bounds<Value> & object,
    options?: FreeOptions<Widened<Value>>,
  ): DefinedRange<Widened<Value>>;
}

/**
 * An instance, with `Members` inferred as its members. Inside a class, `this` is a type parameter that no literal is
 * assignable to; inference through a mapped type looks at its constraint.
 */
export type WithMembers<Members> = { [Name in keyof Members]: Members[Name] } | object;

/** Values for those members. A method's type may mention `this`, which that of `Partial<Gauge>` never matches. */
export type SomeOf<Members> = {
  [Name in keyof Members]?: Members[Name] | (Members[Name] extends Method ? Method : never);
};
