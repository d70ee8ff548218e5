// What class-transformer, which fills instances for ValidationPipe, has been told about a class.
import { mapChildren } from "../../runtime/data/collections.js";
import { isPlainObject } from "../../runtime/data/records.js";
import type { Nested } from "../../runtime/data/table.js";
import type { AnyObject } from "../../runtime/install/properties.js";
import { cached } from "./cached.js";
import { isClass, lineageOf, type Class } from "./classes.js";
import { classTransformer } from "./companions.cjs";
import { entriesOf } from "./rule-metadata.js";
import { documentedMembersOf } from "./swagger.js";

/** A member for which class-transformer may build children. */
export interface TypedMember {
  member: string;
  /** Absent for `@Type((help) => …)`, where only the data tells. */
  child: Class | undefined;
  /** Only where it depends on the parent's data whether there is a child, or of which class. */
  childIn?: (parent: AnyObject) => unknown;
  reflectedType?: unknown;
  /** The classes that a discriminator chooses from. */
  subtypes: Class[];
  subtypeOf?: (child: AnyObject) => Class | undefined;
}

export function typedMembersOf(type: Class): TypedMember[] {
  const storage = classTransformer()?.storage;
  if (!storage) return [];
  const keysIn = (metadata: Map<object, Map<string, unknown>>): string[] =>
    lineageOf(type).flatMap((level) => [...(metadata.get(level)?.keys() ?? [])]);
  // Metadata cannot be listed, so the members that may have a reflected type are found by their other decorators.
  const members = [storage._typeMetadatas, storage._transformMetadatas, storage._exposeMetadatas].flatMap(keysIn);
  members.push(...entriesOf(type).map(({ propertyName }) => propertyName), ...documentedMembersOf(type));
  return [...new Set(members)].flatMap((member) => {
    const metadata = storage.findTypeMetadata(type, member);
    if (!metadata) return implicitMember(type, member);
    const { typeFunction, reflectedType, options } = metadata;
    const { property = "", subTypes = [] } = options?.discriminator ?? {};
    const typed = {
      member,
      reflectedType,
      subtypes: subTypes.map(({ value }) => value),
      subtypeOf: (child: AnyObject) => subTypes.find(({ name }) => name === child[property])?.value,
    };
    if (typeFunction?.length > 0)
      return {
        ...typed,
        child: undefined,
        childIn: (object) => typeFunction({ newObject: object, object, property: member }),
      };
    const child: unknown = typeFunction ? typeFunction() : reflectedType;
    return isClass(child) ? { ...typed, child } : [];
  });
}

/** With `enableImplicitConversion`, the type that TypeScript has recorded will do. A pipe cannot tell whether that is on. */
function implicitMember(type: Class, member: string): TypedMember | [] {
  const { getMetadata } = Reflect as { getMetadata?(key: string, target: object, member: string): unknown };
  const child = getMetadata?.("design:type", type.prototype, member);
  // What is no object may be an id, which a @Transform looks up.
  return isClass(child)
    ? { member, child, childIn: (parent) => typeof parent[member] === "object" && child, subtypes: [] }
    : [];
}

/** The other keys that `@Expose({ name })` lets a member come under. */
export function aliasesOf(type: Class): { member: string; alias: string }[] {
  return (classTransformer()?.storage.getExposedMetadatas(type) ?? []).flatMap(({ propertyName, options }) =>
    propertyName && options?.name && options.name !== propertyName ? { member: propertyName, alias: options.name } : [],
  );
}

/** The members that `@Exclude()` keeps a request from setting. */
export function excludedMembersOf(type: Class): string[] {
  const transformer = classTransformer();
  return transformer?.storage.getExcludedProperties(type, transformer.TransformationType.PLAIN_TO_CLASS) ?? [];
}

/** Has class-transformer build the children of a nested member, unless the user has said how. */
export function buildChildren(type: Class, nested: Nested, child: () => Class): void {
  const { member, collection = [] } = nested;
  const transformer = classTransformer();
  if (!transformer || transformer.storage.findTypeMetadata(type, member)) return;
  const { Type, Transform, plainToInstance } = transformer;
  if (collection.every((each) => each === "array")) return Type(child)(type.prototype, member);
  // It would take a record of children for one child. Told that this is a boolean, it does not look inside.
  Type((help) => (isPlainObject(help?.object) ? Boolean : undefined!))(type.prototype, member);
  Transform(
    ({ obj, key, options }) => mapChildren(nested, obj[key], (each) => plainToInstance(child(), each, options)),
    {
      toClassOnly: true,
    },
  )(type.prototype, member);
}

const keptIn = cached<Class, Set<string>>(() => new Set());

/**
 * class-transformer copies an object by calling its constructor with no arguments, which a Decimal does not survive.
 * As text it is left alone, and the member then takes the object itself.
 */
export function keepUncopied(type: Class, member: string): void {
  const kept = keptIn(type);
  const transformer = kept.has(member) ? undefined : classTransformer();
  kept.add(member);
  if (!transformer) return;
  const { Type, Transform, TransformationType, storage } = transformer;
  Type(() => String)(type.prototype, member);
  if (storage.findTransformMetadatas(type, member, TransformationType.PLAIN_TO_CLASS).length > 0) return;
  Transform(({ obj, key }) => obj[key], { toClassOnly: true })(type.prototype, member);
}
