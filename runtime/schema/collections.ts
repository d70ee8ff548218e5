// The arrays, records and maps round the children of a nested member.
import type { Collection, Nested } from "../data/facts.js";
import type { Keywords } from "./member-schema.js";

/** Outermost first: none for one child, `["array"]` for a list. Nothing where the written type does not tell. */
export function layersOf({ collection, isArray }: Nested): readonly Collection[] | undefined {
  return collection ?? (isArray === undefined ? undefined : isArray ? ["array"] : []);
}

/** The schema of these layers round `child`. In JSON, a map is an object. */
export function collectionSchema(
  layers: readonly Collection[],
  child: Keywords,
  typed: (type: string) => Keywords,
): Keywords {
  return layers.reduceRight<Keywords>(
    (inner, layer) =>
      layer === "array" ? { ...typed("array"), items: inner } : { ...typed("object"), additionalProperties: inner },
    child,
  );
}
