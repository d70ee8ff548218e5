import * as rangeWeaver from "range-weaver/runtime";

const peakRule = rangeWeaver.intervalRule("Meter.peak result", { min: 0, max: 100, member: "peak" });
const readRule = rangeWeaver.intervalRule("Meter.read result", { min: 0, max: 100, member: "read" });

class Meter {
  get peak() {
    let result = 400;
    if (typeof result !== "number" || result !== result) rangeWeaver.throwUnlessNullish(peakRule, result);
    else if (result < 0) result = 0;
    else if (result > 100) result = 100;
    return result;
  }

  async read(raw: number) {
    let result;
    body: {
      if (raw < 0) {
        result = raw;
        break body;
      }
      result = raw * 2;
    }
    result = await result;
    if (typeof result !== "number" || result !== result) rangeWeaver.throwUnlessNullish(readRule, result);
    else if (result < 0) result = 0;
    else if (result > 100) result = 100;
    return result;
  }
}

const meter = new Meter();
console.log(meter.peak, await meter.read(-4), await meter.read(70));
