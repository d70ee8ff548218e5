import * as rangeWeaver from "range-weaver/runtime";
const PERCENT = { min: 0, max: 100 };
const guestsRule = { path: "Room.guests", member: "guests", kind: "number", mode: "clamp", min: 0, maxOf: (self) => self.capacity };
const guestsSlot = rangeWeaver.slot("guests");
const guestsField = rangeWeaver.field("guests", {
    get() { return this[guestsSlot]; },
    set(value) {
        if (value != null && !guestsRule.approves?.(value, this)) {
            const max = guestsRule.maxOf(this);
            if (max != null && (typeof max !== "number" || max !== max)) throw rangeWeaver.badBounds(guestsRule, 0, max);
            if (max != null && 0 > max) throw rangeWeaver.badBounds(guestsRule, 0, max);
            if (typeof value !== "number")
                throw rangeWeaver.mismatch(guestsRule, value, 0, max);
            else if (!(value >= 0)) {
                if (value < 0)
                    value = 0;
                else
                    throw rangeWeaver.mismatch(guestsRule, value, 0, max);
            }
            else if (max != null && value > max)
                value = max;
        }
        this[guestsSlot] = value;
    },
});
const humidityRule = rangeWeaver.rule({ path: "Room.humidity", member: "humidity", kind: "number", mode: "throw", bounds: PERCENT });
const humiditySlot = rangeWeaver.slot("humidity");
const humidityField = rangeWeaver.field("humidity", {
    get() { return this[humiditySlot]; },
    set(value) {
        if (value != null && !humidityRule.approves?.(value, this)) {
            const min = humidityRule.bounds.min;
            const max = humidityRule.bounds.max;
            if (min != null && (typeof min !== "number" || min !== min)) throw rangeWeaver.badBounds(humidityRule, min, max);
            if (max != null && (typeof max !== "number" || max !== max)) throw rangeWeaver.badBounds(humidityRule, min, max);
            if (min != null && max != null && min > max) throw rangeWeaver.badBounds(humidityRule, min, max);
            if (typeof value !== "number" || value !== value)
                throw rangeWeaver.mismatch(humidityRule, value, min, max);
            else if ((min != null && value < min) || (max != null && value > max))
                throw rangeWeaver.outside(humidityRule, value, min, max);
        }
        this[humiditySlot] = value;
    },
});
class Room {
    capacity = 4;
    #guestsInit = guestsField.init(this, 0);
    #humidityInit = humidityField.init(this, 50);
    [rangeWeaver.rules]() { return [guestsRule, humidityRule]; }
}
guestsField.attach(Room);
humidityField.attach(Room);
const room = new Room();
room.guests = 9;
PERCENT.max = 200;
room.humidity = 150;
console.log(room);
