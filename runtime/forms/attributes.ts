import { rangeOf } from "../data/bounds.js";
import { SIDES } from "../parse/date-text.js";
import { notationOf } from "../parse/numbers.js";
import type { Messages } from "../data/options.js";
import { zoneOf } from "../parse/time-zones.js";
import { quote } from "../rules/show.js";
import type { Rule } from "../rules/rule.js";
import { stepOf } from "../rules/steps.js";
import type { Kind, MemberOf, RangeInfo } from "../types.js";
import { boundAttributeName, boundText, takesBounds } from "./bound-attributes.js";
import { fieldRuleOf } from "./field-rule.js";
import { followsAnotherField, unobtrusiveAttributes } from "./unobtrusive.js";

type InputType = "number" | "range" | "date" | "datetime-local" | "text";

/** A member, or a field inside one: `lines[0].qty`, `lines.0.qty`, `stars[]`. */
type FieldName<Target> = MemberOf<Target> | `${MemberOf<Target>}${"[" | "."}${string}`;

/** The options of `inputAttributes`. */
export interface AttributeOptions {
  /**
   * The input's type. The default is `"number"` for a number or a bigint, `"date"` for a `Date`, else `"text"`.
   * `"range"` makes a slider, which needs both bounds. `"date"` also suits a string member that holds ISO dates.
   */
  type?: InputType | undefined;
  /** Adds the `data-val-*` attributes that jquery-validation-unobtrusive reads. The default is `false`. */
  unobtrusive?: boolean | undefined;
  /** The time zone in which date bounds are written, such as `"Europe/Berlin"`. The default is UTC. */
  timeZone?: string | undefined;
  /** The locale in which the messages of `unobtrusive` write numbers, such as `"de-DE"`. The default is `1234.5`. */
  locale?: string | undefined;
  /** Words the messages of `unobtrusive`, to translate them. By default they are in English. */
  messages?: Messages | undefined;
}

/** The usual control first. */
const CONTROLS: Record<Kind, InputType[]> = {
  number: ["number", "range", "text"],
  bigint: ["number", "range", "text"],
  Date: ["date", "datetime-local", "text"],
  string: ["text", "date", "datetime-local"],
  custom: ["text", "number", "date", "datetime-local"],
};

/**
 * Gives the attributes of an `<input>` for one member: `name`, `type`, and those of `min`, `max`, `step`, `minlength`,
 * `maxlength` and `required` that apply. Bounds that change have their value of this moment.
 *
 * @param target A class, or an instance of one. A bound that reads `self` is written only for an instance.
 * @param name A guarded member, or a field of a row or array, such as `"lines[0].qty"`. It becomes the input's name.
 * @throws TypeError if the name leads to no range, or `type` does not suit the member.
 * @throws RangeError if the locale or time zone is not known.
 * @example
 * inputAttributes(Trip, "guests"); // { name: "guests", type: "number", min: "1", max: "8", step: "1" }
 */
export function inputAttributes<Target extends object>(
  target: Target,
  name: FieldName<Target>,
  options: AttributeOptions = {},
): Record<string, string> {
  const { rule, owner } = fieldRuleOf(target, name);
  const range = rangeOf(rule, owner);
  const type = controlFor(rule, range, options.type);
  const zone = zoneOf(options.timeZone);
  const attributes: Record<string, string> = { name, type };

  for (const side of takesBounds(type, rule) || rule.mode === "warn" ? SIDES : []) {
    // jQuery would go on enforcing the old bound after the other field has changed.
    const goesStale =
      options.unobtrusive && rule.mode !== "warn" && type !== "range" && followsAnotherField(rule, side, owner);
    const text = goesStale ? undefined : boundText(rule, side, range[side], type, zone);
    if (text !== undefined) attributes[boundAttributeName(rule, side)] = text;
  }
  if (type === "range" && !(attributes.min && attributes.max)) {
    throw new TypeError(
      `${rule.path} cannot be a slider, which would run from 0 to 100. ` +
        "A slider needs two bounds that it may enforce: " +
        "no open side, no warn mode, and an instance for a bound that reads one.",
    );
  }
  // The default step is 1, which refuses every fraction. On a date input, any step makes jquery-validation throw.
  if (type === "number" || type === "range") attributes.step = stepText(rule, range, attributes.min);
  // HTML forbids `required` on a slider, and a required array does not need all its inputs filled.
  const canBeRequired = type !== "range" && rule.lengthOf !== "array";
  if (range.required && rule.mode !== "warn" && canBeRequired) attributes.required = "required";
  if (!options.unobtrusive) return attributes;

  const precision = type === "datetime-local" ? "minute" : "day";
  const format = { notation: notationOf(options.locale), zone, precision } as const;
  return unobtrusiveAttributes(rule, range, attributes, { messages: options.messages, format });
}

function stepText(rule: Rule, { kind }: RangeInfo, min: string | undefined): string {
  // Without a min, the browser would count steps from 0, and not from `stepBase`.
  const lacksBase = min === undefined && rule.grid?.has(0) === false;
  return rule.mode === "warn" || lacksBase ? "any" : String(stepOf(rule) ?? (kind === "bigint" ? 1 : "any"));
}

function controlFor(rule: Rule, { kind }: RangeInfo, wanted: InputType | undefined): InputType {
  const controls: InputType[] = rule.length ? ["text"] : CONTROLS[kind ?? "custom"];
  if (wanted === undefined || controls.includes(wanted)) return wanted ?? controls[0];
  throw new TypeError(`${rule.path} cannot be an input of type ${quote(wanted)}. Use one of: ${controls.join(", ")}`);
}
