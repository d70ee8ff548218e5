import { rangeOf } from "../ask/ranges-of.js";
import { quote, show } from "../rules/messages.js";
import type { Rule } from "../rules/rule.js";
import { rulesOf } from "../rules/table.js";
import type { RangeInfo } from "../types.js";

type Keywords = Record<string, unknown>;

export type JsonSchema = {
  $schema?: string;
  type: "object";
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- keywords are read ad hoc, as JSON is
  properties: Record<string, Record<string, any>>;
  required?: string[];
};

const DIALECTS: Record<string, string | undefined> = {
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "openapi-3.0": undefined,
};

/** The guarded members of a class as JSON Schema draft 2020-12, with today's bounds. */
export function jsonSchemaOf(target: object): JsonSchema {
  return jsonSchemaIn("draft-2020-12", target);
}

export function jsonSchemaIn(dialect: string, target: object): JsonSchema {
  if (!Object.keys(DIALECTS).includes(dialect)) {
    throw new TypeError(
      `There is no JSON Schema target ${quote(dialect)}. Use one of: ${Object.keys(DIALECTS).join(", ")}`,
    );
  }
  const rules = rulesOf(target);
  const required = rules.filter((rule) => rule.required && rule.mode !== "warn").map((rule) => rule.member);
  const $schema = DIALECTS[dialect];
  return {
    ...($schema && { $schema }),
    type: "object",
    properties: Object.fromEntries(
      rules.map((rule) => [rule.member, memberSchema(rule, target, dialect === "openapi-3.0")]),
    ),
    ...(required.length > 0 && { required }),
  };
}

function memberSchema(rule: Rule, target: object, isOpenApi: boolean): Keywords {
  const title = rule.label === undefined ? {} : { title: rule.label };
  // Warn mode accepts every value.
  if (rule.mode === "warn") return title;
  const range = rangeOf(rule, target);
  const typed = (type: string | undefined): Keywords => {
    if (!type) return range.required && !isOpenApi ? { not: { type: "null" } } : {};
    return range.required ? { type } : isOpenApi ? { type, nullable: true } : { type: [type, "null"] };
  };
  const value = {
    ...typed(jsonType(range)),
    ...(range.kind === "Date" && { format: "date-time" }),
    ...boundKeywords(rule, range, isOpenApi),
  };
  return range.each ? { ...title, ...typed("array"), items: value } : { ...title, ...value };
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
