import { defineRange, Range } from "range-weaver";
import { construct, type Cases } from "./loops.js";

class Hand {
  #x = 1;
  #y = 2;
  get x(): number {
    return this.#x;
  }
  set x(value: number) {
    this.#x = Math.min(Math.max(value, 0), 10);
  }
  get y(): number {
    return this.#y;
  }
  set y(value: number) {
    this.#y = Math.min(Math.max(value, 0), 10);
  }
}

class Accessors {
  @Range(0, 10) accessor x = 1;
  @Range(0, 10) accessor y = 2;
}

class Fields {
  @Range(0, 10) x = 1;
  @Range(0, 10) y = 2;
}

const Coordinate = defineRange(0, 10);

/** Plain fields with no guard, whose values are clamped where they are set. */
class Clamped {
  x: number;
  y: number;
  constructor(x: number, y: number) {
    this.x = Coordinate.clamp(x);
    this.y = Coordinate.clamp(y);
  }
}

export const makers: Record<string, () => { x: number }> = {
  hand: () => new Hand(),
  accessors: () => new Accessors(),
  fields: () => new Fields(),
  clamped: () => new Clamped(1, 2),
};

export const cases: Cases = Object.fromEntries(
  Object.entries(makers).map(([name, make]) => [name, () => construct(make)]),
);
