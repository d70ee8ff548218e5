// Faults in a decorator's arguments, and in where it stands.
import { define } from "../define.js";

export const boundsCross = define(
  77001,
  "error",
  (min: string, max: string) => `The bounds cross: min ${min} is above max ${max}. Write the lower bound first.`,
);

export const boundsLeaveNothing = define(
  77002,
  "error",
  (min: string, max: string) =>
    `No allowed value lies between ${min} and ${max}. Widen the bounds, or drop the exclusive, integer or step option.`,
);

export const invalidBound = define(
  77003,
  "error",
  (what: string) => `A bound cannot be ${what}. Give a valid value, or null to leave this side open.`,
);

export const boundKindsDiffer = define(
  77004,
  "error",
  (min: string, max: string) => `min is a ${min} but max is a ${max}. Write both bounds as the same kind of value.`,
);

export const memberKindDiffers = define(77005, "error", (name: string, held: string, bound: string | undefined) =>
  held === "string" && bound === "number"
    ? `The bounds are numbers, but "${name}" holds a string. To limit its length, add { length: true, mode: "throw" }.`
    : bound
      ? `The bounds are of kind ${bound}, but "${name}" holds a ${held}. Write bounds of the kind that it holds.`
      : `"${name}" holds a ${held}, which has no order. Change its type, or give the compare option.`,
);

export const eachMismatch = define(77006, "error", (name: string, isArray: boolean) =>
  isArray
    ? `"${name}" is an array. Add { each: true } to apply the range to its elements, or { length: true, mode: "throw" } for its length.`
    : `"${name}" is not an array. Remove the each option.`,
);

export const exclusiveClamp = define(77007, "error", (option: string) =>
  option === "length"
    ? 'length never cuts a value short, so it cannot clamp. Add mode: "throw", or "validate" to check it later.'
    : `${option} leaves no nearest value to clamp to. Add mode: "throw", or move the bound inwards.`,
);

export const unknownOption = define(
  77008,
  "error",
  (name: string, known: string[]) => `"${name}" is not an option of @Range. Use one of: ${known.join(", ")}.`,
);

export const optionsNotLiteral = define(
  77009,
  "error",
  () =>
    "The options are read at build time. Write them as an object literal with plain names and no spread. To share them: const Port = defineRange(1, 65535, options), then @Range(Port).",
);

export const optionNotLiteral = define(
  77010,
  "error",
  (name: string, allowed: string) => `${name} shapes the emitted code. Write it as a literal: ${allowed}.`,
);

export const functionByName = define(
  77011,
  "error",
  () =>
    "This bound is a function passed by name. Write (self) => limit(self) to read it on every write, or limit() to read it once.",
);

export const initialiserRefused = define(
  77012,
  "error",
  (name: string, value: string) =>
    `The initial value ${value} of "${name}" breaks its own rule, so it would always throw. Start it within range, or leave it unset.`,
);

export const duplicateRange = define(
  77013,
  "error",
  (name: string) => `"${name}" already has a @Range. Merge the two into one.`,
);

export const wrongTarget = define(
  77014,
  "error",
  (decorator: string, target: string, fix: string) => `${decorator} cannot guard ${target}. ${fix}.`,
);

export const returnsOnGenerator = define(
  77015,
  "error",
  () => "@Range.returns cannot guard a generator. Pass each yielded value through a guarded method instead.",
);

export const noSuchParameter = define(
  77016,
  "error",
  (name: string, known: string[]) =>
    `There is no parameter "${name}" here. ${known.length > 0 ? `Name one of: ${known.join(", ")}` : "Declare it, or remove the decorator"}.`,
);

export const notADecorator = define(
  77017,
  "error",
  () =>
    "Range works only as a decorator. To share a range, name it: const Percent = defineRange(0, 100), then @Range(Percent) or Percent.clamp(x).",
);

export const domRange = define(
  77019,
  "error",
  () => 'This is the DOM\'s Range. Add: import { Range } from "range-weaver".',
);

export const badArguments = define(
  77020,
  "error",
  (usage: string) => `These arguments do not describe a range. Write ${usage}.`,
);

export const validateUncovered = define(
  77021,
  "error",
  (what: string) =>
    `Mode "validate" covers only public instance properties, so nothing would check ${what}. Use another mode.`,
);

export const integerOfOtherKind = define(
  77022,
  "error",
  (kind: string, option: string) => `${option} applies to numbers, not to ${kind}. Remove the option.`,
);

export const cannotNest = define(
  77028,
  "error",
  (what: string) =>
    `@Range.nested marks public instance properties, so nothing would follow ${what}. Remove it, or move it to one.`,
);

export const optionsConflict = define(77029, "error", (message: string) => `${message}.`);

export const wrapOffStep = define(
  77030,
  "error",
  (min: string, max: string, step: number) =>
    `With wrap, max is the same point as min, so the distance from ${min} to ${max} must be a multiple of ${step}. Move max, or change the step.`,
);

export const hasNoLength = define(
  77031,
  "error",
  (name: string, held: string) =>
    `length is for a string or an array, but "${name}" holds a ${held}. Remove the option.`,
);

export const flagAsMode = define(
  77032,
  "error",
  (flag: string) => `"${flag}" is an option of its own, and no mode. Write { ${flag}: true }.`,
);

export const initialiserClamped = define(
  77101,
  "warning",
  (name: string, value: string, fault: string, corrected: string, nearest: string) =>
    `The initial value ${value} of "${name}" is ${fault} and will be ${corrected} to ${nearest}. Start it within range.`,
);

export const frozenNow = define(
  77103,
  "warning",
  () => "This date is read once, when the class is defined. Write () => new Date() to follow the clock.",
);

export const nonIsoDate = define(
  77104,
  "warning",
  (text: string) =>
    `${text} is not an ISO 8601 date, so its meaning depends on the machine. Write it as "2030-01-31" or "2030-01-31T08:00Z".`,
);

export const ignoredOptions = define(
  77113,
  "warning",
  (keys: string[]) =>
    `A bounds object gives only min and max, so its ${keys.join(" and ")} ${keys.length > 1 ? "are" : "is"} ignored. To share options too, write defineRange(min, max, options).`,
);

export const misspeltSide = define(
  77114,
  "warning",
  (key: string, side: string) =>
    `A bounds object is read by its keys min and max, so ${key} is ignored and that side is open. Name it ${side}.`,
);

export const minOffStep = define(
  77115,
  "warning",
  (min: string, step: number) =>
    `Steps of ${step} count from 0, so min ${min} is itself not allowed. Add stepBase: ${min} to count from it, or stepBase: 0 if this is meant.`,
);
