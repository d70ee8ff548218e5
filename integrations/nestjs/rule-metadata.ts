// Nest's mapped types make a new class, and copy class-validator's entries to it. A rule travels inside such an entry.
import type { MetadataStorage } from "class-validator";
import type { Rule } from "../../runtime/rules/rule.js";
import type { Nested } from "../../runtime/data/table.js";
import type { Class } from "./classes.js";
import { classValidator } from "./companions.cjs";

/** class-validator runs nothing for a type that it does not know, but `whitelist` keeps the member. */
const ENTRY_TYPE = "rangeWeaver";
const CONDITION = "conditionalValidation";

export type Entry = ReturnType<MetadataStorage["getTargetValidationMetadatas"]>[number];

interface RuleMetadata {
  member: Rule | Nested;
  /** The class that had @RangeDto(). */
  source: Class;
  /** The conditions that the member had there, which are none of PartialType's. */
  conditions: unknown[];
}

/** A rule or nested member that a mapped type has taken over. */
export interface CopiedRule extends RuleMetadata {
  /** Whether PartialType lets it be absent, or null, although it is `required`. */
  mayBeAbsent: boolean;
  mayBeNull: boolean;
}

/** Own and inherited entries, whatever their groups. */
export function entriesOf(type: object, member?: string): Entry[] {
  const storage = classValidator()?.getMetadataStorage();
  const entries = storage?.getTargetValidationMetadatas(type as Class, "", false, false) ?? [];
  return member === undefined ? entries : entries.filter(({ propertyName }) => propertyName === member);
}

export function addRuleMetadata(source: Class, member: Rule | Nested): void {
  const conditions = conditionsOf(source, member.member).map(({ constraints }) => constraints);
  const metadata: RuleMetadata = { member, source, conditions };
  const entry = {
    type: ENTRY_TYPE,
    target: source,
    propertyName: member.member,
    constraints: [metadata],
    always: true,
  };
  classValidator()!
    .getMetadataStorage()
    .addValidationMetadata(entry as unknown as Entry);
}

export function hasRuleMetadata(type: Class, member: Rule | Nested): boolean {
  return entriesOf(type, member.member).some((entry) => metadataOf(entry)?.member === member);
}

/** What has been copied to `type`, or to a base of it. */
export function rulesCopiedTo(type: Class): CopiedRule[] {
  const copies = entriesOf(type).flatMap((entry) => {
    const metadata = metadataOf(entry);
    if (!metadata || metadata.source === entry.target) return [];
    const added = conditionsOf(entry.target as Class, entry.propertyName).filter(
      ({ constraints }) => !metadata.conditions.includes(constraints),
    );
    const excuses = (value: unknown): boolean => added.some((condition) => skips(condition, value));
    return { ...metadata, mayBeAbsent: excuses(undefined), mayBeNull: excuses(null) };
  });
  const isRedeclared = ({ member, source }: CopiedRule): boolean =>
    copies.some((other) => other.member.member === member.member && other.source.prototype instanceof source);
  return copies.filter(
    (copy, index) => !isRedeclared(copy) && copies.findIndex(({ member }) => member === copy.member) === index,
  );
}

export function isRuleMetadata(entry: Entry): boolean {
  return entry.type === ENTRY_TYPE;
}

function metadataOf(entry: Entry): RuleMetadata | undefined {
  return isRuleMetadata(entry) ? entry.constraints[0] : undefined;
}

function conditionsOf(type: Class, member: string): Entry[] {
  return entriesOf(type, member).filter((entry) => entry.type === CONDITION);
}

function skips({ propertyName, constraints: [applies] }: Entry, value: unknown): boolean {
  try {
    return !applies({ [propertyName]: value }, value) && applies({ [propertyName]: 1 }, 1);
  } catch {
    // It needs more than the member itself, so it is the application's own.
    return false;
  }
}
