import { Range, validate } from "range-weaver";
import * as rangeWeaver from "range-weaver/runtime";

const vehicleSpeedRule = rangeWeaver.intervalRule("Vehicle.speed", { min: 0, max: 120 });
const vehicleSpeedSlot = rangeWeaver.slot("speed");
const vehicleSpeedField = rangeWeaver.field("speed", {
    get() { return this[vehicleSpeedSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(vehicleSpeedRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 120) { value = 120; }
        this[vehicleSpeedSlot] = value;
    },
});

class Vehicle {
    #speedInit = vehicleSpeedField.init(this, 0);
}
rangeWeaver.register(Vehicle, { fields: [vehicleSpeedField], rules: [vehicleSpeedRule], scan: (data, within) => within(data.speed, 0, 120, vehicleSpeedRule) });

const bicycleSpeedRule = rangeWeaver.intervalRule("Bicycle.speed", { min: 0, max: 45 });
const bicycleSpeedSlot = rangeWeaver.slot("speed");
const bicycleSpeedField = rangeWeaver.field("speed", {
    get() { return this[bicycleSpeedSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(bicycleSpeedRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 45) { value = 45; }
        this[bicycleSpeedSlot] = value;
    },
});

const gearsRule = rangeWeaver.intervalRule("Bicycle.gears", { min: 1, max: 30, mode: "validate" });
const gearsField = rangeWeaver.plainField("gears");

class Bicycle extends Vehicle {
    #speedInit = bicycleSpeedField.init(this, 0);
    gears = 1;
}
rangeWeaver.register(Bicycle, {
    fields: [bicycleSpeedField, gearsField],
    rules: [bicycleSpeedRule, gearsRule],
    scan: (data, within) => { within(data.speed, 0, 45, bicycleSpeedRule); within(data.gears, 1, 30, gearsRule); },
});

const bicycle = Object.assign(new Bicycle(), { speed: 99, gears: 99 });
console.log(bicycle, validate(bicycle)[0].message);
