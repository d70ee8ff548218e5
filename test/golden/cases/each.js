import * as rangeWeaver from "range-weaver/runtime";
const scoresRule = { path: "Report.scores", member: "scores", kind: "number", mode: "clamp", each: true, min: 0, max: 100 };
class Report {
    get scores() { return this.#scores; }
    set scores(value) {
        if (!Array.isArray(value)) {
            if (value != null) throw rangeWeaver.mismatch(scoresRule, value);
        }
        else {
            const given = value;
            for (let index = 0; index < given.length; index++) {
                let item = given[index];
                if (typeof item !== "number") {
                    if (item != null) throw rangeWeaver.mismatch(scoresRule, item, 0, 100, index);
                }
                else if (item < 0)
                    item = 0;
                else if (!(item <= 100)) {
                    if (item > 100)
                        item = 100;
                    else
                        throw rangeWeaver.mismatch(scoresRule, item, 0, 100, index);
                }
                if (item !== given[index]) {
                    if (value === given) value = given.slice();
                    value[index] = item;
                }
            }
        }
        this.#scores = value;
    }
    #scores = [];
    [rangeWeaver.rules]() { return [scoresRule]; }
}
const report = new Report();
const given = [50, 120, -1];
report.scores = given;
console.log(report.scores, given);
