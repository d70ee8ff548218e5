/*! A licence header stays on top. */
import * as rangeWeaver from "range-weaver/runtime";

const levelRule = rangeWeaver.intervalRule("Gauge.level", { min: 0, max: 10 });
const levelSlot = rangeWeaver.slot("level");
const levelField = rangeWeaver.field("level", {
  get() { return this[levelSlot]; },
  set(value) {
    if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(levelRule, value);
    else if (value < 0) value = 0;
    else if (value > 10) value = 10;
    this[levelSlot] = value;
  },
});

const pressureRule = rangeWeaver.intervalRule("Gauge.pressure", { min: 0, max: 10, mode: "throw" });
const pressureSlot = rangeWeaver.slot("pressure");
const pressureField = rangeWeaver.field("pressure", {
  get() { return this[pressureSlot]; },
  set(value) {
    if (typeof value !== "number" || !(value >= 0 && value <= 10)) rangeWeaver.throwUnlessNullish(pressureRule, value);
    this[pressureSlot] = value;
  },
});

/** A comment on the class. */
export class Gauge {
  name = "boiler";
  /** A comment on the field. */
  #levelInit = levelField.init(this, 5); // and one after it
  #pressureInit = pressureField.declare(this);
}
rangeWeaver.register(Gauge, {
  fields: [levelField, pressureField],
  rules: [levelRule, pressureRule],
  scan: (data, within) => { within(data.level, 0, 10, levelRule); within(data.pressure, 0, 10, pressureRule); },
});

const gauge = new Gauge();
gauge.level = 99;
console.log(gauge);
try {
  gauge.pressure = 11;
} catch (error) {
  console.log(String(error));
}
