// Which options go together. The build asks this of what it can read, and the runtime of the rest.
import type { RangeOptions } from "../types.js";

type OptionName = keyof RangeOptions;

/** The option at fault, and what to do about it. */
export type Conflict = [option: OptionName, message: string];

const INCOMPATIBLE: [OptionName, OptionName[]][] = [
  ["wrap", ["exclusiveMin", "exclusiveMax", "length", "compare"]],
  ["length", ["integer", "step", "compare"]],
  ["compare", ["integer", "step"]],
];

export function conflictIn(options: RangeOptions, isWhole = options.integer): Conflict | undefined {
  const { mode = "clamp", wrap, step, stepBase } = options;
  for (const [option, others] of INCOMPATIBLE) {
    const other = options[option] && others.find((name) => options[name]);
    if (other) return [other, `${option} does not go with ${other}. Remove one of them`];
  }
  if (wrap && mode !== "clamp")
    return ["wrap", `wrap needs mode "clamp". For mode "${mode}", write exclusiveMax instead`];
  if (stepBase === undefined) return undefined;
  if (!step) return ["stepBase", "stepBase is where a step counts from. Add step"];
  return isWhole && stepBase % 1
    ? ["stepBase", "stepBase is a fraction, but values are whole. Write a whole one"]
    : undefined;
}

/** The option that leaves a clamp nothing to store, if there is one. A member cannot have it in mode "clamp". */
export function unclampableOption(options: RangeOptions): OptionName | undefined {
  return (["exclusiveMin", "exclusiveMax", "length"] as const).find((name) => options[name]);
}
