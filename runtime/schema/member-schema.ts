// One rule as JSON Schema.
import { rangeOf } from "../data/bounds.js";
import { takesClassOfValue } from "../rules/fit.js";
import { wholeBounds } from "../rules/judge.js";
import { show } from "../rules/show.js";
import type { Rule } from "../rules/rule.js";
import { stepOf } from "../rules/steps.js";
import type { RangeInfo } from "../types.js";

export type Keywords = Record<string, unknown>;

export function memberSchema(rule: Rule, target: object, dialect: string): Keywords {
  const title = rule.label === undefined ? {} : { title: rule.label };
  // Warn mode accepts every value.
  if (rule.mode === "warn") return title;
  const range = rangeOf(rule, target);
  // Limits are plain numbers until a value gives them its class, so their kind says nothing of the member's.
  if (takesClassOfValue(rule)) range.kind = rule.kind ?? "custom";
  const value = rule.length ? lengthSchema(rule, range, dialect) : valueSchema(rule, range, dialect);
  return range.each ? { ...title, ...typeKeywords("array", range, dialect), items: value } : { ...title, ...value };
}

function valueSchema(rule: Rule, range: RangeInfo, dialect: string): Keywords {
  const { keywords, notes } = boundKeywords(rule, range, dialect === "openapi-3.0");
  if (rule.step && (range.kind === "number" || range.kind === "bigint")) {
    // `multipleOf` counts from 0.
    if (rule.grid!.has(0)) keywords.multipleOf = stepOf(rule);
    else notes.push(`In steps of ${stepOf(rule)} from ${rule.stepBase}.`);
  }
  return {
    ...typeKeywords(jsonType(range), range, dialect),
    ...(range.kind === "Date" && { format: "date-time" }),
    ...keywords,
    ...(notes.length > 0 && { description: notes.join(" ") }),
  };
}

function lengthSchema(rule: Rule, range: RangeInfo, dialect: string): Keywords {
  const [least, most] = wholeBounds(rule, range.min as number | null, range.max as number | null);
  const limits = (unit: string): Keywords => ({
    ...(Number.isFinite(least) && { [`min${unit}`]: Math.max(least, 0) }),
    ...(Number.isFinite(most) && { [`max${unit}`]: Math.max(most, 0) }),
  });
  const text = typeKeywords("string", range, dialect);
  // OpenAPI 3.0 demands `items`, and allows only one `type`.
  const array = { ...typeKeywords("array", range, dialect), ...(dialect === "openapi-3.0" && { items: {} }) };
  if (rule.lengthOf === "string") return { ...text, ...limits("Length") };
  if (rule.lengthOf === "array") return { ...array, ...limits("Items") };
  return { anyOf: [text, array], ...limits("Length"), ...limits("Items") };
}

function typeKeywords(type: string | undefined, { required }: RangeInfo, dialect: string): Keywords {
  if (!type) return required && dialect !== "openapi-3.0" ? { not: { type: "null" } } : {};
  return required ? { type } : typeOrNull(type, dialect);
}

export function typeOrNull(type: string, dialect: string): Keywords {
  return dialect === "openapi-3.0" ? { type, nullable: true } : { type: [type, "null"] };
}

function jsonType({ kind, integer }: RangeInfo): string | undefined {
  if (kind === "bigint" || integer) return "integer";
  return kind === "Date" ? "string" : kind === "custom" ? undefined : kind;
}

/** A bound that JSON Schema cannot state exactly is put into words, never rounded. */
function boundKeywords(rule: Rule, range: RangeInfo, isOpenApi: boolean): { keywords: Keywords; notes: string[] } {
  const keywords: Keywords = {};
  const notes: string[] = [];
  const sides = [
    [range.min, range.exclusiveMin, -Infinity, "minimum", "exclusiveMinimum", "At least", "Greater than"],
    [range.max, range.exclusiveMax, Infinity, "maximum", "exclusiveMaximum", "At most", "Less than"],
  ] as const;
  for (const [bound, isExclusive, open, inclusive, exclusive, atBound, pastBound] of sides) {
    if (bound == null || bound === open) continue;
    const exact = rule.compare ? undefined : asJsonNumber(bound);
    if (exact === undefined) notes.push(`${isExclusive ? pastBound : atBound} ${show(bound)}.`);
    else if (!isExclusive) keywords[inclusive] = exact;
    else Object.assign(keywords, isOpenApi ? { [inclusive]: exact, [exclusive]: true } : { [exclusive]: exact });
  }
  return { keywords, notes };
}

function asJsonNumber(bound: unknown): number | undefined {
  if (typeof bound === "bigint") return Number.isSafeInteger(Number(bound)) ? Number(bound) : undefined;
  return Number.isFinite(bound) ? (bound as number) : undefined;
}
