// The arrays, records and maps round the children of a nested member.
import type { Nested } from "../data/table.js";
import type { Keywords } from "./member-schema.js";

export type Layer = "array" | "record" | "map";

/** Outermost first: none for one child, `["array"]` for a list. Nothing where the written type does not tell. */
export function layersOf({
  collection,
  isArray,
}: Nested & { collection?: readonly Layer[] }): readonly Layer[] | undefined {
  return collection ?? (isArray === undefined ? undefined : isArray ? ["array"] : []);
}

/** The schema of these layers round `child`. In JSON, a map is an object. */
export function collectionSchema(
  layers: readonly Layer[],
  child: Keywords,
  typed: (type: string) => Keywords,
): Keywords {
  return layers.reduceRight<Keywords>(
    (inner, layer) =>
      layer === "array" ? { ...typed("array"), items: inner } : { ...typed("object"), additionalProperties: inner },
    child,
  );
}
