import { Range, validate } from "range-weaver";
import * as rangeWeaver from "range-weaver/runtime";
const speedRule = rangeWeaver.basicRule("Vehicle.speed", { min: 0, max: 120 });
const speedSlot = rangeWeaver.slot("speed");
const speedField = rangeWeaver.field("speed", {
    get() { return this[speedSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(speedRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 120) { value = 120; }
        this[speedSlot] = value;
    },
});
class Vehicle {
    #speedInit = speedField.init(this, 0);
    [rangeWeaver.rules]() { return [speedRule]; }
    [rangeWeaver.facts]() {
        return {
            scan: (data, within) => {
                within(data.speed, 0, 120, speedRule);
            },
        };
    }
}
speedField.attach(Vehicle);
const speedRule2 = rangeWeaver.basicRule("Bicycle.speed", { min: 0, max: 45 });
const speedSlot2 = rangeWeaver.slot("speed");
const speedField2 = rangeWeaver.field("speed", {
    get() { return this[speedSlot2]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(speedRule2, value); }
        else if (value < 0) { value = 0; }
        else if (value > 45) { value = 45; }
        this[speedSlot2] = value;
    },
});
const gearsRule = rangeWeaver.basicRule("Bicycle.gears", { min: 1, max: 30, mode: "validate" });
const gearsField = rangeWeaver.plainField("gears");
class Bicycle extends Vehicle {
    #speedInit = speedField2.init(this, 0);
    gears = 1;
    [rangeWeaver.rules]() { return [speedRule2, gearsRule]; }
    [rangeWeaver.facts]() {
        return {
            scan: (data, within) => {
                within(data.speed, 0, 45, speedRule2);
                within(data.gears, 1, 30, gearsRule);
            },
        };
    }
}
speedField2.attach(Bicycle);
gearsField.attach(Bicycle);
const bicycle = Object.assign(new Bicycle(), { speed: 99, gears: 99 });
console.log(bicycle, validate(bicycle)[0].message);
