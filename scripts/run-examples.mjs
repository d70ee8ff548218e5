// Runs each example that `tspc -p tspc.config.json` has built.
import { execFileSync } from "node:child_process";
import fs from "node:fs";

for (const source of fs.readdirSync("examples").filter((file) => file.endsWith(".ts"))) {
  console.log(`\n== examples/${source}`);
  execFileSync(process.execPath, [`out/examples/${source.replace(/ts$/, "js")}`], { stdio: "inherit" });
}
console.log("\nThe emitted JavaScript is in out/examples. Start with out/examples/dial.js.");
