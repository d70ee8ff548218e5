// needs: legacy
import assert from "node:assert/strict";
import { test } from "node:test";
import { Range } from "range-weaver";

function boundAndDoubled(_target: object, key: string, { value }: PropertyDescriptor): PropertyDescriptor {
  return {
    configurable: true,
    get() {
      const bound = () => value.call(this) * 2;
      Object.defineProperty(this, key, { value: bound, configurable: true });
      return bound;
    },
  };
}

test("a method that an inner decorator binds to each instance is still checked", () => {
  class Service {
    constructor(public limit: number) {}
    @Range.returns(0, (self) => self.limit) @boundAndDoubled score(): number {
      return 80;
    }
  }
  const service = new Service(100);
  const { score } = service;
  assert.deepEqual([score(), service.score(), new Service(90).score(), score === service.score], [100, 100, 90, true]);
});
