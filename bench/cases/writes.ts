// Each case comes twice, as the engine treats whole numbers and fractions differently: "accessor, fractions".
import { Range } from "range-weaver";
import { createLimits } from "range-weaver/limits";
import {
  CAREFUL,
  CAREFUL_OBJECT,
  CAREFUL_SIBLING,
  CarefulScaler,
  CarefulWhole,
  clampByHand,
  Hand,
  LIMITS,
} from "./by-hand.js";
import { MIXED, overValues, WHOLE, writeAndRead, type Cases, type Work } from "./loops.js";
import { Level, WholeLevel } from "./ranges.js";

const limits = createLimits({ load: () => ({ level: { min: 1, max: 9 } }) });
await limits.refresh();

class Accessor {
  @Range(0, 10) accessor level = 5;
  @Range.param("by", 0, 10)
  scale(by: number): number {
    return by * this.level;
  }
  @Range.returns(0, 10)
  scaled(by: number): number {
    return (by * this.level) / 5;
  }
}

class Field {
  @Range(0, 10) level = 5;
}

class Sibling {
  capacity = 10;
  @Range(0, (self) => self.capacity) accessor level = 5;
}

class FromObject {
  @Range(LIMITS) accessor level = 5;
}

class FromLimits {
  @Range(limits.of("level")) accessor level = 5;
}

class FromRange {
  @Range(Level) accessor level = 5;
}

class FromWholeRange {
  @Range(WholeLevel) accessor level = 5;
}

// Changed once, like the bounds object.
limits.set("level", { min: 0, max: 10 });

type Loop = (values: number[]) => Work;
type Scaler = new () => Pick<CarefulScaler, "scale" | "scaled">;

const writes =
  (Class: new () => { level: number }): Loop =>
  (values) =>
    writeAndRead(() => new Class(), values);

const passes =
  (Class: Scaler): Loop =>
  (values) => {
    const instance = new Class();
    return overValues((value) => instance.scale(value), values);
  };

const returns =
  (Class: Scaler): Loop =>
  (values) => {
    const instance = new Class();
    return overValues((value) => instance.scaled(value), values);
  };

const numbered = (name: string, classes: (new () => { level: number })[]): Record<string, Loop> =>
  Object.fromEntries(classes.map((Class, index) => [`${name} ${index}`, writes(Class)]));

const LOOPS: Record<string, Loop> = {
  ...numbered("careful", CAREFUL),
  ...numbered("careful sibling", CAREFUL_SIBLING),
  ...numbered("careful object", CAREFUL_OBJECT),
  "careful whole": writes(CarefulWhole),
  hand: writes(Hand),
  accessor: writes(Accessor),
  field: writes(Field),
  sibling: writes(Sibling),
  object: writes(FromObject),
  limits: writes(FromLimits),
  range: writes(FromRange),
  "whole range": writes(FromWholeRange),
  "careful parameter": passes(CarefulScaler),
  parameter: passes(Accessor),
  "careful result": returns(CarefulScaler),
  result: returns(Accessor),
  "careful clamp": (values) => overValues((value) => clampByHand(value), values),
  clamp: (values) => overValues((value) => WholeLevel.clamp(value), values),
};

export const cases: Cases = Object.fromEntries(
  Object.entries(LOOPS).flatMap(([name, loop]) => [
    [`${name}, whole numbers`, () => loop(WHOLE)],
    [`${name}, fractions`, () => loop(MIXED)],
  ]),
);
