import * as rangeWeaver from "range-weaver/runtime";

const settings = { mostBoxes: 9.5 };

const boxesRule = rangeWeaver.fullRule("Order.boxes", {
  min: 1,
  max: settings.mostBoxes,
  integer: true,
  onViolation: ({ message }) => console.log(message),
});
const checkBoxes = (value) => {
  if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(boxesRule, value);
  else if (value < 1 || (boxesRule.max != null && value > boxesRule.max) || Math.round(value) !== value) {
    value = rangeWeaver.nearestOrThrow(boxesRule, value);
  }
  return value;
};

const shareRule = rangeWeaver.numberRule("Order.share", {
  min: 0,
  max: 1,
  mode: "throw",
  exclusiveMin: true,
  required: true,
  label: "Share",
});
const weightRule = rangeWeaver.numberRule("Order.weight", { max: 30, mode: "warn", message: "{value} kg is heavy" });

class Order {
  get boxes() { return this.#boxes; }
  set boxes(value) { this.#boxes = checkBoxes(value); }
  #boxes = checkBoxes(1);

  get share() { return this.#share; }
  set share(value) {
    if (typeof value !== "number" || !(value > 0 && value <= 1)) rangeWeaver.throwViolation(shareRule, value);
    this.#share = value;
  }
  #share = 1;

  get weight() { return this.#weight; }
  set weight(value) {
    if (typeof value !== "number" || !(value <= 30)) rangeWeaver.reportUnlessNullish(weightRule, value);
    this.#weight = value;
  }
  #weight = 1;

  [rangeWeaver.rules]() { return [boxesRule, shareRule, weightRule]; }
  [rangeWeaver.facts]() {
    return {
      scan: (data, within, fits) => {
        fits(data.boxes, boxesRule);
        fits(data.share, shareRule);
        within(data.weight, -Infinity, 30, weightRule);
      },
    };
  }
}

const order = new Order();
order.boxes = 3.7;
order.weight = 31;
console.log(order.boxes, order.share, order.weight);
