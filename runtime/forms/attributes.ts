import { rangeOf } from "../ask/ranges-of.js";
import { SIDES } from "../parse/date-text.js";
import { notationOf } from "../parse/numbers.js";
import type { Messages } from "../read/options.js";
import { zoneOf } from "../parse/time-zones.js";
import { quote } from "../rules/messages.js";
import type { Rule } from "../rules/rule.js";
import { stepOf } from "../rules/steps.js";
import { ruleOf } from "../data/table.js";
import type { Kind, MemberOf, RangeInfo } from "../types.js";
import { boundAttributeName, boundText, takesBounds } from "./bound-attributes.js";
import { followsAnotherField, unobtrusiveAttributes } from "./unobtrusive.js";

type InputType = "number" | "range" | "date" | "datetime-local" | "text";

export interface AttributeOptions {
  /** Another control than the kind's usual one. */
  type?: InputType | undefined;
  /** Adds the `data-val-*` attributes of jQuery's unobtrusive validation. */
  unobtrusive?: boolean | undefined;
  /** The zone that dates are in. The default is UTC. */
  timeZone?: string | undefined;
  /** How the messages of `unobtrusive` write numbers. */
  locale?: string | undefined;
  /** Translates the messages of `unobtrusive`. */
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

/** The attributes of an `<input>` for one member, with today's bounds. */
export function inputAttributes<Target extends object>(
  target: Target,
  member: MemberOf<Target>,
  options: AttributeOptions = {},
): Record<string, string> {
  const rule = ruleOf(target, member);
  const range = rangeOf(rule, target);
  const type = controlFor(rule, range, options.type);
  const zone = zoneOf(options.timeZone);
  const attributes: Record<string, string> = { name: rule.member, type };

  for (const side of takesBounds(type) || rule.mode === "warn" ? SIDES : []) {
    // jQuery would go on enforcing the old bound after the other field has changed.
    const goesStale =
      options.unobtrusive && rule.mode !== "warn" && type !== "range" && followsAnotherField(rule, side, target);
    const text = goesStale ? undefined : boundText(rule, side, range[side], type, zone);
    if (text !== undefined) attributes[boundAttributeName(rule, side)] = text;
  }
  if (type === "range" && !(attributes.min && attributes.max)) {
    throw new TypeError(
      `${rule.path} cannot be a slider, which would run from 0 to 100. A slider needs two bounds that it may enforce: ` +
        "no open side, no warn mode, and an instance for a bound that reads one.",
    );
  }
  // The default step is 1, which refuses every fraction. On a date input, any step makes jquery-validation throw.
  if (type === "number" || type === "range") attributes.step = stepText(rule, range);
  // A slider always has a value, and HTML forbids the attribute on it.
  if (range.required && rule.mode !== "warn" && type !== "range") attributes.required = "required";
  if (!options.unobtrusive) return attributes;

  const precision = type === "datetime-local" ? "minute" : "day";
  const visitor = { notation: notationOf(options.locale), zone, precision } as const;
  return unobtrusiveAttributes(rule, range, attributes, { messages: options.messages, visitor });
}

function stepText(rule: Rule, { kind }: RangeInfo): string {
  return rule.mode === "warn" ? "any" : String(stepOf(rule) ?? (kind === "bigint" ? 1 : "any"));
}

function controlFor(rule: Rule, { kind }: RangeInfo, wanted: InputType | undefined): InputType {
  const controls = CONTROLS[kind ?? "custom"];
  if (wanted === undefined || controls.includes(wanted)) return wanted ?? controls[0];
  throw new TypeError(`${rule.path} cannot be an input of type ${quote(wanted)}. Use one of: ${controls.join(", ")}`);
}
