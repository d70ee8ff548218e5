import { Range } from "range-weaver";

const PERCENT = { min: 0, max: 100 };
const STRICT = { mode: "throw" } as const;
const mode = "throw";

class Exclusive { @Range(0, 1, { exclusiveMin: true }) x = 1; }
class Unknown { @Range(0, 1, { mod: "throw" }) x = 1; }
class ByName { @Range(0, 1, STRICT) x = 1; }
class ByNameAfterObject { @Range(PERCENT, STRICT) x = 1; }
class Spread { @Range(0, 1, { ...STRICT }) x = 1; }
class Shorthand { @Range(0, 1, { mode }) x = 1; }
class Flag { @Range(0, 1, { integer: 1 > 0 }) x = 1; }
class WholeDate { @Range(new Date(0), null, { integer: true }) x?: Date; }
class Static { @Range(0, 1, { mode: "validate" }) static x = 1; }
class Hidden { @Range(0, 1, { mode: "validate" }) private x = 1; }
class Result { @Range.returns(0, 1, { mode: "validate" }) x() { return 1; } }
class Initial { @Range(0, 10, { mode: "throw" }) x = 11; }
class InitialElement { @Range(0, 10, { mode: "throw", each: true }) x = [1, 11]; }
class InitialMissing { @Range(0, 10, { required: true }) x: number | null = null; }
class BadStep { @Range(0, 1, { step: 0 }) x = 1; }
class StepOfText { @Range("a", "f", { step: 1 }) x = "a"; }
class NoMultiple { @Range(0.1, 0.2, { step: 0.25 }) x?: number; }
class OffStep { @Range(0, 1, { step: 0.25, mode: "throw" }) x = 0.3; }
