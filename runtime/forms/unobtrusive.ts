// The attributes for jquery-validation and its unobtrusive adapter. They may pass a value that the server
// refuses, but must never refuse one that it accepts.
import { SIDES, type Side } from "../parse/date-text.js";
import { isWhole } from "../parse/display.js";
import { rangeMessage, type Audience } from "../data/wording.js";
import { describe } from "../rules/failure.js";
import type { Rule } from "../rules/rule.js";
import { rulesOf } from "../data/table.js";
import type { RangeInfo, Reason } from "../types.js";
import { boundAttributeName } from "./bound-attributes.js";

// The only way to switch off, from markup, a rule that jquery-validation derives from other attributes.
const NEVER = '{"depends":":not(*)"}';
// A number input's text, unless it surely has a fraction.
const WHOLE = "^[^.]*(\\.0*)?$|^.*[eE].*$";

/** The attributes of an input, adapted and added to. */
export function unobtrusiveAttributes(
  rule: Rule,
  range: RangeInfo,
  input: Record<string, string>,
  audience: Audience,
): Record<string, string> {
  const attributes = { ...input };
  const isNumeric = input.type === "number" || input.type === "range";
  // Its own rule for numbers refuses 5e+2.
  if (input.type === "number") attributes["data-rule-number"] = NEVER;
  // Its rule for steps refuses 5.0. Without the attribute, a browser's step is 1 all the same.
  if (input.step === "1") delete attributes.step;
  // That rule cannot be switched off, so any other step is left to the server. A slider writes no needless zero.
  else if (input.type === "number") attributes.step = "any";
  // It also counts from 0, so a slider with another base gets a finer step.
  else if (input.type === "range" && rule.grid?.has(0) === false) attributes.step = isWhole(rule) ? "1" : "any";
  if (rule.mode === "warn") return attributes;

  attributes["data-val"] = "true";
  const message = (...reasons: Reason[]): string => staticMessage(rule, range, reasons, audience);
  if (input.required) attributes["data-val-required"] = message("required");
  if (input.step === "1" && rule.grid?.has(0) !== false)
    Object.assign(attributes, { "data-val-regex": message("integer"), "data-val-regex-pattern": WHOLE });
  // It enforces min, max, minlength and maxlength by itself, and needs only their messages.
  for (const side of SIDES) {
    const name = boundAttributeName(rule, side);
    if (input[name]) attributes[`data-msg-${name}`] = message(side === "min" ? "below" : "above");
  }
  // Its range rule compares numbers only, and needs both sides.
  if (isNumeric && input.min && input.max) {
    Object.assign(attributes, {
      "data-val-range": message("below", "above"),
      "data-val-range-min": input.min,
      "data-val-range-max": input.max,
    });
  }
  return attributes;
}

/** Takes the first message that does not depend on what is typed: the rule's own, its translation, or ours. */
function staticMessage(rule: Rule, { min, max }: RangeInfo, reasons: Reason[], audience: Audience): string {
  // What is typed is one element, and where it has a length, that of text.
  const typed: Rule = { ...rule, each: false, lengthOf: rule.lengthOf ?? "string" };
  const plain = { ...typed, message: undefined };
  const textOf = (source: Rule, listener: Audience, reason: Reason, value: unknown): string =>
    rangeMessage(source, describe(source, { reason, value, min, max }).violation, listener);
  const samples = (reason: Reason): unknown[] =>
    reason === "required" ? [null] : rule.length ? ["a", "bc"] : [min ?? 0, max ?? 1, 0.5];
  const constantText = (source: Rule): string | undefined => {
    const texts = reasons.flatMap((reason) => samples(reason).map((value) => textOf(source, audience, reason, value)));
    return new Set(texts).size === 1 ? texts[0] : undefined;
  };
  const text =
    constantText(typed) ?? constantText(plain) ?? textOf(plain, { ...audience, messages: undefined }, reasons[0], null);
  // jquery-validation writes a message into the page as HTML, after filling in any {0}.
  return text.replace(/<|&(?=[#\w])|\{(?=\d+\})/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Whether a bound reads another guarded member, which may be a field of the same form. */
export function followsAnotherField(rule: Rule, side: Side, target: object): boolean {
  const bound = side === "min" ? rule.minOf : rule.maxOf;
  if (!bound?.length || typeof target === "function") return false;
  const keys = new Set<PropertyKey>();
  const watcher = new Proxy(Object.create(target), {
    get: (_, key, receiver) => (keys.add(key), Reflect.get(target, key, receiver)),
  });
  try {
    bound(watcher);
  } catch {
    // It reads private state, which no proxy has. What else it reads is then unknown.
    return true;
  }
  return rulesOf(target).some(({ member }) => keys.has(member));
}
