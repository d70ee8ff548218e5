// What the woven classes are measured against.

// Changed once, as the engine would otherwise treat these bounds as constants. The name gives the object a shape
// that no other shares, so that nothing else in the process changes how its numbers are stored.
const limits = Object.assign({ name: "level", min: 1, max: 9 }, { min: 0, max: 10 });
// Reading an exported name is slower, so the class below does not.
export const LIMITS = limits;

function refuse(value: unknown): void {
  if (value != null) throw new RangeError("level must be a number");
}

/** Setters with all the checks of a woven one: they clamp, refuse NaN and other types, and let null pass. */
export const CAREFUL = [
  class {
    #level = 5;
    get level(): number {
      return this.#level;
    }
    set level(value: number) {
      if (typeof value !== "number" || value !== value) refuse(value);
      else if (value < 0) value = 0;
      else if (value > 10) value = 10;
      this.#level = value;
    }
  },
  class {
    #level = 5;
    get level(): number {
      return this.#level;
    }
    set level(value: number) {
      if (typeof value !== "number") refuse(value);
      else if (value < 0) value = 0;
      else if (!(value <= 10)) {
        if (value > 10) value = 10;
        else throw new RangeError("level must be a number");
      }
      this.#level = value;
    }
  },
  class {
    #level = 5;
    get level(): number {
      return this.#level;
    }
    set level(value: number) {
      if (typeof value === "number" && value === value) this.#level = value < 0 ? 0 : value > 10 ? 10 : value;
      else if (value == null) this.#level = value;
      else throw new RangeError("level must be a number");
    }
  },
];

// The rest only clamp, and so let NaN and other types through.
export class Hand {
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
  scaled(by: number): number {
    const result = (by * this.#level) / 5;
    return result < 0 ? 0 : result > 10 ? 10 : result;
  }
}

export class HandSibling {
  capacity = 10;
  #level = 5;
  get level(): number {
    return this.#level;
  }
  set level(value: number) {
    this.#level = value < 0 ? 0 : value > this.capacity ? this.capacity : value;
  }
}

export class HandObject {
  #level = 5;
  get level(): number {
    return this.#level;
  }
  set level(value: number) {
    const { min, max } = limits;
    this.#level = value < min ? +min : value > max ? +max : value;
  }
}
