// Dates as HTML inputs write them.
import { DAY, MINUTE, type Zone } from "./time-zones.js";

const DATE =
  /^(\d{4,6})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3}))?)?(?:(Z)|([+-])([01]\d|2[0-3]):([0-5]\d))?)?$/;

/** A Date, or why there is none: the text is no date, or the zone's clocks skip or repeat that time. */
export function dateFrom(text: string, zone: Zone): Date | "unreadable" | "skipped" | "repeated" {
  const parts = DATE.exec(text);
  if (!parts) return "unreadable";
  const [, year, month, day, hour, minute, second = "0", fraction = "", utc, sign, offsetHours, offsetMinutes] = parts;
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  if (Number(year) === 0 || date.getUTCMonth() !== Number(month) - 1) return "unreadable";

  let instants: number[];
  if (hour === undefined) instants = [zone.startOfDay(date.getTime())];
  else {
    const wallTime =
      date.getTime() +
      (Number(hour) * 60 + Number(minute)) * MINUTE +
      Number(second) * 1000 +
      Number(fraction.padEnd(3, "0"));
    const offset = sign ? Number(`${sign}1`) * (Number(offsetHours) * 60 + Number(offsetMinutes)) * MINUTE : 0;
    instants = utc || sign ? [wallTime - offset] : zone.instantsAt(wallTime);
  }
  if (instants.length !== 1) return instants.length === 0 ? "skipped" : "repeated";
  date.setTime(instants[0]);
  return Number.isNaN(date.getTime()) ? "unreadable" : date;
}

/** The first (for min) or last (for max) day or minute that the bound allows, as an input's attribute. */
export function dateAttribute(
  bound: Date,
  side: "min" | "max",
  isExclusive: boolean,
  withTime: boolean,
  zone: Zone,
): string | undefined {
  const instant = bound.getTime() + (!isExclusive ? 0 : side === "min" ? 1 : -1);
  const unit = withTime ? MINUTE : DAY;
  const wallTime = zone.wallTimeAt(instant);
  let rounded = Math.floor(wallTime / unit) * unit;
  // A day is read as its first instant, so one that began before the bound is out.
  if (side === "min" && (withTime ? rounded < wallTime : zone.startOfDay(rounded) < instant)) rounded += unit;

  const date = new Date(rounded);
  if (!(date.getUTCFullYear() >= 1)) return undefined;
  const [day, time] = date.toISOString().replace(/^\+0*/, "").split("T");
  return withTime ? `${day}T${time.slice(0, 5)}` : day;
}
