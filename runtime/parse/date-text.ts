// Writes instants as the text that a date input holds.
import { DAY, MINUTE, type Zone } from "./time-zones.js";

export type Side = "min" | "max";
export const SIDES: readonly Side[] = ["min", "max"];

/** A date input gives days, a datetime-local input minutes, and a text input whatever is typed. */
export type Precision = "day" | "minute" | "exact";

/** The first wall time (for min) or the last (for max) that can be entered and is not past `instant`. */
export function wallTimeWithin(instant: number, side: Side, precision: "day" | "minute", zone: Zone): number {
  const unit = precision === "day" ? DAY : MINUTE;
  let wallTime = Math.floor(zone.wallTimeAt(instant) / unit) * unit;
  // A day is read as its first instant, so one that began before the bound is out.
  if (precision === "day") return side === "min" && zone.startOfDay(wallTime) < instant ? wallTime + DAY : wallTime;

  // A minute that the clocks skip or repeat is refused.
  const inwards = side === "min" ? 1 : -1;
  for (let tries = DAY / MINUTE; tries > 0; tries--, wallTime += inwards * MINUTE) {
    const instants = zone.instantsAt(wallTime);
    if (instants.length === 1 && (instants[0] - instant) * inwards >= 0) break;
  }
  return wallTime;
}

/** Nothing for a time before the year 1, which no input holds. */
export function wallTimeText(wallTime: number, precision: Precision): string | undefined {
  const date = new Date(wallTime);
  if (!(date.getUTCFullYear() >= 1)) return undefined;
  const [day, time] = date.toISOString().replace(/^\+0*/, "").split("T");
  if (precision === "day") return day;
  return `${day}T${precision === "minute" ? time.slice(0, 5) : time.replace(/(:00\.000|\.000)?Z/, "")}`;
}

/** Text that is read back as this very instant. */
export function exactText(instant: number, zone: Zone): string | undefined {
  const wallTime = zone.wallTimeAt(instant);
  if (zone.instantsAt(wallTime).length === 1) return wallTimeText(wallTime, "exact");
  return wallTimeText(instant, "exact")?.concat("Z");
}
