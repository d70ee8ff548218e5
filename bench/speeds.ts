import { execFileSync } from "node:child_process";
import path from "node:path";
import { CAREFUL, CAREFUL_OBJECT, CAREFUL_SIBLING } from "./cases/by-hand.js";
import { build, fiftyClasses, layOut } from "./projects.js";
import { versionOf, type Runtime } from "./runtimes.js";
import { ratio, table, verdict } from "./table.js";

const ROUNDS = 7;

/**
 * A case is "module/name". Of several in `theirs`, the fastest counts. `limit` is the highest ratio of ours to
 * theirs that meets the target.
 */
type Comparison = [work: string, ours: string, against: string, theirs: string | string[], limit?: number];

const NUMBERS = ["whole numbers", "fractions"];
const numbered = (name: string, variants: unknown[]): string[] => variants.map((_, index) => `${name} ${index}`);
const BY_HAND: [work: string, ours: string, theirs: string[], limit: number][] = [
  ["`accessor`", "accessor", numbered("careful", CAREFUL), 1.1],
  ["field", "field", numbered("careful", CAREFUL), 1.1],
  ["bound from a sibling", "sibling", numbered("careful sibling", CAREFUL_SIBLING), 1.25],
  ["bounds object", "object", numbered("careful object", CAREFUL_OBJECT), 1.25],
  ["`limits.of`", "limits", numbered("careful object", CAREFUL_OBJECT), 1.25],
  ["imported range", "range", numbered("careful", CAREFUL), 1.25],
  ["imported range with `integer`", "whole range", ["careful whole"], 1.25],
  ["parameter", "parameter", ["careful parameter"], 1.25],
  ["result", "result", ["careful result"], 1.25],
  ["`Percent.clamp(x)`", "clamp", ["careful clamp"], 3],
];
const MEMBERS = [
  ["`accessor`", "accessor"],
  ["field", "field"],
];

const WRITES: Comparison[] = [
  ...BY_HAND.flatMap(([title, ours, theirs, limit]) =>
    NUMBERS.map((numbers): Comparison => {
      const idOf = (name: string): string => `writes/${name}, ${numbers}`;
      return [`${title}, ${numbers}`, idOf(ours), "hand-written", theirs.map(idOf), limit];
    }),
  ),
  ["`accessor`, fractions", "writes/accessor, fractions", "bare clamp", "writes/hand, fractions"],
  ...MEMBERS.map(([title, name]): Comparison => [
    `among fifty classes, ${title}`,
    `fifty/${name}`,
    "hand-written",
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
    peer === "zod" ? 0.1 : 1,
  ]),
  ["`readJson`, ten members", "validate/readJson, valid", "zod", "validate/zod, valid", 1],
  ["`readJson`, an order with a date and 50 lines", "requests/readJson, 50", "zod", "requests/zod, 50", 1],
  ["`schemaOf`, the same order", "requests/schemaOf, 50", "zod", "requests/zod, 50", 1],
  ["`readJson`, 500 lines", "requests/readJson, 500", "zod", "requests/zod, 500"],
  ["`RangePipe`, 100 kB of empty children", "requests/pipe, 100", "`JSON.parse`", "requests/JSON.parse, 100", 20],
  ["`RangePipe`, 1,000 kB of them", "requests/pipe, 1000", "`JSON.parse`", "requests/JSON.parse, 1000"],
  ["`readForm`, 10,000 rows", "requests/readForm, 10000", "1,000 rows", "requests/readForm, 1000"],
  ["make and fill, ten fields", "validate/fill", "zod's `parse`", "validate/zod fill"],
  ["`new`, two `accessor` members", "construction/accessors", "hand-written", "construction/hand", 1.2],
  ["`new`, two fields", "construction/fields", "hand-written", "construction/hand"],
  [
    "`new`, two unguarded fields set through `defineRange`'s `clamp`",
    "construction/clamped",
    "hand-written",
    "construction/hand",
  ],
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
    const cells = pairs.map(([woven, other]) => ratio(woven, other));
    const isMet = pairs.every(([woven, other]) => woven / other <= limit!);
    return [work, against, ...cells, limit ? verdict(`at most ${limit}`, isMet) : ""];
  };
  const head = ["Against", ...[...measured.keys()].map((runtime) => `${versionOf(runtime)} (ns)`), "Target"];
  return [
    table(["Write and read", ...head], WRITES.map(row)),
    table(["Whole objects", ...head], OBJECTS.map(row)),
  ].join("\n\n");
}
