import { execFileSync } from "node:child_process";
import path from "node:path";
import { CAREFUL } from "./cases/by-hand.js";
import { build, fiftyClasses, layOut } from "./projects.js";
import { versionOf, type Runtime } from "./runtimes.js";
import { figure, table, verdict } from "./table.js";

const ROUNDS = 7;

/**
 * A case is "module/name". Of several in `theirs`, the fastest counts. `limit` is the highest ratio of ours to
 * theirs that meets the target.
 */
type Comparison = [work: string, ours: string, against: string, theirs: string | string[], limit?: number];

const NUMBERS = ["whole numbers", "fractions"];
const CHANGING = [
  ["bound from a sibling", "sibling", "hand sibling"],
  ["bounds object", "object", "hand object"],
  ["`limits.of`", "limits", "hand object"],
  ["parameter", "parameter", "hand parameter"],
  ["result", "result", "hand result"],
];
const MEMBERS = [
  ["`accessor`", "accessor"],
  ["field", "field"],
];

const WRITES: Comparison[] = [
  ...MEMBERS.flatMap(([title, name]) =>
    NUMBERS.map((numbers): Comparison => {
      const careful = CAREFUL.map((_, index) => `writes/careful ${index}, ${numbers}`);
      return [`${title}, ${numbers}`, `writes/${name}, ${numbers}`, "setter with the same checks", careful, 1.1];
    }),
  ),
  ...NUMBERS.map((numbers): Comparison => [
    `\`accessor\`, ${numbers}`,
    `writes/accessor, ${numbers}`,
    "bare clamp",
    `writes/hand, ${numbers}`,
  ]),
  ...CHANGING.flatMap(([title, ours, theirs]) =>
    NUMBERS.map((numbers): Comparison => [
      `${title}, ${numbers}`,
      `writes/${ours}, ${numbers}`,
      "bare clamp",
      `writes/${theirs}, ${numbers}`,
      1.25,
    ]),
  ),
  ...MEMBERS.map(([title, name]): Comparison => [
    `among fifty classes, ${title}`,
    `fifty/${name}`,
    "bare clamp",
    "fifty/hand",
    1.15,
  ]),
  ...["zod", "valibot", "arktype", "class-validator", "run-time decorator", "Proxy"].map((peer): Comparison => [
    "one valid value",
    "peers/woven",
    peer,
    `peers/${peer}`,
  ]),
];

const PEERS: [name: string, valid: number | undefined][] = [
  ["zod", 0.1],
  ["valibot", undefined],
  ["arktype", 3],
  ["class-validator", undefined],
];

const OBJECTS: Comparison[] = [
  ...PEERS.map(([peer, limit]): Comparison => [
    "`validate(Class, body)`, valid",
    "validate/body, valid",
    peer,
    `validate/${peer}, valid`,
    limit,
  ]),
  ...PEERS.filter(([, limit]) => limit).map(([peer, limit]): Comparison => [
    "`validate(instance)`, valid",
    "validate/instance, valid",
    peer,
    `validate/${peer}, valid`,
    limit,
  ]),
  ...PEERS.map(([peer]): Comparison => [
    "`validate(Class, body)`, one member wrong",
    "validate/body, invalid",
    peer,
    `validate/${peer}, invalid`,
    1,
  ]),
  ["make and fill, ten fields", "validate/fill", "zod's `parse`", "validate/zod fill"],
  ["`new`, two `accessor` members", "construction/accessors", "hand-written", "construction/hand", 1.2],
  ["`new`, two fields", "construction/fields", "hand-written", "construction/hand"],
];

/** Nanoseconds per operation, by case. */
export type Speeds = Map<string, number>;

export function measure(runtime: Runtime, file: string, ...args: string[]): number {
  const script = path.join(import.meta.dirname, "measure.js");
  return Number(execFileSync(runtime, ["--expose-gc", script, file, ...args], { encoding: "utf8" }));
}

export function measureSpeeds(runtime: Runtime): Speeds {
  const fifty = layOut("fifty", fiftyClasses());
  build(fifty);
  const ids = [...WRITES, ...OBJECTS].flatMap(([, ours, , theirs]) => [ours, theirs].flat());
  const speeds: Speeds = new Map(ids.map((id) => [id, Infinity]));
  // Round by round, so that a slow spell of the machine hits every case alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [id, best] of speeds) {
      const [module, name] = id.split("/");
      const file = module === "fifty" ? path.join(fifty, "out/fifty.js") : `./cases/${module}.js`;
      speeds.set(id, Math.min(best, measure(runtime, file, name)));
    }
  }
  return speeds;
}

export function speedTables(measured: Map<Runtime, Speeds>): string {
  const row = ([work, ours, against, theirs, limit]: Comparison): string[] => {
    const pairs = [...measured.values()].map((speeds) => [
      speeds.get(ours)!,
      Math.min(...[theirs].flat().map((id) => speeds.get(id)!)),
    ]);
    const cells = pairs.map(([woven, other]) => `${figure(woven)} / ${figure(other)} = ${figure(woven / other)}`);
    const isMet = pairs.every(([woven, other]) => woven / other <= limit!);
    return [work, against, ...cells, limit ? verdict(limit === 1 ? "below 1" : `at most ${limit}`, isMet) : ""];
  };
  const head = ["Against", ...[...measured.keys()].map((runtime) => `${versionOf(runtime)}, ns`), "Target"];
  return [
    table(["Write and read", ...head], WRITES.map(row)),
    table(["Whole objects", ...head], OBJECTS.map(row)),
  ].join("\n\n");
}
