// A bound on values that stand alone for a class. What only an instance has is misuse to ask for, never an open side.
import type { BoundFunction, Rule } from "../../rules/rule.js";
import { namesReadBy } from "../../data/table.js";
import { needsInstance, needsPrivateState, rethrowMisuse } from "../misuse.js";
import type { Proposal } from "../proposal.js";
import { isPrivateName, isProperty } from "./members.js";
import { StandIn } from "./stand-in.js";

export function readOnClass(proposal: Proposal, rule: Rule, bound: BoundFunction): unknown {
  if (!proposal.values) throw needsInstance(rule);
  const reach = [...proposal.reachOf(bound)];
  const isHidden = (name: string): boolean =>
    proposal.table.hidden.has(name) && proposal.memberOf(name).form !== "computed";
  const missing = reach.find((name) => isPrivateName(name) || isHidden(name));
  if (missing) throw needsPrivateState(rule, missing);

  // A bound that fails, or finds nothing, before it has looked at the data needs the real object: a WeakMap's key, say.
  const standIn = new StandIn(proposal, rule);
  try {
    const found = bound(standIn.self);
    const mayGoByIdentity = namesReadBy(bound) && !reach.every(isProperty);
    if (found != null || standIn.dataReads > 0 || !mayGoByIdentity) return found;
  } catch (error) {
    rethrowMisuse(error);
    if (standIn.dataReads > 0) throw error;
  }
  throw needsInstance(rule);
}
