// The system's database servers, each on data of its own in a temporary folder, and listening only on a socket there.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { run, succeeded } from "../support/scratch.js";

const temporaryFolder = () => fs.mkdtempSync(path.join(os.tmpdir(), "range-weaver-database-"));

/** Runs `setUp`, then `serve` until `connect` succeeds. Gives a function that ends the server and removes its folder. */
async function start({ folder, user, setUp, serve, connect }) {
  const log = path.join(folder, "log");
  const output = fs.openSync(log, "a");
  const options = { cwd: folder, stdio: ["ignore", output, output], ...user };
  const failure = (cause) => new Error(`${serve[0]} did not start:\n${fs.readFileSync(log, "utf8")}`, { cause });
  const { status, error } = spawnSync(setUp[0], setUp.slice(1), options);
  if (status !== 0) throw failure(error);

  const server = spawn(serve[0], serve.slice(1), options);
  const exited = once(server, "exit");
  async function stop() {
    // Both servers end without waiting for their clients.
    server.kill("SIGQUIT");
    await exited;
    fs.closeSync(output);
    fs.rmSync(folder, { recursive: true });
  }
  for (const deadline = Date.now() + 120_000; ; await sleep(100)) {
    try {
      await connect();
      return stop;
    } catch (refusal) {
      if (server.exitCode === null && Date.now() < deadline) continue;
      const thrown = failure(refusal);
      await stop();
      throw thrown;
    }
  }
}

/** Takes mysql2/promise. The variable MYSQLD may name a MySQL server to run in MariaDB's place. */
export async function startMariaDb(driver) {
  const { MYSQLD } = process.env;
  const folder = temporaryFolder();
  const socketPath = path.join(folder, "socket");
  const flags = ["--no-defaults", `--datadir=${folder}/data`, `--user=${os.userInfo().username}`];
  const stop = await start({
    folder,
    setUp: MYSQLD
      ? [MYSQLD, ...flags, "--initialize-insecure"]
      : ["mariadb-install-db", ...flags, "--auth-root-authentication-method=normal", "--skip-test-db"],
    serve: [
      MYSQLD ?? "/usr/sbin/mariadbd",
      ...flags,
      "--skip-networking",
      "--loose-mysqlx=OFF",
      `--socket=${socketPath}`,
    ],
    async connect() {
      const connection = await driver.createConnection({ socketPath, user: "root" });
      await connection.query("CREATE DATABASE ranges CHARSET utf8mb4");
      await connection.end();
    },
  });
  return { options: { socketPath, user: "root", database: "ranges" }, stop };
}

/** Takes pg. */
export async function startPostgres(driver) {
  const versions = "/usr/lib/postgresql";
  const bin = path.join(versions, String(Math.max(...fs.readdirSync(versions))), "bin");
  const folder = temporaryFolder();
  // PostgreSQL refuses to run as root.
  const idOfNobody = (flag) => Number(succeeded(run(folder, "id", flag, "nobody")));
  const user = process.getuid() === 0 ? { uid: idOfNobody("-u"), gid: idOfNobody("-g") } : undefined;
  if (user) fs.chownSync(folder, user.uid, user.gid);
  const options = { host: folder, port: 5432, user: "postgres", database: "postgres" };
  const stop = await start({
    folder,
    user,
    setUp: [`${bin}/initdb`, "-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"],
    serve: [`${bin}/postgres`, "-D", "data", "-F", "-h", "", "-k", folder, "-p", "5432"],
    async connect() {
      const client = new driver.Client(options);
      await client.connect();
      await client.end();
    },
  });
  return { options, stop };
}
