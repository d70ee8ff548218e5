/*! A licence header stays on top. */
import { Range } from "range-weaver";

/** A comment on the class. */
export class Gauge {
  name = "boiler";
  /** A comment on the field. */
  @Range(0, 10) level = 5; // and one after it
  @Range(0, 10, { mode: "throw" }) pressure?: number;
}

const gauge = new Gauge();
gauge.level = 99;
console.log(gauge);
try {
  gauge.pressure = 11;
} catch (error) {
  console.log(String(error));
}
