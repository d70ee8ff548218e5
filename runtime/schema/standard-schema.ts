import type { SchemaOptions } from "../data/options.js";
import { readWhole } from "../data/read.js";
import { readerFor, TEXT_OR_VALUES, VALUES } from "../data/sources.js";
import { rulesOf } from "../data/table.js";
import type { InstanceOf, Violation } from "../types.js";
import { jsonSchemaIn } from "./json-schema.js";

/** An instance's properties without its methods, as plain data would have them. */
type DataOf<Instance> = {
  [Key in keyof Instance as Instance[Key] extends (...parameters: never[]) => unknown ? never : Key]: Instance[Key];
};

interface Issue {
  readonly message: string;
  readonly path: readonly (string | number)[];
}

type ToJsonSchema = (options: { readonly target: string }) => Record<string, unknown>;

/** What `schemaOf` gives: a Standard Schema v1, with its JSON Schema extension. */
export interface RangeSchema<Data> {
  /** What a library calls: `validate(value)` gives `{ value }` or `{ issues }`. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "range-weaver";
    readonly validate: (
      value: unknown,
    ) => { readonly value: Data; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly jsonSchema: { readonly input: ToJsonSchema; readonly output: ToJsonSchema };
    readonly types?: { readonly input: Data; readonly output: Data };
  };
}

/**
 * Makes a Standard Schema of a class, which form and server libraries such as Hono and react-hook-form take as it is.
 *
 * The schema converts dates and bigints as `readJson` does, and gives back **every** key that it got, checked or not.
 *
 * @throws {TypeError} If the class has no ranges.
 * @example
 * app.post("/orders", sValidator("json", schemaOf(Order)), handler);
 */
export function schemaOf<Target extends object>(
  target: Target,
  options: NoInfer<SchemaOptions<Target>> = {},
): RangeSchema<DataOf<InstanceOf<Target>>> {
  // A class without ranges should fail where the schema is made, not at the first request.
  rulesOf(target);
  const reader = readerFor(options.text ? TEXT_OR_VALUES : VALUES, options);
  const toJsonSchema: ToJsonSchema = (wanted) => jsonSchemaIn(wanted.target, target, options.partial);
  return {
    "~standard": {
      version: 1,
      vendor: "range-weaver",
      validate(data) {
        const { value, violations } = readWhole(target, data, reader, options);
        if (violations.length === 0) return { value: value as never };
        const issues = violations.filter(({ mode }) => mode !== "warn").map(asIssue);
        return issues.length > 0 ? { issues } : { value: value as never };
      },
      jsonSchema: { input: toJsonSchema, output: toJsonSchema },
    },
  };
}

function asIssue({ member, index, path, message }: Violation): Issue {
  return { message, path: path ?? (member === "" ? [] : index === undefined ? [member] : [member, index]) };
}
