// The records that `Range.nested` leads to, and the way to each.
import type { AnyObject } from "../install/properties.js";
import type { Nested } from "../data/table.js";
import { hasRanges } from "./has-ranges.js";
import { Misuse } from "./misuse.js";
import { Proposal } from "./proposal.js";
import { isInstanceOf, whatCame } from "./records.js";

export const MAX_DEPTH = 100;

/** One record of the data. */
export interface Place {
  /** The class or instance that the record is laid over. */
  target: object;
  record: AnyObject;
  proposal: Proposal;
  depth: number;
  from?: Step;
}

/** How a child is reached from the record that holds it. */
export interface Step {
  parent: Place;
  nested: Nested;
  index?: number;
}

export function pathTo(last: Step): (string | number)[] {
  const path: (string | number)[] = [];
  for (let step: Step | undefined = last; step; step = step.parent.from) {
    if (step.index !== undefined) path.push(step.index);
    path.push(step.nested.member);
  }
  return path.reverse();
}

/** The class of a nested member's children. Throws if it has no ranges, as the member would then check nothing. */
export function childClassOf(nested: Nested): object {
  const child = nested.child();
  if (typeof child === "function" && hasRanges(child)) return child;
  const found = typeof child === "function" ? `${child.name}, which has no ranges` : whatCame(child);
  throw new Misuse(`@Range.nested on ${nested.member} needs a class with ranges, but its function gave ${found}.`);
}

/** An instance answers for itself, with the rules of its own class. Other data is laid over `targetOf`. */
export function childPlace(from: Step, child: object, record: AnyObject, targetOf: () => object): Place {
  const target = isInstanceOf(child, record) ? record : targetOf();
  const proposal = new Proposal(target, target === record ? undefined : record);
  return { target, record, proposal, depth: from.parent.depth + 1, from };
}

/** Objects that have been met, each with the classes that it was met as. */
export class Visits {
  private readonly byClass = new Map<object, Set<object>>();

  /** False if the pair was there already. */
  add(child: object, data: object): boolean {
    let met = this.byClass.get(child);
    if (!met) this.byClass.set(child, (met = new Set()));
    return met.size < met.add(data).size;
  }
}
