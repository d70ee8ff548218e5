import { tableOf } from "../data/table.js";

/** Whether `check`, `validate` and the rest would find a rule on a class or instance. Never throws. */
export function hasRanges(target: unknown): boolean {
  try {
    return tableOf(target).members.length > 0;
  } catch {
    // A revoked proxy has no prototype to ask.
    return false;
  }
}
