// A range from another file has a mode that the build cannot see. Where a value is checked twice, it is reported once.
import { defineRange } from "range-weaver";
import { expect, test } from "vitest";
import { load } from "../support/compile.js";

const IMPORT = 'import { Range } from "range-weaver";';

function rangeIn(mode) {
  const heard = [];
  return [defineRange(0, 10, { mode, onViolation: ({ value }) => heard.push(value) }), heard];
}

test.each([
  ["warn", 198, [99]],
  ["clamp", 10, [99, 20]],
])("on an accessor with another decorator, in mode %s", (mode, stored, reported) => {
  const { make } = load(`${IMPORT}
    const doubled = ({ set }: any) => ({ set(value: number) { set.call(this, value * 2); } });
    export function make(range: any) {
      return new (class { @Range(range) @doubled accessor level = 1; })();
    }`);
  const [range, heard] = rangeIn(mode);
  expect([Object.assign(make(range), { level: 99 }).level, heard]).toEqual([stored, reported]);
});

test.each([
  ["warn", 99],
  ["clamp", 10],
])("on a parameter property of a subclass, in mode %s", (mode, stored) => {
  const source = `${IMPORT}
    export function make(range: any) {
      class Gauge extends Object { constructor(@Range(range) public level: number) { super(); } }
      return new Gauge(99);
    }`;
  const [range, heard] = rangeIn(mode);
  expect([load(source, { experimentalDecorators: true }).make(range).level, heard]).toEqual([stored, [99]]);
});
