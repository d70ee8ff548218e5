// Ranges as class-validator constraints, so that ValidationPipe refuses what reaches it without RangePipe, or what a
// @Transform has changed since.
import type { ValidationArguments, ValidatorConstraintInterface } from "class-validator";
import { examine } from "../../runtime/ask/examine.js";
import { Proposal } from "../../runtime/ask/proposal.js";
import type { AnyObject } from "../../runtime/install/properties.js";
import { entriesOf } from "./carried.js";
import type { Class } from "./classes.js";
import { classValidator } from "./companions.cjs";
import { shapeOf } from "./shape.js";
import { targetFor } from "./stand-in.js";

const NAME = "range";

export function validateRule(type: Class, member: string): void {
  addConstraint(type, member, {
    validate: (_, about) => faultOf(about!) === undefined,
    defaultMessage: (about) => faultOf(about!) ?? "",
  });
}

/** `prepareChild` is called before class-validator goes into a child, where `whitelist` strips what it does not know. */
export function validateNested(type: Class, member: string, prepareChild: () => unknown): void {
  const { ValidateIf, ValidateNested, ValidationTypes } = classValidator()!;
  const written = entriesOf(type, member);
  // ValidateNested refuses null. Where the member has validators of its own, they say whether it may be.
  if (written.length === 0) ValidateIf((_, value) => value !== null, { always: true })(type.prototype, member);
  if (!written.some((entry) => entry.type === ValidationTypes.NESTED_VALIDATION))
    ValidateNested({ always: true })(type.prototype, member);
  addConstraint(type, member, { validate: () => Boolean(prepareChild()) });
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

/** By the rules of the object's own class, which may be a subclass or a mapped type. */
function faultOf({ object, property, value }: ValidationArguments): string | undefined {
  const shape = shapeOf(object.constructor as Class);
  const proposal =
    object instanceof shape.type && shape.carried.length === 0
      ? new Proposal(object)
      : new Proposal(targetFor(shape, {}, 0), object as AnyObject);
  const rules = shape.rules.get(property)?.filter(({ mode }) => mode !== "warn") ?? [];
  return rules.flatMap((rule) => examine(rule, value, proposal))[0]?.violation.message;
}
