import { Range, validate } from "range-weaver";

class Line {
  @Range(1, 99, { mode: "validate" }) quantity = 1;
}

class Order {
  @Range.nested(() => Line) lines: Line[] = [];
}

console.log(validate(Order, { lines: [{ quantity: 1 }, { quantity: -5 }] })[0].path);
