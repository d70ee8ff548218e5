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

/** With `integer` too. */
export class CarefulWhole {
  #level = 5;
  get level(): number {
    return this.#level;
  }
  set level(value: number) {
    if (typeof value !== "number" || value !== value) refuse(value);
    else if (value < 0) value = 0;
    else if (value > 10) value = 10;
    else if (Math.round(value) !== value) value = Math.round(value);
    this.#level = value;
  }
}

/** A side may be open, and anything else that is no number, or bounds that cross, are an error. */
function checkBounds(min: unknown, max: unknown): void {
  const isBad = (bound: unknown): boolean => bound != null && (typeof bound !== "number" || bound !== bound);
  if (isBad(min) || isBad(max) || (min != null && max != null && min > max)) throw new Error("level has bad bounds");
}

/** The same checks against a sibling, which is itself checked, and is not read for null. */
export const CAREFUL_SIBLING = [
  class {
    capacity = 10;
    #level = 5;
    get level(): number {
      return this.#level;
    }
    set level(value: number) {
      if (typeof value !== "number" || value !== value) refuse(value);
      else {
        const max = this.capacity;
        if (!(typeof max === "number" && max >= 0)) checkBounds(0, max);
        if (value < 0) value = 0;
        else if (max != null && value > max) value = max;
      }
      this.#level = value;
    }
  },
  class {
    capacity = 10;
    #level = 5;
    get level(): number {
      return this.#level;
    }
    set level(value: number) {
      if (typeof value === "number" && value === value) {
        const max = this.capacity ?? Infinity;
        if (typeof max !== "number" || !(max >= 0)) throw new Error("level has bad bounds");
        this.#level = value < 0 ? 0 : value > max ? +max : value;
      } else if (value == null) this.#level = value;
      else throw new RangeError("level must be a number");
    }
  },
];

/** The same checks against an object. */
export const CAREFUL_OBJECT = [
  class {
    #level = 5;
    get level(): number {
      return this.#level;
    }
    set level(value: number) {
      if (typeof value !== "number" || value !== value) refuse(value);
      else {
        const { min, max } = limits;
        if (!(typeof min === "number" && typeof max === "number" && min <= max)) checkBounds(min, max);
        if (min != null && value < min) value = +min;
        else if (max != null && value > max) value = +max;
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
      if (typeof value === "number" && value === value) {
        const min = limits.min ?? -Infinity;
        const max = limits.max ?? Infinity;
        if (typeof min !== "number" || typeof max !== "number" || !(min <= max))
          throw new Error("level has bad bounds");
        this.#level = value < min ? +min : value > max ? +max : value;
      } else if (value == null) this.#level = value;
      else throw new RangeError("level must be a number");
    }
  },
];

/** A parameter, a result and a plain call, with the same checks as ours. */
export class CarefulScaler {
  #level = 5;
  scale(by: number): number {
    if (typeof by !== "number" || by !== by) refuse(by);
    else by = by < 0 ? 0 : by > 10 ? 10 : by;
    return by * this.#level;
  }
  scaled(by: number): number {
    const result = (by * this.#level) / 5;
    if (result !== result) refuse(result);
    return result < 0 ? 0 : result > 10 ? 10 : result;
  }
}

export function clampByHand(value: number): number {
  if (typeof value !== "number" || value !== value) throw new RangeError("value must be a number");
  return value < 0 ? 0 : value > 10 ? 10 : Math.round(value);
}

/** It only clamps, and so lets NaN and other types through. */
export class Hand {
  #level = 5;
  get level(): number {
    return this.#level;
  }
  set level(value: number) {
    this.#level = value < 0 ? 0 : value > 10 ? 10 : value;
  }
}
