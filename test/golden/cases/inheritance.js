import { Range, validate } from "range-weaver";
import * as rangeWeaver from "range-weaver/runtime";
const speedRule = { path: "Vehicle.speed", member: "speed", kind: "number", mode: "clamp", demand: "must be a number between 0 and 120", min: 0, max: 120 };
const speedSlot = rangeWeaver.slot("speed");
const speedField = rangeWeaver.field("speed", {
    get() { return this[speedSlot]; },
    set(value) {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.wrongKind(speedRule, value);
        }
        else if (value < 0)
            value = 0;
        else if (!(value <= 120)) {
            if (value > 120)
                value = 120;
            else
                throw rangeWeaver.wrongKind(speedRule, value);
        }
        this[speedSlot] = value;
    },
});
class Vehicle {
    #speedInit = speedField.init(this, 0);
    [rangeWeaver.rules]() { return [speedRule]; }
}
speedField.attach(Vehicle);
const speedRule2 = { path: "Bicycle.speed", member: "speed", kind: "number", mode: "clamp", demand: "must be a number between 0 and 45", min: 0, max: 45 };
const speedSlot2 = rangeWeaver.slot("speed");
const speedField2 = rangeWeaver.field("speed", {
    get() { return this[speedSlot2]; },
    set(value) {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.wrongKind(speedRule2, value);
        }
        else if (value < 0)
            value = 0;
        else if (!(value <= 45)) {
            if (value > 45)
                value = 45;
            else
                throw rangeWeaver.wrongKind(speedRule2, value);
        }
        this[speedSlot2] = value;
    },
});
const gearsRule = { path: "Bicycle.gears", member: "gears", kind: "number", mode: "validate", min: 1, max: 30 };
const gearsField = rangeWeaver.plainField("gears");
class Bicycle extends Vehicle {
    #speedInit = speedField2.init(this, 0);
    gears = 1;
    [rangeWeaver.rules]() { return [speedRule2, gearsRule]; }
}
speedField2.attach(Bicycle);
gearsField.attach(Bicycle);
const bicycle = Object.assign(new Bicycle(), { speed: 99, gears: 99 });
console.log(bicycle, validate(bicycle)[0].message);
