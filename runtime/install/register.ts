import type { Facts } from "../data/facts.js";
import { facts, rules } from "../data/table.js";
import type { Rule } from "../rules/rule.js";
import type { Field } from "./field.js";
import { defineHidden } from "./properties.js";

export interface Registration extends Facts {
  fields: readonly Pick<Field, "attach">[];
  rules: readonly Rule[];
}

/** Finishes a class with guarded fields: attaches them, and gives it the two methods that validation reads. */
export function register(owner: { prototype: object }, registration: Registration): void {
  for (const field of registration.fields) field.attach(owner);
  defineHidden(owner.prototype, rules, () => registration.rules);
  defineHidden(owner.prototype, facts, () => registration);
}
