import * as rangeWeaver from "range-weaver/runtime";

const priceRule = rangeWeaver.steppedRule("Offer.price", { min: 0, max: 100, mode: "throw", step: 0.01 });
const volumeRule = rangeWeaver.steppedRule("Offer.volume", { min: 0.05, max: 0.95, step: 0.1, stepBase: 0 });
const boxesRule = rangeWeaver.numberRule("Offer.boxes", { min: 0.5, max: 9.5, integer: true });

class Offer {
    get price() { return this.#price; }
    set price(value) {
        if (typeof value !== "number" || !(value >= 0 && value <= 100) || !rangeWeaver.isOnStep(priceRule, value)) {
            rangeWeaver.throwUnlessNullish(priceRule, value);
        }
        this.#price = value;
    }
    #price = 0;

    get volume() { return this.#volume; }
    set volume(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(volumeRule, value); }
        else if (value < 0.1) { value = 0.1; }
        else if (value > 0.9) { value = 0.9; }
        else if (!rangeWeaver.isOnStep(volumeRule, value)) { value = rangeWeaver.nearestOrThrow(volumeRule, value); }
        this.#volume = value;
    }
    #volume = 0.5;

    get boxes() { return this.#boxes; }
    set boxes(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(boxesRule, value); }
        else if (value < 1) { value = 1; }
        else if (value > 9) { value = 9; }
        else if (Math.round(value) !== value) { value = Math.round(value); }
        this.#boxes = value;
    }
    #boxes = 1;

    [rangeWeaver.rules]() { return [priceRule, volumeRule, boxesRule]; }
    [rangeWeaver.facts]() { return { scan: (data, within, fits) => { fits(data.price, priceRule); fits(data.volume, volumeRule); fits(data.boxes, boxesRule); } }; }
}

const offer = Object.assign(new Offer(), { price: 19.99, volume: 0.1 + 0.2, boxes: 2.6 });
console.log(offer.price, offer.volume, offer.boxes);
