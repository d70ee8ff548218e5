import { Range } from "range-weaver";

const upTo = (max: number) =>
  class {
    @Range(0, max) accessor level: number | undefined;
  };

console.log([3, 8].map((max) => Object.assign(new (upTo(max))(), { level: 99 }).level));
