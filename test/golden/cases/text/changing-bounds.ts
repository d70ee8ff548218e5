import * as rangeWeaver from "range-weaver/runtime";

const PERCENT = { min: 0, max: 100 };

const guestsRule = rangeWeaver.basicRule("Room.guests", { min: 0, maxOf: (self) => self.capacity });
const guestsSlot = rangeWeaver.slot("guests");
const guestsField = rangeWeaver.field("guests", {
  get() { return this[guestsSlot]; },
  set(value) {
    if (value != null && !guestsRule.approves?.(value, this)) {
      const max = guestsRule.maxOf(this);
      if (!(typeof max === "number" && max >= 0)) rangeWeaver.checkBasicBounds(guestsRule, 0, max);
      if (typeof value !== "number" || value !== value) rangeWeaver.throwViolation(guestsRule, value, 0, max);
      else if (value < 0) value = 0;
      else if (max != null && value > max) value = Math.min(value, max);
    }
    this[guestsSlot] = value;
  },
});

const humidityRule = rangeWeaver.checkedObject(rangeWeaver.basicRule("Room.humidity", { bounds: PERCENT, mode: "throw" }));
const humiditySlot = rangeWeaver.slot("humidity");
const humidityField = rangeWeaver.field("humidity", {
  get() { return this[humiditySlot]; },
  set(value) {
    if (value != null && !humidityRule.approves?.(value, this)) {
      const { min, max } = humidityRule.bounds;
      if (!(typeof min === "number" && typeof max === "number" && min <= max)) rangeWeaver.checkBasicBounds(humidityRule, min, max);
      if (typeof value !== "number" || value !== value ||
        (min != null && value < min) ||
        (max != null && value > max)) rangeWeaver.throwViolation(humidityRule, value, min, max);
    }
    this[humiditySlot] = value;
  },
});

class Room {
  capacity = 4;
  #guestsInit = guestsField.init(this, 0);
  #humidityInit = humidityField.init(this, 50);
}
rangeWeaver.register(Room, { fields: [guestsField, humidityField], rules: [guestsRule, humidityRule], bounds: { guests: ["capacity"] } });

const room = new Room();
room.guests = 9;
PERCENT.max = 200;
room.humidity = 150;
console.log(room);
