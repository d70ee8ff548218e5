import path from "node:path";
import { expect, test } from "vitest";
import { root, run, scratch } from "../support/scratch.js";
import { expectMarks, IMPORT, marksIn, marksPrinted } from "./marks.js";

const GAUGE = "export class Gauge { @Range(0, 10) level = 5; @Range(0, 10) accessor gain = 5; }";
const CLASS = "type Class<T = object> = new (...args: any[]) => T;";

test("a setter must store through super", () => {
  expectMarks(`${GAUGE}
    class A extends Gauge { set gain(value: number) { this.own = value + super.gain; } } // 77107
    class B extends Gauge { set gain(value: number) { this.own = super["gain"]; } } // 77107
    class C extends Gauge { set gain(value: number) { [this.own] = [super.gain]; } } // 77107
    class D extends Gauge { set gain(value: number) { this.own = value; } } // 77027
    class E extends Gauge { set gain(value: number) { if (super.gain !== value) super.gain = value; } }
    class F extends Gauge { set gain(value: number) { (super["gain"] as number) += value; } }
    class G extends Gauge { set gain(value: number) { ({ value: super.gain } = { value }); } }`);
});

test("a name in brackets is seen where the file fixes it", () => {
  expectMarks(`${GAUGE}${CLASS}
    const KEY = "level", OTHER = "other";
    enum Keys { Gain = "gain" }
    class A extends Gauge { ["level"] = 50; } // 77107
    class B extends Gauge { [KEY] = 50; } // 77107
    class C extends Gauge { set [Keys.Gain](value: number) {} } // 77107
    class D extends Gauge { declare [KEY]: number; [OTHER] = 50; [Symbol.toStringTag] = "D"; }
    class E extends Gauge { set [Keys.Gain](value: number) { super[Keys.Gain] = value; } }
    const Quiet = <B extends Class>(base: B) => class extends base { [KEY] = 1; };
    Quiet(Gauge); // 77108`);
});

test('mode "validate" leaves no guard to lose', () => {
  expectMarks(`${GAUGE}
    class Query { @Range(1, 100, { mode: "validate" }) limit = 10; }
    class Export extends Query { limit = 50; }
    class Loose extends Gauge { @Range(0, 10, { mode: "validate" }) level = 5; }
    class Looser extends Loose { level = 6; }
    class Strict extends Query { @Range(1, 100) limit = 10; }
    class Lost extends Strict { limit = 50; } // 77018`);
});

test("a mixin that drops a guard is reported where it is applied", () => {
  expectMarks(`${GAUGE}${CLASS}
    const Quiet = <B extends Class>(base: B) => class extends base { level = 1; };
    function Named<B extends Class>(label: string, base: B) { class Inner extends base { name = label; } return Inner; }
    const Both = <B extends Class>(base: B) => Named("both", Quiet(base));
    const Declaring = <B extends Class>(base: B) => class extends base { declare level: number; };
    const Guarding = <B extends Class>(base: B) => class extends base { @Range(0, 1) level = 1; };
    const Endless = (base: Class): Class => Endless(Quiet(base));
    new (Quiet(Gauge))(); // 77108
    class A extends Quiet(Named("a", Gauge)) {} // 77108
    const B = Both(Gauge); // 77108
    const C = Quiet(Guarding(Object)); // 77108
    const D = [Quiet(Object), Quiet(class { level = 1; }), Declaring(Gauge), Guarding(Gauge), Named("d", Gauge)];
    class E extends Named("e", Gauge) { level = 1; } // 77018`);
});

test("mixins are followed across files", () => {
  expectMarks({
    "gauge.ts": IMPORT + GAUGE,
    "quiet.ts": `${CLASS}\nexport function Quiet<B extends Class>(base: B) {\n  return class extends base { level = 1; };\n}`,
    "both.ts": 'import { Quiet } from "./quiet.js"; export const Both = (base: new () => object) => Quiet(base);',
    "use.ts": 'import { Gauge } from "./gauge.js"; import { Both as B } from "./both.js"; B(Gauge); // 77108',
    "space.ts": 'import * as g from "./gauge.js"; import * as q from "./quiet.js"; q.Quiet(g.Gauge); // 77108',
    "bound.ts": `import { Gauge } from "./gauge.js"; ${CLASS}
      const Own = <B extends Class<Gauge>>(base: B) => class extends base { level = 1; }; // 77018
      Own(Gauge);`,
    "untyped.ts": `import { Gauge } from "./gauge.js"; const Any = (base: any): any => class extends base {};
      class A extends Any(Gauge) { level = 1; } // 77107`,
  });
});

test("a mixin is followed under other names", () => {
  const mixin = "<B extends Class>(base: B) { return class extends base { level = 1; }; }";
  const using = (names, from, call) =>
    `import { Gauge } from "./gauge.js"; import ${names} from "./${from}.js"; ${call}(Gauge); // 77108`;
  expectMarks({
    "gauge.ts": IMPORT + GAUGE,
    "quiet.ts": `${CLASS}\nexport function Quiet${mixin}`,
    "barrel.ts": 'export { Quiet as Silent } from "./quiet.js"; export { default as Mute } from "./lone.js";',
    "held.ts": 'import * as q from "./quiet.js"; export const Held = q.Quiet;',
    "lone.ts": `${CLASS}\nexport default function Single${mixin}`,
    "a.ts": using("{ Silent }", "barrel", "Silent"),
    "b.ts": using("{ Mute }", "barrel", "Mute"),
    "c.ts": using("{ Held }", "held", "Held"),
    "d.ts": using("Hush", "lone", "Hush"),
  });
});

test("a helper that copies from a class passes on no guard", () => {
  expectMarks({
    "helpers.d.ts": `${CLASS}
      export function OmitType<T, K extends keyof T>(from: Class<T>, keys: K[]): Class<Omit<T, K>>;
      export function Only<T, K extends keyof T>(from: Class<T>, keys: K[]): Class<Pick<T, K>>;
      export function IntersectionType<A, B>(a: Class<A>, b: Class<B>): Class<A & B>;
      export function Stamped<B extends Class>(base: B): Class<{ at: Date }> & B;
      export function Perhaps<T>(base: Class<T>): Class<T & { at: Date }>;`,
    "main.ts": `${IMPORT}${GAUGE}
      import { IntersectionType, OmitType, Only, Perhaps, Stamped } from "./helpers.js";
      function Copy<T>(_from: new () => T): new () => T { return class {} as never; }
      class A extends OmitType(Gauge, ["level"]) { level = "high"; }
      class B extends Only(Gauge, ["level"]) { level = 1; }
      class C extends B { level = 2; }
      class D extends IntersectionType(Gauge, Date) { level = 1; }
      class E extends Copy(Gauge) { level = 1; }
      class F extends Stamped(Gauge) { level = 1; } // 77018
      class G extends Perhaps(Gauge) { level = 1; } // 77107`,
  });
});

test("without types, an unknown function may be a mixin", () => {
  expectMarks(`${GAUGE}
    import { OmitType, Stamped } from "./helpers.js";
    class A extends OmitType(Gauge, ["level"]) { level = "high"; }
    class B extends Stamped(Gauge) { level = 1; } // 77107`);
});

test("a guard in a referenced project is found through its source", () => {
  const project = (...references) => ({
    compilerOptions: {
      composite: true,
      target: "es2022",
      module: "nodenext",
      lib: ["es2022"],
      types: [],
      skipLibCheck: true,
      outDir: "out",
      plugins: [{ transform: "range-weaver/transformer" }],
    },
    references: references.map((name) => ({ path: `../${name}` })),
  });
  const sources = {
    "core/index.ts": `${IMPORT}${GAUGE}${CLASS}
      export class Plain { level = 1; }
      export class Query { @Range(0, 9, { mode: "validate" }) level = 1; }
      export namespace Deep { export class Plain { @Range(0, 9) level = 1; } }
      export const Held = class { @Range(0, 9) level = 1; };
      export const Quiet = <B extends Class>(base: B) => class extends base { level = 1; };
      export const Sized = <B extends Class>(base: B) => class extends base { @Range(0, 9) size = 1; };
      export class Box extends Sized(Plain) {}`,
    "core/barrel.ts": 'export { Range } from "range-weaver";',
    "core/dial.ts": 'import { Range as R } from "./barrel.js"; export class Dial { @R(0, 9) turn = 1; }',
    "app/dial.ts": 'import { Dial } from "../core/dial.js"; class A extends Dial { turn = 1; } // 77107',
    "middle/index.ts":
      'import { Gauge } from "../core/index.js"; export class Middle extends Gauge { declare level: number; }',
    "app/index.ts": `import { Box, Deep, Gauge, Held, Plain, Query, Quiet, Sized } from "../core/index.js";
      import { Middle } from "../middle/index.js";
      class A extends Gauge { level = 1; } // 77107
      class B extends Middle { level = 1; } // 77107
      class C extends Deep.Plain { level = 1; } // 77107
      class D extends Held { level = 1; } // 77107
      class E extends Sized(Plain) { size = 1; } // 77107
      class F extends Box { size = 1; } // 77107
      class G extends Gauge { set gain(value: number) {} } // 77107
      Quiet(Gauge); // 77108
      class H extends Plain { level = 1; }
      class I extends Query { level = 1; }`,
  };
  const folder = scratch("references", {
    ...sources,
    "core/tsconfig.json": project(),
    "middle/tsconfig.json": project("core"),
    "app/tsconfig.json": project("middle"),
  });
  const { status, output } = run(folder, path.join(root, "node_modules/.bin/tspc"), "-b", "app");
  expect([marksPrinted(output), status], output).toEqual([marksIn(sources), 0]);
});

test("a bound that reads protected state which no table lists", () => {
  expectMarks({
    "bases.ts": `${IMPORT}export class Plain { protected limit = 5; open = 5; }
      export class Listed extends Plain { @Range(0, 1) other = 1; }`,
    "main.ts": `${IMPORT}import { Listed, Plain } from "./bases.js";
      class A extends Plain { @Range(0, (self) => self.limit) x?: number; } // 77111
      class B extends Plain { @Range(0, (self) => self.top) x?: number; get top() { return this.limit; } } // 77111
      class C extends Plain { declare protected limit: number; @Range(0, (self) => self.limit) x?: number; }
      class D extends Plain { @Range(0, (self) => self.open) x?: number; }
      class E extends Listed { @Range(0, (self) => self.limit) x?: number; }`,
  });
});

test("an override in another file that leads a bound to state which no table lists", () => {
  expectMarks({
    "account.ts": `${IMPORT}export abstract class Account {
        @Range(0, (self) => self.top) spent?: number;
        get top() { return this.limit(); }
        protected abstract limit(): number;
        describe() { return ""; }
      }
      export class Near extends Account { private most = 5; limit() { return this.most; } }`,
    "far.ts": `import { Account, Near } from "./account.js";
      class A extends Account { private most = 5; limit() { return this.most; } } // 77112
      class B extends Near { constructor(protected cap: number) { super(); } get top() { return this.cap; } } // 77112
      class C extends Account { private most = 5; limit = () => this.half(); half() { return this.most / 2; } } // 77112
      class D extends Account { #most = 5; open = 1; limit() { return this.#most + this.open; } }
      class E extends Account { private name = "e"; limit() { return 5; } describe() { return this.name; } }
      class F extends Date { private most = 5; limit() { return this.most; } }`,
    "own.ts": `${IMPORT}import { Account } from "./account.js";
      class G extends Account { @Range(0, 1) other = 1; private most = 5; limit() { return this.most; } }`,
  });
});
