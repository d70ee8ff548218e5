import * as rangeWeaver from "range-weaver/runtime";

const xRule = rangeWeaver.intervalRule("Vector.x", { min: -1, max: 1 });
const yRule = rangeWeaver.intervalRule("Vector.y", { min: -1, max: 1 });

class Vector {
  get x() { return this.#x; }
  set x(value) {
    if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(xRule, value);
    else if (value < -1) value = -1;
    else if (value > 1) value = 1;
    this.#x = value;
  }
  #x = 0;

  get y() { return this.#y; }
  set y(value) {
    if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(yRule, value);
    else if (value < -1) value = -1;
    else if (value > 1) value = 1;
    this.#y = value;
  }
  #y;

  constructor(x: number, y?: number) {
    if (rangeWeaver.isSubclass(new.target)) this.#x = void 0;
    this.x = x;
    if (y) this.y = y;
  }

  [rangeWeaver.rules]() { return [xRule, yRule]; }
  [rangeWeaver.facts]() { return { scan: (data, within) => { within(data.x, -1, 1, xRule); within(data.y, -1, 1, yRule); } }; }
}

const vector = new Vector(7);
console.log(vector.x, vector.y);
