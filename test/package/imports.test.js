// No source file leads back to itself through its imports, those of types included.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { read, root } from "../support/scratch.js";

function importsOf(file) {
  const specifiers = read(root, file).matchAll(/(?:\bfrom |^import |\bimport\(|\brequire\()"(\.[^"]*)\.(c?)js"/gm);
  return [...specifiers]
    .map(([, stem, c]) => path.join(path.dirname(file), `${stem}.${c}ts`))
    .filter((each) => fs.existsSync(path.join(root, each)));
}

function circlesFrom(files, importsOf) {
  const [circles, visited] = [[], new Set()];
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" > "));
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of importsOf(file)) visit(next, [...trail, file]);
  }
  for (const file of files) visit(file, []);
  return circles;
}

test("a circle is found", () => {
  const graph = { a: ["b", "d"], b: ["c"], c: ["b", "d"], d: [] };
  expect(circlesFrom(["a"], (file) => graph[file])).toEqual(["b > c > b"]);
  expect(importsOf("transformer/weave.ts")).toContain(path.join("transformer", "tree", "tree.ts"));
});

test.each(["runtime", "integrations", "transformer"])("%s has no circle of imports", (folder) => {
  const files = fs.readdirSync(path.join(root, folder), { recursive: true }).filter((name) => /\.c?ts$/.test(name));
  const circles = circlesFrom(
    files.map((name) => path.join(folder, name)),
    importsOf,
  );
  // Each folder answers for its own.
  expect(circles.filter((circle) => circle.startsWith(folder))).toEqual([]);
});
