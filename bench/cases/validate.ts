// Objects of ten members. Each check comes twice: "zod, valid", and "zod, invalid" with one member out of range.
import { Range, readJson, validate } from "range-weaver";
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

// A program checks more than one class, and the engine compiles the shared code for all of them.
class Other {
  @Range(0, 10) level = 1;
}
for (let index = 0; index < 2000; index++) {
  validate(Other, { level: index % 12 });
  readJson(Other, { level: index % 12 });
}

const KEYS = [..."abcdefghij"];
const shape = <Value>(make: () => Value): Record<string, Value> => Object.fromEntries(KEYS.map((key) => [key, make()]));

function bodies(isValid: boolean): Ten[] {
  return Array.from({ length: 64 }, (_, row) => {
    const values = KEYS.map((key, column) => [key, !isValid && column === row % 10 ? 11.5 : VALID[row + column]]);
    return JSON.parse(JSON.stringify(Object.fromEntries(values)));
  });
}

/** `check` gives the length of the first message, or 0, so that a library which words lazily must word it. */
function over<Item>(items: Item[], isValid: boolean, check: (item: Item) => number): Work {
  if (items.some((item) => (check(item) === 0) !== isValid)) throw new Error("The check gave a wrong verdict");
  return (count) => {
    let letters = 0;
    for (let index = 0; index < count; index++) letters += check(items[index & 63]);
    return letters;
  };
}

async function zodSchema() {
  const z = await import("zod");
  return z.object(shape(() => z.number().min(0).max(10)));
}

const CHECKS: Record<string, (isValid: boolean) => Work | Promise<Work>> = {
  body: (isValid) => over(bodies(isValid), isValid, (body) => validate(Ten, body)[0]?.message.length ?? 0),
  readJson: (isValid) =>
    over(bodies(isValid), isValid, (body) => readJson(Ten, body).violations[0]?.message.length ?? 0),
  async zod(isValid) {
    const schema = await zodSchema();
    return over(bodies(isValid), isValid, (body) => schema.safeParse(body).error?.issues[0].message.length ?? 0);
  },
  async valibot(isValid) {
    const { maxValue, minValue, number, object, pipe, safeParse } = await import("valibot");
    const schema = object(shape(() => pipe(number(), minValue(0), maxValue(10))));
    return over(bodies(isValid), isValid, (body) => safeParse(schema, body).issues?.[0].message.length ?? 0);
  },
  async arktype(isValid) {
    const { type } = await import("arktype");
    const schema = type.raw(shape(() => "0 <= number <= 10"));
    return over(bodies(isValid), isValid, (body) => {
      const result = schema(body);
      return result instanceof type.errors ? result.issues[0].message.length : 0;
    });
  },
  async "class-validator"(isValid) {
    const { Max, Min, validateSync } = await import("class-validator");
    class Validated {}
    for (const key of KEYS) for (const decorate of [Min(0), Max(10)]) decorate(Validated.prototype, key);
    const instances = bodies(isValid).map((body) => Object.assign(new Validated(), body));
    return over(instances, isValid, (instance) => validateSync(instance)[0]?.constraints!.max.length ?? 0);
  },
};

/** The objects are kept, so that the engine must really make them. */
function filling(make: (body: Ten) => object): Work {
  const given = bodies(true);
  const kept = given.map(make);
  return (count) => {
    for (let index = 0; index < count; index++) kept[index & 63] = make(given[index & 63]);
    return kept.length;
  };
}

export const cases: Cases = {
  ...Object.fromEntries(
    Object.entries(CHECKS).flatMap(([name, check]) => [
      [`${name}, valid`, () => check(true)],
      [`${name}, invalid`, () => check(false)],
    ]),
  ),
  "instance, valid"() {
    const instances = bodies(true).map((body) => Object.assign(new Ten(), body));
    return over(instances, true, (instance) => validate(instance)[0]?.message.length ?? 0);
  },
  fill: () => filling((body) => Object.assign(new Ten(), body)),
  async "zod fill"() {
    const schema = await zodSchema();
    return filling((body) => schema.parse(body));
  },
};
