import { load } from "../support/compile.js";

export const MARKUP = '<img src=x> "a" &amp; {0}';

export const { Entry } = load(`
  import { Decimal } from "decimal.js";
  import { Range } from "range-weaver";
  export class Entry {
    @Range(null, null) free?: number;
    @Range(0.1, 0.9, { label: ${JSON.stringify(MARKUP)} }) share?: number;
    @Range(0.5, 1000, { integer: true, mode: "throw", exclusiveMax: true }) count?: number;
    @Range(5, null) floor?: number;
    @Range(0, 1, { mode: "throw", exclusiveMin: true, message: "{value} is out" }) ratio?: number;
    @Range(0n, 9007199254740993n, { mode: "throw", exclusiveMin: true }) id?: bigint;
    @Range(new Date("2030-01-01"), new Date("2030-12-31")) day?: Date;
    @Range(new Date("2030-01-01T10:00:30Z"), new Date("2030-01-05"), { mode: "throw", exclusiveMax: true }) moment?: Date;
    @Range(null, null) anyDay?: Date;
    @Range("a", "n") word?: string;
    @Range(0, 5, { each: true }) scores?: number[];
    @Range(5, 10, { mode: "warn", integer: true }) weight?: number;
    @Range(0.05, 0.95, { step: 0.1 }) volume?: number;
    @Range("2030-01-01T10:00", "2030-02-01", { mode: "throw", exclusiveMax: true }) dayText?: string;
    @Range(0, 100) start?: number;
    @Range((self) => self.start, 100) end?: number;
    @Range(new Decimal(0), new Decimal(9), { compare: (a, b) => a.comparedTo(b) }) price?: Decimal;
  }
`);

export const { Needed, LIMIT } = load(`
  import { Range } from "range-weaver";
  export const LIMIT = { min: 1, max: 5 };
  export class Needed {
    @Range(LIMIT, { required: true }) level!: number;
  }
`);
