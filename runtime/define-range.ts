// A range as a value. It needs no build step, and asks the same judge as everything else.
import type { DefineRange } from "./range-types.js";
import { failureFor } from "./rules/failure.js";
import { FIT, type Fittable } from "./rules/fit.js";
import { failureReason } from "./rules/judge.js";
import { copy, isBareData } from "./rules/kinds.js";
import { anyRule, currentBounds, enforcer, merged, quickTest, rangeRule } from "./rules/range-rule.js";
import { throwUnlessNullish } from "./rules/report.js";
import { DEFINITION, type Definition, type Rule, type RuleRecord } from "./rules/rule.js";
import { quote } from "./rules/show.js";
import type { RangeOptions, Violation } from "./types.js";

const PATH = "defineRange";

const isFlag = (value: unknown): boolean => typeof value === "boolean";
const isText = (value: unknown): boolean => typeof value === "string";
const isFunction = (value: unknown): boolean => typeof value === "function";

const ACCEPTS: Record<Exclude<keyof RangeOptions, "each">, (value: unknown) => boolean> = {
  mode: (mode) => mode === "clamp" || mode === "throw" || mode === "warn",
  step: (step) => Number.isFinite(step) && (step as number) > 0,
  stepBase: Number.isFinite,
  exclusiveMin: isFlag,
  exclusiveMax: isFlag,
  integer: isFlag,
  required: isFlag,
  wrap: isFlag,
  length: isFlag,
  compare: isFunction,
  label: isText,
  message: (message) => isText(message) || isFunction(message),
  onViolation: isFunction,
};

const isOption = (name: string, value: unknown): boolean =>
  Object.hasOwn(ACCEPTS, name) && ACCEPTS[name as keyof typeof ACCEPTS](value);

/**
 * Makes a range that can be named, shared and used anywhere: on a member as `@Range(Percent)`, and in plain code as
 * `Percent.clamp(x)`, which needs no build step.
 * @throws A `TypeError` or an `Error` if no value can be in the range, or if an option is unknown or does not fit.
 * @example
 * const Percent = defineRange(0, 100, { integer: true });
 * Percent.clamp(120.5); // 100
 */
export const defineRange = ((...given: unknown[]) => {
  const record = recordOf(given);
  // In a plain call, nothing is optional.
  const rule = anyRule(record.label ?? PATH, {
    ...record,
    member: record.label ?? "value",
    label: undefined,
    required: true,
  });
  const passes = quickTest(rule);
  // Only a clamp must have somewhere to go. For the other calls, bounds that leave no value put every value out.
  const refusing: Rule = { ...rule, mode: "throw" };
  const boundsNow = (value?: unknown): [unknown, unknown] => currentBounds(refusing, value);
  // Sides that are plain data can be judged at once. A getter may not be ready yet.
  if (rule.bounds && ["min", "max"].every((key) => Object.getOwnPropertyDescriptor(rule.bounds, key)?.value != null))
    boundsNow();

  function includes(value: unknown): boolean {
    return passes(value) || !failureReason(rule, value, ...boundsNow(value));
  }

  function check(value: unknown, name?: unknown): Violation | null {
    return includes(value) ? null : failureFor(named(rule, name), value, ...boundsNow(value)).violation;
  }

  const side = (index: number): unknown => copy(boundsNow()[index]);
  const range = Object.assign(
    // An object with getters is slower to call, so only bounds that can change or be changed get them.
    !(rule.bounds ?? rule.minOf ?? rule.maxOf) && rule.kind !== "Date"
      ? { min: side(0), max: side(1) }
      : {
          get min() {
            return side(0);
          },
          get max() {
            return side(1);
          },
        },
    {
      includes,
      check,
      assert(value: unknown, name?: unknown): unknown {
        if (!includes(value)) throwUnlessNullish(named(refusing, name), value, ...boundsNow(value));
        return value;
      },
      clamp: enforcer({ ...rule, mode: "clamp", path: rule.member }),
      "~standard": Object.freeze({
        version: 1,
        vendor: "range-weaver",
        validate(value: unknown): object {
          const violation = check(value);
          return violation ? { issues: [{ message: violation.message }] } : { value };
        },
      }),
      [FIT]: (member: Rule) => asPlainBounds(record, member),
    },
  );
  const definition: Definition = { record, ruleFor: rangeRule };
  return Object.freeze(Object.defineProperty(range, DEFINITION, { value: definition }));
}) as DefineRange;

/** `map` and its like pass an index where the name would be. */
function named(rule: Rule, name: unknown): Rule {
  const member = typeof name === "string" ? name : rule.member;
  return { ...rule, member, path: member };
}

function recordOf(given: unknown[]): RuleRecord {
  const [first, second, third] = given;
  const hasObject =
    given.length < 3 &&
    (second === undefined
      ? typeof first === "object"
      : typeof second === "object" && second !== null && isBareData(second));
  const record: Record<string, unknown> = {};
  if (hasObject) record.bounds = first;
  else
    for (const [side, bound] of Object.entries({ min: first, max: second })) {
      const isLive = typeof bound === "function";
      if (isLive && bound.length) throw new TypeError(`${PATH}: there is no self here. Write ${side} as () => value`);
      record[isLive ? `${side}Of` : side] = copy(bound);
    }
  const options = (hasObject ? second : third) ?? {};
  if (typeof options !== "object") throw new TypeError(`${PATH}: options must be an object, got ${quote(options)}`);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!isOption(name, value))
      throw new TypeError(
        `${PATH} takes no option ${name}: ${quote(value)}${name === "each" || value === "validate" ? ". Write it at the member" : ""}`,
      );
    record[name] = value;
  }
  if (hasObject && first) refuseIgnoredKeys(first, record);
  return merged(record);
}

/** A bounds object gives only `min` and `max`, so an option or a misspelt side in it would leave values unguarded. */
function refuseIgnoredKeys(bounds: object, options: Record<string, unknown>): void {
  for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(bounds))) {
    const side = /^(min|max)(imum|_?value)?$/.exec(key.toLowerCase())?.[1];
    if (side && !(side in bounds)) throw new TypeError(`${PATH}: ${key} would be ignored. Rename it to ${side}`);
    // A row of limits may well have a label of its own.
    if (value && isOption(key, value) && !(key in options) && key !== "label" && key !== "message")
      throw new TypeError(`${PATH}: ${key} would be ignored in the bounds. Write ${PATH}(bounds, { ${key}: ... })`);
  }
}

/** For JavaScript from 0.2 or earlier, and for a copy made by spreading, which both read only `min` and `max`. */
function asPlainBounds(record: RuleRecord, member: Rule): Fittable | undefined {
  const lost = (Object.keys(ACCEPTS) as (keyof RangeOptions)[]).find(
    (name) => record[name] && record[name] !== member[name],
  );
  if (lost)
    throw new TypeError(
      `${member.path}: ${lost} would be lost. Pass the range itself, and build with range-weaver 0.3 or later`,
    );
  return (record.bounds as Fittable | undefined)?.[FIT]?.(member);
}
