import * as rangeWeaver from "range-weaver/runtime";
const settings = { mostBoxes: 9.5 };
const boxesRule = rangeWeaver.rule({ path: "Order.boxes", member: "boxes", kind: "number", mode: "clamp", integer: true, min: 1, max: settings.mostBoxes, onViolation: ({ message }) => console.log(message) });
const shareRule = { path: "Order.share", member: "share", kind: "number", mode: "throw", exclusiveMin: true, required: true, min: 0, max: 1, label: "Share" };
const weightRule = { path: "Order.weight", member: "weight", kind: "number", mode: "warn", max: 30, message: "{value} kg is heavy" };
class Order {
    get boxes() { return this.#boxes; }
    set boxes(value) {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.mismatch(boxesRule, value);
        }
        else if (!(value >= 1)) {
            if (value < 1) {
                rangeWeaver.report(boxesRule, value);
                value = 1;
            }
            else
                throw rangeWeaver.mismatch(boxesRule, value);
        }
        else if (boxesRule.max != null && value > Math.floor(boxesRule.max)) {
            rangeWeaver.report(boxesRule, value);
            value = Math.floor(boxesRule.max);
        }
        else if (Math.round(value) !== value) {
            rangeWeaver.report(boxesRule, value);
            value = Math.round(value);
        }
        this.#boxes = value;
    }
    #boxes = (value => {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.mismatch(boxesRule, value);
        }
        else if (!(value >= 1)) {
            if (value < 1) {
                rangeWeaver.report(boxesRule, value);
                value = 1;
            }
            else
                throw rangeWeaver.mismatch(boxesRule, value);
        }
        else if (boxesRule.max != null && value > Math.floor(boxesRule.max)) {
            rangeWeaver.report(boxesRule, value);
            value = Math.floor(boxesRule.max);
        }
        else if (Math.round(value) !== value) {
            rangeWeaver.report(boxesRule, value);
            value = Math.round(value);
        }
        return value;
    })(1);
    get share() { return this.#share; }
    set share(value) {
        if (typeof value !== "number") {
            if (!shareRule.approves?.(value, this)) throw rangeWeaver.mismatch(shareRule, value);
        }
        else if (!(value > 0 && value <= 1))
            throw rangeWeaver.outside(shareRule, value);
        this.#share = value;
    }
    #share = 1;
    get weight() { return this.#weight; }
    set weight(value) {
        if (typeof value !== "number") {
            if (value != null) rangeWeaver.report(weightRule, value);
        }
        else if (!(value <= 30))
            rangeWeaver.report(weightRule, value);
        this.#weight = value;
    }
    #weight = 1;
    [rangeWeaver.rules]() { return [boxesRule, shareRule, weightRule]; }
}
const order = new Order();
order.boxes = 3.7;
order.weight = 31;
console.log(order.boxes, order.share, order.weight);
