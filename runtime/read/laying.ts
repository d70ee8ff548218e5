// The first pass over data: it reads and clamps each record, and reports nothing. What it cannot read stays in place.
import { clampedValue } from "../ask/examine.js";
import { childClassOf, MAX_DEPTH } from "../ask/nesting.js";
import { rangeOf } from "../ask/ranges-of.js";
import { readBounds } from "../ask/read-bounds.js";
import { isInstanceOf, isPlainObject, isRecord } from "../ask/records.js";
import { MAX_VIOLATIONS } from "../ask/tally.js";
import type { AnyObject } from "../install/properties.js";
import { takesClassOfValue } from "../rules/fit.js";
import { failureReason } from "../rules/judge.js";
import { isArray, kindOf } from "../rules/kinds.js";
import type { Rule } from "../rules/rule.js";
import { nestedOf, prototypeOf, tableOf, type Nested } from "../data/table.js";
import type { Kind } from "../types.js";
import { examineAbsent } from "./absent.js";
import { isReadyNumber, readMember, type MemberReading } from "./member.js";
import { givenIn, Overlay } from "./overlay.js";
import type { Settings } from "./settings.js";
import { isWhole } from "../parse/display.js";

/** A record or an array that has been met. It is open until all that it holds has been laid. */
interface Visit {
  overlay: { current: object; copy(): object };
  isOpen: boolean;
}

type Unread = [Rule, MemberReading][];

export class Laying {
  /** False if nothing had to be read. A cycle alone makes copies too. */
  hasChanged = false;
  /** The next two are keyed by the record that takes the original's place. */
  readonly unread = new Map<object, Map<Rule, MemberReading>>();
  readonly originals = new Map<object, AnyObject>();
  private readonly visits = new Map<object | null, Map<object, Visit>>();
  private readonly deferred: Overlay[] = [];
  private hasShared = false;
  private failingChildren = 0;

  /** With `ownOnly`, just the top record's members are handed on: not what is unreadable there, and no child. */
  constructor(
    private readonly settings: Settings,
    private readonly ownOnly: boolean,
  ) {}

  /** `record` is `data`, or the part of it that counts. */
  top(target: object, record: AnyObject, data: AnyObject): Overlay {
    const overlay = new Overlay(target, record);
    if (nestedOf(target).length > 0) this.open(target, data, overlay);
    this.lay(overlay, 0);
    // In a tree they are too deep indeed. Where objects are shared, there may be a shorter way to them.
    if (this.hasShared) for (const deep of this.deferred) this.lay(deep, 1);
    return overlay;
  }

  /** What a child that has been laid is judged over. */
  targetOf(child: object, record: AnyObject): object {
    const overlay = this.visitsAs(child).get(this.originals.get(record) ?? record)?.overlay;
    return overlay instanceof Overlay ? overlay.target : this.defaultsOf(child, record);
  }

  private lay(overlay: Overlay, depth: number): void {
    const { rules, nested } = tableOf(overlay.target);
    const unread: Unread = [];
    // A member of unknown kind may learn it from one that has been read.
    for (const rule of rules) if (rule.kind) this.read(overlay, rule, depth, unread);
    for (const rule of rules) if (!rule.kind) this.read(overlay, rule, depth, unread);
    for (const member of nested) this.follow(overlay, member, depth + 1);
    if (this.settings.clamp && (depth === 0 || !this.ownOnly)) {
      const isRead = (rule: Rule): boolean => !unread.some(([failed]) => failed === rule);
      for (const rule of rules) if (rule.mode === "clamp" && isRead(rule)) this.clamp(overlay, rule, depth);
    }

    const { target, current, original } = overlay;
    const hasFault = unread.some(([rule]) => rule.mode !== "warn");
    if (depth > 0 && (hasFault || isSureToFail(target, current, rules))) this.failingChildren++;
    if (current !== original) this.originals.set(current, original);
    // The same record may have been met as another class.
    if (unread.length > 0) this.unread.set(current, new Map([...(this.unread.get(current) ?? []), ...unread]));
  }

  private read(overlay: Overlay, rule: Rule, depth: number, unread: Unread): void {
    const given = givenIn(overlay.original, rule.member);
    const { source, notation, zone, parsers } = this.settings;
    if (given === undefined || (!rule.each && isReadyNumber(rule, given, source))) return;
    const parse = parsers.get(rule.member);
    // Such limits are plain numbers or dates until a value gives them its class.
    const isCustom = takesClassOfValue(rule) && (parse || !source.isAllText);
    const kind = rule.kind ?? (isCustom ? "custom" : kindFromBounds(rule, overlay));
    const wanted = { kind, isWhole: isWhole(rule), notation, zone, parse };
    const reading = readMember(rule, given, wanted, source);
    if (reading.faults.length === 0) return this.change(overlay, rule.member, given, reading.value);
    unread.push([rule, reading]);
    if (this.ownOnly && depth === 0) overlay.set(rule.member, undefined);
  }

  private clamp(overlay: Overlay, rule: Rule, depth: number): void {
    const { target, current } = overlay;
    const proposal = overlay.proposal();
    let value = givenIn(current, rule.member);
    if (value === undefined && typeof target !== "function") {
      if (this.settings.partial && depth === 0 && examineAbsent(rule, target, proposal).length === 0) return;
      value = givenIn(target as AnyObject, rule.member);
    }
    this.change(overlay, rule.member, value, clampedValue(rule, value, proposal));
  }

  private change(overlay: Overlay, member: string, from: unknown, to: unknown): void {
    if (Object.is(from, to)) return;
    overlay.set(member, to);
    this.hasChanged = true;
  }

  private follow(overlay: Overlay, nested: Nested, depth: number): void {
    const held = givenIn(overlay.original, nested.member);
    if (held === "" && this.settings.source.dropsEmpty) return this.change(overlay, nested.member, held, undefined);
    const holdsArray = isArray(held);
    if (held == null || holdsArray !== (nested.isArray ?? holdsArray)) return;
    const child = childClassOf(nested);
    const laid = holdsArray ? this.children(child, held, depth) : this.child(child, held, depth);
    if (!Object.is(laid, held)) overlay.set(nested.member, laid);
  }

  private children(child: object, held: unknown[], depth: number): object {
    const met = this.metBefore(child, held);
    if (met) return met;
    const list = { current: held, copy: () => (list.current === held ? (list.current = held.slice()) : list.current) };
    const visit = this.open(child, held, list);
    // The search stops at its limit too, before it comes to the rest.
    for (let index = 0; index < held.length && this.failingChildren < MAX_VIOLATIONS; index++) {
      const laid = this.child(child, held[index], depth);
      if (!Object.is(laid, held[index])) list.copy()[index] = laid;
    }
    visit.isOpen = false;
    return list.current;
  }

  private child(child: object, record: unknown, depth: number): unknown {
    if (!isRecord(record, child) || this.isReady(child, record)) return record;
    const met = this.metBefore(child, record);
    if (met) return met;
    const overlay = new Overlay(isInstanceOf(child, record) ? record : this.defaultsOf(child, record), record);
    const visit = this.open(child, record, overlay);
    if (depth > MAX_DEPTH) {
      this.deferred.push(overlay);
      return overlay.copy();
    }
    this.lay(overlay, depth);
    visit.isOpen = false;
    return overlay.current;
  }

  /** Whether laying would change nothing in a child, and find nothing. An array may hold a million of them. */
  private isReady(child: object, record: AnyObject): boolean {
    const { source, clamp, defaultsOf } = this.settings;
    if (defaultsOf || (clamp && !this.ownOnly) || !isPlainObject(record)) return false;
    const { rules, nested } = tableOf(child);
    const needsNoReading = (rule: Rule): boolean => {
      const given = givenIn(record, rule.member);
      return given === undefined || (!rule.each && isReadyNumber(rule, given, source));
    };
    // One that fails must be counted, so that laying can stop at the limit.
    return nested.length === 0 && rules.every(needsNoReading) && !isSureToFail(child, record, rules);
  }

  private defaultsOf(child: object, record: AnyObject): object {
    return this.settings.defaultsOf?.(child as new () => object, record) ?? child;
  }

  private open(target: object, data: object, overlay: Visit["overlay"]): Visit {
    const visit = { overlay, isOpen: true };
    this.visitsAs(target).set(data, visit);
    return visit;
  }

  /** What stands for `data`. In a cycle it may yet change, so it has to be the copy. */
  private metBefore(child: object, data: object): object | undefined {
    const visit = this.visitsAs(child).get(data);
    if (visit) this.hasShared = true;
    return visit?.isOpen ? visit.overlay.copy() : visit?.overlay.current;
  }

  private visitsAs(target: object): Map<object, Visit> {
    const prototype = prototypeOf(target);
    if (!this.visits.has(prototype)) this.visits.set(prototype, new Map());
    return this.visits.get(prototype)!;
  }
}

/** Whether the record has an error that no clamp would cure, as far as fixed bounds tell. */
function isSureToFail(target: object, record: AnyObject, rules: readonly Rule[]): boolean {
  return rules.some((rule) => {
    if (rule.mode === "warn" || rule.each || rule.bounds || rule.minOf || rule.maxOf) return false;
    const value = givenIn(record, rule.member);
    // An instance may have a value of its own.
    if (value === undefined && typeof target !== "function") return false;
    const reason = failureReason(rule, value, rule.min, rule.max);
    return rule.mode === "clamp" ? reason === "type" || reason === "required" : reason !== undefined;
  });
}

function kindFromBounds(rule: Rule, overlay: Overlay): Kind | undefined {
  const known = rangeOf(rule, overlay.target).kind;
  if (known) return known;
  const [min, max] = readBounds(rule, overlay.proposal());
  const kind = kindOf(min) ?? kindOf(max);
  // Text may be a sibling that has not been read yet.
  return kind === "string" ? undefined : kind;
}
