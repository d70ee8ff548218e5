// Writes the values of one `assign`, in an order that its hand-written setters accept.
import { RangeViolationError } from "../../error.js";
import type { AnyObject } from "../../install/properties.js";
import type { Rule } from "../../rules/rule.js";
import { tableOf } from "../../data/table.js";
import type { Member } from "../state/members.js";
import { Journal } from "../state/writes.js";
import { possibleObstacles } from "./obstacles.js";

/** A setter that refuses in every order must not cost more than this many writes taken back. */
const MOST_TAKEN_BACK = 500;

export class Writer {
  readonly journal: Journal;
  readonly written = new Map<PropertyKey, unknown>();
  private failures: unknown[] = [];
  private takenBack = 0;

  /** Each key leaves `pending` as it is written. `rules` and `setters` are those of the given members. */
  constructor(
    private readonly instance: AnyObject,
    private readonly pending: AnyObject,
    private readonly rules: Map<PropertyKey, Rule>,
    private readonly setters: Map<PropertyKey, Member>,
  ) {
    this.journal = new Journal(instance);
  }

  get isDone(): boolean {
    return Reflect.ownKeys(this.pending).length === 0;
  }

  isReadable(key: PropertyKey): boolean {
    return !this.setters.has(key) || this.setters.get(key)!.descriptor?.get !== undefined;
  }

  write(key: PropertyKey, value: unknown): void {
    this.journal.write(key, value, this.rules.get(key), this.isReadable(key));
    this.written.set(key, value);
  }

  /** False if nothing could be written. A setter that refuses keeps its key pending: it may need a later one first. */
  writeAllBut(waiting: Rule[], first: PropertyKey[] = []): boolean {
    const { pending, rules, setters } = this;
    const left = Reflect.ownKeys(pending);
    const keys = first.length > 0 ? [...new Set([...first.filter((key) => key in pending), ...left])] : left;
    let hasAdvanced = false;
    this.failures = [];
    for (const key of keys) {
      if (waiting.includes(rules.get(key)!)) continue;
      try {
        this.write(key, pending[key]);
        delete pending[key];
        hasAdvanced = true;
      } catch (error) {
        if (!setters.has(key) && !(error instanceof RangeViolationError)) throw error;
        this.failures.push(error);
      }
    }
    return hasAdvanced;
  }

  /** Writes all that is pending, or throws what the first setter to refuse has thrown. */
  writeRest(): void {
    while (!this.isDone && this.writeAllBut([]));
    if (!this.isDone) this.writeRefused();
  }

  /** A setter that still refuses may have had to come before a key that is written already. */
  writeRefused(): void {
    const [failure] = this.failures;
    // A setter may be passing on the refusal of another member, whose hook has heard of it.
    const hooked = tableOf(this.instance).rules.filter((rule) => rule.mode === "throw" && rule.onViolation);
    const hooks = hooked.map((rule) => rule.onViolation);
    for (const rule of hooked) rule.onViolation = undefined;
    try {
      const seen = new Set<string>();
      while (!this.isDone) if (!this.makeWay(seen)) throw failure;
    } finally {
      hooked.forEach((rule, index) => (rule.onViolation = hooks[index]));
    }
  }

  /** True once other keys are refused than ever before, or none. `seen` lists the sets that have been. */
  private makeWay(seen: Set<string>): boolean {
    const { journal, pending, setters, written } = this;
    const refused = (): string => JSON.stringify(Reflect.ownKeys(pending).map(String).sort());
    seen.add(refused());
    const changed = [...written.keys()].filter(
      (key) => this.isReadable(key) && journal.hasChanged(key, written.get(key)),
    );
    const fields = changed.filter((key) => setters.get(key)?.isPure ?? true);
    const others = changed.filter((key) => setters.get(key)?.isPure === false);

    for (const keys of possibleObstacles(fields, others)) {
      if ((this.takenBack += keys.length) > MOST_TAKEN_BACK) break;
      const [before, length, entries] = [refused(), journal.length, [...written]];
      this.writeAfter(() => this.takeBack(keys));
      if (!seen.has(refused())) return true;
      if (refused() !== before) continue;
      // All is as it was, so the way back is too.
      journal.forgetAfter(length);
      written.clear();
      for (const [key, value] of entries) written.set(key, value);
    }
    // Only starting over removes what a setter has put in other members. One with no getter must not run twice.
    const keys = [...written.keys()];
    if (keys.length === 0 || !keys.every((key) => this.isReadable(key))) return false;
    this.writeAfter(() => {
      journal.undo();
      journal.keepProperties();
      for (const key of keys) this.putOff(key);
    });
    return this.isDone || (!seen.has(refused()) && (this.takenBack += keys.length) <= MOST_TAKEN_BACK);
  }

  /** The refused keys go first, and then those that `clearWay` has taken back. */
  private writeAfter(clearWay: () => void): void {
    const refused = Reflect.ownKeys(this.pending);
    clearWay();
    while (!this.isDone && this.writeAllBut([], refused));
  }

  private takeBack(keys: PropertyKey[]): void {
    const chosen = new Set(keys);
    const latestFirst = [...this.written.keys()].filter((key) => chosen.has(key)).reverse();
    const taken = latestFirst.filter((key) => this.journal.takeBack(key, this.rules.get(key)));
    for (const key of taken.reverse()) this.putOff(key);
  }

  private putOff(key: PropertyKey): void {
    this.pending[key] = this.written.get(key);
    this.written.delete(key);
  }
}
