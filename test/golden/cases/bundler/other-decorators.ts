// options: { "experimentalDecorators": true }
import * as rangeWeaver from "range-weaver/runtime"; const definesFields = "probe" in new (class { probe; })();

const Column = (_prototype: object, key: string) => console.log("column", key);
const levelRule = rangeWeaver.intervalRule("Row.level", { min: 0, max: 10 }); const levelSlot = rangeWeaver.slot("level"); const levelField = rangeWeaver.sharedField("level", { get() { return this[levelSlot]; }, set(value) { if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(levelRule, value); else if (value < 0) value = 0; else if (value > 10) value = 10; this[levelSlot] = value; }, definesFields, });
class Row { static { levelField.attach(this); }
  @Column level: number = 5; #levelInit = levelField.adopt(this);
[rangeWeaver.rules]() { return [levelRule]; } [rangeWeaver.facts]() { return { scan: (data, within) => within(data.level, 0, 10, levelRule) }; } } levelField.settle();

console.log(Object.assign(new Row(), { level: 99 }));
