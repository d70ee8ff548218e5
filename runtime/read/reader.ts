// The one way in which data is read, for JSON, forms and schemas alike: lay the readings over it, then judge it.
import { isRecord } from "../ask/records.js";
import type { Rule } from "../rules/rule.js";
import { rulesOf } from "../data/table.js";
import type { Violation } from "../types.js";
import { judge } from "./judging.js";
import { Laying } from "./laying.js";
import type { DataOptions, ReadResult } from "./options.js";
import { membersOf, pick } from "./overlay.js";
import { settingsFrom, type Settings } from "./settings.js";
import { JSON_BODY, TEXT_OR_VALUES, type Source } from "./sources.js";

export interface Outcome {
  /** The data itself if nothing had to be read or clamped, else a copy with the readings laid over it. */
  value: unknown;
  violations: Violation[];
}

/** For callers that hand on the whole of the data. Bounds see all of it too. */
export function readerOf(options: DataOptions, source: Source = JSON_BODY): (target: object, data: unknown) => Outcome {
  const settings = settingsFrom(options, options.text ? TEXT_OR_VALUES : source);
  return (target, data) => {
    const laying = new Laying(settings, false);
    if (!isRecord(data, target)) return { value: data, violations: judge(target, data, laying, settings) };
    const top = laying.top(target, data, data);
    return {
      value: laying.hasChanged ? top.current : data,
      violations: judge(top.target, top.current, laying, settings),
    };
  };
}

/** For callers that hand on only the target's guarded members. No other key of the data can move a bound. */
export function readOwnMembers<Target extends object>(
  target: Target,
  data: unknown,
  settings: Settings,
): ReadResult<Target> {
  const laying = new Laying(settings, true);
  if (!isRecord(data, target)) return { values: {}, violations: judge(target, data, laying, settings) };
  const { current } = laying.top(target, pick(data, membersOf(target)), data);
  const violations = judge(target, current, laying, settings);
  const kept = rulesOf(target).filter((rule) => settings.source.isAllText || !isOfNoKind(rule, violations));
  return {
    values: pick(
      current,
      kept.map(({ member }) => member),
    ) as never,
    violations,
  };
}

/** Without a kind to read it by, only the judge can tell that a value is not the member's sort at all. */
function isOfNoKind({ member, kind = "custom" }: Rule, violations: Violation[]): boolean {
  return kind === "custom" && violations.some((each) => each.member === member && each.reason === "type" && !each.path);
}
