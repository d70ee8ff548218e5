import type { RangeFunction } from "./range-types.js";

function unwoven(): never {
  throw new Error(
    `@Range reached run time without being woven. Set up the tool that compiled this file:
  Vite, Vitest           range-weaver/vite
  Node, tsx, Bun, Mocha  range-weaver/register
  Jest                   range-weaver/jest
  tsc                    run "range-weaver build" instead
  Nest, ts-jest, tspc    range-weaver/transformer
Each tool has a row in node_modules/range-weaver/docs/toolchains.md (after a plain tsc, delete the .tsbuildinfo)`,
  );
}

/**
 * Keeps a property, parameter or result between two bounds, both included. By default it clamps: a value outside is
 * replaced by the nearest bound. With `{ mode: "throw" }` the write throws a `RangeViolationError` instead.
 *
 * The build replaces the decorator with an inline check, so each tool that compiles it needs a line of set-up.
 *
 * @example
 * class Gauge {@Range(0, 10) level = 5}
 * const gauge = new Gauge();
 * gauge.level = 99; // stores 10
 *
 * @throws Error when the class is defined, if the build did not weave it.
 */
export const Range: RangeFunction = /* @__PURE__ */ Object.assign(() => unwoven(), {
  param: unwoven,
  returns: unwoven,
  nested: unwoven,
});
