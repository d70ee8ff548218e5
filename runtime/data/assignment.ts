// One `assign`. What the values alone decide is checked before anything is written. A member whose bound a hand-written
// setter may move waits for that setter. The real instance has the last word, and a failure undoes every write.
import { RangeViolationError } from "../error.js";
import type { AnyObject } from "../install/properties.js";
import { announce, isHeard } from "../rules/report.js";
import type { Failure, Rule } from "../rules/rule.js";
import { boundsForValue, fixedBoundsOf } from "./bounds.js";
import { clampValue, forEachFailure, isAllowed, type ResolvedBounds } from "./check-value.js";
import { Clamper } from "./clamp.js";
import { writeApproved } from "./in-place.js";
import type { Member } from "./members.js";
import { PendingState, stateOf } from "./pending-state.js";
import { hasFixedBounds, selfBoundsOf, tableOf } from "./table.js";
import { Undo } from "./undo.js";
import { ViolationList } from "./violations.js";
import { inWriteOrder, rulesThatWait } from "./write-order.js";

const NAMED_IN_MESSAGE = 10;

/** A value, and the bounds that it is checked against. */
interface Check {
  rule: Rule;
  value: unknown;
  bounds: ResolvedBounds;
}

export class Assignment {
  /** The key whose write was tried last. */
  lastKey: PropertyKey | undefined;
  private readonly state: PendingState;
  private readonly clamper: Clamper;
  /** Made before the first write. */
  private undo!: Undo;
  /** The rules of the given members. */
  private readonly rules: Rule[];
  /** The given members that have a hand-written setter. */
  private readonly setters = new Map<PropertyKey, Member>();
  private readonly written = new Map<PropertyKey, unknown>();
  /** The keys whose setter has thrown once. */
  private readonly refused = new Set<PropertyKey>();
  /** The instance, and any other object whose check a write has skipped. */
  private readonly receivers = new Set<object>();

  /** Each key leaves `pending` as it is written. With `isSilent`, no hook is called and no warning printed. */
  constructor(
    private readonly instance: AnyObject,
    private readonly pending: AnyObject,
    private readonly options: { isSilent?: boolean } = {},
  ) {
    const table = tableOf(instance);
    this.state = new PendingState(table, instance, pending, { isTrusted: true, ownsValues: true, canWrite: true });
    this.clamper = new Clamper(this.state);
    this.rules = table.rules.filter(({ member }) => this.state.isGiven(member));
    for (const key of Reflect.ownKeys(pending)) {
      const member = this.state.memberOf(key);
      if (member.form === "setter") this.setters.set(key, member);
    }
    this.receivers.add(instance);
  }

  /** `ofChildren` is what is wrong with the given children. */
  run(ofChildren: Failure[] = []): void {
    const { instance, pending, state } = this;
    let waiting = this.checkUnlessWaiting(this.rules, ofChildren);
    // The bound of a member that waits is read after the writes, and may cache them.
    const runsCode = this.setters.size + waiting.length > 0;
    this.undo = new Undo(state.table, instance, Reflect.ownKeys(pending), runsCode, (key) => this.isReadable(key));
    try {
      while (this.writeAllBut(waiting) && waiting.length > 0) waiting = this.checkUnlessWaiting(waiting);
      this.writeRest(waiting);
      this.verify();
    } catch (error) {
      this.undo.run();
      throw error;
    }
  }

  /** Clamps and checks the rules that need not wait, and returns those that must. */
  private checkUnlessWaiting(rules: Rule[], ofChildren: Failure[] = []): Rule[] {
    const { state, pending, clamper } = this;
    const setters = [...this.setters].filter(([key]) => state.isGiven(key));
    const afterSetters = setters.length > 0 ? rulesThatWait(rules, setters, state) : [];
    const ready = rules.filter((rule) => !afterSetters.includes(rule));

    const clamped = ready.flatMap((rule): Check | [] => {
      const value = pending[rule.member];
      return rule.mode === "clamp" && clamper.clamp(rule) ? { rule, value, bounds: clamper.usedBounds.get(rule)! } : [];
    });
    const checks = ready
      .map((rule) => this.checkOf(rule, pending[rule.member], state))
      .filter(({ bounds }) => !bounds.needsWrite);
    const waiting = rules.filter((rule) => !checks.some((check) => check.rule === rule));
    for (const rule of waiting) clamper.usedBounds.delete(rule);
    this.refuseErrors(
      [...checks, ...waiting.map((rule) => againstFixedBounds(rule, pending[rule.member]))],
      ofChildren,
    );
    this.announceAll([...clamped, ...checks]);
    return waiting;
  }

  private checkOf(rule: Rule, value: unknown, state: PendingState): Check {
    const isSame = state.instance === this.instance || selfBoundsOf(rule).length === 0;
    return { rule, value, bounds: (isSame && this.clamper.usedBounds.get(rule)) || boundsForValue(rule, state, value) };
  }

  /** False if nothing could be written. */
  private writeAllBut(waiting: Rule[]): boolean {
    const count = this.written.size;
    const keys = Reflect.ownKeys(this.pending);
    for (const key of this.setters.size > 0 ? inWriteOrder(keys, this.rules, this.state) : keys) {
      if (this.refused.has(key) || waiting.some(({ member }) => member === key)) continue;
      try {
        this.write(key, this.pending[key]);
      } catch (error) {
        if (!this.setters.has(key) && !(error instanceof RangeViolationError)) throw error;
        this.refused.add(key);
      }
    }
    return this.written.size > count;
  }

  /** These wait for each other, or for a setter that has thrown. Only the state after all tells what is in range. */
  private writeRest(waiting: Rule[]): void {
    const { instance, pending, setters } = this;
    const given = waiting.map(({ member }) => pending[member]);
    for (const rule of waiting) pending[rule.member] = againstFixedBounds(rule, pending[rule.member]).value;
    this.writeAllBut(waiting.filter(({ member }) => !setters.has(member)));
    this.writeAllBut([]);
    for (const key of this.refused) this.write(key, pending[key]);

    waiting.forEach((rule, index) => {
      const { member, mode } = rule;
      const check = this.checkOf(rule, given[index], stateOf(instance));
      if (mode === "clamp" || mode === "warn") this.announceAll([check]);
      const value = mode === "clamp" ? clampValue(rule, check.value, check.bounds) : check.value;
      // A setter that was tried again may have written over it.
      if (!Object.is(value, setters.has(member) ? this.written.get(member) : instance[member]))
        this.write(member, value);
      if (mode === "clamp" && selfBoundsOf(rule).length === 0) this.clamper.usedBounds.set(rule, check.bounds);
    });
  }

  private write(key: PropertyKey, value: unknown): void {
    const { usedBounds } = this.clamper;
    const rule = this.rules.find(({ member }) => member === key);
    this.lastKey = key;
    this.undo.note(key, value);
    this.receivers.add(writeApproved(this.instance, key, value, rule));
    this.written.set(key, value);
    delete this.pending[key];
    if (!this.setters.has(key)) return;
    for (const each of usedBounds.keys()) if (selfBoundsOf(each).length > 0) usedBounds.delete(each);
  }

  /** Setters, decorators and proxies may have stored something else than was planned. */
  private verify(): void {
    for (const receiver of this.receivers) {
      const state = stateOf(receiver);
      const valueOf = ({ member }: Rule): unknown =>
        this.isReadable(member) ? state.valueOf(member) : this.written.get(member);
      const binding = this.rules.filter(({ mode }) => mode !== "warn");
      this.refuseErrors(binding.map((rule) => this.checkOf(rule, valueOf(rule), state)));
    }
  }

  private isReadable(key: PropertyKey): boolean {
    return !this.setters.has(key) || this.setters.get(key)!.descriptor?.get !== undefined;
  }

  private announceAll(checks: Check[]): void {
    if (this.options.isSilent) return;
    // Warn mode without a hook is heard only once.
    for (const { rule, value, bounds } of checks)
      if (isHeard(rule))
        forEachFailure(
          rule,
          value,
          bounds,
          (failure) => announce(rule, failure),
          () => isHeard(rule),
        );
  }

  /** Throws one error for all that is not a warning, in declaration order. */
  private refuseErrors(checks: Check[], ofChildren: Failure[] = []): void {
    const failed = checks.filter(({ rule, value, bounds }) => rule.mode !== "warn" && !isAllowed(rule, value, bounds));
    const errorsOfChildren = ofChildren.filter(({ violation }) => violation.mode !== "warn");
    if (failed.length + errorsOfChildren.length === 0) return;

    this.announceAll(failed);
    const list = new ViolationList();
    const add = (failure: Failure): void => list.add(failure);
    for (const member of this.state.table.members) {
      const check = failed.find(({ rule }) => rule === member);
      if (check) forEachFailure(check.rule, check.value, check.bounds, add, (severity) => list.hasRoomFor(severity));
      else if ("child" in member)
        errorsOfChildren.filter(({ violation }) => violation.path![0] === member.member).forEach(add);
    }
    const failures = list.toArray();
    const named = failures.slice(0, NAMED_IN_MESSAGE).map(({ detail }) => detail);
    const rest = failures.length - named.length;
    if (rest > 0) named.push(`and ${list.isFull ? "at least " : ""}${rest} more`);
    throw new RangeViolationError(
      failures.map(({ violation }) => violation),
      named.join("; "),
    );
  }
}

/** What can be said of a value whose changing bounds are not known yet, once a clamp has done what it can. */
function againstFixedBounds(rule: Rule, value: unknown): Check {
  // Wrapping takes both bounds.
  const bounds = rule.wrap && !hasFixedBounds(rule) ? { min: null, max: null } : fixedBoundsOf(rule);
  return { rule, bounds, value: rule.mode === "clamp" ? clampValue(rule, value, bounds) : value };
}
