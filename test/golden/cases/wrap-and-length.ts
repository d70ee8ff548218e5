import { Range } from "range-weaver";

class Swatch {
  @Range(0, 360, { wrap: true }) accessor hue = 0;
  @Range(2, 8, { length: true, mode: "throw" }) accessor name = "red";
}

const swatch = new Swatch();
swatch.hue = -30;
console.log(swatch.hue);
try {
  swatch.name = "aquamarine";
} catch (error) {
  console.log(String(error));
}
