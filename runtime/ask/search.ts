// The one walk over data that validate, assign, the readers and the schemas share.
import type { AnyObject } from "../install/properties.js";
import type { Failure } from "../rules/failure.js";
import { isArray } from "../rules/kinds.js";
import type { Rule } from "../rules/rule.js";
import { guardedTableOf, hasFixedBounds, isNested, prototypeOf, tableOf, type Nested } from "../data/table.js";
import { examineMember } from "./examine.js";
import { rethrowMisuse } from "./misuse.js";
import { childClassOf, childPlace, MAX_DEPTH, pathTo, Visits, type Place, type Step } from "./nesting.js";
import { Proposal } from "./proposal.js";
import {
  isInstanceOf,
  isPlainObject,
  isRecord,
  misshapen,
  notAnObject,
  UNREADABLE,
  UNREADABLE_WORDING,
  whatCame,
} from "./records.js";
import { membersInDoubt } from "./scan.js";
import { Tally, type Found } from "./tally.js";

export interface SearchHooks {
  /** Judges one member of one record, in place of `examineMember`. */
  examine?(rule: Rule, proposal: Proposal, record: AnyObject, isChild: boolean): readonly Failure[];
  /** The target that a child's data is laid over, in place of its class. */
  targetOf?(child: object, record: AnyObject): object;
  /** Whether to look at a nested member of one record. */
  follows?(nested: Nested, record: AnyObject, isChild: boolean): boolean;
}

/** What is wrong with `values` laid over `target`, children included. For an instance as it stands, pass it as both. */
export function search(target: object, values: unknown, hooks: SearchHooks = {}): Found[] {
  guardedTableOf(target);
  if (!isRecord(values, target)) {
    const violation = notAnObject(values);
    return [{ violation, detail: violation.message }];
  }
  const root = {
    target,
    record: values,
    proposal: new Proposal(target, values === target ? undefined : values),
    depth: 0,
  };
  const inOrder = new Search(root, hooks);
  const found = inOrder.run();
  // Among objects that refer to each other, the first way to a child may be far longer than the shortest.
  return inOrder.isTooDeep ? new Search(root, hooks, []).run() : found;
}

class Search {
  isTooDeep = false;
  private readonly tally = new Tally();
  private visits: Visits | undefined;

  /** With a `queue` it goes level by level, and otherwise in declaration order. */
  constructor(
    private readonly root: Place,
    private readonly hooks: SearchHooks,
    private readonly queue?: Place[],
  ) {}

  run(): Found[] {
    this.visit(this.root);
    if (this.queue) for (const place of this.queue) this.visit(place);
    return this.tally.list();
  }

  private visit(place: Place): void {
    const { hooks, tally } = this;
    const { record, proposal, from } = place;
    for (const member of hooks.examine ? tableOf(place.target).members : membersInDoubt(proposal)) {
      if (tally.isFull) return;
      if (!isNested(member)) this.judge(place, member);
      else if (hooks.follows?.(member, record, !!from) ?? true) this.follow(place, member);
    }
  }

  private judge({ record, proposal, from }: Place, rule: Rule): void {
    if (from && this.hasNoRoomFor(rule, record)) return;
    const findings = this.hooks.examine?.(rule, proposal, record, !!from) ?? examineMember(rule, proposal);
    for (const { violation, detail } of findings) {
      if (!this.tally.add({ violation, detail, rule }) || !from) continue;
      violation.path = [...pathTo(from), rule.member];
      if (violation.index !== undefined) violation.path.push(violation.index);
    }
  }

  /** Wording a violation takes microseconds, which is too long for a million that will not be listed. */
  private hasNoRoomFor(rule: Rule, record: AnyObject): boolean {
    const { hooks, tally } = this;
    if (rule.mode === "warn") return tally.hasEnoughWarnings && hasFixedBounds(rule);
    // A hook may find fault with any value.
    return tally.hasEnoughCurable && !hooks.examine && isAtWorstCurable(rule, record);
  }

  private follow(parent: Place, nested: Nested): void {
    const step: Step = { parent, nested };
    let held: unknown;
    try {
      held = parent.proposal.valueFor(nested.member);
    } catch (error) {
      rethrowMisuse(error);
      held = UNREADABLE;
    }
    if (held === UNREADABLE) return this.refuse(step, undefined, UNREADABLE_WORDING);
    if (held == null) return;
    const child = childClassOf(nested);
    if (!isArray(held) || nested.isArray === false) {
      return nested.isArray
        ? this.refuse(step, held, `must be an array, got ${whatCame(held)}`)
        : this.enter(step, child, held);
    }
    if (!this.isFirstVisit(child, held)) return;
    for (let index = 0; index < held.length && !this.tally.isFull; index++) {
      if (held[index] != null) this.enter({ parent, nested, index }, child, held[index]);
    }
  }

  private enter(step: Step, child: object, record: unknown): void {
    if (!isRecord(record, child)) return this.refuse(step, record, `must be an object, got ${whatCame(record)}`);
    const { root, hooks, queue } = this;
    const isRoot = (record === root.record || record === root.target) && isKindOf(root.target, child);
    if (isRoot || !this.isFirstVisit(child, record)) return;
    if (step.parent.depth >= MAX_DEPTH) {
      if (!this.isTooDeep) this.refuse(step, record, `is nested more than ${MAX_DEPTH} levels deep`);
      this.isTooDeep = true;
      return;
    }
    const place = childPlace(step, child, record, () => hooks.targetOf?.(child, record) ?? child);
    if (queue) queue.push(place);
    else this.visit(place);
  }

  private isFirstVisit(child: object, data: object): boolean {
    return (this.visits ??= new Visits()).add(child, data);
  }

  private refuse(step: Step, value: unknown, text: string): void {
    const { nested, index } = step;
    const message = `${nested.member}${index === undefined ? "" : `[${index}]`} ${text}`;
    const violation = misshapen(nested.member, value, message);
    if (index !== undefined) violation.index = index;
    violation.path = pathTo(step);
    this.tally.add({ violation, detail: message });
  }
}

/** A finite number always has a nearest value between fixed bounds. */
function isAtWorstCurable(rule: Rule, record: AnyObject): boolean {
  const { mode, kind, each, compare, step } = rule;
  if (mode !== "clamp" || kind !== "number" || each || compare || step || !hasFixedBounds(rule)) return false;
  return isPlainObject(record) && Number.isFinite(Object.getOwnPropertyDescriptor(record, rule.member)?.value);
}

function isKindOf(target: object, child: object): boolean {
  const prototype = prototypeOf(target)!;
  return prototype === prototypeOf(child) || isInstanceOf(child, prototype);
}
