// Converts between instants and the clock on the wall. A wall time is held as if it were UTC, in milliseconds.
import { quote } from "../rules/show.js";
import { cached } from "./cache.js";

export const DAY = 86_400_000;
export const MINUTE = 60_000;

export interface Zone {
  wallTimeAt(instant: number): number;
  /** Earliest first: none if the clocks skipped this time, two if they passed it twice. */
  instantsAt(wallTime: number): number[];
  /** The first instant of the day that starts at this midnight, even if the clocks skipped midnight. */
  startOfDay(midnight: number): number;
}

const UTC: Zone = {
  wallTimeAt: (instant) => instant,
  instantsAt: (wallTime) => [wallTime],
  startOfDay: (midnight) => midnight,
};

const namedZone = /* @__PURE__ */ cached((name) => createZone(offsetsIn(name)));

export function zoneOf(name = "UTC"): Zone {
  return name === "UTC" ? UTC : namedZone(name);
}

function offsetsIn(timeZone: string): (instant: number) => number {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    throw new RangeError(`The time zone ${quote(timeZone)} is not known here. Give a name such as "Europe/Berlin".`);
  }
  const LAST_INSTANT = 8.64e15;
  return (instant) => {
    const text = format.format(Math.max(-LAST_INSTANT, Math.min(instant, LAST_INSTANT)));
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([+\-\u2212])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
    return (sign === "+" ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  };
}

function createZone(offsetAt: (instant: number) => number): Zone {
  const wallTimeAt = (instant: number): number => instant + offsetAt(instant);
  function instantsAt(wallTime: number): number[] {
    // Only the offsets in force a day before and a day after can apply.
    const candidates = new Set([wallTime - offsetAt(wallTime - DAY), wallTime - offsetAt(wallTime + DAY)]);
    return [...candidates].filter((instant) => wallTimeAt(instant) === wallTime).sort((a, b) => a - b);
  }
  return {
    wallTimeAt,
    instantsAt,
    startOfDay: (midnight) => instantsAt(midnight)[0] ?? midnight - offsetAt(midnight - DAY),
  };
}
