// range-weaver/transformer as a plugin of the Nest CLI.
import { spawn } from "node:child_process";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLI, configuration, NEST, nestBuild } from "../nestjs/projects.js";
import { node, succeeded, writeFiles } from "../support/scratch.js";

const OURS = "range-weaver/transformer";
const SWAGGER = "@nestjs/swagger";

const dial = (bounds, start = 5) => `import { Range } from "range-weaver";
export class Dial {
  @Range(${bounds}) level: number = ${start};
  name?: string;
}`;
const PRINTS_LEVEL = `import { Dial } from "./dial.dto.js";
console.log("level", Object.assign(new Dial(), { level: 99 }).level);`;

const DOCUMENTED = {
  "src/dial.dto.ts": `import { Range } from "range-weaver";
    import { RangeDto } from "range-weaver/nestjs";
    export class Plain { @Range(0, 10) level: number = 5; name?: string; }
    @RangeDto() export class Dial {
      /** How loud */
      @Range(0, 10, { integer: true }) level!: number;
      @Range(0, 1, { each: true }) shares?: number[];
    }`,
  "src/main.ts": `import { Module } from "@nestjs/common";
    import { NestFactory } from "@nestjs/core";
    import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
    import { Dial, Plain } from "./dial.dto.js";
    @Module({}) class Empty {}
    void NestFactory.create(Empty, { logger: false }).then((app) => {
      const { components } = SwaggerModule.createDocument(app, new DocumentBuilder().build(), { extraModels: [Plain, Dial] });
      console.log(JSON.stringify({ ...components!.schemas, level: Object.assign(new Plain(), { level: 99 }).level }));
    });`,
};

describe.each([
  { nest: 11, type: "commonjs" },
  { nest: 12, type: "module" },
])("Nest $nest", ({ nest, type }) => {
  const project = (name, files, settings) => NEST[nest]()(name, { ...configuration({ type, ...settings }), ...files });
  const small = (name, source, settings) =>
    project(name, { "src/dial.dto.ts": source, "src/main.ts": PRINTS_LEVEL }, settings);

  test.each(["first", "last"])("Swagger's plugin sees each field when ours is listed %s", (place) => {
    const plugins = [OURS, { name: SWAGGER, options: { introspectComments: true } }];
    const folder = project(place, DOCUMENTED, { plugins: place === "first" ? plugins : plugins.reverse() });
    succeeded(nestBuild(folder));
    const { Plain, Dial, level } = JSON.parse(succeeded(node(folder, "dist/main.js")));
    expect(level).toBe(10);
    expect(Plain.properties).toEqual({ level: { type: "number", default: 5 }, name: { type: "string" } });
    expect(Dial).toEqual({
      type: "object",
      properties: {
        level: { type: "integer", minimum: 0, maximum: 10, description: "How loud" },
        shares: { type: "array", items: { type: "number", minimum: 0, maximum: 1 } },
      },
      required: ["level"],
    });
  });

  test("an error fails the build, and again when an incremental build has nothing new to do", () => {
    const folder = small("error", dial("10, 0"), { options: { incremental: true } });
    for (const { status, output } of [nestBuild(folder), nestBuild(folder)]) {
      expect(output).toMatch(/dial\.dto\.ts.*3.*TS77001/);
      expect(status).toBe(1);
    }
  });

  test.runIf(nest === 12)("it takes options", () => {
    const build = (options) => nestBuild(small("options", dial("0, 10", 11), { plugins: [{ name: OURS, options }] }));
    expect(succeeded(build({ verbose: true }))).toMatch(/(?=[^]*wove Dial\.level)(?=[^]*warning TS771)/);
    expect(build({ warningsAsErrors: true })).toMatchObject({ status: 1, output: expect.stringContaining("TS771") });
  });

  test("nest start --watch weaves each edit, and outlives an error", async () => {
    const folder = small("watch", dial("0, 10"));
    const child = spawn(process.execPath, [CLI, "start", "--watch"], { cwd: folder });
    onTestFinished(() => void child.kill());
    let printed = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (printed += chunk));
    const prints = (pattern) => expect.poll(() => printed, { timeout: 60_000 }).toMatch(pattern);

    await prints(/level \D*(\d+m)?10/);
    writeFiles(folder, { "src/dial.dto.ts": dial("10, 0") });
    await prints(/TS77001[^]*Found 1 error/);
    writeFiles(folder, { "src/dial.dto.ts": dial("0, 20") });
    await prints(/level \D*(\d+m)?20/);
  });
});

// The CLI of Nest 11 brings webpack with it.
test("the webpack builder weaves, and fails on an error", () => {
  const install = NEST[11]();
  const build = (bounds) => {
    const files = { "src/dial.dto.ts": dial(bounds), "src/main.ts": PRINTS_LEVEL.replace(".js", "") };
    const folder = install("webpack", { ...configuration({ type: "commonjs" }), ...files });
    return { folder, ...nestBuild(folder, "--webpack") };
  };
  const good = build("0, 10");
  succeeded(good);
  expect(succeeded(node(good.folder, "dist/main.js"))).toBe("level 10\n");
  expect(build("10, 0")).toMatchObject({ status: 1, output: expect.stringContaining("TS77001") });
});
