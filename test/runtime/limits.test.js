import { Decimal } from "decimal.js";
import { createLimits } from "range-weaver/limits";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { load } from "../support/compile.js";
import { node, scratch, succeeded } from "../support/scratch.js";

const { sampleWith } = load(`import { Range } from "range-weaver";
  export function sampleWith(bounds) {
    class Sample { @Range(bounds) temp?: number }
    return new Sample();
  }`);
const GOOD = { temp: { min: "-40.0", max: 85 } };
const sides = ({ min, max }) => [min, max];

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("nothing loads before refresh, and a name without an entry is an error", async () => {
  const load = vi.fn(() => GOOD);
  const limits = createLimits({ load, ttlMs: 10 });
  const sample = sampleWith(limits.of("temp"));
  await vi.advanceTimersByTimeAsync(100);
  expect(load).not.toHaveBeenCalled();
  expect(() => (sample.temp = 1)).toThrow('There is no limit named "temp"');
  await limits.refresh();
  sample.temp = -99;
  expect(sample.temp).toBe(-40);
});

test("set lasts until the next load, and a fallback applies while there is no entry", async () => {
  const limits = createLimits({ load: () => new Map(Object.entries(GOOD)) });
  const depth = limits.of("depth", { max: "9" });
  limits.set("depth", { min: 1, max: 2 });
  expect(sides(depth)).toEqual([1, 2]);
  expect(() => limits.set("depth", { min: 3, max: 2 })).toThrow('"depth" has its min 3 above its max 2');
  await limits.refresh();
  expect(sides(depth)).toEqual([null, 9]);
  expect(() => limits.of("constructor").min).toThrow("no limit named");
});

test.each([
  [{ min: " .5 ", max: "1e3" }, [0.5, 1000]],
  [{ min: null, max: "9007199254740992.00" }, [null, 2 ** 53]],
  [{ min: 1n }, [1n, null]],
  [{ max: new Date(5) }, [null, new Date(5)]],
  [{ min: 1, max: 2n }, [1, 2]],
  [{ min: "\u22121.5", max: "+2." }, [-1.5, 2]],
  [{ min: new Decimal("0.1"), max: new Decimal(Infinity) }, [0.1, Infinity]],
  [{ min: "-inf", max: ".inf" }, [-Infinity, Infinity]],
  [{ min: -Infinity, max: "2030-01-31 08:00:00" }, [null, new Date("2030-01-31T08:00Z")]],
  [{ min: "2030-01-01", max: "infinity" }, [new Date("2030-01-01"), null]],
  [{ MIN: 0, Max: 10 }, [0, 10]],
  [{ max: null, MAX: 10 }, [null, 10]],
  [{ min: "", max: "10" }, [null, 10]],
  [{ min: " ", max: "" }, [null, null]],
  [{ min: 0, maximum: 10 }, [0, 10]],
  [{ MiniMum: 1, " MAXIMUM ": 10 }, [1, 10]],
  [{ "\ufeffmin": 1, " max": 10 }, [1, 10]],
  [{ min: null, minimum: 1, max: "", Maximum: 10 }, [1, 10]],
  [{ min: 0, minimum: "n/a", max: 10, " max": 5 }, [0, 10]],
  [Object.create(Object.defineProperty({}, "maximum", { get: () => 10 })), [null, 10]],
  [Object.create(Object.defineProperty({}, "Max", { get: () => 10 })), [null, 10]],
])("reads the row %#", async (row, expected) => {
  const limits = createLimits({ load: async () => ({ row }) });
  await limits.refresh();
  expect(sides(limits.of("row"))).toEqual(expected);
});

test.each([
  [{ min: "9", max: "10.5x" }, "not a decimal number"],
  [{ min: "0x10" }, "not a decimal number"],
  [{ max: "NaN" }, "not a decimal number"],
  [{ min: "10", max: "9" }, "above its max"],
  [{ max: "2030-02-30" }, "not a decimal number or an ISO 8601 date"],
  [{ max: "+-1" }, "not a decimal number"],
  [{ min: "9007199254740993", max: 2 ** 53 }, "above its max"],
  [{ min: "Infinity", max: 5 }, "above its max"],
  [{ min: "2030-01-02", max: new Date("2030-01-01") }, "above its max"],
  [{ max: 10, MAX: 5 }, "has its max twice"],
  [{ maximum: 10, " max": 5 }, "has its max twice"],
  [{ min: 0, maximum: "ten" }, "not a decimal number"],
  [{ max: new Decimal(NaN) }, "not a valid number"],
  [{ max: true }, "not a valid number"],
  [{ max: [5] }, "not a valid number"],
  [{ max: Buffer.from("5") }, "not a valid number"],
  [{ max: Object.create(null) }, "not a valid number"],
  [{ max: NaN }, "not a valid number"],
  [{ max: new Date(NaN) }, "not a valid number"],
  [{ min: 1, max: "2030-01-01" }, "different kinds"],
  [{ low: 1 }, "neither a min nor a max"],
  [null, "neither a min nor a max"],
])("the malformed row %# changes nothing and is named", async (bad, fault) => {
  let rows = GOOD;
  const limits = createLimits({ load: () => rows });
  await limits.refresh();
  rows = { temp: { min: 0, max: 1 }, bad };
  await expect(limits.refresh()).rejects.toThrow(new RegExp(`"bad" .*${fault}`));
  expect(sides(limits.of("temp"))).toEqual([-40, 85]);
});

test.each([[undefined], [[{ name: "temp", min: 0 }]], ["text"]])("a load that gives %j is refused", async (loaded) => {
  await expect(createLimits({ load: () => loaded }).refresh()).rejects.toThrow("load must give an object or a Map");
});

test("a failed background load keeps the limits, goes to onError and is tried again", async () => {
  const failure = new Error("connection lost");
  const load = vi
    .fn()
    .mockReturnValueOnce(GOOD)
    .mockRejectedValueOnce(failure)
    .mockReturnValue({ temp: { max: 1 } });
  const onError = vi.fn();
  const limits = createLimits({ load, ttlMs: 100, onError });
  await limits.refresh();
  await vi.advanceTimersByTimeAsync(100);
  expect([onError.mock.calls, limits.of("temp").max]).toEqual([[[failure]], 85]);
  await vi.advanceTimersByTimeAsync(100);
  expect(limits.of("temp").max).toBe(1);
  limits.close();
  await vi.advanceTimersByTimeAsync(1000);
  expect(load).toHaveBeenCalledTimes(3);
});

test("a slow load times out, and its late result is dropped", async () => {
  const slow = () => new Promise((resolve) => setTimeout(resolve, 40_000, { temp: { max: 1 } }));
  const limits = createLimits({ load: vi.fn().mockReturnValueOnce(GOOD).mockImplementation(slow) });
  await limits.refresh();
  const rejection = expect(limits.refresh()).rejects.toThrow("timed out after 30000 ms");
  await vi.advanceTimersByTimeAsync(50_000);
  await rejection;
  expect(limits.of("temp").max).toBe(85);
});

test("overlapping refreshes run one at a time, and each sees what was stored before it", async () => {
  let [stored, running, most, loads] = [1, 0, 0, 0];
  async function load() {
    const max = stored;
    [most, loads] = [Math.max(most, ++running), loads + 1];
    await new Promise((resolve) => setTimeout(resolve, 50));
    running--;
    return { temp: { max } };
  }
  const limits = createLimits({ load, ttlMs: 1000 });
  const first = limits.refresh();
  stored = 2;
  const seen = [first, limits.refresh(), limits.refresh()].map((done) => done.then(() => limits.of("temp").max));
  await vi.advanceTimersByTimeAsync(200);
  expect([await Promise.all(seen), most, loads]).toEqual([[1, 2, 2], 1, 2]);
});

test("bad options are named", () => {
  expect(() => createLimits({})).toThrow("needs a load function");
  expect(() => createLimits({ load() {}, ttlMs: "5" })).toThrow('ttlMs must be a number above 0, got "5"');
});

test("the timer does not keep a process alive, but a refresh that is awaited does", () => {
  const main = `import { createLimits } from "range-weaver/limits";
    const limits = createLimits({ load: () => new Promise(() => {}), ttlMs: 10, timeoutMs: 20 });
    await limits.refresh().catch((error) => console.log(error.message));`;
  expect(succeeded(node(scratch("limits", { "main.js": main }), "main.js"))).toBe(
    "Loading the limits timed out after 20 ms\n",
  );
});

test("as JSON, live bounds are today's sides, and neither side before there is a row", () => {
  const limits = createLimits({ load: () => GOOD });
  const bounds = limits.of("temp");
  expect(JSON.stringify(bounds)).toBe("{}");
  expect(JSON.stringify(limits.of("temp", { max: 1 }))).toBe('{"min":null,"max":1}');
  limits.set("temp", GOOD.temp);
  expect(JSON.stringify(bounds)).toBe('{"min":-40,"max":85}');
});
