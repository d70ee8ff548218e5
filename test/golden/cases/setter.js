import * as rangeWeaver from "range-weaver/runtime";

const percentRule = rangeWeaver.intervalRule("Dimmer.percent", { min: 0, max: 100, ownSetter: true });

class Dimmer {
    set percent(next) {
        if (typeof next !== "number" || next !== next) { rangeWeaver.throwUnlessNullish(percentRule, next); }
        else if (next < 0) { next = 0; }
        else if (next > 100) { next = 100; }
        console.log("sending", next);
    }

    [rangeWeaver.rules]() { return [percentRule]; }
    [rangeWeaver.facts]() { return { scan: (data, within) => within(data.percent, 0, 100, percentRule), writes: { percent: [] } }; }
}

new Dimmer().percent = 120;
