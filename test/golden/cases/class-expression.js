import * as rangeWeaver from "range-weaver/runtime";
const upTo = (max) => ((() => {
    const levelRule = rangeWeaver.rule({ path: "level", member: "level", kind: "number", mode: "clamp", min: 0, max: max });
    return class {
        get level() { return this.#level; }
        set level(value) {
            if (typeof value !== "number") {
                if (value != null) throw rangeWeaver.mismatch(levelRule, value);
            }
            else if (!(value >= 0)) {
                if (value < 0)
                    value = 0;
                else
                    throw rangeWeaver.mismatch(levelRule, value);
            }
            else if (levelRule.max != null && value > levelRule.max)
                value = levelRule.max;
            this.#level = value;
        }
        #level;
        [rangeWeaver.rules]() { return [levelRule]; }
    };
})());
console.log([3, 8].map((max) => Object.assign(new (upTo(max))(), { level: 99 }).level));
