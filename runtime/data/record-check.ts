// The three steps for the guarded members of one record: read, clamp and check.
import type { AnyObject } from "../install/properties.js";
import { precisionOf, type DisplayFormat } from "../parse/display.js";
import { describe } from "../rules/failure.js";
import { failureReason } from "../rules/judge.js";
import { isArray } from "../rules/kinds.js";
import type { Failure, Rule } from "../rules/rule.js";
import type { Violation } from "../types.js";
import { boundsForValue, resolveBounds } from "./bounds.js";
import { clampValue, forEachFailure, isAllowed, type ResolvedBounds } from "./check-value.js";
import { Clamper } from "./clamp.js";
import { stateOf, type PendingState } from "./pending-state.js";
import { readValue, type ReadValue } from "./read-value.js";
import { isPlainObject, valueIn } from "./records.js";
import { listOfRows } from "./rows.js";
import type { Reader } from "./sources.js";
import { isNested, selfBoundsOf, type Nested } from "./table.js";
import { ViolationList } from "./violations.js";
import { rangeMessage, parseMessage } from "./wording.js";

export type Path = readonly (string | number)[];

export class RecordCheck {
  hasChanged = false;
  /** The record as it came. */
  private readonly original: AnyObject;
  /** Only for the members that have errors or rows. */
  private readings: Map<Rule, ReadValue> | undefined;
  private clamper: Clamper | undefined;

  /** `path` leads to the record, and is empty for the top one. */
  constructor(
    private readonly state: PendingState,
    private readonly reader: Reader | undefined,
    private readonly path: Path,
    private readonly isPartial: boolean,
  ) {
    this.original = state.data;
  }

  /** Converts the given values. What cannot be converted is removed with `dropsErrors`, and otherwise stays. */
  read(members: readonly (Rule | Nested)[], dropsErrors: boolean): void {
    if (this.reader!.source.isAllText) this.readKeptRows();
    // A member of unknown kind may learn it from one that has been read.
    for (const rule of members) if (!isNested(rule) && rule.kind) this.readMember(rule, dropsErrors);
    for (const rule of members) if (!isNested(rule) && !rule.kind) this.readMember(rule, dropsErrors);
  }

  /** `tags[0]` and `tags[1]` make an array also where the member is only kept. */
  private readKeptRows(): void {
    const { state } = this;
    for (const key of state.scope.kept?.keys() ?? []) {
      const given = valueIn(state.data, key);
      if (isPlainObject(given) && !state.table.names.has(key)) state.set(key as string, listOfRows(given));
    }
  }

  private readMember(rule: Rule, dropsErrors: boolean): void {
    const { state } = this;
    const given = valueIn(state.data, rule.member);
    if (given === undefined) return;
    const reading = readValue(rule, given, state, this.reader!);
    if (reading.errors || reading.indexes) (this.readings ??= new Map()).set(rule, reading);
    if (reading.errors ? !dropsErrors : Object.is(reading.value, given)) return;
    state.set(rule.member, reading.errors ? undefined : reading.value);
    this.hasChanged = true;
  }

  clamp(members: readonly (Rule | Nested)[]): void {
    for (const rule of members) {
      if (isNested(rule) || rule.mode !== "clamp") continue;
      this.clamper ??= new Clamper(this.state);
      if (this.readings?.get(rule)?.errors || (this.isLeftOut(rule) && this.newFailures(rule).length === 0)) continue;
      if (this.clamper.clamp(rule)) this.hasChanged = true;
    }
  }

  /**
   * The children's violations are in `list` already, so `positions` says where those of each member belong.
   * With `canWait`, a rule whose bound only writing the values would show is not checked, but returned.
   */
  check(
    members: readonly (Rule | Nested)[],
    list: ViolationList,
    positions?: readonly number[],
    canWait = false,
  ): { failed: string[]; waiting: Rule[] } {
    const failed: string[] = [];
    const waiting: Rule[] = [];
    const end = list.length;
    members.forEach((rule, index) => {
      if (isNested(rule)) return;
      const followers = end - (positions?.[index] ?? end);
      const into = followers > 0 ? new ViolationList() : list;
      const { errorCount } = into;
      if (!this.checkMember(rule, into, canWait)) waiting.push(rule);
      if (into.errorCount > errorCount) failed.push(rule.member);
      if (into !== list) list.insert(list.length - followers, into);
    });
    return { failed, waiting };
  }

  private checkMember(rule: Rule, list: ViolationList, canWait: boolean): boolean {
    const { state } = this;
    const reading = this.readings?.get(rule);
    const report = (failure: Failure): void => list.add(this.worded(rule, failure, false));
    if (reading?.errors) {
      this.checkUnread(rule, reading, list);
    } else if (this.isLeftOut(rule)) {
      this.newFailures(rule).forEach(report);
    } else {
      // The default of a child that is being built does not meet `required`.
      const isMissing = rule.required && state.scope.isChild && !state.isGiven(rule.member);
      const value = isMissing ? undefined : state.valueOf(rule.member);
      const bounds = this.clamper?.usedBounds.get(rule) ?? boundsForValue(rule, state, value);
      if (bounds.needsWrite && canWait) return false;
      if (!isAllowed(rule, value, bounds))
        forEachFailure(rule, value, bounds, report, (severity) => list.hasRoomFor(severity), reading?.indexes);
    }
    return true;
  }

  private isLeftOut({ member }: Rule): boolean {
    return this.isPartial && valueIn(this.state.data, member) === undefined;
  }

  /** A PATCH answers only for what it changes: a member that it leaves out may have been out of range all along. */
  private newFailures(rule: Rule): Failure[] {
    const { state } = this;
    const stored = selfBoundsOf(rule).length > 0 ? state.valueOf(rule.member) : undefined;
    if (stored == null) return [];
    const bounds = boundsForValue(rule, state, stored);
    if (isAllowed(rule, stored, bounds)) return [];

    const { min, max, isUnknown } = resolveBounds(rule, stateOf(state.instance!), stored);
    const wasWrongType = rule.each ? !isArray(stored) : !isUnknown && failureReason(rule, stored, min, max) === "type";
    return failuresOf(rule, stored, bounds).filter(({ violation: { reason, value, index } }) => {
      // Values that spoil a bound count against the whole member. So do values that mend one and find it broken.
      if (reason === "type" && index === undefined) return !isUnknown && !wasWrongType;
      return isUnknown || !failureReason(rule, value, min, max);
    });
  }

  /** An element that cannot be read does not hide one that is out of range. */
  private checkUnread(rule: Rule, { value, errors, indexes }: ReadValue, list: ViolationList): void {
    const bounds = resolveBounds(rule, this.state);
    const failures = errors!.map(({ given, expected, index }) => {
      const facts = { reason: "type", value: given, min: bounds.min, max: bounds.max, index } as const;
      // The member's own message speaks of the range, which would not help.
      const failure = describe(expected ? { ...rule, message: undefined } : rule, facts, expected);
      return this.worded(rule, failure, expected !== undefined);
    });
    if (value !== undefined) {
      const unread = new Set(errors!.map(({ index }) => index));
      const elements = this.clamper && rule.mode === "clamp" ? clampValue(rule, value, bounds) : value;
      for (const failure of failuresOf(rule, elements, bounds, indexes))
        if (!unread.has(failure.violation.index)) failures.push(this.worded(rule, failure, false));
    }
    for (const each of failures.sort((a, b) => (a.violation.index ?? -1) - (b.violation.index ?? -1))) list.add(each);
  }

  private worded(rule: Rule, failure: Failure, isUnread: boolean): Failure {
    const { path, reader } = this;
    const { violation } = failure;
    if (path.length > 0) violation.path = pathOf(path, violation);
    if (!reader) return failure;
    const audience = { messages: reader.messages, format: this.formatFor(violation, reader) };
    const message = (isUnread ? parseMessage : rangeMessage)(rule, violation, audience);
    return { ...failure, violation: { ...violation, message } };
  }

  private formatFor({ member, index }: Violation, reader: Reader): DisplayFormat | undefined {
    if (!reader.source.isTyped) return undefined;
    const given = valueIn(this.original, member);
    const typed = precisionOf(typeof given === "object" && given ? valueIn(given as AnyObject, index ?? 0) : given);
    const precision = typed === "day" && reader.hasTime?.(member) ? "minute" : typed;
    return { notation: reader.notation, zone: reader.zone, precision };
  }
}

export function pathOf(record: Path, { member, index }: Violation): (string | number)[] {
  return index === undefined ? [...record, member] : [...record, member, index];
}

/** As many as one call could list. */
function failuresOf(rule: Rule, value: unknown, bounds: ResolvedBounds, indexes?: number[]): Failure[] {
  const list = new ViolationList();
  forEachFailure(
    rule,
    value,
    bounds,
    (failure) => list.add(failure),
    (severity) => list.hasRoomFor(severity),
    indexes,
  );
  return list.toArray();
}
