import { Range } from "range-weaver";

class Offer {
  @Range(0, 100, { step: 0.01, mode: "throw" }) accessor price = 0;
  @Range(0.05, 0.95, { step: 0.1, stepBase: 0 }) accessor volume = 0.5;
  @Range(0.5, 9.5, { integer: true }) accessor boxes = 1;
}

const offer = Object.assign(new Offer(), { price: 19.99, volume: 0.1 + 0.2, boxes: 2.6 });
console.log(offer.price, offer.volume, offer.boxes);
