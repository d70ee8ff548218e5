import { childClassOf } from "../data/collections.js";
import { quote } from "../rules/show.js";
import { guardedTableOf, nestedOf, type Nested } from "../data/table.js";
import type { Rule } from "../rules/rule.js";
import { collectionSchema, layersOf } from "./collections.js";
import { memberSchema, typeOrNull, type Keywords } from "./member-schema.js";

export { memberSchema };

/** What `jsonSchemaOf` gives: the JSON Schema of an object, with one property for each guarded or nested member. */
export type JsonSchema = {
  /** The address of the draft. */
  $schema?: string;
  /** A class is always an object. */
  type: "object";
  /** The schema of each guarded or nested member. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- keywords are read ad hoc, as JSON is
  properties: Record<string, Record<string, any>>;
  /** The members with `required`. Absent if there are none. */
  required?: string[];
  /** The classes that are referred to by `$ref`, such as one that holds itself. */
  $defs?: Record<string, Keywords>;
};

const DIALECTS: Record<string, string | undefined> = {
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "openapi-3.0": undefined,
};

/**
 * Describes the guarded and nested members of a class as JSON Schema, draft 2020-12. Other members are left out.
 *
 * Bounds that change have their value of this moment. What JSON Schema cannot state exactly, such as a date bound,
 * is put into words in `description`.
 *
 * @param target A class, or an instance of one. A bound that reads `self` is stated only for an instance.
 * @throws TypeError if the class has no ranges.
 * @example
 * jsonSchemaOf(Order).properties; // { quantity: { type: "integer", minimum: 1, maximum: 10 } }
 */
export function jsonSchemaOf(target: object): JsonSchema {
  return jsonSchemaIn("draft-2020-12", target);
}

export function jsonSchemaIn(dialect: string, target: object, isPartial = false): JsonSchema {
  if (!Object.keys(DIALECTS).includes(dialect)) {
    throw new TypeError(
      `There is no JSON Schema target ${quote(dialect)}. Use one of: ${Object.keys(DIALECTS).join(", ")}`,
    );
  }
  const writer = new Writer(dialect, classesToDefine(target));
  const { properties, required } = writer.members(target);
  const definitions = writer.definitions();
  const $schema = DIALECTS[dialect];
  return {
    ...($schema && { $schema }),
    type: "object",
    properties,
    ...(required && !isPartial && { required }),
    ...definitions,
  };
}

/** Classes with children that are met twice, each with a name. Written out in place, they might never end. */
function classesToDefine(target: object): Map<object, string> {
  const met = new Set([target]);
  const names = new Map<object, string>();
  for (const holder of met) {
    for (const child of nestedOf(holder).map(childClassOf)) {
      if (met.has(child) && nestedOf(child).length > 0 && !names.has(child)) names.set(child, freeName(child, names));
      met.add(child);
    }
  }
  return names;
}

function freeName(child: object, names: Map<object, string>): string {
  // The name goes into a URI.
  const plain = String((child as { name?: unknown }).name).replace(/\W/g, "_") || "Child";
  const taken = new Set(names.values());
  let name = plain;
  for (let count = 2; taken.has(name); count++) name = `${plain}${count}`;
  return name;
}

class Writer {
  private readonly section: string;

  constructor(
    private readonly dialect: string,
    private readonly defined: Map<object, string>,
  ) {
    this.section = dialect === "draft-2020-12" ? "$defs" : "definitions";
  }

  members(target: object): Pick<JsonSchema, "properties" | "required"> {
    const { members, rules, nested } = guardedTableOf(target);
    const properties = members.map(({ member }) => {
      const [rule, children] = [
        rules.find((each) => each.member === member),
        nested.find((each) => each.member === member),
      ];
      return [member, this.member(target, rule, children)];
    });
    const required = rules.filter((rule) => rule.required && rule.mode !== "warn").map((rule) => rule.member);
    return { properties: Object.fromEntries(properties), ...(required.length > 0 && { required }) };
  }

  definitions(): Keywords {
    const entries = Array.from(this.defined, ([child, name]) => [name, this.child(child)]);
    return entries.length > 0 ? { [this.section]: Object.fromEntries(entries) } : {};
  }

  /** A member has a rule, nested children, or both: `length` may limit how many children there are. */
  private member(target: object, rule: Rule | undefined, nested: Nested | undefined): Keywords {
    if (!nested) return memberSchema(rule!, target, this.dialect);
    const children = this.nested(nested);
    if (!rule) return children;
    if (!rule.length || rule.each || !children.items)
      return { allOf: [memberSchema(rule, target, this.dialect), children] };
    return {
      ...children,
      ...memberSchema({ ...rule, lengthOf: "array" }, target, this.dialect),
      items: children.items,
    };
  }

  private nested(nested: Nested): Keywords {
    const child = childClassOf(nested);
    const name = this.defined.get(child);
    const one = name ? { $ref: `#/${this.section}/${name}` } : this.child(child);
    const layers = layersOf(nested);
    const many = collectionSchema(layers ?? ["array"], one, (type) => typeOrNull(type, this.dialect));
    return layers ? many : { anyOf: [one, many] };
  }

  private child(child: object): Keywords {
    return { ...typeOrNull("object", this.dialect), ...this.members(child) };
  }
}
