// Runs the commands of concurrent tests, one for each core.
import { execFile } from "node:child_process";
import os from "node:os";
import { stripVTControlCharacters } from "node:util";

const QUIET = {
  NO_COLOR: "1",
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NG_CLI_ANALYTICS: "false",
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  WRANGLER_HIDE_BANNER: "true",
  WRANGLER_WRITE_LOGS: "false",
  DENO_NO_UPDATE_CHECK: "1",
};
const waiting = [];
let idle = os.availableParallelism();

/** The environment of a user's shell: without what our own test run has set. */
export function environment(extra) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|TEST$|NODE_ENV$|FORCE_COLOR$)/.test(name),
  );
  return { ...Object.fromEntries(inherited), ...QUIET, ...extra };
}

/** Gives what `run` of support/scratch.js does. */
export async function start(cwd, command, ...args) {
  if (idle > 0) idle--;
  else await new Promise((resolve) => waiting.push(resolve));
  try {
    return await new Promise((resolve) => {
      const options = { cwd, env: environment(), timeout: 280_000, maxBuffer: 2 ** 26 };
      execFile(command, args, options, (error, stdout, stderr) =>
        resolve({
          status: error ? (error.code ?? error.signal) : 0,
          stdout,
          output: stripVTControlCharacters(stdout + stderr),
        }),
      );
    });
  } finally {
    if (waiting.length > 0) waiting.shift()();
    else idle++;
  }
}

export const startNode = (cwd, ...args) => start(cwd, process.execPath, ...args);

/** A tool's script, from inside a project. */
export const tool = (name) => `../node_modules/.bin/${name}`;
