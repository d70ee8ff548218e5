// The option `children`: each child becomes a new instance of its class.
import { RangeViolationError } from "../error.js";
import type { AnyObject } from "../install/properties.js";
import type { Rule } from "../rules/rule.js";
import { show } from "../rules/show.js";
import type { Violation } from "../types.js";
import { Assignment } from "./assignment.js";
import { childClassOf } from "./collections.js";
import { rethrowMisuse } from "./misuse.js";
import { PendingState, pickValues, scopeOfChild, stateOfChild, type Scope } from "./pending-state.js";
import { pick } from "./records.js";
import { hasFixedBounds, isNested, tableOf, type Nested } from "./table.js";
import { shapeViolation } from "./violations.js";
import type { Builder } from "./walk.js";

const built = /* @__PURE__ */ new WeakSet<object>();

/** Checked again by `assign`, a child that was clamped to `() => new Date()` a moment ago would be out of range. */
export function staysClamped(member: Rule | Nested, { instance }: PendingState): boolean {
  return !isNested(member) && member.mode === "clamp" && !hasFixedBounds(member) && built.has(instance!);
}

export function instanceBuilder(): Builder & Pick<Scope, "showChild"> {
  const states = new Map<object, PendingState>();
  return {
    makesInstances: true,
    outputOf: (state) => state.instance!,

    open(nested, child, parent, isStored) {
      if (isStored) return stateOfChild(nested, child, parent);
      const instance = new (childClassOf(nested) as new () => AnyObject)();
      const scope = { ...scopeOfChild(nested, parent), isThrowaway: true };
      const state = new PendingState(tableOf(instance), instance, child, scope);
      states.set(instance, state);
      return state;
    },

    fill(state, failed) {
      const assignment = new Assignment(state.instance!, pickValues(state, failed), { isSilent: true });
      try {
        assignment.run();
      } catch (error) {
        rethrowMisuse(error);
        return error instanceof RangeViolationError ? error.violations : [refusalOf(assignment.lastKey, state, error)];
      }
      if (!state.table.rules.every(hasFixedBounds)) built.add(state.instance!);
      return [];
    },

    // A bound sees the real child, except when it is asked what the ignored keys would do.
    showChild(_nested, child, parent) {
      const state = parent.scope.countsIgnored ? states.get(child) : undefined;
      if (!state) return undefined;
      const { table, data, scope } = state;
      const ignored = Object.keys(data).filter((key) => !table.names.has(key) && !scope.kept!.has(key));
      if (ignored.length + table.nested.length === 0) return child;
      return new PendingState(table, child, pick(data, ignored), scope).withIgnoredKeys().view();
    },
  };
}

/** A hand-written setter has thrown. */
function refusalOf(key: PropertyKey | undefined, { data }: PendingState, error: unknown): Violation {
  const member = String(key);
  return shapeViolation(
    member,
    data[member],
    `${member} was refused: ${show(error instanceof Error ? error.message : error)}`,
  );
}
