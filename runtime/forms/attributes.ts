import { rangeOf } from "../ask/ranges-of.js";
import { quote } from "../rules/messages.js";
import type { Rule } from "../rules/rule.js";
import { ruleOf } from "../rules/table.js";
import type { Kind, MemberOf, RangeInfo } from "../types.js";
import { boundAttributeName, boundText, SIDES, takesBounds } from "./bound-attributes.js";
import { zoneOf } from "./time-zones.js";
import { followsAnotherField, unobtrusiveAttributes } from "./unobtrusive.js";

type InputType = "number" | "range" | "date" | "datetime-local" | "text";

export interface AttributeOptions {
  /** Another control than the kind's usual one. */
  type?: InputType | undefined;
  /** Adds the `data-val-*` attributes of jQuery's unobtrusive validation. */
  unobtrusive?: boolean | undefined;
  /** The zone that dates are in. The default is UTC. */
  timeZone?: string | undefined;
  /** Has no effect on attributes. It is accepted so that one options object serves all three calls. */
  locale?: string | undefined;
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
  const isWhole = (range.integer || range.kind === "bigint") && rule.mode !== "warn";
  if (type === "number" || type === "range") attributes.step = isWhole ? "1" : "any";
  if (range.required && rule.mode !== "warn") attributes.required = "required";
  return options.unobtrusive ? unobtrusiveAttributes(rule, range, attributes) : attributes;
}

function controlFor(rule: Rule, { kind }: RangeInfo, wanted: InputType | undefined): InputType {
  const controls = CONTROLS[kind ?? "custom"];
  if (wanted === undefined || controls.includes(wanted)) return wanted ?? controls[0];
  throw new TypeError(`${rule.path} cannot be an input of type ${quote(wanted)}. Use one of: ${controls.join(", ")}`);
}
