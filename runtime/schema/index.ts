export { jsonSchemaOf } from "./json-schema.js";
export type { JsonSchema } from "./json-schema.js";
export { schemaOf } from "./standard-schema.js";
export type { RangeSchema } from "./standard-schema.js";
export { sqlCheckOf } from "./sql/check.js";
export type { SqlCheckOptions } from "./sql/check.js";
export type { SchemaOptions } from "../data/options.js";
