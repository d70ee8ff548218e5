// One rule as JSON Schema.
import { rangeOf } from "../ask/ranges-of.js";
import { takesClassOfValue } from "../rules/fit.js";
import { show } from "../rules/messages.js";
import type { Rule } from "../rules/rule.js";
import { stepOf } from "../rules/steps.js";
import type { RangeInfo } from "../types.js";

export type Keywords = Record<string, unknown>;

export function memberSchema(rule: Rule, target: object, dialect: string): Keywords {
  const isOpenApi = dialect === "openapi-3.0";
  const title = rule.label === undefined ? {} : { title: rule.label };
  // Warn mode accepts every value.
  if (rule.mode === "warn") return title;
  const range = rangeOf(rule, target);
  // The kind of such limits says nothing of the member's.
  if (takesClassOfValue(rule)) range.kind = rule.kind ?? "custom";
  const typed = (type: string | undefined): Keywords => {
    if (!type) return range.required && !isOpenApi ? { not: { type: "null" } } : {};
    return range.required ? { type } : typeOrNull(type, dialect);
  };
  const value = {
    ...typed(jsonType(range)),
    ...(range.kind === "Date" && { format: "date-time" }),
    ...boundKeywords(rule, range, isOpenApi),
    ...(rule.step && (range.kind === "number" || range.kind === "bigint") && { multipleOf: stepOf(rule) }),
  };
  return range.each ? { ...title, ...typed("array"), items: value } : { ...title, ...value };
}

export function typeOrNull(type: string, dialect: string): Keywords {
  return dialect === "openapi-3.0" ? { type, nullable: true } : { type: [type, "null"] };
}

function jsonType({ kind, integer }: RangeInfo): string | undefined {
  if (kind === "bigint" || integer) return "integer";
  return kind === "Date" ? "string" : kind === "custom" ? undefined : kind;
}

/** A bound that JSON Schema cannot state exactly is put into words, never rounded. */
function boundKeywords(rule: Rule, range: RangeInfo, isOpenApi: boolean): Keywords {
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
  return notes.length > 0 ? { ...keywords, description: notes.join(" ") } : keywords;
}

function asJsonNumber(bound: unknown): number | undefined {
  if (typeof bound === "bigint") return Number.isSafeInteger(Number(bound)) ? Number(bound) : undefined;
  return Number.isFinite(bound) ? (bound as number) : undefined;
}
