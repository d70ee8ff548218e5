// options: { "module": "commonjs", "target": "es2015" }
import * as rangeWeaver from "range-weaver/runtime";
const levelRule = rangeWeaver.intervalRule("Gauge.level", { min: 0, max: 10 }); const levelSlot = rangeWeaver.slot("level"); const levelField = rangeWeaver.field("level", { get() { return this[levelSlot]; }, set(value) { if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(levelRule, value); else if (value < 0) value = 0; else if (value > 10) value = 10; this[levelSlot] = value; }, });
export class Gauge {
  #levelInit = levelField.init(this, 5);
} rangeWeaver.register(Gauge, { fields: [levelField], rules: [levelRule], scan: (data, within) => within(data.level, 0, 10, levelRule) });

console.log(Object.assign(new Gauge(), { level: 99 }));
