// A valid object of ten members.
import { Range, validate } from "range-weaver";
import { VALID, type Cases, type Work } from "./loops.js";

class Ten {
  @Range(0, 10) a = 1;
  @Range(0, 10) b = 1;
  @Range(0, 10) c = 1;
  @Range(0, 10) d = 1;
  @Range(0, 10) e = 1;
  @Range(0, 10) f = 1;
  @Range(0, 10) g = 1;
  @Range(0, 10) h = 1;
  @Range(0, 10) i = 1;
  @Range(0, 10) j = 1;
}

const KEYS = [..."abcdefghij"];
const bodies: Ten[] = Array.from({ length: 64 }, (_, row) =>
  JSON.parse(JSON.stringify(Object.fromEntries(KEYS.map((key, column) => [key, VALID[row + column]])))),
);

function over<Item>(items: Item[], countFaults: (item: Item) => number): Work {
  return (count) => {
    let faults = 0;
    for (let index = 0; index < count; index++) faults += countFaults(items[index & 63]);
    if (faults > 0) throw new Error("The data should be valid");
    return count;
  };
}

export const cases: Cases = {
  instance: () =>
    over(
      bodies.map((body) => Object.assign(new Ten(), body)),
      (instance) => validate(instance).length,
    ),
  body: () => over(bodies, (body) => validate(Ten, body).length),
  async zod() {
    const z = await import("zod");
    const schema = z.object(Object.fromEntries(KEYS.map((key) => [key, z.number().min(0).max(10)])));
    return over(bodies, (body) => (schema.safeParse(body).success ? 0 : 1));
  },
  async "class-validator"() {
    const { Max, Min, validateSync } = await import("class-validator");
    class Validated {}
    for (const key of KEYS) for (const decorate of [Min(0), Max(10)]) decorate(Validated.prototype, key);
    return over(
      bodies.map((body) => Object.assign(new Validated(), body)),
      (instance) => validateSync(instance).length,
    );
  },
};
