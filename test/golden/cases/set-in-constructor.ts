import { Range } from "range-weaver";

class Vector {
  @Range(-1, 1) accessor x: number;
  @Range(-1, 1) accessor y: number | undefined;
  constructor(x: number, y?: number) {
    this.x = x;
    if (y) this.y = y;
  }
}

const vector = new Vector(7);
console.log(vector.x, vector.y);
