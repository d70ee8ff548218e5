// Installs each set of packages, and knows the Node that it runs on.
import { consumer } from "../../support/consumer.js";
import { nodeBinary } from "../toolchains.js";
import { EARLIER, NEWEST } from "./packages.js";

// Nothing here needs its install script, and Prisma's would download an engine.
const FLAGS = ["--ignore-scripts", "--legacy-peer-deps"];

const set = (name, packages, node) => ({
  name,
  node,
  install: () =>
    consumer(
      Object.entries(packages).map((entry) => entry.join("@")),
      FLAGS,
    ),
});

export const earlier = set("earlier", EARLIER, () => process.execPath);
export const newest = set("newest", NEWEST, () => nodeBinary(24));
