// The types of the decorator. TypeScript infers `Target` and `Context` from the place where it stands:
// (value, context) for a standard decorator, (prototype or class, key) for an experimental one.
// That works only while each decorator is a single signature, so the two modes share one.
import type { Bounds, RangeOptions } from "./types.js";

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

/** An exclusive bound leaves no nearest value, so it needs a mode other than clamp. */
type Options<Value, Each> = RangeOptions<Widened<Value>> & { each?: Each } & (
    { mode: "throw" | "warn" | "validate" } | { exclusiveMin?: false; exclusiveMax?: false }
  );

/** What a guarded member may be declared to hold. */
type Held<Value, Each> =
  (Each extends true ? readonly (Widened<Value> | null | undefined)[] : Widened<Value>) | null | undefined;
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
  /** Keeps a property, or with `experimentalDecorators` a parameter, between `min` and `max`, both included. */
  <Value extends Ordered, Target, Context, Extra, Each extends boolean = false>(
    min: Bound<Value, Target, Context>,
    max: Bound<Value, Target, Context>,
    options?: Options<Value, Each>,
  ): RangeDecorator<Held<Value, Each>, Target, Context, Extra>;
  /** The same with a bounds object, whose `min` and `max` are read on every write. */
  <Value extends Present, Target, Context, Extra, Each extends boolean = false>(
    bounds: Bounds<Value> & object,
    options?: Options<Value, Each>,
  ): RangeDecorator<Held<Value, Each>, Target, Context, Extra>;

  /** Checks the named parameter of a method on entry. On a class, it checks one of the constructor. */
  param<Value extends Ordered, Target, Context>(
    name: string,
    min: Bound<Value, Target, Context>,
    max: Bound<Value, Target, Context>,
    options?: Options<Value, boolean>,
  ): ParameterDecorator<Target, Context>;
  param<Value extends Present, Target, Context>(
    name: string,
    bounds: Bounds<Value> & object,
    options?: Options<Value, boolean>,
  ): ParameterDecorator<Target, Context>;

  /** Checks the result of a method or getter; for an `async` method, the awaited result. */
  returns<Value extends Ordered, Target, Context, Each extends boolean = false>(
    min: Bound<Value, Target, Context>,
    max: Bound<Value, Target, Context>,
    options?: Options<Value, Each>,
  ): ResultDecorator<Held<Value, Each>, Target, Context>;
  returns<Value extends Present, Target, Context, Each extends boolean = false>(
    bounds: Bounds<Value> & object,
    options?: Options<Value, Each>,
  ): ResultDecorator<Held<Value, Each>, Target, Context>;

  /** Marks a field that holds one object of a guarded class, or an array of them, for `validate` and the rest. */
  nested(
    child: () => { prototype: unknown },
  ): <Context>(
    target: unknown,
    context: Context & NoInfer<Context extends object ? { kind: "field" | "accessor" | "getter" | "setter" } : unknown>,
    descriptor?: unknown,
  ) => void;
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
