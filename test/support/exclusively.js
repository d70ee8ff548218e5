// Test files run side by side, and share what is slow to install.
import fs from "node:fs";
import path from "node:path";

/** Does `work` while no other process does any for the same `target`. */
export function exclusively(target, work) {
  const lock = `${target}.lock`;
  fs.mkdirSync(path.dirname(lock), { recursive: true });
  while (!take(lock)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  try {
    return work();
  } finally {
    fs.unlinkSync(lock);
  }
}

function take(lock) {
  try {
    // A link comes into being together with its text.
    fs.symlinkSync(String(process.pid), lock);
    return true;
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
  }
  try {
    process.kill(Number(fs.readlinkSync(lock)), 0);
  } catch (error) {
    // A run that was stopped has left it behind.
    if (error.code === "ESRCH") fs.unlinkSync(lock);
  }
  return false;
}
