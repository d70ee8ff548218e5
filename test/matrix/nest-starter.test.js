// Projects from `nest new`, with nothing done to them but the steps in docs/nestjs.md.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { start } from "../nestjs/projects.js";
import { consumer, pack } from "../support/consumer.js";
import { read, root, succeeded, writeFiles } from "../support/scratch.js";
import { environment } from "./processes.js";
import { nodeBinary } from "./toolchains.js";

const VERSIONS = {
  "@nestjs/cli": "12.0.15",
  "@nestjs/common": "12.7.2",
  "@nestjs/core": "12.7.0",
  "@nestjs/mau": "0.2.8",
  "@nestjs/platform-express": "12.6.3",
  "@nestjs/schematics": "12.0.17",
  "@nestjs/swagger": "12.1.3",
  "@nestjs/testing": "12.6.3",
  "@rspack/core": "2.3.7",
  "@types/express": "5.0.6",
  "@types/jest": "30.0.0",
  "@types/node": "24.19.5",
  "@types/supertest": "7.2.1",
  "@vitest/coverage-v8": "4.1.12",
  "class-transformer": "0.5.1",
  "class-validator": "0.15.1",
  "fork-ts-checker-webpack-plugin": "9.2.4",
  jest: "30.5.2",
  oxlint: "1.99.0",
  "oxlint-tsgolint": "7.1.2000",
  prettier: "3.10.3",
  "reflect-metadata": "0.2.2",
  rxjs: "7.8.2",
  "source-map-support": "0.5.21",
  supertest: "7.3.2",
  "ts-jest": "29.4.15",
  "ts-loader": "9.6.2",
  "ts-node": "10.9.2",
  "tsconfig-paths": "4.2.0",
  "tsconfig-paths-webpack-plugin": "4.2.0",
  typescript: "6.0.3",
  vite: "8.4.4",
  vitest: "4.1.12",
  "webpack-node-externals": "3.0.0",
};
const pinned = (name) => (name === "range-weaver" ? pack() : `${name}@${VERSIONS[name]}`);

const PAGE = read(root, "docs/nestjs.md");
const blocksUnder = (heading) =>
  [
    ...PAGE.split(/^##+ /m)
      .find((text) => text.startsWith(`${heading}\n`))
      .matchAll(/^```\w+\n([^]*?)\n```/gm),
  ].map(([, code]) => code);
const [INSTALL, NEST_CLI] = blocksUnder("Set-up");
const [VITEST, JEST] = blocksUnder("Tests");
const [RSPACK, CHECK] = blocksUnder("Libraries and Rspack");

const dial = (bounds) => `import { Range } from 'range-weaver';
export class Dial {
  @Range(${bounds}) level: number = 5;
}
`;
const spec = (from) => `import { Dial } from '${from}';
it('clamps', () => expect(Object.assign(new Dial(), { level: 99 }).level).toBe(10));
`;

describe.each(["esm", "cjs"])("nest new --type %s", (type) => {
  const extension = type === "esm" ? ".js" : "";
  let folder;

  // Nest's generators ask for Node 22 or later, and Jest loads Nest only from 24.9. Without install scripts, as a
  // package that Swagger UI depends on reports each install.
  function attempt(line, cwd = folder) {
    const env = environment({
      PATH: [path.join(cwd, "node_modules/.bin"), path.dirname(nodeBinary(24)), process.env.PATH].join(path.delimiter),
      npm_config_ignore_scripts: "true",
      npm_config_prefer_offline: "true",
      npm_config_audit: "false",
      npm_config_update_notifier: "false",
    });
    const { status, stdout, stderr } = spawnSync(line, { cwd, env, shell: true, encoding: "utf8", timeout: 400_000 });
    return { status, output: stripVTControlCharacters(stdout + stderr) };
  }
  const shell = (line, cwd) => succeeded(attempt(line, cwd));
  const edit = (name, change) => writeFiles(folder, { [name]: change(read(folder, name)) });
  const editJson = (name, change) =>
    edit(name, (text) => {
      const json = JSON.parse(text);
      change(json);
      return json;
    });

  /** The template's own route, made to answer with a level that was set to 99. */
  function serveDialFrom(module) {
    writeFiles(folder, {
      "src/app.service.ts": `import { Injectable } from '@nestjs/common';
import { Dial } from '${module}';
@Injectable()
export class AppService {
  getHello(): string {
    const { level } = Object.assign(new Dial(), { level: 99 });
    return level === 10 ? 'Hello World!' : \`level \${level}\`;
  }
}
`,
    });
  }

  async function expectScriptsToPass() {
    expect(shell("npm run build")).not.toMatch(/will not have any effect|warning/i);
    expect(shell("npm run lint")).not.toMatch(/warning [^s]|[1-9] warning/);
    shell("npm test");
    shell("npm run test:e2e");
    const { line: url, stop } = await start(folder);
    try {
      expect(await (await fetch(url)).text()).toBe("Hello World!");
    } finally {
      stop();
    }
  }

  beforeAll(() => {
    const generator = consumer(["@nestjs/cli", "@nestjs/schematics"].map(pinned), ["--ignore-scripts"]);
    const parent = generator(`starter ${type}`, {});
    const flags = "--package-manager npm --skip-install --skip-git --skip-skills --no-observe --no-interactive";
    shell(`../node_modules/.bin/nest new app --type ${type} ${flags}`, parent);
    folder = path.join(parent, "app");
    editJson("package.json", ({ dependencies, devDependencies }) => {
      for (const list of [dependencies, devDependencies]) for (const name in list) list[name] = VERSIONS[name];
    });
    // So that the test can find it, and nobody else.
    edit("src/main.ts", (text) =>
      text
        .replace("create(AppModule)", "create(AppModule, { logger: false })")
        .replace("?? 3000);", "?? 3000, '127.0.0.1');\n  console.log(await app.getUrl());"),
    );
  });

  test("builds, lints, tests and serves", async () => {
    shell(["npm install", ...INSTALL.split(" ").slice(2).map(pinned)].join(" "));
    editJson("nest-cli.json", (json) => Object.assign(json.compilerOptions, JSON.parse(NEST_CLI).compilerOptions));
    const [imported, , opening, plugins] = VITEST.split("\n");
    if (type === "esm") {
      for (const name of ["vitest.config.ts", "vitest.config.e2e.ts"])
        edit(name, (text) => `${imported}\n${text.replace(opening, `${opening}\n${plugins}`)}`);
    } else {
      for (const name of ["jest.config.ts", "test/jest-e2e.json"])
        edit(name, (text) => text.replace(/(?<=: )["']ts-jest["']/, JEST));
    }

    writeFiles(folder, { "src/dial.ts": dial("0, 10"), "src/dial.spec.ts": spec(`./dial${extension}`) });
    writeFiles(folder, { "src/items.dto.ts": /^\/\/ items\.dto\.ts\n([^]*?)^```/m.exec(PAGE)[1] });
    serveDialFrom(`./dial${extension}`);
    await expectScriptsToPass();
  });

  test("and again after nest g library", async () => {
    // What the generator would install, at its newest.
    const rspack = [
      "@rspack/core",
      "fork-ts-checker-webpack-plugin",
      "tsconfig-paths-webpack-plugin",
      "webpack-node-externals",
    ];
    shell(`npm install --save-dev ${rspack.map(pinned).join(" ")}`);
    shell("nest g library dials --no-interactive");
    editJson("nest-cli.json", ({ compilerOptions }) => {
      expect(compilerOptions.builder).toBe("rspack");
      delete compilerOptions.plugins;
    });
    const asCommonJs = RSPACK.replace(/import (\w+) from (".*")/, "const $1 = require($2)").replace(
      "export default",
      "module.exports =",
    );
    writeFiles(folder, { "rspack.config.js": type === "esm" ? RSPACK : asCommonJs });
    editJson("tsconfig.build.json", ({ compilerOptions }) => (compilerOptions.rootDir = "."));
    editJson("package.json", ({ scripts }) => (scripts.build = `${CHECK} && ${scripts.build}`));

    writeFiles(folder, { "libs/dials/src/dial.ts": dial("0, 10") });
    edit("libs/dials/src/index.ts", (text) => `${text}export * from './dial${extension}';\n`);
    serveDialFrom("@app/dials");
    await expectScriptsToPass();

    writeFiles(folder, {
      "src/loud.ts": "import { Dial } from '@app/dials'; export class Loud extends Dial { level = 99; }",
    });
    expect(attempt("npm run build")).toMatchObject({ status: 2, output: expect.stringMatching(/loud\.ts.*TS77018/) });
  });
});
