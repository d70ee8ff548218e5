// Reads dates from text: ISO 8601 as programs write it, and the looser forms that people type.
import type { DateOrder } from "./locales.js";
import { MINUTE, type Zone } from "./time-zones.js";

const OFFSET = String.raw`(?<utc>Z|UTC)|(?<sign>[+-])(?<offsetHours>[01]\d|2[0-3])(?::?(?<offsetMinutes>[0-5]\d))?`;
const AFTER_HOUR = String.raw`:(?<minute>[0-5]\d)(?::(?<second>[0-5]\d)(?:[.,](?<fraction>\d+))?)?(?: ?(?:${OFFSET}))?`;

const ISO_DATE = /* @__PURE__ */ new RegExp(
  String.raw`^(?<year>\d{4}|[+-]\d{6})-(?<month>\d\d)-(?<day>\d\d)(?:[T ](?<hour>[01]\d|2[0-3])${AFTER_HOUR})?$`,
  "i",
);

/** What inputs submit, and what people type: 2030-1-5, 2030/01/31 8:00. The calendar of an input has no year 0. */
const YEAR_FIRST = /* @__PURE__ */ new RegExp(
  String.raw`^(?!0+\D)(?<year>\d{4,6})(?<mark>[-/.])(?<month>\d\d?)\k<mark>(?<day>\d\d?)` +
    String.raw`(?:(?:T| +)(?<hour>[01]?\d|2[0-3])${AFTER_HOUR})?$`,
  "i",
);

/** 31.01.2030 or 1/31/2030, 8:00. Czech has spaces, Croatian a last point, and Bulgarian a letter for "year". */
const YEAR_LAST = /* @__PURE__ */ new RegExp(
  String.raw`^(?<left>\d\d?)(?<mark>[-/.]) ?(?<right>\d\d?)\k<mark> ?(?!0000)(?<year>\d{4})(?: ?\u0433)?\.?` +
    String.raw`(?:,? +(?<hour>[01]?\d|2[0-3])${AFTER_HOUR})?$`,
  "i",
);

/** The text is no date, its day and month could be swapped, or the zone's clocks skip or repeat that time. */
export type DateFault = "unreadable" | "ambiguous" | "skipped" | "repeated";

type Parts = Record<string, string | undefined>;

/** ISO 8601 with its separators. A time without an offset is in `zone`. */
export function isoDateFrom(text: string, zone: Zone): Date | DateFault {
  const instant = commonIsoInstant(text, zone);
  return Number.isNaN(instant) ? dateFromParts(ISO_DATE.exec(text)?.groups, zone) : new Date(instant);
}

/** Typed text, in ASCII. The year may come last only where there is an `order`. */
export function typedDateFrom(text: string, zone: Zone, order: DateOrder | undefined): Date | DateFault {
  const parts = order && YEAR_LAST.exec(text)?.groups;
  if (!parts) return dateFromParts(YEAR_FIRST.exec(text)?.groups, zone);
  const { left, right } = parts;
  if (order === "either" && Number(left) !== Number(right) && isMonth(left) && isMonth(right)) return "ambiguous";
  const isMonthFirst = order === "either" ? isMonth(left) : order === "month-day";
  return dateFromParts({ ...parts, month: isMonthFirst ? left : right, day: isMonthFirst ? right : left }, zone);
}

function isMonth(digits: string): boolean {
  return Number(digits) >= 1 && Number(digits) <= 12;
}

function dateFromParts(parts: Parts | undefined, zone: Zone): Date | DateFault {
  if (!parts) return "unreadable";
  const date = new Date(0);
  date.setUTCFullYear(Number(parts.year), Number(parts.month) - 1, Number(parts.day));
  if (date.getUTCMonth() !== Number(parts.month) - 1) return "unreadable";

  const instants = instantsOf(date.getTime(), parts, zone);
  if (instants.length !== 1) return instants.length === 0 ? "skipped" : "repeated";
  date.setTime(instants[0]);
  return Number.isNaN(date.getTime()) ? "unreadable" : date;
}

function instantsOf(midnight: number, parts: Parts, zone: Zone): number[] {
  const { hour, minute, second = "0", fraction = "", utc, sign, offsetHours, offsetMinutes = "0" } = parts;
  if (hour === undefined) return [zone.startOfDay(midnight)];
  // A Date holds nothing finer than milliseconds.
  const milliseconds = Number(second) * 1000 + Number(fraction.slice(0, 3).padEnd(3, "0"));
  const wallTime = midnight + (Number(hour) * 60 + Number(minute)) * MINUTE + milliseconds;
  if (!sign) return utc ? [wallTime] : zone.instantsAt(wallTime);
  return [wallTime - Number(`${sign}1`) * (Number(offsetHours) * 60 + Number(offsetMinutes)) * MINUTE];
}

// Not before the year 1000, as Date.UTC takes 99 for 1999.
const COMMON_ISO = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-[0-3]\d(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z)?$/;
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** The quick way for 2030-01-31 and 2030-01-31T08:00:00.000Z. NaN for all that needs a closer look, leap days too. */
function commonIsoInstant(text: string, zone: Zone): number {
  if (!COMMON_ISO.test(text)) return NaN;
  const month = digitsAt(text, 5, 2) - 1;
  const day = digitsAt(text, 8, 2);
  if (day < 1 || day > DAYS_IN_MONTH[month]) return NaN;
  const midnight = Date.UTC(digitsAt(text, 0, 4), month, day);
  if (text.length === 10) return zone.startOfDay(midnight);
  const seconds = digitsAt(text, 11, 2) * 3600 + digitsAt(text, 14, 2) * 60 + digitsAt(text, 17, 2);
  return midnight + seconds * 1000 + (text.length === 24 ? digitsAt(text, 20, 3) : 0);
}

function digitsAt(text: string, start: number, count: number): number {
  let value = 0;
  for (let index = start; index < start + count; index++) value = value * 10 + text.charCodeAt(index) - 48;
  return value;
}
