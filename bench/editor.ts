// What the plugin adds to the time that a real tsserver takes over a file's diagnostics.
import fs from "node:fs";
import path from "node:path";
import { application, layOut, root } from "./projects.js";
import { figure, table, verdict } from "./table.js";
import { TsServer } from "./tsserver.js";

const FILES = 1000;
const KEYSTROKES = 150;
const TARGET = 1.1;

interface Session {
  server: TsServer;
  fileOf(index: number): string;
}

type Task = (session: Session, round: number) => Promise<unknown>;

function start(hasPlugin: boolean): Session {
  const folder = layOut(`editor-${hasPlugin ? "with" : "without"}`, application(FILES));
  const config = JSON.parse(fs.readFileSync(path.join(folder, "idle.json"), "utf8"));
  config.compilerOptions.plugins = hasPlugin ? [{ name: "range-weaver/transformer" }] : [];
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify(config));
  // tsserver looks for a plugin only in node_modules.
  const installed = path.join(folder, "plugins/node_modules/range-weaver");
  fs.mkdirSync(installed, { recursive: true });
  for (const name of ["dist", "transformer"])
    fs.symlinkSync(path.join(root, name), path.join(installed, name), "junction");
  const script = path.join(root, "node_modules/typescript/lib/tsserver.js");
  return {
    server: new TsServer(script, ["--pluginProbeLocations", path.join(folder, "plugins")]),
    fileOf: (index) => path.join(folder, `src/file${index}.ts`),
  };
}

const diagnose = ({ server, fileOf }: Session, index: number): Promise<{ code: number }[]> =>
  server.request("semanticDiagnosticsSync", { file: fileOf(index) });

function insert({ server, fileOf }: Session, index: number, newText: string): Promise<unknown> {
  const place = { line: 2, offset: 1 };
  const textChanges = [{ start: place, end: place, newText }];
  return server.request("updateOpen", { changedFiles: [{ fileName: fileOf(index), textChanges }] });
}

const typeIn =
  (index: number): Task =>
  (session) =>
    insert(session, index, " ").then(() => diagnose(session, index));

/** The two servers take turns, so that whatever else the machine does falls on both. Gives the times of each. */
async function race(sessions: Session[], rounds: number, task: Task): Promise<number[][]> {
  const times = sessions.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const side of round % 2 ? [1, 0] : [0, 1]) {
      const before = performance.now();
      await task(sessions[side], round);
      times[side].push(performance.now() - before);
    }
  }
  return times;
}

const mean = (times: number[]): number => times.reduce((sum, time) => sum + time) / times.length;
const median = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1];

export async function editorTable(): Promise<string> {
  const sessions = [start(false), start(true)];
  const [guarded, plain] = [500, 501];
  try {
    for (const session of sessions)
      for (const index of [guarded, plain]) await session.server.open(session.fileOf(index));
    const results: [string, number[]][] = [
      ["each of 1,000 files in turn, mean", (await race(sessions, FILES, diagnose)).map(mean)],
      [
        "after a keystroke in a guarded class's file, median",
        (await race(sessions, KEYSTROKES, typeIn(guarded))).map(median),
      ],
      ["after a keystroke in another file, median", (await race(sessions, KEYSTROKES, typeIn(plain))).map(median)],
    ];
    await insert(sessions[1], guarded, "class Crossed { @Range(1, 0) x = 1; }");
    if ((await diagnose(sessions[1], guarded))[0]?.code !== 77001) throw new Error("tsserver did not load the plugin");
    return table(
      ["A file's diagnostics in the editor", "ms without the plugin", "ms with it", "Ratio", "Target"],
      results.map(([name, [without, withIt]]) => [
        name,
        ...[without, withIt, withIt / without].map(figure),
        verdict(`at most ${TARGET}`, withIt / without <= TARGET),
      ]),
    );
  } finally {
    await Promise.all(sessions.map(({ server }) => server.close()));
  }
}
