import * as rangeWeaver from "range-weaver/runtime";

const hueRule = rangeWeaver.wrapRule("Swatch.hue", { min: 0, max: 360, wrap: true });
const nameRule = rangeWeaver.lengthRule("Swatch.name", { min: 2, max: 8, mode: "throw", length: true, lengthOf: "string" });

class Swatch {
    get hue() { return this.#hue; }
    set hue(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(hueRule, value); }
        else if (value < 0 || value >= 360) { value = rangeWeaver.nearestOrThrow(hueRule, value); }
        this.#hue = value;
    }
    #hue = 0;

    get name() { return this.#name; }
    set name(value) {
        if (rangeWeaver.isLengthOut(nameRule, value)) rangeWeaver.throwUnlessNullish(nameRule, value);
        this.#name = value;
    }
    #name = "red";

    [rangeWeaver.rules]() { return [hueRule, nameRule]; }
    [rangeWeaver.facts]() { return { scan: (data, within, fits) => { fits(data.hue, hueRule); fits(data.name, nameRule); } }; }
}

const swatch = new Swatch();
swatch.hue = -30;
console.log(swatch.hue);
try {
    swatch.name = "aquamarine";
}
catch (error) {
    console.log(String(error));
}
