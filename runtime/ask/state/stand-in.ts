// An object that answers as the proposed state would. It has no #private state, and is nobody's key.
import type { Rule } from "../../rules/rule.js";
import { isPrivateName } from "./members.js";
import { Misuse, needsPrivateState } from "../misuse.js";
import type { Proposal } from "../proposal.js";

export class StandIn {
  readonly self: object;
  /** How often something that data could give has been asked for. */
  dataReads = 0;

  /** For a class, `rule` is the one to blame if its bound comes to a private member. */
  constructor(
    private readonly proposal: Proposal,
    private readonly rule?: Rule,
  ) {
    const { base, instance, values } = proposal;
    const keys = (): string[] => {
      this.dataReads++;
      const given = Object.keys(values!).filter((key) => proposal.standsIn(key));
      return [...new Set([...Object.keys(instance ?? {}), ...given])];
    };
    // What a getter writes, to remember its result, lands here and not on the instance.
    const notes = new Map<PropertyKey, unknown>();
    this.self = new Proxy(Object.create(instance ? Object.getPrototypeOf(instance) : base), {
      get: (_, key) => (notes.has(key) ? notes.get(key) : this.get(key)),
      set: (_, key, value) => Boolean(notes.set(key, value)),
      has: (_, key) => (this.dataReads++, proposal.standsIn(key) || key in base),
      ownKeys: keys,
      getOwnPropertyDescriptor: (_, key) => {
        const isOwn = proposal.standsIn(key) || Object.getOwnPropertyDescriptor(instance ?? {}, key)?.enumerable;
        return isOwn ? { value: this.get(key), enumerable: true, writable: true, configurable: true } : undefined;
      },
    });
  }

  private get(key: PropertyKey): unknown {
    const { proposal, rule, self } = this;
    const { base, instance, table, values } = proposal;
    const { form, descriptor, reads } = proposal.memberOf(key);
    // Not through the instance, which may be a proxy that binds getters and methods to itself.
    if (form === "computed") return descriptor?.get ? descriptor.get.call(self) : descriptor?.value;
    if (rule && table.hidden.has(key as string)) throw needsPrivateState(rule, key as string);

    const before = ++this.dataReads;
    const source = proposal.sourceOf(key);
    if (source !== undefined) return values![source];
    try {
      return form === "setter" ? descriptor!.get?.call(self) : Reflect.get(base, key);
    } catch (error) {
      const isOfPrivateState = error instanceof Misuse || this.dataReads === before || reads.some(isPrivateName);
      if (!isOfPrivateState) throw error;
      // The instance has that state, and a class has no value yet.
      return instance?.[key];
    }
  }
}
