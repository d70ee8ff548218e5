// Ranges as class-validator constraints. They see the object that the handler gets: after a @Transform, after
// `whitelist` has stripped keys, or where RangePipe was forgotten.
import type { ValidationArguments, ValidatorConstraintInterface } from "class-validator";
import { boundsForValue } from "../../runtime/data/bounds.js";
import { clampValue, firstViolation } from "../../runtime/data/check-value.js";
import { mapChildren } from "../../runtime/data/collections.js";
import { PendingState } from "../../runtime/data/pending-state.js";
import { isPlainObject } from "../../runtime/data/records.js";
import { hasFixedBounds, selfBoundsOf, tableOf, type Nested } from "../../runtime/data/table.js";
import { hasOwn, type AnyObject } from "../../runtime/install/properties.js";
import type { Rule } from "../../runtime/rules/rule.js";
import { defaultsOf, type Class } from "./classes.js";
import { classValidator } from "./companions.cjs";
import { entriesOf, isRuleMetadata } from "./rule-metadata.js";
import { shapeOf, type Shape } from "./shape.js";

const NAME = "range";

/** The classes whose requests pass through RangePipe. */
const piped = new WeakSet<Shape>();

/** Adds what a class without @RangeDto(), or a mapped type, lacks for its bounds to hold under `whitelist`. */
export function prepareValidation(shape: Shape): void {
  if (piped.has(shape)) return;
  piped.add(shape);
  const { type, table } = shape;
  for (const { member } of table.rules.filter((rule) => selfBoundsOf(rule).length > 0)) {
    // A first entry would make `whitelist` keep the member.
    const entries = entriesOf(type, member);
    if (entries.length > 0 && !entries.some(({ name }) => name === NAME)) validateRule(type, member);
  }
  for (const { member } of shape.copied) if ("child" in member && holdsRecord(member)) validateInRecords(type, member);
}

export function validateRule(type: Class, member: string): void {
  addConstraint(type, member, {
    validate(_, about) {
      const isValid = (): boolean => messageFor(about!) === undefined;
      // `whitelist` comes to the children only after this, so a bound that reads one is looked at again.
      return isValid() && (!readsChildren(about!) || Promise.resolve().then(isValid));
    },
    defaultMessage: (about) => messageFor(about!) ?? "",
  });
}

/** `prepareChild` is called before class-validator goes into a child, where `whitelist` strips what it does not know. */
export function validateNested(type: Class, nested: Nested, prepareChild: () => unknown): void {
  const { ValidateIf, ValidateNested, ValidationTypes } = classValidator()!;
  const { member } = nested;
  const written = entriesOf(type, member);
  // ValidateNested refuses null. Where the member is required or has validators of its own, they say whether it may be.
  const isRequired = tableOf(type).rules.some((rule) => rule.member === member && rule.required);
  if (!isRequired && written.every((entry) => entry.name === NAME || isRuleMetadata(entry)))
    ValidateIf((_, value) => value !== null, { always: true })(type.prototype, member);
  if (holdsRecord(nested)) validateInRecords(type, nested);
  else if (!written.some((entry) => entry.type === ValidationTypes.NESTED_VALIDATION))
    ValidateNested({ always: true })(type.prototype, member);
  addConstraint(type, member, { validate: () => Boolean(prepareChild()) });
}

function holdsRecord({ collection }: Nested): boolean {
  return collection?.includes("record") ?? false;
}

/** class-validator would take a record for one child, and strip every key. So a getter lists the children for it. */
function validateInRecords(type: Class, nested: Nested): void {
  const name = `${nested.member}[]`;
  if (name in type.prototype) return;
  Object.defineProperty(type.prototype, name, {
    get(this: AnyObject): object[] {
      const children: object[] = [];
      mapChildren(nested, this[nested.member], (child) => (children.push(child), child));
      return children;
    },
  });
  if (entriesOf(type, name).length === 0) classValidator()!.ValidateNested({ always: true })(type.prototype, name);
}

function addConstraint(type: Class, member: string, validator: ValidatorConstraintInterface): void {
  const { getMetadataStorage, registerDecorator, ValidationTypes } = classValidator()!;
  // A class's own constraint on a member hides all that it inherits for that member, so those become its own.
  for (const entry of entriesOf(type, member)) {
    if (entry.type === ValidationTypes.CUSTOM_VALIDATION && entry.target !== type && entry.name !== NAME)
      getMetadataStorage().addValidationMetadata({ ...entry, target: type });
  }
  registerDecorator({ name: NAME, target: type, propertyName: member, options: { always: true }, validator });
}

/** Those of the object's own class, which may be a subclass or a mapped type. */
function rulesFor({ object, property }: ValidationArguments): Rule[] {
  return shapeOf(object.constructor as Class).table.rules.filter(
    ({ member, mode }) => member === property && mode !== "warn",
  );
}

function readsChildren(about: ValidationArguments): boolean {
  const { table } = shapeOf(about.object.constructor as Class);
  const state = new PendingState(table, about.object as AnyObject, undefined);
  return rulesFor(about).some((rule) => table.nested.some(({ member }) => state.mayRead(rule, member)));
}

function messageFor(about: ValidationArguments): string | undefined {
  const [object, member] = [about.object as AnyObject, about.property];
  const shape = shapeOf(object.constructor as Class);
  for (const rule of rulesFor(about)) {
    const state =
      selfBoundsOf(rule).length > 0 ? stateOfEntity(object) : new PendingState(shape.table, object, undefined);
    let value = object[member];
    const bounds = boundsForValue(rule, state, value);
    // RangePipe has clamped it, but since then the clock may have moved, or `whitelist` removed what the bound reads.
    if (rule.mode === "clamp" && !hasFixedBounds(rule) && piped.has(shape)) {
      value = clampValue(rule, value, bounds);
      if (!Object.is(value, object[member])) object[member] = value;
    }
    const violation = firstViolation(rule, value, bounds);
    if (violation) return violation.message;
  }
  return undefined;
}

/** What `whitelist` has stripped reads as the class's default. */
function stateOfEntity(entity: AnyObject): PendingState {
  const { type, table } = shapeOf(entity.constructor as Class);
  const stripped = Object.entries(defaultsOf(type) ?? {}).filter(([key]) => !hasOwn(entity, key));
  return new PendingState(table, entity, Object.fromEntries(stripped), { isTrusted: true, showChild });
}

/** A copy, as a getter of the child itself might cache what `whitelist` has yet to strip. */
function showChild(_nested: Nested, child: AnyObject): object | undefined {
  const childClass = child.constructor as Class;
  if (isPlainObject(child)) return undefined;
  const { type, table } = shapeOf(childClass);
  const defaults = defaultsOf(type);
  return defaults ? new PendingState(table, defaults, child, { isTrusted: true, showChild }).filledInstance() : child;
}
