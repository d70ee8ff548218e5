import { execFileSync } from "node:child_process";
import path from "node:path";
import { build, fiftyClasses, layOut } from "./projects.js";
import { figure, table, verdict } from "./table.js";

const ROUNDS = 11;

/** A case is "module/name". `limit` is the highest ratio of ours to theirs that meets the target. */
type Comparison = [work: string, ours: string, against: string, theirs: string, limit?: number];

const COMPARISONS: Comparison[] = [
  ["write and read, `accessor`", "writes/accessor", "setter that refuses NaN", "writes/hand careful", 1.1],
  ["write and read, field", "writes/field", "setter that refuses NaN", "writes/hand careful", 1.1],
  ["write and read, `accessor`", "writes/accessor", "bare clamp", "writes/hand", 1.1],
  ["write and read, field", "writes/field", "bare clamp", "writes/hand", 1.1],
  ["the same among fifty classes, `accessor`", "fifty/accessor", "bare clamp", "fifty/hand"],
  ["the same among fifty classes, field", "fifty/field", "bare clamp", "fifty/hand"],
  ["bound from a sibling", "writes/sibling", "bare clamp", "writes/hand sibling", 1.5],
  ["bounds object", "writes/object", "bare clamp", "writes/hand object", 1.5],
  ["`limits.of`", "writes/limits", "bare clamp", "writes/hand object", 1.5],
  ["guarded parameter", "writes/parameter", "bare clamp", "writes/hand parameter", 1.5],
  ...["zod", "valibot"].map((peer): Comparison => ["one checked value", "peers/woven", peer, `peers/${peer}`, 0.1]),
  ...["arktype", "class-validator", "run-time decorator", "Proxy"].map((peer): Comparison => [
    "one checked value",
    "peers/woven",
    peer,
    `peers/${peer}`,
    1,
  ]),
  ...["zod", "class-validator"].flatMap((peer): Comparison[] => [
    ["`validate(instance)`, ten members", "validate/instance", peer, `validate/${peer}`, 1],
    ["`validate(Class, body)`, ten members", "validate/body", peer, `validate/${peer}`, 1],
  ]),
  ["`new`, two `accessor` members", "construction/accessors", "hand-written", "construction/hand", 1.2],
  ["`new`, two fields", "construction/fields", "hand-written", "construction/hand", 45],
];

/** Nanoseconds per operation, by case. */
export type Speeds = Map<string, number>;

export function measure(file: string, ...args: string[]): number {
  const script = path.join(import.meta.dirname, "measure.js");
  return Number(execFileSync(process.execPath, ["--expose-gc", script, file, ...args], { encoding: "utf8" }));
}

export function measureSpeeds(): Speeds {
  const fifty = layOut("fifty", fiftyClasses());
  build(fifty);
  const speeds: Speeds = new Map(
    COMPARISONS.flatMap(([, ours, , theirs]) => [
      [ours, Infinity],
      [theirs, Infinity],
    ]),
  );
  // Round by round, so that a slow spell of the machine hits every case alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [id, best] of speeds) {
      const [module, name] = id.split("/");
      const file = module === "fifty" ? path.join(fifty, "out/fifty.js") : `./cases/${module}.js`;
      speeds.set(id, Math.min(best, measure(file, name)));
    }
  }
  return speeds;
}

export function speedTable(speeds: Speeds): string {
  const rows = COMPARISONS.map(([work, ours, against, theirs, limit]) => {
    const ratio = speeds.get(ours)! / speeds.get(theirs)!;
    const target = limit === undefined ? "" : verdict(limit === 1 ? "below 1" : `at most ${limit}`, ratio <= limit);
    return [work, figure(speeds.get(ours)!), against, figure(speeds.get(theirs)!), figure(ratio), target];
  });
  return table(["Work", "Woven, ns", "Against", "ns", "Ratio", "Target"], rows);
}
