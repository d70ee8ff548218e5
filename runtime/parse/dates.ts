// Reads dates whose text leaves no doubt: the year comes first, and the month second.
import { MINUTE, type Zone } from "./time-zones.js";

const OFFSET = String.raw`(?<utc>Z|UTC)|(?<sign>[+-])(?<offsetHours>[01]\d|2[0-3])(?::?(?<offsetMinutes>[0-5]\d))?`;
const AFTER_HOUR = String.raw`:(?<minute>[0-5]\d)(?::(?<second>[0-5]\d)(?:[.,](?<fraction>\d+))?)?(?: ?(?:${OFFSET}))?`;

/** ISO 8601 with its separators, as programs write it. */
export const ISO_DATE = /* @__PURE__ */ new RegExp(
  String.raw`^(?<year>\d{4}|[+-]\d{6})-(?<month>\d\d)-(?<day>\d\d)(?:[T ](?<hour>[01]\d|2[0-3])${AFTER_HOUR})?$`,
  "i",
);

/** What inputs submit, and what people type: 2030-1-5, 2030/01/31 8:00. The calendar of an input has no year 0. */
export const TYPED_DATE = /* @__PURE__ */ new RegExp(
  String.raw`^(?!0+\D)(?<year>\d{4,6})(?<mark>[-/.])(?<month>\d\d?)\k<mark>(?<day>\d\d?)` +
    String.raw`(?:(?:T| +)(?<hour>[01]?\d|2[0-3])${AFTER_HOUR})?$`,
  "i",
);

/** The text is no date, or the zone's clocks skip or repeat that time. */
export type DateFault = "unreadable" | "skipped" | "repeated";

export function dateFrom(text: string, form: RegExp, zone: Zone): Date | DateFault {
  const parts = form.exec(text)?.groups;
  if (!parts) return "unreadable";
  const date = new Date(0);
  date.setUTCFullYear(Number(parts.year), Number(parts.month) - 1, Number(parts.day));
  if (date.getUTCMonth() !== Number(parts.month) - 1) return "unreadable";

  const instants = instantsOf(date.getTime(), parts, zone);
  if (instants.length !== 1) return instants.length === 0 ? "skipped" : "repeated";
  date.setTime(instants[0]);
  return Number.isNaN(date.getTime()) ? "unreadable" : date;
}

function instantsOf(midnight: number, parts: Record<string, string | undefined>, zone: Zone): number[] {
  const { hour, minute, second = "0", fraction = "", utc, sign, offsetHours, offsetMinutes = "0" } = parts;
  if (hour === undefined) return [zone.startOfDay(midnight)];
  // A Date holds nothing finer than milliseconds.
  const milliseconds = Number(second) * 1000 + Number(fraction.slice(0, 3).padEnd(3, "0"));
  const wallTime = midnight + (Number(hour) * 60 + Number(minute)) * MINUTE + milliseconds;
  if (!sign) return utc ? [wallTime] : zone.instantsAt(wallTime);
  return [wallTime - Number(`${sign}1`) * (Number(offsetHours) * 60 + Number(offsetMinutes)) * MINUTE];
}
