import * as rangeWeaver from "range-weaver/runtime";

const upTo = (max: number) =>
  (() => { const levelRule = rangeWeaver.checked(rangeWeaver.basicRule("level", { min: 0, max: max })); return class {
    get level() { return this.#level; } set level(value) { if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(levelRule, value); else if (value < 0) value = 0; else if (levelRule.max != null && value > levelRule.max) value = levelRule.max; this.#level = value; } #level;
  [rangeWeaver.rules]() { return [levelRule]; } [rangeWeaver.facts]() { return { scan: (data, within, fits) => fits(data.level, levelRule) }; } }; })();

console.log([3, 8].map((max) => Object.assign(new (upTo(max))(), { level: 99 }).level));
