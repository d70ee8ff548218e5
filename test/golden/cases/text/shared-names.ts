import * as rangeWeaver from "range-weaver/runtime";

const mixerStaticLevelRule = rangeWeaver.basicRule("Mixer.level", { min: 0, max: 10 });
const mixerStaticLevelSlot = rangeWeaver.slot("level");
const mixerStaticLevelField = rangeWeaver.field("level", {
  get() { return this[mixerStaticLevelSlot]; },
  set(value) {
    if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(mixerStaticLevelRule, value);
    else if (value < 0) value = 0;
    else if (value > 10) value = 10;
    this[mixerStaticLevelSlot] = value;
  },
});

const mixerLevelRule = rangeWeaver.basicRule("Mixer.level", { min: 0, max: 11 });
const mixerLevelSlot = rangeWeaver.slot("level");
const mixerLevelField = rangeWeaver.field("level", {
  get() { return this[mixerLevelSlot]; },
  set(value) {
    if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(mixerLevelRule, value);
    else if (value < 0) value = 0;
    else if (value > 11) value = 11;
    this[mixerLevelSlot] = value;
  },
});

const panByRule = rangeWeaver.basicRule("Mixer.pan(by)", { min: -1, max: 1, member: "pan", parameter: "by" });
const boostByRule = rangeWeaver.basicRule("Mixer.boost(by)", { min: 0, max: 2, member: "boost", parameter: "by" });

class Mixer {
  static { mixerStaticLevelField.init(this, 1); }
  #levelInit = mixerLevelField.init(this, 5);

  pan(by: number) {
    if (typeof by !== "number" || by !== by) rangeWeaver.throwUnlessNullish(panByRule, by);
    else if (by < -1) by = -1;
    else if (by > 1) by = 1;
    return by }
  boost(by: number) {
    if (typeof by !== "number" || by !== by) rangeWeaver.throwUnlessNullish(boostByRule, by);
    else if (by < 0) by = 0;
    else if (by > 2) by = 2;
    return by }
}
rangeWeaver.register(Mixer, { fields: [mixerLevelField], rules: [mixerLevelRule], scan: (data, within) => within(data.level, 0, 11, mixerLevelRule) });

console.log(new Mixer().pan(9), new Mixer().boost(9))
