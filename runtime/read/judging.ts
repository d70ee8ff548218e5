// The second pass over data: the search that `validate` makes, told what the first pass could not read.
import { clampedValue, examine, examineMember } from "../ask/examine.js";
import type { Proposal } from "../ask/proposal.js";
import { readBounds, UNKNOWN } from "../ask/read-bounds.js";
import { search } from "../ask/search.js";
import type { AnyObject } from "../install/properties.js";
import { describe, type Failure } from "../rules/failure.js";
import { isArray } from "../rules/kinds.js";
import type { Rule } from "../rules/rule.js";
import type { Violation } from "../types.js";
import { examineAbsent } from "./absent.js";
import type { Laying } from "./laying.js";
import type { MemberReading } from "./member.js";
import { givenIn } from "./overlay.js";
import type { Settings } from "./settings.js";
import { precisionOf, type DisplayFormat } from "../parse/display.js";
import { wordJudged, wordShape, wordUnread } from "./wording.js";

export function judge(target: object, data: unknown, laying: Laying, settings: Settings): Violation[] {
  const { source, partial, messages } = settings;
  const unreadable = new Set<Violation>();
  const holders = new Map<Violation, AnyObject>();

  function examineRead(rule: Rule, proposal: Proposal, record: AnyObject, isChild: boolean): readonly Failure[] {
    const reading = laying.unread.get(record)?.get(rule);
    if (reading) return examineUnread(rule, reading, proposal);
    const isLeftOut = partial && !isChild && givenIn(record, rule.member) === undefined;
    return isLeftOut ? examineAbsent(rule, target, proposal) : examineMember(rule, proposal);
  }

  function examineAndNote(rule: Rule, proposal: Proposal, record: AnyObject, isChild: boolean): readonly Failure[] {
    const findings = examineRead(rule, proposal, record, isChild);
    if (source.isTyped) for (const { violation } of findings) holders.set(violation, record);
    return findings;
  }

  function examineUnread(rule: Rule, { value, faults }: MemberReading, proposal: Proposal): Failure[] {
    const [min, max] = readBounds(rule, proposal).map((bound) => (bound === UNKNOWN ? null : bound));
    const findings = faults.map(({ given, expected, index }) => {
      const facts = { reason: "type", value: given, min, max, index } as const;
      const finding = describe(expected ? { ...rule, message: undefined } : rule, facts, expected);
      if (expected) unreadable.add(finding.violation);
      return finding;
    });
    if (value === undefined) return findings;

    const elements = settings.clamp && rule.mode === "clamp" ? clampedValue(rule, value, proposal) : value;
    const unreadAt = new Set(faults.map(({ index }) => index));
    const others = examine(rule, elements, proposal).filter(({ violation }) => !unreadAt.has(violation.index));
    return [...findings, ...others].sort((a, b) => (a.violation.index ?? -1) - (b.violation.index ?? -1));
  }

  function visitorOf(violation: Violation): DisplayFormat | undefined {
    if (!source.isTyped) return undefined;
    const record = holders.get(violation)!;
    const given = givenIn(laying.originals.get(record) ?? record, violation.member);
    const typed = precisionOf(isArray(given) ? given[violation.index ?? 0] : given);
    const precision = typed === "day" && settings.hasTime?.(violation.member) ? "minute" : typed;
    return { notation: settings.notation, zone: settings.zone, precision };
  }

  const found = search(target, data, {
    // Left to itself, the search has a quicker way past valid members.
    examine: source.isTyped || partial || laying.unread.size > 0 ? examineAndNote : undefined,
    targetOf: (child, record) => laying.targetOf(child, record),
    follows: ({ member }, record, isChild) =>
      !source.isAllText && (!partial || isChild || givenIn(record, member) !== undefined),
  });
  return found.map(({ violation, rule }) => {
    if (!rule) return { ...violation, message: wordShape(violation, messages) };
    const word = unreadable.has(violation) ? wordUnread : wordJudged;
    return { ...violation, message: word(rule, violation, { messages, visitor: visitorOf(violation) }) };
  });
}
