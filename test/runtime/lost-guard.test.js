// The warning for a subclass that no build saw, and that defines plain data over a guarded field.
import { reactive } from "@vue/reactivity";
import { plainToInstance } from "class-transformer";
import { immerable, Immer, produce } from "immer";
import lodash from "lodash";
import { makeObservable, observable } from "mobx";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { load } from "../support/compile.js";

const SOURCE = `import { Range } from "range-weaver";
  const other = (..._: unknown[]) => {};
  class Empty {}
  export class Initialised { @Range(0, 10) level = 5; }
  export class Unset { @Range(0, 10) level?: number; }
  export class Derived extends Empty { @Range(0, 10) level = 5; }
  export class DerivedUnset extends Empty { @Range(0, 10) level?: number; }
  export class Decorated { @other @Range(0, 10) level = 5; }
  export class Replaced extends Initialised { @Range(0, 20) level = 5; }
  export class Freed extends Initialised { @Range(0, 20, { mode: "validate" }) level = 5; }`;
const PARAMETER = "export class Parameter { constructor(@Range(0, 10) public level = 5) {} }";

const redeclaring = (Base) =>
  class Boost extends Base {
    level = 99;
  };

let warn;
beforeEach(() => void (warn = vi.spyOn(console, "warn").mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

async function warningsOf(action) {
  warn.mockClear();
  action();
  await new Promise((resolve) => setImmediate(resolve));
  return warn.mock.calls.map(([message]) => message);
}

const setUps = ["nodes", "blind text"].flatMap((builder) =>
  [true, false].flatMap((defines) => [true, false].map((legacy) => ({ builder, defines, legacy }))),
);

describe.each(setUps)("$builder, defined fields: $defines, experimental decorators: $legacy", (setUp) => {
  const { builder, defines, legacy } = setUp;
  const options = { builder, useDefineForClassFields: defines, experimentalDecorators: legacy };
  const { Freed, ...guarded } = load(SOURCE + (legacy ? PARAMETER : ""), options);

  test("a subclass that redeclares the field is named once", async () => {
    for (const [name, Base] of Object.entries(guarded)) {
      const Boost = redeclaring(Base);
      const said = await warningsOf(() => [new Base(), new Boost(), new Boost()]);
      expect(said, name).toEqual([
        'Boost.level has lost its @Range. Redeclare it with "declare" (range-weaver TS77018)',
      ]);
    }
  });

  test("one that inherits the field, or replaces its rule, is not", async () => {
    const classes = [Freed, ...Object.values(guarded)].flatMap((Base) => [Base, class extends Base {}]);
    expect(await warningsOf(() => [...classes, redeclaring(Freed)].map((Each) => new Each()))).toEqual([]);
  });
});

test("libraries that copy, wrap or freeze the first instance raise no alarm", async () => {
  const { Initialised } = load(SOURCE);
  const write = (draft) => void (draft.level = 99);
  const uses = [
    (Plain) => produce(new Plain(), write),
    (Plain) => new Immer({ useStrictShallowCopy: true }).produce(new Plain(), write),
    (Plain) => write(reactive(new Plain())),
    (Plain) => makeObservable(Object.assign(new Plain(), { other: 1 }), { other: observable }),
    (Plain) => lodash.merge(lodash.cloneDeep(new Plain()), { level: 99 }),
    (Plain) => plainToInstance(Plain, { level: 99 }),
    (Plain) => Object.freeze(new Plain()),
    (Plain) => delete new Plain().level,
  ];
  const subclass = () =>
    class extends Initialised {
      [immerable] = true;
    };
  expect(await warningsOf(() => uses.forEach((use) => use(subclass())))).toEqual([]);
});

test("a field that a decorator makes read-only has lost nothing", async () => {
  const { Plain } = load(`import { Range } from "range-weaver";
    const readOnly = (_: undefined, { name, addInitializer }: ClassFieldDecoratorContext) =>
      addInitializer(function () { Object.defineProperty(this, name, { writable: false }); });
    class Gauge { @readOnly @Range(0, 10) level = 5; }
    export class Plain extends Gauge {}`);
  expect(await warningsOf(() => new Plain())).toEqual([]);
});

test("an instance that is frozen with the plain data in it is named too", async () => {
  const Boost = redeclaring(load(SOURCE).Initialised);
  expect(await warningsOf(() => Object.freeze(new Boost()))).toHaveLength(1);
});
