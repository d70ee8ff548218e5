import { assign, check, RangeViolationError, readJson, validate } from "range-weaver";
import { readForm } from "range-weaver/forms";
import { schemaOf } from "range-weaver/schema";
import { describe, expect, test } from "vitest";
import { load } from "../support/compile.js";

const { Desk } = load(`
  import { Range } from "range-weaver";
  class Dial { @Range(0, 10) level = 1; }
  export class Desk {
    @Range(0, 10, { mode: "throw" }) level = 1;
    @Range(0, 10, { each: true, mode: "throw" }) bands = [1];
    @Range.nested(() => Dial) dial;
  }`);

const flatReaders = {
  validate: (data) => validate(Desk, data),
  readJson: (data) => readJson(Desk, data).violations,
  "readJson, clamping": (data) => readJson(Desk, data, { clamp: true }).violations,
  "readJson, partial": (data) => readJson(new Desk(), data, { partial: true }).violations,
  schemaOf: (data) => schemaOf(Desk)["~standard"].validate(data).issues,
};
const readers = { ...flatReaders, readForm: (data) => readForm(Desk, data).violations };
const messagesOf = (found) => found.map(({ message }) => message);

describe("a revoked proxy", () => {
  const { proxy, revoke } = Proxy.revocable([], {});
  revoke();

  test.each(Object.entries(readers))("is a violation in %s", (_, read) => {
    expect(messagesOf(read({ level: proxy }))).toEqual([expect.stringMatching(/^level must/)]);
    expect(messagesOf(read({ bands: proxy }))).toEqual([expect.stringMatching(/^bands(\[0\])? must/)]);
    expect(messagesOf(read({ bands: [proxy] }))).toEqual([expect.stringMatching(/^bands\[0\] must/)]);
  });

  test.each(Object.entries(flatReaders))("is no nested object in %s", (_, read) => {
    expect(messagesOf(read({ dial: proxy }))).toEqual(["dial must be an object, got an object that cannot be read"]);
  });

  test("is refused like any other wrong type", () => {
    const desk = new Desk();
    expect(check(desk, "level", proxy).reason).toBe("type");
    expect(() => (desk.level = proxy)).toThrow(RangeViolationError);
    expect(() => (desk.bands = proxy)).toThrow();
    expect(() => assign(desk, { level: proxy })).toThrow(RangeViolationError);
    expect([desk.level, desk.bands]).toEqual([1, [1]]);
  });
});

describe("a getter that throws", () => {
  const failingAt = (member, others) =>
    Object.defineProperty({ ...others }, member, {
      enumerable: true,
      get() {
        throw new Error("the connection is closed");
      },
    });

  test.each(Object.entries(readers))("is a violation in %s", (_, read) => {
    expect(messagesOf(read(failingAt("level")))).toEqual(["level could not be read"]);
    expect(messagesOf(read(failingAt("bands", { level: "3" })))).toContain("bands could not be read");
  });

  test.each(Object.entries(flatReaders))("is no nested object in %s", (_, read) => {
    expect(messagesOf(read(failingAt("dial")))).toEqual(["dial could not be read"]);
    expect(messagesOf(read(failingAt("dial", { level: "3" })))).toContain("dial could not be read");
  });
});
