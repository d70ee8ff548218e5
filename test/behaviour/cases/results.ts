// needs: lowered
import assert from "node:assert/strict";
import { test } from "node:test";
import { Range, RangeViolationError } from "range-weaver";

/** A decorator for either mode, which passes each result of a method or getter through `change`. */
function changing(change: (result: any) => unknown): (...given: any[]) => any {
  const wrap = (method: (...parameters: unknown[]) => unknown) =>
    Object.assign(
      function (this: unknown, ...parameters: unknown[]) {
        return change(method.apply(this, parameters));
      },
      { route: "/score" },
    );
  return (target, _key, descriptor) => {
    if (!descriptor) return wrap(target);
    const place = descriptor.get ? "get" : "value";
    descriptor[place] = wrap(descriptor[place]);
  };
}
const doubled = changing((result) => result * 2);
const delayed = changing(async (result) => (await result) * 2);
const passive = (..._: unknown[]) => {};

test("what an inner decorator returns is checked, and once", async () => {
  let reports = 0;
  class Service {
    limit = 100;
    @Range.returns(0, (self) => self.limit) @doubled method(raw: number): number {
      return raw;
    }
    @Range.returns(0, 100) @passive @doubled static get getter(): number {
      return 80;
    }
    @doubled @Range.returns(0, 100) outside() {
      return 500;
    }
    @Range.returns(0, 100) @passive untouched() {
      return 500;
    }
    @Range.returns(0, 100) @passive async untouchedLater() {
      return 500;
    }
    @Range.returns(0, 100) @delayed madeLate(): any {
      return 80;
    }
    @Range.returns(0, 100, { mode: "throw" }) @delayed async late(raw: number) {
      return raw;
    }
    @Range.returns(0, 1, { mode: "warn", onViolation: () => reports++ }) @doubled warned() {
      return 5;
    }
  }
  const service = new Service();
  assert.deepEqual(
    [service.method(80), service.method(4), Service.getter, service.outside(), service.untouched()],
    [100, 8, 100, 200, 100],
  );
  assert.deepEqual([await service.untouchedLater(), await service.madeLate(), await service.late(4)], [100, 100, 8]);
  await assert.rejects(service.late(80), RangeViolationError);
  assert.deepEqual([service.warned(), reports, Reflect.get(service.method, "route")], [10, 1, "/score"]);
});
