// Writes what @ApiProperty would. It goes straight into the metadata, so that @nestjs/swagger is never loaded by us.
import { hasOwn, type AnyObject } from "../../runtime/install/properties.js";
import type { Rule } from "../../runtime/rules/rule.js";
import type { Nested } from "../../runtime/data/table.js";
import { memberSchema } from "../../runtime/schema/member-schema.js";
import { defaultsOf, type Class } from "./classes.js";

const PROPERTY = "swagger/apiModelProperties";
const PROPERTY_LIST = "swagger/apiModelPropertiesArray";
const HIDDEN = "swagger/apiModelPropertyHidden";
const PLUGIN_FACTORY = "_OPENAPI_METADATA_FACTORY";
const BOUND_KEYWORDS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"];
const RULE_KEYWORDS = [...BOUND_KEYWORDS, "multipleOf", "items"];

/** The types that Swagger takes from TypeScript's metadata, and that a rule knows better. */
const REFLECTED: unknown[] = [undefined, Object, Array, Number, BigInt, Date];

/** From reflect-metadata, which @nestjs/common loads. */
const metadata = Reflect as unknown as {
  getMetadata<Value>(key: string, target: object, member?: string): Value | undefined;
  getOwnMetadata<Value>(key: string, target: object, member?: string): Value | undefined;
  defineMetadata(key: string, value: unknown, target: object, member?: string): void;
};

export function documentRule(type: Class, rule: Rule): void {
  const value = valueKeywords(type, rule);
  const keywords = rule.each ? { type: "array", isArray: false, items: value } : value;
  if (rule.label !== undefined) keywords.title = rule.label;
  const isRequired = Boolean(rule.required) && rule.mode !== "warn" && !hasDefault(type, rule.member);
  document(type, rule.member, keywords, isRequired);
}

export function documentNested(type: Class, { member, isArray }: Nested, child: () => Class): void {
  // Swagger knows a function for a class that is not defined yet by its name, "type".
  document(type, member, { type: () => child(), isArray }, false);
}

/** For one value. Changing bounds are getters, so that the document has those of the moment when it is made. */
function valueKeywords(type: Class, rule: Rule): AnyObject {
  const single: Rule = { ...rule, each: false, required: true, label: undefined, mode: "validate" };
  const open: Rule = { ...single, min: null, max: null, minOf: undefined, maxOf: undefined, bounds: undefined };
  const schemaOf = (each: Rule): AnyObject => memberSchema(each, type, "openapi-3.0");
  const today = (): AnyObject => {
    try {
      return schemaOf(single);
    } catch {
      // Limits that are not loaded yet.
      return schemaOf(open);
    }
  };
  const { type: jsonType = rule.compare ? "string" : "number", format } = today();
  const kind = { type: jsonType, ...(format ? { format } : {}) };
  if (rule.mode === "warn") return kind;
  if (!rule.bounds && !rule.minOf && !rule.maxOf) return { ...today(), ...kind };
  const keywords = { ...schemaOf(open), ...kind };
  for (const keyword of BOUND_KEYWORDS)
    Object.defineProperty(keywords, keyword, { get: () => today()[keyword], enumerable: true });
  return keywords;
}

function hasDefault(type: Class, member: string): boolean {
  try {
    return defaultsOf(type)?.[member] != null;
  } catch {
    // An initialiser may need what the application has yet to set up.
    return false;
  }
}

/** What the user has written in @ApiProperty wins. */
function document(type: Class, member: string, keywords: AnyObject, isRequired: boolean): void {
  const { prototype } = type;
  if (!metadata.getMetadata || metadata.getOwnMetadata(HIDDEN, prototype, member)) return;
  const inherited = metadata.getMetadata<AnyObject>(PROPERTY, Object.getPrototypeOf(prototype), member);
  const own = metadata.getOwnMetadata<AnyObject>(PROPERTY, prototype, member);
  const written: AnyObject = { ...(own ?? inherited) };
  // A member that is declared again has a new rule.
  for (const keyword of RULE_KEYWORDS) if (written[keyword] === inherited?.[keyword]) delete written[keyword];
  if (REFLECTED.includes(written.type) && !written.enum) for (const key of ["type", "isArray"]) delete written[key];
  else if (written.isArray && keywords.items) keywords = keywords.items as AnyObject;

  const merged = Object.defineProperties(
    {},
    {
      ...Object.getOwnPropertyDescriptors(keywords),
      ...Object.getOwnPropertyDescriptors(written),
    },
  ) as AnyObject;
  if (isRequired) merged.required ??= true;
  // Swagger's CLI plugin reads from the source whether a member is optional.
  else if (!own && !hasOwn(type, PLUGIN_FACTORY)) merged.required ??= false;
  metadata.defineMetadata(PROPERTY, merged, prototype, member);

  const listed = metadata.getMetadata<string[]>(PROPERTY_LIST, prototype) ?? [];
  if (!listed.includes(`:${member}`)) metadata.defineMetadata(PROPERTY_LIST, [...listed, `:${member}`], prototype);
}
