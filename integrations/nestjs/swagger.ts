// Writes what @ApiProperty would. It goes straight into the metadata, so that @nestjs/swagger is never loaded by us.
import { hasOwn, type AnyObject } from "../../runtime/install/properties.js";
import type { Rule } from "../../runtime/rules/rule.js";
import { nestedOf, tableOf, type Nested } from "../../runtime/data/table.js";
import { collectionSchema, layersOf } from "../../runtime/schema/collections.js";
import { memberSchema } from "../../runtime/schema/member-schema.js";
import { defaultsOf, type Class } from "./classes.js";

const PROPERTY = "swagger/apiModelProperties";
const PROPERTY_LIST = "swagger/apiModelPropertiesArray";
const HIDDEN = "swagger/apiModelPropertyHidden";
const EXTRA_MODELS = "swagger/apiExtraModels";
const SCHEMA_OPTIONS = "swagger/apiSchema";
const PLUGIN_FACTORY = "_OPENAPI_METADATA_FACTORY";
const BOUND_KEYWORDS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"];
const LENGTH_KEYWORDS = ["minLength", "maxLength", "minItems", "maxItems"];
const RULE_KEYWORDS = [...BOUND_KEYWORDS, ...LENGTH_KEYWORDS, "multipleOf", "items"];

/** The types that Swagger takes from TypeScript's metadata, and that a rule knows better. */
const REFLECTED: unknown[] = [undefined, Object, Array, Map, Number, BigInt, Date];

/** From reflect-metadata, which @nestjs/common loads. */
const metadata = Reflect as unknown as {
  getMetadata<Value>(key: string, target: object, member?: string): Value | undefined;
  getOwnMetadata<Value>(key: string, target: object, member?: string): Value | undefined;
  defineMetadata(key: string, value: unknown, target: object, member?: string): void;
};

interface Description {
  keywords: AnyObject;
  /** To use in their place where the user has written a type in @ApiProperty, which `isArray` may go with. */
  besideType?: (isArray: boolean) => AnyObject;
}

/** The function that `documentNested` was given, for a subclass that declares only the member's length again. */
const childGetters = new WeakMap<Nested, () => Class>();
/** For each entry that we wrote, the part of it that came from the user. */
const userParts = new WeakMap<AnyObject, AnyObject | undefined>();

/** The members that have an @ApiProperty. */
export function documentedMembersOf(type: Class): string[] {
  const listed = metadata.getMetadata?.<string[]>(PROPERTY_LIST, type.prototype) ?? [];
  return listed.map((entry) => entry.slice(":".length));
}

export function documentRule(type: Class, rule: Rule): void {
  const nested = nestedOf(type).find(({ member }) => member === rule.member);
  const child = nested && childGetters.get(nested);
  if (!nested) document(type, rule.member, rule, describeRule(type, rule));
  // Without one, the call for the nested member is still to come, and covers the rule too.
  else if (child) documentNested(type, nested, child);
}

export function documentNested(type: Class, nested: Nested, child: () => Class): void {
  childGetters.set(nested, child);
  const rule = tableOf(type).rules.find(({ member }) => member === nested.member);
  const limits = rule?.length ? limitKeywords(type, { ...rule, lengthOf: "array" }) : {};
  const [outerLimits, innerLimits] = rule?.each ? [{}, limits] : [limits, {}];
  const [outer, ...inner] = layersOf(nested) ?? [];
  const reference = {
    get $ref(): string {
      return `#/components/schemas/${schemaNameOf(child())}`;
    },
  };
  const element = merge(
    collectionSchema(inner, reference, (type) => ({ type })),
    innerLimits,
  );

  const isKeyed = outer === "record" || outer === "map";
  let shape: AnyObject;
  if (isKeyed) {
    shape = { type: "object", isArray: false, additionalProperties: element };
    addExtraModel(type, child);
  } else {
    // Swagger knows a function for a class that is not defined yet by its name, "type".
    shape = {
      type: () => child(),
      isArray: outer ? true : nested.isArray,
      ...(inner.length > 0 && { items: element }),
    };
  }
  const besideType = (): AnyObject =>
    merge(isKeyed ? { additionalProperties: element } : { isArray: nested.isArray }, outerLimits);
  document(type, nested.member, rule, { keywords: merge(shape, outerLimits), besideType });
}

function schemaNameOf(type: Class): string {
  return metadata.getOwnMetadata<{ name?: string }[]>(SCHEMA_OPTIONS, type)?.at(-1)?.name ?? type.name;
}

/** Swagger does not follow `additionalProperties`, so it must be told to describe the class that is referred to. */
function addExtraModel(holder: Class, child: () => Class): void {
  if (!metadata.getMetadata) return;
  // It would follow a circle of extra models for ever. It passes over what is no class.
  const type = (): object => (holdsInRecord(child(), holder) ? {} : child());
  metadata.defineMetadata(
    EXTRA_MODELS,
    [...(metadata.getMetadata<unknown[]>(EXTRA_MODELS, holder) ?? []), type],
    holder,
  );
}

/** Whether records and maps alone lead from `start` to `goal` or a subclass of it. */
function holdsInRecord(start: Class, goal: Class): boolean {
  const reached = new Set([start]);
  for (const type of reached) {
    if (type === goal || type.prototype instanceof goal) return true;
    for (const nested of nestedOf(type))
      if ((layersOf(nested)?.[0] ?? "array") !== "array") reached.add(nested.child() as Class);
  }
  return false;
}

function describeRule(type: Class, rule: Rule): Description {
  const limits = limitKeywords(type, rule);
  const value = merge(limits, typeKeywords(type, rule));
  if (rule.each) {
    const keywords = { type: "array", isArray: false, items: value };
    // Beside `isArray`, Swagger moves the keywords of a number or a text to the elements by itself.
    return { keywords, besideType: (isArray) => (isArray && value.type !== "array" ? value : keywords) };
  }
  if (!rule.length) return { keywords: value };
  // Swagger's CLI plugin knows the type of an array's elements, and we do not.
  return {
    keywords: rule.lengthOf === "array" && hasOwn(type, PLUGIN_FACTORY) ? limits : value,
    besideType: () => limits,
  };
}

function typeKeywords(type: Class, rule: Rule): AnyObject {
  if (rule.length) {
    const [text, array] = [{ type: "string" }, { type: "array", items: {} }];
    if (rule.lengthOf) return rule.lengthOf === "string" ? text : array;
    // Swagger demands a type, and drops it beside `oneOf`.
    return { type: "object", oneOf: [text, array] };
  }
  const { type: jsonType = rule.compare ? "string" : "number", format } = valueSchemaToday(type, rule);
  return { type: jsonType, ...(format ? { format } : {}) };
}

/** For one value. Changing bounds are getters, so that the document has those of the moment when it is made. */
function limitKeywords(type: Class, rule: Rule): AnyObject {
  if (rule.mode === "warn") return {};
  const isChanging = Boolean(rule.bounds || rule.minOf || rule.maxOf);
  const keywords = valueSchema(type, isChanging ? withoutBounds(rule) : rule);
  for (const keyword of ["type", "items", "anyOf"]) delete keywords[keyword];
  for (const keyword of !isChanging ? [] : rule.length ? LENGTH_KEYWORDS : BOUND_KEYWORDS)
    Object.defineProperty(keywords, keyword, { get: () => valueSchemaToday(type, rule)[keyword], enumerable: true });
  return keywords;
}

function valueSchema(type: Class, rule: Rule): AnyObject {
  return memberSchema(
    { ...rule, each: false, required: true, label: undefined, mode: "validate" },
    type,
    "openapi-3.0",
  );
}

function valueSchemaToday(type: Class, rule: Rule): AnyObject {
  try {
    return valueSchema(type, rule);
  } catch {
    // Limits that are not loaded yet.
    return valueSchema(type, withoutBounds(rule));
  }
}

function withoutBounds(rule: Rule): Rule {
  return { ...rule, min: undefined, max: undefined, minOf: undefined, maxOf: undefined, bounds: undefined };
}

/** Like a spread, but getters stay getters. */
function merge(...parts: AnyObject[]): AnyObject {
  return Object.defineProperties({}, Object.assign({}, ...parts.map(Object.getOwnPropertyDescriptors)));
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
function document(type: Class, member: string, rule: Rule | undefined, description: Description): void {
  const { prototype } = type;
  if (!metadata.getMetadata || metadata.getOwnMetadata(HIDDEN, prototype, member)) return;
  const usersPartOf = (entry: AnyObject | undefined): AnyObject | undefined =>
    entry && userParts.has(entry) ? userParts.get(entry) : entry;
  const inherited = metadata.getMetadata<AnyObject>(PROPERTY, Object.getPrototypeOf(prototype), member);
  const own = usersPartOf(metadata.getOwnMetadata<AnyObject>(PROPERTY, prototype, member));
  const usersPart = own ?? usersPartOf(inherited);
  const written: AnyObject = { ...usersPart };
  // A member that is declared again has a new rule.
  for (const keyword of RULE_KEYWORDS) if (written[keyword] === inherited?.[keyword]) delete written[keyword];

  let { keywords } = description;
  if (REFLECTED.includes(written.type) && !written.enum) for (const key of ["type", "isArray"]) delete written[key];
  else keywords = description.besideType?.(Boolean(written.isArray)) ?? keywords;

  const merged = merge(keywords, rule?.label === undefined ? {} : { title: rule.label }, written);
  userParts.set(merged, usersPart);
  const isRequired = rule?.required && rule.mode !== "warn" && !hasDefault(type, member);
  if (isRequired) merged.required ??= true;
  // Swagger's CLI plugin reads from the source whether a member is optional.
  else if (!own && !hasOwn(type, PLUGIN_FACTORY)) merged.required ??= false;
  metadata.defineMetadata(PROPERTY, merged, prototype, member);

  const listed = metadata.getMetadata<string[]>(PROPERTY_LIST, prototype) ?? [];
  if (!listed.includes(`:${member}`)) metadata.defineMetadata(PROPERTY_LIST, [...listed, `:${member}`], prototype);
}
