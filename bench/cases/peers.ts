// One valid value, checked and stored. A peer's result goes into a plain property.
import { Range } from "range-weaver";
import { VALID, writeAndRead, type Cases, type Work } from "./loops.js";

function checkedBy(parse: (value: number) => number): Work {
  const instances = Array.from({ length: 64 }, () => ({ level: 5 }));
  return (count) => {
    let sum = 0;
    for (let index = 0; index < count; index++) {
      instances[index & 63].level = parse(VALID[index & 1023]);
      sum += instances[(index + 1) & 63].level;
    }
    return sum;
  };
}

function checked(value: number, min: number, max: number): number {
  if (typeof value !== "number" || !(value >= min && value <= max)) throw new RangeError();
  return value;
}

function runTimeRange<This>(min: number, max: number) {
  return (target: ClassAccessorDecoratorTarget<This, number>): ClassAccessorDecoratorResult<This, number> => ({
    set(value) {
      target.set.call(this, checked(value, min, max));
    },
  });
}

export const cases: Cases = {
  woven() {
    class Woven {
      @Range(0, 10, { mode: "throw" }) level = 5;
    }
    return writeAndRead(() => new Woven(), VALID);
  },
  async zod() {
    const schema = (await import("zod")).number().min(0).max(10);
    return checkedBy((value) => schema.parse(value));
  },
  async valibot() {
    const { maxValue, minValue, number, parse, pipe } = await import("valibot");
    const schema = pipe(number(), minValue(0), maxValue(10));
    return checkedBy((value) => parse(schema, value));
  },
  async arktype() {
    const schema = (await import("arktype")).type("0 <= number <= 10");
    return checkedBy((value) => schema.assert(value));
  },
  async "class-validator"() {
    const { Max, Min, validateSync } = await import("class-validator");
    class Validated {
      level = 5;
    }
    for (const decorate of [Min(0), Max(10)]) decorate(Validated.prototype, "level");
    const instance = new Validated();
    return checkedBy((value) => ((instance.level = value), value + validateSync(instance).length));
  },
  "run-time decorator"() {
    class Decorated {
      @runTimeRange(0, 10) accessor level = 5;
    }
    return writeAndRead(() => new Decorated(), VALID);
  },
  Proxy() {
    const handler: ProxyHandler<{ level: number }> = {
      set(target, key, value) {
        target[key as "level"] = key === "level" ? checked(value, 0, 10) : value;
        return true;
      },
    };
    return writeAndRead(() => new Proxy({ level: 5 }, handler), VALID);
  },
};
