// options: { "experimentalDecorators": true }
import { Range } from "range-weaver";

class Point {
  constructor(public name: string, @Range(0, 10) public x: number) {
    console.log("given", x);
  }
}

console.log(new Point("far", 99));
