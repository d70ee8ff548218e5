import { Range, validate } from "range-weaver";
import * as rangeWeaver from "range-weaver/runtime";
const quantityRule = rangeWeaver.basicRule("Line.quantity", { min: 1, max: 99, mode: "validate" });
class Line {
    quantity = 1;
    [rangeWeaver.rules]() { return [quantityRule]; }
}
class Order {
    lines = [];
}
console.log(validate(Order, { lines: [{ quantity: 1 }, { quantity: -5 }] })[0].path);
