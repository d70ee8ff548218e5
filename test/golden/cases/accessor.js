import * as rangeWeaver from "range-weaver/runtime";
const levelRule = { path: "Volume.level", member: "level", kind: "number", mode: "clamp", demand: "must be a number between 0 and 11", min: 0, max: 11 };
const balanceRule = { path: "Volume.balance", member: "balance", kind: "number", mode: "clamp", demand: "must be a number between -1 and 1", min: -1, max: 1 };
class Volume {
    get level() { return this.#level; }
    set level(value) {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.wrongKind(levelRule, value);
        }
        else if (value < 0)
            value = 0;
        else if (!(value <= 11)) {
            if (value > 11)
                value = 11;
            else
                throw rangeWeaver.wrongKind(levelRule, value);
        }
        this.#level = value;
    }
    #level = 5;
    get balance() { return this.#balance; }
    set balance(value) {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.wrongKind(balanceRule, value);
        }
        else if (value < -1)
            value = -1;
        else if (!(value <= 1)) {
            if (value > 1)
                value = 1;
            else
                throw rangeWeaver.wrongKind(balanceRule, value);
        }
        this.#balance = value;
    }
    #balance = (value => {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.wrongKind(balanceRule, value);
        }
        else if (value < -1)
            value = -1;
        else if (!(value <= 1)) {
            if (value > 1)
                value = 1;
            else
                throw rangeWeaver.wrongKind(balanceRule, value);
        }
        return value;
    })(Number("-3"));
    [rangeWeaver.rules]() { return [levelRule, balanceRule]; }
}
const volume = new Volume();
volume.level = 99;
console.log(volume.level, volume.balance);
