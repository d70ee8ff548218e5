import { Decimal } from "decimal.js";
import * as rangeWeaver from "range-weaver/runtime";

const rateRule = rangeWeaver.fullRule("Loan.rate", {
  min: new Decimal("0.01"),
  max: new Decimal("0.3"),
  compare: (a, b) => a.comparedTo(b),
});

class Loan {
  get rate() { return this.#rate; }
  set rate(value) {
    if (rangeWeaver.isWrongType(rateRule, value, rateRule.min, rateRule.max)) rangeWeaver.throwUnlessNullish(rateRule, value);
    else if (rateRule.compare(value, rateRule.min) < 0) value = rangeWeaver.copy(rateRule.min);
    else if (rateRule.compare(value, rateRule.max) > 0) value = rangeWeaver.copy(rateRule.max);
    this.#rate = value;
  }
  #rate;

  [rangeWeaver.rules]() { return [rateRule]; }
  [rangeWeaver.facts]() { return { scan: (data, within, fits) => fits(data.rate, rateRule) }; }
}

const loan = new Loan();
loan.rate = new Decimal("0.30000000000000000001");
console.log(loan.rate);
