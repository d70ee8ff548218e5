import { Range, validate } from "range-weaver"; import * as rangeWeaver from "range-weaver/runtime";
const quantityRule = rangeWeaver.intervalRule("Line.quantity", { min: 1, max: 99, mode: "validate" });
class Line {
  quantity = 1;
[rangeWeaver.rules]() { return [quantityRule]; } [rangeWeaver.facts]() { return { scan: (data, within) => within(data.quantity, 1, 99, quantityRule) }; } }
const linesClass = () => Line;
class Order {
  lines: Line[] = [];
[rangeWeaver.facts]() { return { nested: [{ member: "lines", child: linesClass, isArray: true }] }; } }

console.log(validate(Order, { lines: [{ quantity: 1 }, { quantity: -5 }] })[0].path);
