import { Range, validate } from "range-weaver";

class Vehicle {
  @Range(0, 120) speed = 0;
}

class Bicycle extends Vehicle {
  @Range(0, 45) override speed = 0;
  @Range(1, 30, { mode: "validate" }) gears = 1;
}

const bicycle = Object.assign(new Bicycle(), { speed: 99, gears: 99 });
console.log(bicycle, validate(bicycle)[0].message);
