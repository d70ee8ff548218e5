// TypeScript 7's API starts the compiler and then reads the file descriptors of its pipes, which Bun does not show.
// While the API starts, it is given named pipes, whose descriptors we hold.
import childProcess from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { missingPart } from "../compilers/load.js";

export function withVisiblePipes<Api>(startApi: () => Api): Api {
  // On Windows the API makes a named pipe itself.
  if (!process.versions.bun || process.platform === "win32") return startApi();
  // Not the module's own `spawn`, which TypeScript 7.0 has already imported by name.
  const prototype = childProcess.ChildProcess.prototype as { spawn?(options: object): unknown };
  const { spawn } = prototype;
  if (!spawn) throw missingPart("Bun", "ChildProcess.prototype.spawn");
  prototype.spawn = function (options) {
    const [requests, answers] = [namedPipe(), namedPipe()];
    const result = spawn.call(this, { ...options, stdio: [requests.read, answers.write, "inherit"] });
    for (const theirs of [requests.read, answers.write]) fs.closeSync(theirs);
    Object.defineProperties(this, { stdin: asStream(requests.write), stdout: asStream(answers.read) });
    return result;
  };
  try {
    return startApi();
  } finally {
    prototype.spawn = spawn;
  }
}

function namedPipe(): { read: number; write: number } {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "range-weaver-"));
  try {
    const name = path.join(folder, "pipe");
    childProcess.execFileSync("mkfifo", [name]);
    // Opening one end waits for the other, unless something holds both.
    const both = fs.openSync(name, "r+");
    const ends = { read: fs.openSync(name, "r"), write: fs.openSync(name, "w") };
    fs.closeSync(both);
    return ends;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function asStream(fd: number): PropertyDescriptor {
  return { value: { _handle: { fd }, pause() {}, unref() {}, destroy: () => fs.closeSync(fd) } };
}
