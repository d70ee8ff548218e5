// A real program: the physics engine planck.js, bundled from its source with a guard on every member of type number.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import rangeWeaver from "range-weaver/esbuild";
import ts from "typescript";
import { root } from "./projects.js";
import { versionOf, type Runtime } from "./runtimes.js";
import { figure, table, verdict } from "./table.js";

const ROUNDS = 3;
const SOURCE = path.join(root, "node_modules/planck/src");

type Form = "unguarded" | "field" | "accessor";

// 88 bodies, which are never left to sleep, for 1,200 steps.
const SCENE = `import { Box, Circle, Edge, World } from "./index";
const world = new World({ gravity: { x: 0, y: -10 }, allowSleep: false });
world.createBody().createFixture(new Edge({ x: -400, y: 0 }, { x: 400, y: 0 }));
const bodies = [];
const drop = (x, y, shape) => {
  bodies.push(world.createBody({ type: "dynamic", position: { x, y } }));
  bodies.at(-1).createFixture(shape, { density: 1, friction: 0.4 });
};
for (let row = 0; row < 12; row++) for (let at = row; at < 12; at++) drop(at * 1.1 - row * 0.55, 0.6 + row * 1.1, new Box(0.5, 0.5));
for (let at = 0; at < 10; at++) drop(at * 1.3, 20 + at, new Circle(0.5));
const start = performance.now();
for (let step = 0; step < 1200; step++) world.step(1 / 60);
if (bodies.some((body) => body.getPosition().y < 0)) throw new Error("A body fell through the ground");
console.log(JSON.stringify({ ms: performance.now() - start, end: bodies.map((body) => [body.getPosition().x, body.getPosition().y]).join() }));`;

function annotate(text: string, form: Form): string {
  const file = ts.createSourceFile("source.ts", text, ts.ScriptTarget.Latest, true);
  const isNumeric = ({ type, initializer }: ts.PropertyDeclaration): boolean =>
    type ? type.kind === ts.SyntaxKind.NumberKeyword : !!initializer && /^-?[\d.]+$/.test(initializer.getText());
  const members = file.statements
    .filter(ts.isClassDeclaration)
    .flatMap((owner) => owner.members.filter(ts.isPropertyDeclaration))
    .filter((member) => isNumeric(member) && !member.modifiers && !member.questionToken);
  let annotated = text;
  for (const member of members.reverse()) {
    const at = member.getStart();
    annotated = `${annotated.slice(0, at)}@Range(-1e300, 1e300) ${form === "accessor" ? "accessor " : ""}${annotated.slice(at)}`;
  }
  // An object that no constructor ran on has no private slots.
  if (form === "accessor") annotated = annotated.replace(/Object\.create\((\w+)\.prototype\)/g, "new $1()");
  return members.length > 0 ? `import { Range } from "range-weaver";\n${annotated}` : annotated;
}

async function bundlePlanck(form: Form): Promise<string> {
  const folder = path.join(root, ".tmp", `bench-planck-${form}`);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.cpSync(SOURCE, folder, { recursive: true });
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  for (const file of form === "unguarded" ? [] : names.map((name) => path.join(folder, name)))
    fs.writeFileSync(file, annotate(fs.readFileSync(file, "utf8"), form));
  fs.writeFileSync(path.join(folder, "scene.js"), SCENE);
  const outfile = path.join(folder, "bundle.mjs");
  await build({
    entryPoints: [path.join(folder, "scene.js")],
    outfile,
    bundle: true,
    format: "esm",
    target: "es2022",
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    define: { ASSERT: "false", CONSTRUCTOR_FACTORY: "false" },
    // Our own package.json says that nothing here has side effects, but planck registers its collisions by them.
    ignoreAnnotations: true,
    logLevel: "error",
    plugins: [rangeWeaver()],
  });
  return outfile;
}

/** The fastest run of each bundle, in milliseconds. Throws unless all leave the bodies in the same places. */
function race(runtime: Runtime, bundles: string[]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () =>
    bundles.map((bundle): { ms: number; end: string } =>
      JSON.parse(execFileSync(runtime, [bundle], { encoding: "utf8" })),
    ),
  );
  if (new Set(rounds.flat().map(({ end }) => end)).size > 1) throw new Error("The guards changed planck's results");
  return bundles.map((_, index) => Math.min(...rounds.map((round) => round[index].ms)));
}

export async function planckTable(runtimes: Runtime[]): Promise<string> {
  const bundles = [await bundlePlanck("unguarded"), await bundlePlanck("field"), await bundlePlanck("accessor")];
  const times = runtimes.map((runtime) => race(runtime, bundles));
  const row = (title: string, index: number, limit: number): string[] => [
    title,
    ...times.map((ms) => `${figure(ms[index])} / ${figure(ms[0])} = ${figure(ms[index] / ms[0])}`),
    verdict(
      `at most ${limit}`,
      times.every((ms) => ms[index] / ms[0] <= limit),
    ),
  ];
  return table(
    ["planck.js, guarded against unguarded", ...runtimes.map((runtime) => `${versionOf(runtime)}, ms`), "Target"],
    [row("plain fields", 1, 2.5), row("`accessor`", 2, 1.5)],
  );
}
