// Whole requests, all valid. The number after a name is the count of lines or rows, or the size in kB.
import { Range, readJson } from "range-weaver";
import { readForm } from "range-weaver/forms";
import { schemaOf } from "range-weaver/schema";
import type { Cases, Work } from "./loops.js";

class Line {
  @Range(1, 99, { integer: true }) quantity = 1;
  @Range(0, 10_000) price = 0;
}

class Order {
  @Range(new Date("2030-01-01"), null) due?: Date;
  @Range.nested(() => Line) lines: Line[] = [];
}

function orderOf(length: number): unknown {
  const lines = Array.from({ length }, (_, index) => ({ quantity: 1 + (index % 9), price: index * 1.25 }));
  return JSON.parse(JSON.stringify({ due: new Date("2031-03-01T08:00Z"), lines }));
}

function repeat(isAccepted: () => boolean): Work {
  if (!isAccepted()) throw new Error("A valid request was refused");
  return (count) => {
    let accepted = 0;
    for (let index = 0; index < count; index++) if (isAccepted()) accepted++;
    return accepted;
  };
}

const emptyChildren = (kilobytes: number): string => JSON.stringify({ lines: Array(kilobytes * 333).fill({}) });

const BY_SIZE: Record<string, [sizes: number[], make: (size: number) => Work | Promise<Work>]> = {
  readJson: [
    [50, 500],
    (size) => {
      const body = orderOf(size);
      return repeat(() => readJson(Order, body).violations.length === 0);
    },
  ],
  schemaOf: [
    [50],
    (size) => {
      const [body, schema] = [orderOf(size), schemaOf(Order)["~standard"]];
      return repeat(() => !schema.validate(body).issues);
    },
  ],
  zod: [
    [50, 500],
    async (size) => {
      const z = await import("zod");
      const line = z.object({ quantity: z.number().int().min(1).max(99), price: z.number().min(0).max(10_000) });
      const schema = z.object({ due: z.coerce.date().min(new Date("2030-01-01")), lines: z.array(line) });
      const body = orderOf(size);
      return repeat(() => schema.safeParse(body).success);
    },
  ],
  pipe: [
    [100, 1000],
    async (size) => {
      const { RangePipe } = await import("range-weaver/nestjs");
      const [pipe, body] = [new RangePipe(), JSON.parse(emptyChildren(size))];
      return repeat(() => (pipe.transform(body, { type: "body", metatype: Order }) as Order).lines[0].quantity === 1);
    },
  ],
  "JSON.parse": [
    [100, 1000],
    (size) => {
      const text = emptyChildren(size);
      return repeat(() => JSON.parse(text).lines.length > 0);
    },
  ],
  readForm: [
    [1000, 10_000],
    (size) => {
      const row = (index: number): string => `lines[${index}].quantity=2&lines[${index}].price=9.5`;
      const form = new URLSearchParams(Array.from({ length: size }, (_, index) => row(index)).join("&"));
      return repeat(() => readForm(Order, form, { children: true }).values.lines?.length === size);
    },
  ],
};

export const cases: Cases = Object.fromEntries(
  Object.entries(BY_SIZE).flatMap(([name, [sizes, make]]) =>
    sizes.map((size) => [`${name}, ${size}`, () => make(size)]),
  ),
);
