// The behaviour cases through every host, on every compiler and on both ends of the supported Node versions.
import { describe, test } from "vitest";
import { casesFor, expectAllPassed, traitsOf } from "../behaviour/suite.js";
import { COMMAND, tsconfig, TSPC } from "../support/consumer.js";
import { run, succeeded } from "../support/scratch.js";
import { BUNDLE } from "./bundlers.js";
import { nodeBinary, TS55, TS59, TS6, TS6_PATCH4, TS7 } from "./toolchains.js";

const SET_UPS = {
  "standard esm": { type: "module", options: { useDefineForClassFields: true } },
  "legacy assign": {
    type: "commonjs",
    options: { experimentalDecorators: true, emitDecoratorMetadata: true, useDefineForClassFields: false },
  },
};

for (const major of [20, 24]) {
  for (const toolchain of [TS55, TS59, TS6, TS6_PATCH4, TS7]) {
    const hosts = [
      ...(toolchain.tsPatch ? ["tspc"] : []),
      "command",
      ...(toolchain === TS6_PATCH4 ? [] : Object.keys(BUNDLE)),
    ];
    describe(`Node ${major}, ${toolchain.name}`, () => {
      test.each(hosts.flatMap((host) => Object.keys(SET_UPS).map((setUp) => [host, setUp])))(
        "%s, %s",
        (host, setUp) => {
          const { type, options } = SET_UPS[setUp];
          // Vite passes the standard decorators of other libraries through, and Node cannot run those.
          const traits = traitsOf({
            ...options,
            target: host === "vite" && !options.experimentalDecorators ? "esnext" : "es2022",
          });
          const sources = Object.entries(casesFor(traits)).map(([name, text]) => [`src/${name}`, text]);
          const module =
            host in BUNDLE || type === "commonjs" ? { module: host in BUNDLE ? "esnext" : "nodenext" } : {};
          const folder = toolchain.install()("behaviour", {
            ...Object.fromEntries(sources),
            "package.json": { type: host in BUNDLE ? "module" : type },
            "tsconfig.json": tsconfig({ ...options, ...module, lib: ["esnext", "dom"], types: ["node"] }),
            "bundle.js": BUNDLE[host] ?? "",
          });
          const node = nodeBinary(major);
          succeeded(run(folder, node, ...({ tspc: [TSPC], command: [COMMAND, "build"] }[host] ?? ["bundle.js"])));
          expectAllPassed(run(folder, node, "--test-reporter=tap", "out/main.js"));
        },
      );
    });
  }
}
