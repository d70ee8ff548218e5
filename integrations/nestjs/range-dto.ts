import { isNested, tableOf, type Nested } from "../../runtime/data/table.js";
import { carries, carry } from "./carried.js";
import type { Class } from "./classes.js";
import { classValidator } from "./companions.cjs";
import { documentNested, documentRule } from "./swagger.js";
import { typeUnlessTyped } from "./transforming.js";
import { validateNested, validateRule } from "./validating.js";

type AnyClass = abstract new (...parameters: never[]) => object;

/**
 * Tells Nest's other parts about the ranges of a class and of its nested children: `whitelist` keeps the members,
 * Swagger shows their bounds, and the mapped types carry them over.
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
    if (carries(type, member)) continue;
    if (isNested(member)) {
      registerNested(type, member);
    } else {
      validateRule(type, member.member);
      documentRule(type, member);
    }
    carry(type, member);
  }
  return type;
}

function registerNested(type: Class, nested: Nested): void {
  // Its class may not be defined yet.
  const child = (): Class => register(nested.child() as Class);
  typeUnlessTyped(type, nested.member, child);
  validateNested(type, nested.member, child);
  documentNested(type, nested, child);
}
