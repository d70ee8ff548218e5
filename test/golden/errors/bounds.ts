import { Range } from "range-weaver";

const LOW = 10;
const PERCENT = { min: 0, max: 100 };
const limit = () => 5;
enum Size { Small, Large }

class Crossed { @Range(LOW, LOW / 2) x = 5; }
class CrossedEnum { @Range(Size.Large, Size.Small) x?: Size; }
class CrossedDates { @Range(new Date("2031-01-01"), new Date("2030-01-01")) x?: Date; }
class CrossedInPlace { @Range({ min: 1, max: 0 }) x?: number; }
class Empty { @Range(1, 1, { mode: "throw", exclusiveMax: true }) x?: number; }
class NoWholeNumber { @Range(0.2, 0.8, { integer: true }) x?: number; }
class NotANumber { @Range(0, 0 / 0) x = 1; }
class Undefined { @Range(undefined, 1) x = 1; }
class NoSuchDay { @Range(new Date("2030-02-30"), null) x?: Date; }
class NoSides { @Range({ least: 1 }) x = 1; }
class Mixed { @Range(0, 10n) x = 1; }
class Text { @Range(0, 10) x = "text"; }
class Aliased { @Range(0n, 10n) x?: Size | null; }
class Unordered { @Range(PERCENT) x = true; }
class List { @Range(0, 1) x: readonly number[] = []; }
class NoList { @Range(0, 1, { each: true }) x = 0; }
class ByName { @Range(0, limit) x = 1; }
class OneBound { @Range(5) x = 1; }
class NotCalled { @Range x = 1; }
class Spread { @Range(...[0, 1]) x = 1; }
