// The objects that a walk has met, so that a shared child is checked once and a cycle ends.
import type { PendingState } from "./pending-state.js";
import { inherits } from "./records.js";

export interface Visit {
  /** For a record, the prototype of the class that it is checked as. For a collection, its nested member. */
  role: object;
  /** The shortest way to it that has been seen. */
  depth: number;
  status: "waiting" | "open" | "done";
  /** For a record. */
  state: PendingState | undefined;
  /** For a collection: what takes its place. */
  output: object | undefined;
  /** The same object in another role. */
  next: Visit | undefined;
}

export class Visits {
  foundShorterWay = false;
  private readonly byObject = new Map<object, Visit>();

  /** `earlier` are those of a pass before this one, whose depths still hold. */
  constructor(private readonly earlier: Visits | undefined) {}

  /** A new visit is found again only once it has been kept. */
  meet(data: object, role: object, depth: number): Visit {
    const visit = find(this.byObject.get(data), role) ?? {
      role,
      depth: (this.earlier && find(this.earlier.byObject.get(data), role))?.depth ?? depth,
      status: "waiting",
      state: undefined,
      output: undefined,
      next: undefined,
    };
    if (depth < visit.depth) [visit.depth, this.foundShorterWay] = [depth, true];
    return visit;
  }

  keep(data: object, visit: Visit): Visit {
    const first = this.byObject.get(data);
    if (find(first, visit.role) !== visit) this.byObject.set(data, Object.assign(visit, { next: first }));
    return visit;
  }
}

/** A record that was checked as a subclass need not be checked as its base. */
function find(visit: Visit | undefined, role: object): Visit | undefined {
  while (visit && visit.role !== role && !inherits(visit.role, role)) visit = visit.next;
  return visit;
}
