// What class-transformer, which fills instances for ValidationPipe, has been told about a class.
import { cached } from "./cached.js";
import { isClass, lineageOf, type Class } from "./classes.js";
import { classTransformer } from "./companions.cjs";
import type { AnyObject } from "../../runtime/install/properties.js";

/** One `@Type(() => Child)`. */
export interface Typed {
  member: string;
  child: Class;
  isArray: true | undefined;
  /** The classes that a discriminator chooses from. */
  subtypes: Class[];
  subtypeOf(record: AnyObject): Class | undefined;
}

/** Without those whose class depends on the data in other ways, or that hold a Map. */
export function typedMembersOf(type: Class): Typed[] {
  const storage = classTransformer()?.storage;
  const members = lineageOf(type).flatMap((level) => [...(storage?._typeMetadatas.get(level)?.keys() ?? [])]);
  return [...new Set(members)].flatMap((member) => {
    const { typeFunction, reflectedType, options } = storage!.findTypeMetadata(type, member)!;
    if (typeFunction?.length > 0 || reflectedType === Map) return [];
    const child: unknown = typeFunction ? typeFunction() : reflectedType;
    if (!isClass(child)) return [];
    const { property = "", subTypes = [] } = options?.discriminator ?? {};
    return {
      member,
      child,
      isArray: reflectedType === Array || undefined,
      subtypes: subTypes.map(({ value }) => value),
      subtypeOf: (record) => subTypes.find(({ name }) => name === record[property])?.value,
    };
  });
}

/** The other keys that `@Expose({ name })` lets a member come under. */
export function aliasesOf(type: Class): { member: string; alias: string }[] {
  return (classTransformer()?.storage.getExposedMetadatas(type) ?? []).flatMap(({ propertyName, options }) =>
    propertyName && options?.name && options.name !== propertyName ? { member: propertyName, alias: options.name } : [],
  );
}

export function typeUnlessTyped(type: Class, member: string, child: () => Class): void {
  const transformer = classTransformer();
  if (transformer && !transformer.storage.findTypeMetadata(type, member))
    transformer.Type(child)(type.prototype, member);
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
