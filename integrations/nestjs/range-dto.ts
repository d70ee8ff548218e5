import { isNested, tableOf, type Nested } from "../../runtime/data/table.js";
import { buildChildren } from "./class-transformer.js";
import { validateNested, validateRule } from "./class-validator.js";
import type { Class } from "./classes.js";
import { classValidator } from "./companions.cjs";
import { addRuleMetadata, hasRuleMetadata } from "./rule-metadata.js";
import { documentNested, documentRule } from "./swagger.js";

type AnyClass = abstract new (...parameters: never[]) => object;

/**
 * Tells Nest's other parts about the ranges of a class and of its nested children: `whitelist` keeps the members,
 * Swagger shows their bounds, and the mapped types carry them over.
 *
 * @throws {Error} If class-validator is not installed.
 * @example
 * ```ts
 * @RangeDto()
 * class Page {
 *   @Range(1, 100, { integer: true }) limit: number = 20;
 * }
 * ```
 */
export function RangeDto(): (type: AnyClass, context?: ClassDecoratorContext) => void {
  if (!classValidator()) {
    throw new Error(
      "@RangeDto() needs class-validator, through which Nest copies rules. Run: npm install class-validator",
    );
  }
  return (type, context) => {
    // A standard decorator runs before the class is complete.
    if (context?.addInitializer) context.addInitializer(() => void register(type as Class));
    else register(type as Class);
  };
}

const registered = new WeakSet<Class>();

function register(type: Class): Class {
  if (registered.has(type)) return type;
  registered.add(type);
  for (const member of tableOf(type).members) {
    if (hasRuleMetadata(type, member)) continue;
    if (isNested(member)) {
      registerNested(type, member);
    } else {
      validateRule(type, member.member);
      documentRule(type, member);
    }
    addRuleMetadata(type, member);
  }
  return type;
}

function registerNested(type: Class, nested: Nested): void {
  // Its class may not be defined yet.
  const child = (): Class => register(nested.child() as Class);
  buildChildren(type, nested, child);
  validateNested(type, nested, child);
  documentNested(type, nested, child);
}
