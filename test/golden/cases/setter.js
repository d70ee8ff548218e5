import * as rangeWeaver from "range-weaver/runtime";
const percentRule = { path: "Dimmer.percent", member: "percent", kind: "number", mode: "clamp", demand: "must be a number between 0 and 100", ownSetter: true, min: 0, max: 100 };
class Dimmer {
    set percent(next) {
        if (typeof next !== "number") {
            if (next != null) throw rangeWeaver.wrongKind(percentRule, next);
        }
        else if (next < 0)
            next = 0;
        else if (!(next <= 100)) {
            if (next > 100)
                next = 100;
            else
                throw rangeWeaver.wrongKind(percentRule, next);
        }
        console.log("sending", next);
    }
    [rangeWeaver.rules]() { return [percentRule]; }
}
new Dimmer().percent = 120;
