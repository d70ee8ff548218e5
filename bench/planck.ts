// A real program: the physics engine planck.js, bundled from its source with guards on its numbers.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import rangeWeaver from "range-weaver/esbuild";
import ts from "typescript";
import { root } from "./projects.js";
import { versionOf, type Runtime } from "./runtimes.js";
import { ratio, table, verdict } from "./table.js";

const ROUNDS = 3;
const SOURCE = path.join(root, "node_modules/planck/src");

interface Build {
  /** The compiler's `useDefineForClassFields`. */
  definesFields: boolean;
  /** How the numeric members are written, if they are guarded. */
  members?: "field" | "accessor";
  /** Whether numeric parameters and results are guarded. */
  calls?: boolean;
}

// Bodies are never left to sleep. Contacts work on pooled objects, while joints make new vectors at every step.
const SCENE = `import { Box, Circle, Edge, RevoluteJoint, World } from "./index";
const world = new World({ gravity: { x: 0, y: -10 }, allowSleep: false });
const ground = world.createBody();
ground.createFixture(new Edge({ x: -400, y: 0 }, { x: 400, y: 0 }));
const bodies = [];
const drop = (x, y, shape) => {
  bodies.push(world.createBody({ type: "dynamic", position: { x, y } }));
  bodies.at(-1).createFixture(shape, { density: 1, friction: 0.4 });
};
for (let row = 0; row < 12; row++) for (let at = row; at < 12; at++) drop(at * 1.1 - row * 0.55, 0.6 + row * 1.1, new Box(0.5, 0.5));
for (let at = 0; at < 10; at++) drop(at * 1.3, 20 + at, new Circle(0.5));
for (let link = 0; link < Number(process.argv[2]); link++) {
  const above = link === 0 ? ground : bodies.at(-1);
  drop(-99.5 + link, 40, new Box(0.6, 0.125));
  world.createJoint(new RevoluteJoint({}, above, bodies.at(-1), { x: -100 + link, y: 40 }));
}
const start = performance.now();
for (let step = 0; step < 1200; step++) world.step(1 / 60);
if (bodies.some((body) => body.getPosition().y < 0)) throw new Error("A body fell through the ground");
console.log(JSON.stringify({ ms: performance.now() - start, end: bodies.map((body) => [body.getPosition().x, body.getPosition().y]).join() }));`;

/** Each scene's name, and the number of joints in its chain. */
const SCENES = Object.entries({ pile: 0, chain: 5 });

const GUARDED: [title: string, guards: Omit<Build, "definesFields">, limit: number][] = [
  ["fields", { members: "field" }, 2.5],
  ["fields, parameters, results", { members: "field", calls: true }, 2.1],
  ["`accessor`", { members: "accessor" }, 1.5],
];

const BOUNDS = "-1e300, 1e300";

const isNumber = (type: ts.TypeNode | undefined): boolean => type?.kind === ts.SyntaxKind.NumberKeyword;

function isNumericField(member: ts.ClassElement): boolean {
  if (!ts.isPropertyDeclaration(member) || member.modifiers || member.questionToken) return false;
  return member.type ? isNumber(member.type) : /^-?[\d.]+$/.test(member.initializer?.getText() ?? "");
}

function parameterGuards({ parameters }: ts.SignatureDeclaration): string {
  const numeric = parameters.filter(({ name, type }) => ts.isIdentifier(name) && isNumber(type));
  return numeric.map(({ name }) => `@Range.param("${name.getText()}", ${BOUNDS}) `).join("");
}

/** What to write before a class or one of its members. */
function guardsFor(node: ts.ClassDeclaration | ts.ClassElement, { members, calls }: Build): string {
  if (ts.isClassDeclaration(node)) {
    const constructor = node.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
    return calls && constructor ? parameterGuards(constructor) : "";
  }
  if (isNumericField(node)) return members ? `@Range(${BOUNDS}) ${members === "accessor" ? "accessor " : ""}` : "";
  if (!calls || !ts.isMethodDeclaration(node) || !node.body) return "";
  return parameterGuards(node) + (isNumber(node.type) ? `@Range.returns(${BOUNDS}) ` : "");
}

function annotate(text: string, build: Build): string {
  const file = ts.createSourceFile("source.ts", text, ts.ScriptTarget.Latest, true);
  const nodes = file.statements.filter(ts.isClassDeclaration).flatMap((owner) => [owner, ...owner.members]);
  let annotated = text;
  for (const node of nodes.reverse())
    annotated = annotated.slice(0, node.getStart()) + guardsFor(node, build) + annotated.slice(node.getStart());
  if (annotated !== text) annotated = `import { Range } from "range-weaver";\n${annotated}`;
  // An object that no constructor ran on has no private slots.
  return build.members === "accessor"
    ? annotated.replace(/Object\.create\((\w+)\.prototype\)/g, "new $1()")
    : annotated;
}

export async function bundlePlanck(build: Build): Promise<string> {
  const folder = path.join(root, ".tmp", `bench-planck-${Object.entries(build).flat().join("-")}`);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.cpSync(SOURCE, folder, { recursive: true });
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  for (const file of names.map((name) => path.join(folder, name)))
    fs.writeFileSync(file, annotate(fs.readFileSync(file, "utf8"), build));
  fs.writeFileSync(path.join(folder, "scene.js"), SCENE);
  const outfile = path.join(folder, "bundle.mjs");
  await esbuild.build({
    entryPoints: [path.join(folder, "scene.js")],
    outfile,
    bundle: true,
    format: "esm",
    target: "es2022",
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: build.definesFields } },
    define: { ASSERT: "false", CONSTRUCTOR_FACTORY: "false" },
    // Our own package.json says that nothing here has side effects, but planck registers its collisions by them.
    ignoreAnnotations: true,
    logLevel: "error",
    plugins: [rangeWeaver()],
  });
  return outfile;
}

/** The fastest run of each bundle, in milliseconds. Throws unless all leave the bodies in the same places. */
function race(runtime: Runtime, bundles: string[], joints: number): number[] {
  const rounds = Array.from({ length: ROUNDS }, () =>
    bundles.map((bundle): { ms: number; end: string } =>
      JSON.parse(execFileSync(runtime, [bundle, String(joints)], { encoding: "utf8" })),
    ),
  );
  if (new Set(rounds.flat().map(({ end }) => end)).size > 1) throw new Error("The guards changed planck's results");
  return bundles.map((_, index) => Math.min(...rounds.map((round) => round[index].ms)));
}

async function rowsFor(runtimes: Runtime[], definesFields: boolean): Promise<string[][]> {
  const bundles = [await bundlePlanck({ definesFields })];
  for (const [, guards] of GUARDED) bundles.push(await bundlePlanck({ definesFields, ...guards }));
  return SCENES.flatMap(([scene, joints]) => {
    const times = runtimes.map((runtime) => race(runtime, bundles, joints));
    return GUARDED.map(([title, , limit], index) => {
      const pairs = times.map(([unguarded, ...guarded]) => [guarded[index], unguarded]);
      const isMet = pairs.every(([ours, theirs]) => ours / theirs <= limit);
      const cells = pairs.map(([ours, theirs]) => ratio(ours, theirs));
      return [title, scene, definesFields ? "defined" : "assigned", ...cells, verdict(`at most ${limit}`, isMet)];
    });
  });
}

export async function planckTable(runtimes: Runtime[]): Promise<string> {
  const times = runtimes.map((runtime) => `${versionOf(runtime)} (ms)`);
  return table(
    ["planck.js, guarded against unguarded", "Scene", "Fields are", ...times, "Target"],
    [...(await rowsFor(runtimes, false)), ...(await rowsFor(runtimes, true))],
  );
}
