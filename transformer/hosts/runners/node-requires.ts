// A compiler that hooks `require`, as tsx does, reads the file itself and asks no other hook. So from the start of
// such a load until the module's code is about to run, reading that one file gives the woven text.
import Module from "node:module";
import { missingPart } from "../compilers/load.js";
import { substitute, weaveFile } from "./node-files.js";

interface CommonJsModule {
  load(fileName: string): void;
  _compile(...args: unknown[]): unknown;
}

export function weaveRequiredFiles(): void {
  const prototype = Module.prototype as unknown as CommonJsModule;
  for (const name of ["load", "_compile"] as const)
    if (typeof prototype[name] !== "function") throw missingPart("Node", `Module.prototype.${name}`);
  const { load } = prototype;
  prototype.load = function (fileName) {
    const file = weaveFile(fileName);
    if (!file) return load.call(this, fileName);
    const restore = substitute(fileName, file.woven);
    const compile = this._compile;
    this._compile = function (...args) {
      restore();
      return compile.apply(this, args);
    };
    try {
      load.call(this, fileName);
    } finally {
      restore();
    }
  };
}
