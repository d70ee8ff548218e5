import { Range } from "range-weaver";

const settings = { mostBoxes: 9.5 };

class Order {
  @Range(1, settings.mostBoxes, { integer: true, onViolation: ({ message }) => console.log(message) }) accessor boxes = 1;
  @Range(0, 1, { mode: "throw", exclusiveMin: true, required: true, label: "Share" }) accessor share = 1;
  @Range(null, 30, { mode: "warn", message: "{value} kg is heavy" }) accessor weight = 1;
}

const order = new Order();
order.boxes = 3.7;
order.weight = 31;
console.log(order.boxes, order.share, order.weight);
