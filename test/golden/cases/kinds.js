import * as rangeWeaver from "range-weaver/runtime";
var Size;
(function (Size) {
    Size[Size["Tiny"] = 0] = "Tiny";
    Size[Size["Small"] = 1] = "Small";
    Size[Size["Large"] = 2] = "Large";
    Size[Size["Huge"] = 3] = "Huge";
})(Size || (Size = {}));

const idRule = rangeWeaver.basicRule("Parcel.id", { min: 1n, max: 9223372036854775807n, kind: "bigint" });
const zoneRule = rangeWeaver.basicRule("Parcel.zone", { min: "A", max: "F", kind: "string" });
const sizeRule = rangeWeaver.basicRule("Parcel.size", { min: 1, max: 2 });
const sentRule = rangeWeaver.fullRule("Parcel.sent", { min: new Date("2030-01-01") });

class Parcel {
    get id() { return this.#id; }
    set id(value) {
        if (typeof value !== "bigint") { rangeWeaver.throwUnlessNullish(idRule, value); }
        else if (value < 1n) { value = 1n; }
        else if (value > 9223372036854775807n) { value = 9223372036854775807n; }
        this.#id = value;
    }
    #id = 1n;

    get zone() { return this.#zone; }
    set zone(value) {
        if (typeof value !== "string") { rangeWeaver.throwUnlessNullish(zoneRule, value); }
        else if (value < "A") { value = "A"; }
        else if (value > "F") { value = "F"; }
        this.#zone = value;
    }
    #zone = "A";

    get size() { return this.#size; }
    set size(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(sizeRule, value); }
        else if (value < 1) { value = 1; }
        else if (value > 2) { value = 2; }
        this.#size = value;
    }
    #size = Size.Small;

    get sent() { return this.#sent; }
    set sent(value) {
        if (!rangeWeaver.isDate(value)) { rangeWeaver.throwUnlessNullish(sentRule, value); }
        else if (value.getTime() < sentRule.min.getTime()) { value = new Date(sentRule.min.getTime()); }
        this.#sent = value;
    }
    #sent;

    [rangeWeaver.rules]() { return [idRule, zoneRule, sizeRule, sentRule]; }
    [rangeWeaver.facts]() {
        return {
            scan: (data, within, fits) => {
                fits(data.id, idRule);
                fits(data.zone, zoneRule);
                within(data.size, 1, 2, sizeRule);
                fits(data.sent, sentRule);
            },
        };
    }
}

const parcel = Object.assign(new Parcel(), { id: 0n, zone: "Z", size: Size.Huge, sent: new Date(0) });
console.log(parcel.id, parcel.zone, Size[parcel.size], parcel.sent);
