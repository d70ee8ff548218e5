import * as rangeWeaver from "range-weaver/runtime";

const scoresRule = rangeWeaver.fullRule("Report.scores", { min: 0, max: 100, each: true });

class Report {
  get scores() { return this.#scores; }
  set scores(value) {
    if (!Array.isArray(value)) rangeWeaver.throwUnlessNullish(scoresRule, value);
    else {
      for (let index = 0, given = value; index < given.length; index++) {
        let item = given[index];
        if (typeof item !== "number" || item !== item) rangeWeaver.throwUnlessNullish(scoresRule, item, 0, 100, index);
        else if (item < 0) item = 0;
        else if (item > 100) item = 100;
        if (item === given[index]) continue;
        if (value === given) value = given.slice();
        value[index] = item;
      }
    }
    this.#scores = value;
  }
  #scores = [];

  [rangeWeaver.rules]() { return [scoresRule]; }
  [rangeWeaver.facts]() { return { scan: (data, within, fits) => fits(data.scores, scoresRule) }; }
}

const report = new Report();
const given = [50, 120, -1];
report.scores = given;
console.log(report.scores, given);
