import assert from "node:assert/strict";
import { inspect } from "node:util";

/** The URL of an empty database, in the cases that ask for one. */
export const url = process.argv[2];

export const isNewest = process.argv[3] === "newest";

export const definesFields =
  "probe" in
  new (class {
    probe?: number;
  })();

/** Fails unless PostgreSQL refuses the write for a CHECK constraint. Some libraries wrap its error. */
export function breaksConstraint(write: PromiseLike<unknown>): Promise<void> {
  return assert.rejects(
    async () => write,
    (error) => /violates check constraint/.test(inspect(error)),
  );
}
