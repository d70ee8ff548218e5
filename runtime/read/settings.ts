import { notationOf, type Notation } from "../parse/numbers.js";
import type { DataOptions, Parser } from "./options.js";
import type { Source } from "./sources.js";
import { zoneOf, type Zone } from "../parse/time-zones.js";

/** The options of a call, looked up. */
export interface Settings extends Pick<DataOptions, "partial" | "clamp" | "messages" | "defaultsOf"> {
  source: Source;
  notation: Notation;
  zone: Zone;
  parsers: Map<string, Parser | undefined>;
  /** Whether a member's control takes a time, which its text cannot tell while it is empty. */
  hasTime?: (member: string) => boolean;
}

/** Throws for an unknown locale or time zone. */
export function settingsFrom(options: DataOptions, source: Source): Settings {
  const { partial, clamp, messages, defaultsOf, locale, timeZone, parse } = options;
  const parsers = new Map<string, Parser | undefined>(Object.entries(parse ?? {}));
  return {
    partial,
    clamp,
    messages,
    defaultsOf,
    source,
    notation: notationOf(locale),
    zone: zoneOf(timeZone),
    parsers,
  };
}
