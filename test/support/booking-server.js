import { spawn } from "node:child_process";
import { once } from "node:events";
import { root } from "./scratch.js";

/** Starts the built example on a free loopback port. */
export async function startBookingServer(env = {}) {
  const child = spawn(process.execPath, ["out/examples/booking-page/server.js"], {
    cwd: root,
    env: { ...process.env, PORT: "0", ...env },
  });
  const [printed] = await Promise.race([once(child.stdout, "data"), once(child.stderr, "data")]);
  const url = /http:\S+/.exec(printed)?.[0];
  if (!url) throw new Error(`The server did not start: ${printed}`);
  return { url, stop: () => child.kill() };
}
