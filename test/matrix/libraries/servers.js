// PostgreSQL and MongoDB, each started in a temporary folder and listening on this machine alone.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { read } from "../../support/scratch.js";

const DEBIAN_POSTGRES = "/usr/lib/postgresql";

function program(name, howToGet) {
  const versions = fs.existsSync(DEBIAN_POSTGRES) ? fs.readdirSync(DEBIAN_POSTGRES) : [];
  const folders = [
    ...process.env.PATH.split(path.delimiter),
    ...versions.map((each) => `${DEBIAN_POSTGRES}/${each}/bin`),
  ];
  const found = folders.map((folder) => path.join(folder, name)).find((file) => fs.existsSync(file));
  if (!found) throw new Error(`These tests need ${name} on the PATH. ${howToGet}`);
  return found;
}

function finish(command, args, options) {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: "utf8", ...options });
  if (status !== 0) throw new Error(`${command} failed\n${stdout}${stderr}`);
  return stdout;
}

async function freePort() {
  const probe = net.createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Resolves, once the server has printed `ready`, to the function that stops it and removes its folder. */
async function serve(command, args, options, ready) {
  // Not a pipe, which would fill up and halt the server while a test waits for a program.
  const log = path.join(options.cwd, "log");
  const output = fs.openSync(log, "w");
  const server = spawn(command, args, { ...options, stdio: ["ignore", output, output] });
  fs.closeSync(output);
  const closed = once(server, "close");
  while (!read(log).includes(ready)) {
    const hasStopped = await Promise.race([closed, setTimeout(50)]);
    if (hasStopped) throw new Error(`${command} stopped\n${read(log)}`);
  }
  return async () => {
    server.kill("SIGINT");
    await closed;
    fs.rmSync(options.cwd, { recursive: true });
  };
}

/** `create(name)` gives the URL of a new, empty database. */
export async function startPostgres() {
  const tool = (name) => program(name, "On Debian or Ubuntu: apt-get install postgresql");
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "range-weaver-postgres-"));
  const options = { cwd, env: { ...process.env, LC_ALL: "C" } };
  // It refuses to run as root.
  if (process.getuid?.() === 0) {
    [options.uid, options.gid] = ["-u", "-g"].map((flag) => Number(finish("id", [flag, "postgres"])));
    fs.chownSync(cwd, options.uid, options.gid);
  }
  finish(tool("initdb"), ["-D", "data", "-U", "test", "-E", "UTF8", "--auth=trust", "--no-sync"], options);
  const port = String(await freePort());
  const address = ["-h", "127.0.0.1", "-p", port];
  const stop = await serve(tool("postgres"), ["-D", "data", "-F", "-k", cwd, ...address], options, "ready to accept");
  function create(name) {
    finish(tool("createdb"), [...address, "-U", "test", name]);
    return `postgresql://test@127.0.0.1:${port}/${name}`;
  }
  return { create, stop };
}

export async function startMongo() {
  const mongod = program("mongod", "conda-forge has it as mongodb");
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "range-weaver-mongo-"));
  const port = String(await freePort());
  const args = ["--dbpath", cwd, "--bind_ip", "127.0.0.1", "--port", port, "--nounixsocket"];
  const stop = await serve(mongod, args, { cwd }, "Waiting for connections");
  return { create: (name) => `mongodb://127.0.0.1:${port}/${name}`, stop };
}
