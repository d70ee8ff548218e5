// Ways in which the rest of a class, or a subclass, defeats a guard.
import { define } from "../define.js";

export const redeclared = define(
  77018,
  "error",
  (name: string, base: string) =>
    `Redeclaring "${name}" removes the guard that ${base} gave it. Write "declare" before it and set its value in the constructor, or give it its own @Range.`,
);

export const selfBeforeSuper = define(
  77024,
  "error",
  (name: string) =>
    `A bound of "${name}" reads self, which exists only after super(), but "${name}" is used by then. Use a bound without self.`,
);

export const cannotMove = define(
  77025,
  "error",
  (what: string) =>
    `${what} cannot be evaluated where the weaver must put it. Compute the value in a constant before the class.`,
);

export const promiseResult = define(
  77026,
  "error",
  () => "This method returns a promise but is not async, so the promise itself would be checked. Mark it async.",
);

export const overriddenSetter = define(
  77027,
  "error",
  (name: string, base: string) =>
    `This setter replaces the one that ${base} guards. Store through super.${name}, or give it its own @Range.`,
);

export const laterSibling = define(
  77102,
  "warning",
  (name: string, sibling: string) =>
    `"${name}" clamps against "${sibling}", which is declared later, so copying key by key can change valid data. Declare "${sibling}" first, use mode: "validate", or write mode: "clamp" to accept it.`,
);

export const earlyParameterProperty = define(
  77105,
  "warning",
  (name: string, parameter: string, isParameter: boolean) =>
    `A bound of "${name}" reads the parameter property "${parameter}", which may not be set yet, so the first value would go unchecked. ${isParameter ? `Declare "${parameter}" first` : `Give "${name}" its first value in the constructor`}.`,
);

export const textAmounts = define(
  77106,
  "warning",
  () =>
    'These bounds look like amounts but are compared as text, where "25" comes after "100". Add compare: (a, b) => Number(a) - Number(b), or hold a number.',
);

export const mayDropGuard = define(77107, "warning", (name: string, base: string, isSetter: boolean) =>
  isSetter
    ? `This setter does not assign to super.${name}, so the guard that ${base} gave "${name}" may never run. Store through super.${name}, or give it its own @Range.`
    : `Redeclaring "${name}" removes the guard that it inherits from ${base}. Write "declare" before it and set its value in the constructor, or give it its own @Range.`,
);

export const mixinDropsGuard = define(
  77108,
  "warning",
  (name: string, base: string) =>
    `This mixin redeclares "${name}", which removes the guard that ${base} gave it. In the mixin, write "declare" before it and set its value in the constructor, or give it its own @Range.`,
);

export const instanceBeforeBound = define(
  77109,
  "warning",
  (name: string, needed: string) =>
    `This makes an instance before the bounds of "${name}" can be read, as they wait for the static "${needed}". Move it below "${needed}", or write the bound as an arrow function.`,
);

export const unlistedHiddenState = define(
  77111,
  "warning",
  (name: string, hidden: string) =>
    `A bound of "${name}" reads "${hidden}", which a class in another file keeps to itself. That is not known at run time, so data given to validate could stand in for it. Repeat it here: declare protected ${hidden}.`,
);

export const overrideReadsHiddenState = define(
  77112,
  "warning",
  (name: string, hidden: string) =>
    `A bound of "${name}" calls this, which reads "${hidden}". That this class keeps "${hidden}" to itself is not known at run time, so data given to validate could stand in for it. Keep it in a #private field.`,
);

export const collectionNotWritten = define(
  77170,
  "warning",
  (name: string, type: string) =>
    `"${name}" holds a collection that its written type does not show, so @Range.nested would not look into it. Write the type out here, as in ${type}.`,
);

export const unsupportedCollection = define(
  77171,
  "warning",
  (name: string, what: string) =>
    `@Range.nested does not look into ${what}, so the children in "${name}" would not be checked. Give it one shape: an array, a Record or a Map.`,
);

export const eachNotFlat = define(
  77172,
  "warning",
  (name: string, held: string) =>
    `each is for a flat array, but "${name}" holds ${held}, so its values would be refused. Use a flat array, or put each value in an object with its own @Range and mark "${name}" with @Range.nested.`,
);
