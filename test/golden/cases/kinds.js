import * as rangeWeaver from "range-weaver/runtime";
var Size;
(function (Size) {
    Size[Size["Tiny"] = 0] = "Tiny";
    Size[Size["Small"] = 1] = "Small";
    Size[Size["Large"] = 2] = "Large";
    Size[Size["Huge"] = 3] = "Huge";
})(Size || (Size = {}));
const idRule = { path: "Parcel.id", member: "id", kind: "bigint", mode: "clamp", demand: "must be a bigint between 1 and 9223372036854775807", min: 1n, max: 9223372036854775807n };
const zoneRule = { path: "Parcel.zone", member: "zone", kind: "string", mode: "clamp", demand: "must be a string between A and F", min: "A", max: "F" };
const sizeRule = { path: "Parcel.size", member: "size", kind: "number", mode: "clamp", demand: "must be a number between 1 and 2", min: 1, max: 2 };
const sentRule = rangeWeaver.rule({ path: "Parcel.sent", member: "sent", kind: "Date", mode: "clamp", min: new Date("2030-01-01") });
class Parcel {
    get id() { return this.#id; }
    set id(value) {
        if (typeof value !== "bigint") {
            if (value != null) throw rangeWeaver.wrongKind(idRule, value);
        }
        else if (value < 1n)
            value = 1n;
        else if (value > 9223372036854775807n)
            value = 9223372036854775807n;
        this.#id = value;
    }
    #id = 1n;
    get zone() { return this.#zone; }
    set zone(value) {
        if (typeof value !== "string") {
            if (value != null) throw rangeWeaver.wrongKind(zoneRule, value);
        }
        else if (value < "A")
            value = "A";
        else if (value > "F")
            value = "F";
        this.#zone = value;
    }
    #zone = "A";
    get size() { return this.#size; }
    set size(value) {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.wrongKind(sizeRule, value);
        }
        else if (value < 1)
            value = 1;
        else if (!(value <= 2)) {
            if (value > 2)
                value = 2;
            else
                throw rangeWeaver.wrongKind(sizeRule, value);
        }
        this.#size = value;
    }
    #size = Size.Small;
    get sent() { return this.#sent; }
    set sent(value) {
        if (!rangeWeaver.isDate(value)) {
            if (value != null) throw rangeWeaver.mismatch(sentRule, value);
        }
        else if (value.getTime() < sentRule.min.getTime())
            value = new Date(sentRule.min.getTime());
        this.#sent = value;
    }
    #sent;
    [rangeWeaver.rules]() { return [idRule, zoneRule, sizeRule, sentRule]; }
}
const parcel = Object.assign(new Parcel(), { id: 0n, zone: "Z", size: Size.Huge, sent: new Date(0) });
console.log(parcel.id, parcel.zone, Size[parcel.size], parcel.sent);
