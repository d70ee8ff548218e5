// options: { "useDefineForClassFields": false }
import * as rangeWeaver from "range-weaver/runtime";

const levelRule = rangeWeaver.intervalRule("Tank.level", { min: 0, max: 10 });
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

const pressureRule = rangeWeaver.intervalRule("Tank.pressure", { min: 0, max: 3 });
const pressureSlot = rangeWeaver.slot("pressure");
const pressureField = rangeWeaver.field("pressure", {
  get() { return this[pressureSlot]; },
  set(value) {
    if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(pressureRule, value);
    else if (value < 0) value = 0;
    else if (value > 3) value = 3;
    this[pressureSlot] = value;
  },
});

class Tank {
  name = "spare";
  #levelInit = levelField.init(this, 5);
  #pressureInit = pressureField.watch(this);
}
rangeWeaver.register(Tank, {
  fields: [levelField, pressureField],
  rules: [levelRule, pressureRule],
  scan: (data, within) => { within(data.level, 0, 10, levelRule); within(data.pressure, 0, 3, pressureRule); },
});

const temperatureRule = rangeWeaver.intervalRule("Boiler.temperature", { min: 0, max: 90 });
const temperatureSlot = rangeWeaver.slot("temperature");
const temperatureField = rangeWeaver.sharedField("temperature", {
  get() { return this[temperatureSlot]; },
  set(value) {
    if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(temperatureRule, value);
    else if (value < 0) value = 0;
    else if (value > 90) value = 90;
    this[temperatureSlot] = value;
  },
  definesFields: false,
});

class Boiler extends Tank {
  #temperatureInit = temperatureField.init(this, 20);
}
rangeWeaver.register(Boiler, { fields: [temperatureField], rules: [temperatureRule], scan: (data, within) => within(data.temperature, 0, 90, temperatureRule) });

console.log(Object.assign(new Boiler(), { pressure: 99, temperature: 99 }));
