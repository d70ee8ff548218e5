import * as rangeWeaver from "range-weaver/runtime";
const percentRule = { path: "Dimmer.percent", member: "percent", kind: "number", mode: "clamp", ownSetter: true, min: 0, max: 100 };
class Dimmer {
    set percent(next) {
        if (typeof next !== "number" || next !== next) {
            if (next != null) throw rangeWeaver.mismatch(percentRule, next);
        }
        else if (next < 0)
            next = 0;
        else if (next > 100)
            next = 100;
        console.log("sending", next);
    }
    [rangeWeaver.rules]() { return [percentRule]; }
}
new Dimmer().percent = 120;
