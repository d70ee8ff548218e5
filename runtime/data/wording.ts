// The message for whoever sent the data: the member's own, else a translation, else ours.
import { customMessage, demand, nameOf, show, showBeside } from "../rules/messages.js";
import { rangeInfo } from "../rules/range-info.js";
import type { Rule } from "../rules/rule.js";
import type { Violation } from "../types.js";
import type { Messages } from "./options.js";
import { typedBounds, typedValue, type ShownBounds, type DisplayFormat } from "../parse/display.js";

export interface Audience {
  messages: Messages | undefined;
  /** How the sender types numbers and dates. Absent where a program sent the data. */
  format: DisplayFormat | undefined;
}

/** For a value that was read, and is out of range. */
export function rangeMessage(rule: Rule, violation: Violation, { messages, format }: Audience): string {
  if (!messages && !format) return violation.message;
  const shown = shownBounds(rule, violation, format);
  if (violation.reason === "type") {
    // Its message may name a cause that the violation does not hold, so it is not worded again.
    const isOwn = customMessage(rule, violation) !== undefined;
    return (isOwn ? undefined : translated(rule, violation, shown, messages)) ?? violation.message;
  }
  const showBound = (_: unknown, side: "min" | "max"): string => shown[side]!;
  const showValue = (value: unknown): string => (format ? typedValue(rule, value, format) : show(value));
  const seen = { ...violation, min: shown.min && violation.min, max: shown.max && violation.max };
  const message = `${nameOf(rule, violation.index)} ${demand(rule, seen, showBound, showValue)}`;
  const ours = { ...violation, message };
  const forOwn = typeof rule.message === "function" ? ours : { ...seen, value: showValue(violation.value) };
  return customMessage(rule, forOwn, showBound) ?? translated(rule, ours, shown, messages) ?? message;
}

/** For what could not be read. The member's own message speaks of the range, which would not help. */
export function parseMessage(rule: Rule, violation: Violation, { messages, format }: Audience): string {
  return (messages && translated(rule, violation, shownBounds(rule, violation, format), messages)) ?? violation.message;
}

/** For data of the wrong shape, which no rule is about. */
export function shapeMessage(violation: Violation, messages: Messages | undefined): string {
  const { member, mode } = violation;
  return translated({ path: member, member, mode }, violation, {}, messages) ?? violation.message;
}

function shownBounds(rule: Rule, violation: Violation, format: DisplayFormat | undefined): ShownBounds {
  if (format) return typedBounds(rule, violation, format);
  const { min, max, value } = violation;
  const showBound = showBeside(value);
  return { ...(min != null && { min: showBound(min, "min") }), ...(max != null && { max: showBound(max, "max") }) };
}

function translated(
  rule: Rule,
  violation: Violation,
  shown: ShownBounds,
  messages: Messages | undefined,
): string | undefined {
  const range = { label: rule.label ?? rule.member, ...rangeInfo(rule, violation.min, violation.max) };
  try {
    const message = messages?.(violation, range, shown);
    return typeof message === "string" ? message : undefined;
  } catch {
    // It may not expect a value of another type, and data must not make the call throw.
    return undefined;
  }
}
