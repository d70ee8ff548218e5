// The packages that a Nest application may lack. This file is CommonJS in both builds, as only `require` can try one
// without waiting. Each name is written out inside its `try`, which is how bundlers know that it is optional.
import type * as Transformer from "class-transformer";
import type * as Validator from "class-validator";

/** The part of class-transformer's storage that @nestjs/mapped-types relies on too. */
interface TransformerStorage {
  _typeMetadatas: Map<object, Map<string, Transformer.TypeMetadata>>;
  _transformMetadatas: Map<object, Map<string, unknown>>;
  _exposeMetadatas: Map<object, Map<string, unknown>>;
  findTypeMetadata(target: object, member: string): Transformer.TypeMetadata | undefined;
  findTransformMetadatas(target: object, member: string, direction: Transformer.TransformationType): unknown[];
  getExposedMetadatas(target: object): Transformer.ExposeMetadata[];
  getExcludedProperties(target: object, direction: Transformer.TransformationType): string[];
}

export function classValidator(): typeof Validator | undefined {
  try {
    return require("class-validator");
  } catch (error) {
    return unlessMissing(error);
  }
}

export function classTransformer(): (typeof Transformer & { storage: TransformerStorage }) | undefined {
  try {
    return {
      ...require("class-transformer"),
      storage: require("class-transformer/cjs/storage").defaultMetadataStorage,
    };
  } catch (error) {
    return unlessMissing(error);
  }
}

function unlessMissing(error: unknown): undefined {
  if (Object(error).code !== "MODULE_NOT_FOUND") throw error;
  return undefined;
}
