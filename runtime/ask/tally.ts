// The limit on how many violations one call reports.
import type { Failure } from "../rules/failure.js";
import type { Rule } from "../rules/rule.js";

export const MAX_VIOLATIONS = 1000;

/** A finding, with the rule that it breaks. One about the shape of the data has no rule. */
export interface Found extends Failure {
  rule?: Rule;
}

const [ERROR, CURABLE, WARNING] = [0, 1, 2];

function rankOf({ violation }: Failure): number {
  if (violation.mode === "warn") return WARNING;
  return violation.mode === "clamp" && "nearest" in violation ? CURABLE : ERROR;
}

/** Keeps findings in their order. Past the limit, warnings make room first, and then what clamping would cure. */
export class Tally {
  private readonly kept: Found[] = [];
  private readonly counts = [0, 0, 0];

  /** True once nothing that is still to come could be reported. */
  get isFull(): boolean {
    return this.counts[ERROR] >= MAX_VIOLATIONS;
  }

  /** True once no more of what clamping would cure could be reported. */
  get hasEnoughCurable(): boolean {
    return this.counts[CURABLE] >= MAX_VIOLATIONS;
  }

  get hasEnoughWarnings(): boolean {
    return this.counts[WARNING] >= MAX_VIOLATIONS;
  }

  /** False if the finding is sure not to be listed. */
  add(finding: Found): boolean {
    const isKept = this.counts[rankOf(finding)]++ < MAX_VIOLATIONS;
    if (isKept) this.kept.push(finding);
    return isKept;
  }

  list(): Found[] {
    if (this.kept.length <= MAX_VIOLATIONS) return this.kept;
    const [errors, curable] = this.counts;
    const room = [MAX_VIOLATIONS, MAX_VIOLATIONS - errors, MAX_VIOLATIONS - errors - curable];
    return this.kept.filter((finding) => room[rankOf(finding)]-- > 0);
  }
}
