import { Range } from "range-weaver";

class Meter {
  @Range.returns(0, 100)
  get peak() {
    return 400;
  }

  @Range.returns(0, 100)
  async read(raw: number) {
    if (raw < 0) return raw;
    return raw * 2;
  }
}

const meter = new Meter();
console.log(meter.peak, await meter.read(-4), await meter.read(70));
