import { Range } from "range-weaver";
import { createLimits } from "range-weaver/limits";
import { MIXED, overValues, writeAndRead, type Cases } from "./loops.js";

// Changed once, as the engine would otherwise treat these bounds as constants.
const LIMITS = Object.assign({ min: 1, max: 9 }, { min: 0, max: 10 });
const limits = createLimits({ load: () => ({ level: LIMITS }) });
await limits.refresh();

// This one refuses NaN and other types, as the woven classes do. The other hand-written ones only clamp.
class HandCareful {
  #level = 5;
  get level(): number {
    return this.#level;
  }
  set level(value: number) {
    if (typeof value !== "number" || Number.isNaN(value)) throw new RangeError("level must be a number");
    this.#level = value < 0 ? 0 : value > 10 ? 10 : value;
  }
}

class Hand {
  #level = 5;
  get level(): number {
    return this.#level;
  }
  set level(value: number) {
    this.#level = value < 0 ? 0 : value > 10 ? 10 : value;
  }
  scale(by: number): number {
    by = by < 0 ? 0 : by > 10 ? 10 : by;
    return by * this.#level;
  }
}

class HandSibling {
  capacity = 10;
  #level = 5;
  get level(): number {
    return this.#level;
  }
  set level(value: number) {
    this.#level = value < 0 ? 0 : value > this.capacity ? this.capacity : value;
  }
}

class HandObject {
  #level = 5;
  get level(): number {
    return this.#level;
  }
  set level(value: number) {
    this.#level = value < LIMITS.min ? LIMITS.min : value > LIMITS.max ? LIMITS.max : value;
  }
}

class Accessor {
  @Range(0, 10) accessor level = 5;
  @Range.param("by", 0, 10)
  scale(by: number): number {
    return by * this.level;
  }
}

class Field {
  @Range(0, 10) level = 5;
}

class Sibling {
  capacity = 10;
  @Range(0, (self) => self.capacity) accessor level = 5;
}

class FromObject {
  @Range(LIMITS) accessor level = 5;
}

class FromLimits {
  @Range(limits.of("level")) accessor level = 5;
}

const calls = (instance: Hand | Accessor): ReturnType<typeof overValues> =>
  overValues((value) => instance.scale(value), MIXED);

export const cases: Cases = {
  hand: () => writeAndRead(() => new Hand()),
  "hand careful": () => writeAndRead(() => new HandCareful()),
  accessor: () => writeAndRead(() => new Accessor()),
  field: () => writeAndRead(() => new Field()),
  "hand sibling": () => writeAndRead(() => new HandSibling()),
  sibling: () => writeAndRead(() => new Sibling()),
  "hand object": () => writeAndRead(() => new HandObject()),
  object: () => writeAndRead(() => new FromObject()),
  limits: () => writeAndRead(() => new FromLimits()),
  "hand parameter": () => calls(new Hand()),
  parameter: () => calls(new Accessor()),
};
