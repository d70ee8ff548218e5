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
