// options: { "experimentalDecorators": true }
import * as rangeWeaver from "range-weaver/runtime"; const definesFields = "probe" in new (class { probe; })();
const xRule = rangeWeaver.intervalRule("Point.x", { min: 0, max: 10 }); const xSlot = rangeWeaver.slot("x"); const xField = rangeWeaver.sharedField("x", { get() { return this[xSlot]; }, set(value) { if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(xRule, value); else if (value < 0) value = 0; else if (value > 10) value = 10; this[xSlot] = value; }, definesFields, });
class Point { #xInit = xField.adopt(this);
  constructor(public name: string, public x: number) { x = this.x;
    console.log("given", x);
  }
} rangeWeaver.register(Point, { fields: [xField], rules: [xRule], scan: (data, within) => within(data.x, 0, 10, xRule) });

console.log(new Point("far", 99));
