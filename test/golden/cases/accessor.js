import * as rangeWeaver from "range-weaver/runtime";
const levelRule = { path: "Volume.level", member: "level", kind: "number", mode: "clamp", min: 0, max: 11 };
const balanceRule = { path: "Volume.balance", member: "balance", kind: "number", mode: "clamp", min: -1, max: 1 };
class Volume {
    get level() { return this.#level; }
    set level(value) {
        if (typeof value !== "number" || value !== value) {
            if (value != null) throw rangeWeaver.mismatch(levelRule, value);
        }
        else if (value < 0)
            value = 0;
        else if (value > 11)
            value = 11;
        this.#level = value;
    }
    #level = 5;
    get balance() { return this.#balance; }
    set balance(value) {
        if (typeof value !== "number" || value !== value) {
            if (value != null) throw rangeWeaver.mismatch(balanceRule, value);
        }
        else if (value < -1)
            value = -1;
        else if (value > 1)
            value = 1;
        this.#balance = value;
    }
    #balance = (value => {
        if (typeof value !== "number" || value !== value) {
            if (value != null) throw rangeWeaver.mismatch(balanceRule, value);
        }
        else if (value < -1)
            value = -1;
        else if (value > 1)
            value = 1;
        return value;
    })(Number("-3"));
    [rangeWeaver.rules]() { return [levelRule, balanceRule]; }
}
const volume = new Volume();
volume.level = 99;
console.log(volume.level, volume.balance);
