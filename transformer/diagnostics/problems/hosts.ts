// Faults in how a build is put together.
import { define } from "../define.js";

export const alreadyCompiled = define(
  77150,
  "error",
  () =>
    "This file was compiled before range-weaver saw it, so its @Range decorators are gone and would guard nothing. " +
    "Put range-weaver before the plugin or loader that compiles TypeScript. " +
    "If that one reads the file itself, as tsc and @rollup/plugin-typescript do, weave through ts-patch instead.",
);
