// options: { "module": "commonjs", "target": "es2015" }
import { Range } from "range-weaver";

export class Gauge {
  @Range(0, 10) level = 5;
}

console.log(Object.assign(new Gauge(), { level: 99 }));
