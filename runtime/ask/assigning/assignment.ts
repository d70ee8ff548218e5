// What the values alone decide is judged before anything is written. A member whose bound a hand-written setter may
// move waits for that setter. The real instance has the last word, and a failure at any point undoes every write.
import type { AnyObject } from "../../install/properties.js";
import type { Rule } from "../../rules/rule.js";
import { hasFixedBounds } from "../../data/table.js";
import { clampedWithin, examineMember, sidesFor } from "../examine.js";
import type { Member } from "../state/members.js";
import { Proposal } from "../proposal.js";
import { selfBoundsOf } from "../read-bounds.js";
import { search } from "../search.js";
import type { Found } from "../tally.js";
import { announceAll, againstFixedSides, refuseErrors, type Verdict } from "./verdicts.js";
import { waitingAmong } from "./waiting.js";
import { Writer } from "./writer.js";

export class Assignment {
  private readonly proposal: Proposal;
  private readonly writer: Writer;
  /** The rules of the given members. */
  private readonly rules = new Map<PropertyKey, Rule>();
  /** The given members that have a hand-written setter. */
  private readonly setters = new Map<PropertyKey, Member>();
  private readonly clamped = new Set<Rule>();

  /** Each key leaves `pending` as it is written. */
  constructor(
    private readonly instance: AnyObject,
    private readonly pending: AnyObject,
  ) {
    this.proposal = new Proposal(instance, pending, true);
    this.writer = new Writer(instance, pending, this.rules, this.setters);
    for (const rule of this.proposal.table.rules) if (rule.member in pending) this.rules.set(rule.member, rule);
    for (const key of Reflect.ownKeys(pending)) {
      const member = this.proposal.memberOf(key);
      if (member.form === "setter") this.setters.set(key, member);
    }
  }

  run(): void {
    try {
      if (this.setters.size > 0) this.writer.journal.keepProperties();
      this.proceed([...this.rules.values()], this.faultsOfChildren());
      this.verify();
    } catch (error) {
      this.writer.journal.undo();
      throw error;
    }
  }

  private faultsOfChildren(): Found[] {
    const { instance, pending, proposal } = this;
    if (!proposal.table.nested.some(({ member }) => member in pending)) return [];
    return search(instance, pending, {
      examine: (rule, state, _record, isChild) => (isChild ? examineMember(rule, state) : []),
      follows: ({ member }, _record, isChild) => isChild || member in pending,
    });
  }

  /** Judges and writes all that need not wait, and then the rest. */
  private proceed(unjudged: Rule[], ofChildren: Found[] = []): void {
    const { pending, proposal } = this;
    const setters = new Map([...this.setters].filter(([key]) => key in pending));
    const waiting = waitingAmong(unjudged, setters, proposal);
    const ready = unjudged.filter((rule) => !waiting.includes(rule));
    const { cured, verdicts } = this.clamp(ready);
    const provisional = waiting.map((rule) => againstFixedSides(rule, pending[rule.member]));
    refuseErrors(proposal.table, [...verdicts, ...provisional], ofChildren);
    announceAll([...cured, ...verdicts]);

    const hasAdvanced = this.writer.writeAllBut(waiting);
    if (this.writer.isDone) return;
    if (hasAdvanced) this.proceed(waiting);
    else if (waiting.length > 0) this.writeThenClamp(waiting);
    else this.writer.writeRefused();
  }

  /** Clamps pending values once, in declaration order. Gives what that cured, and how each member then stands. */
  private clamp(rules: Rule[]): { cured: Verdict[]; verdicts: Verdict[] } {
    const { pending, proposal } = this;
    const verdictOn = (rule: Rule): Verdict => {
      const value = pending[rule.member];
      return { rule, value, sides: sidesFor(rule, value, proposal) };
    };
    const cured: Verdict[] = [];
    const verdicts = rules.map((rule) => {
      const verdict = verdictOn(rule);
      const value = rule.mode === "clamp" ? clampedWithin(rule, verdict.value, verdict.sides) : verdict.value;
      if (Object.is(value, verdict.value)) return verdict;
      cured.push(verdict);
      this.clamped.add(rule);
      return { ...verdict, value: (pending[rule.member] = value) };
    });
    // A bound is read again only if a later clamp may have moved it, as it may also read a clock.
    const lastCured = rules.indexOf(cured[cured.length - 1]?.rule);
    const isStale = (rule: Rule, index: number): boolean => index < lastCured && selfBoundsOf(rule).length > 0;
    return {
      cured,
      verdicts: verdicts.map((each, index) => (isStale(each.rule, index) ? verdictOn(each.rule) : each)),
    };
  }

  /** For setters that move each other's bounds: only the state after all of them tells what is in range. */
  private writeThenClamp(waiting: Rule[]): void {
    const { instance, pending } = this;
    const given = { ...pending };
    for (const rule of waiting) pending[rule.member] = againstFixedSides(rule, given[rule.member]).value;
    this.writer.writeRest();

    const state = new Proposal(instance);
    for (const rule of waiting.filter(({ mode }) => mode === "clamp" || mode === "warn")) {
      const value = given[rule.member];
      const sides = sidesFor(rule, value, state);
      announceAll([{ rule, value, sides }]);
      const cured = rule.mode === "clamp" ? clampedWithin(rule, value, sides) : value;
      if (!Object.is(cured, this.writer.written.get(rule.member))) this.writer.write(rule.member, cured);
    }
  }

  /** Setters, decorators and proxies may have stored something else than was planned. */
  private verify(): void {
    for (const receiver of this.writer.journal.receivers) {
      const state = new Proposal(receiver);
      const verdicts: Verdict[] = [];
      for (const rule of this.rules.values()) {
        if (rule.mode === "warn") continue;
        const written = this.writer.written.get(rule.member);
        const value = this.writer.isReadable(rule.member) ? state.valueFor(rule.member) : written;
        if (Object.is(value, written) && this.isBeyondDoubt(rule, receiver)) continue;
        verdicts.push({ rule, value, sides: sidesFor(rule, value, state) });
      }
      refuseErrors(state.table, verdicts);
    }
  }

  /** Whether a value that was stored as planned needs no second look. One clamped to the time of day would fail it. */
  private isBeyondDoubt(rule: Rule, receiver: object): boolean {
    const mayHaveMoved = selfBoundsOf(rule).length > 0 && (this.setters.size > 0 || receiver !== this.instance);
    return (hasFixedBounds(rule) && this.setters.size === 0) || (this.clamped.has(rule) && !mayHaveMoved);
  }
}
