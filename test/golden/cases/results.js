import * as rangeWeaver from "range-weaver/runtime";
const peakRule = { path: "Meter.peak result", member: "peak", kind: "number", mode: "clamp", demand: "must be a number between 0 and 100", min: 0, max: 100 };
const readRule = { path: "Meter.read result", member: "read", kind: "number", mode: "clamp", demand: "must be a number between 0 and 100", min: 0, max: 100 };
class Meter {
    get peak() {
        let result = 400;
        if (typeof result !== "number") {
            if (result != null) throw rangeWeaver.wrongKind(peakRule, result);
        }
        else if (result < 0)
            result = 0;
        else if (!(result <= 100)) {
            if (result > 100)
                result = 100;
            else
                throw rangeWeaver.wrongKind(peakRule, result);
        }
        return result;
    }
    async read(raw) {
        let result;
        body: {
            if (raw < 0) {
                result = raw;
                break body;
            }
            result = raw * 2;
        }
        result = await result;
        if (typeof result !== "number") {
            if (result != null) throw rangeWeaver.wrongKind(readRule, result);
        }
        else if (result < 0)
            result = 0;
        else if (!(result <= 100)) {
            if (result > 100)
                result = 100;
            else
                throw rangeWeaver.wrongKind(readRule, result);
        }
        return result;
    }
}
const meter = new Meter();
console.log(meter.peak, await meter.read(-4), await meter.read(70));
