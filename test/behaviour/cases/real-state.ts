// What check, validate and assign make of backing fields, private state and nested members, in every toolchain.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assign, Range, RangeViolationError, validate, type Violation } from "range-weaver";

const brief = (violations: Violation[]) => violations.map(({ member, reason }) => `${member} ${reason}`);
const json = (text: string): unknown => JSON.parse(text);

test("assign judges against what a setter really stores", () => {
  class Silo {
    private kilos = 1000;
    set tonnes(value: number) {
      this.kilos = value * 1000;
    }
    get tonnes() {
      return this.kilos / 1000;
    }
    @Range(0, (self): number => self.kilos, { mode: "throw" }) grain: number = 0;
    @Range(0, (self): number => self.kilos, { mode: "clamp" }) reserved: number = 0;
  }
  const silo = assign(new Silo(), { grain: 1500, reserved: 9000, tonnes: 2 });
  assert.deepEqual([silo.grain, silo.reserved], [1500, 2000]);
  assert.throws(() => assign(silo, { tonnes: 1, grain: 1001 }), RangeViolationError);
  assert.deepEqual([silo.tonnes, silo.grain], [2, 1500]);
});

test("a bound that reads #private state sees given siblings, and needs an instance", () => {
  class Loan {
    #perMonth = 100;
    months = 1;
    #remark = "";
    get remark() {
      return this.#remark;
    }
    set remark(text: string) {
      this.#remark = text.trim();
    }
    @Range(0, (self): number => self.months * self.#perMonth, { mode: "throw" }) sum: number = 0;
  }
  const loan = new Loan();
  assert.deepEqual(validate(loan, { sum: 300, months: 3, remark: "car" }), []);
  assert.deepEqual([brief(validate(loan, { sum: 301, months: 3 })), loan.months], [["sum above"], 1]);
  assert.throws(() => validate(Loan, { sum: 1, months: 1 }), /Loan\.sum has a bound that reads #private state/);
  assert.throws(() => validate(new Proxy(loan, {}), { sum: 1 }), /Loan\.sum needs #private state/);
});

test("data cannot give what an outsider could not assign", () => {
  class Vehicle {
    protected axles = 2;
  }
  class Lorry extends Vehicle {
    constructor(private readonly perAxle = 5) {
      super();
    }
    limit() {
      return this.axles * this.perAxle;
    }
    @Range(0, (self): number => self.limit(), { mode: "validate" }) load: number = 0;
  }
  const body = json('{ "load": 11, "axles": 9, "perAxle": null, "limit": 99, "constructor": {} }');
  assert.deepEqual(brief(validate(new Lorry(), body)), ["load above"]);
  assert.throws(() => validate(Lorry, body), /reads private state \(axles\).*Pass an instance/);
  assert.deepEqual(validate(Lorry, Object.assign(new Lorry(6), { load: 11 })), []);
});

test("nor the private state of a subclass without ranges, or behind a name in brackets", () => {
  abstract class Account {
    private ["bonus"] = 1;
    protected abstract limit(): number;
    @Range(0, (self): number => self.limit() + self["bonus"], { mode: "validate" }) spent: number = 0;
  }
  class Gold extends Account {
    private most = 5;
    factor = 1;
    protected limit() {
      return this.most * this.factor;
    }
  }
  assert.deepEqual(brief(validate(new Gold(), json('{ "spent": 7, "most": 99 }'))), ["spent above"]);
  assert.deepEqual(brief(validate(new Gold(), json('{ "spent": 7, "bonus": 99 }'))), ["spent above"]);
  assert.deepEqual(validate(new Gold(), { spent: 11, factor: 2 }), []);
});

test("a quoted name that starts with # is no private name", () => {
  class Sheet {
    "#rows" = 5;
    @Range(0, (self): number => self["#rows"]) row: number = 0;
  }
  assert.deepEqual([assign(new Sheet(), { row: 9 }).row, brief(validate(new Sheet(), { row: 6 }))], [5, ["row above"]]);
});

test("nested members are followed, also to the class itself", () => {
  class Leaf {
    @Range(0, 9, { each: true, mode: "validate" }) digits: number[] = [];
  }
  class Branch {
    @Range.nested(() => Leaf) leaves: Leaf[] = [];
    @Range(0, 1, { mode: "validate" }) tilt = 0;
    @Range.nested(() => Branch) next?: Branch;
  }
  const data = json('{ "next": { "tilt": 2 }, "tilt": 3, "leaves": [null, { "digits": [1, 10] }] }');
  assert.deepEqual(
    validate(Branch, data).map(({ path }) => path),
    [["leaves", 1, "digits", 1], undefined, ["next", "tilt"]],
  );
  assert.equal(Branch.name, "Branch");
});
