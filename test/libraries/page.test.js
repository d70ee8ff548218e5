// docs/libraries.md names the versions that the matrix installs.
import { expect, test } from "vitest";
import { EARLIER, NEWEST } from "../matrix/libraries/packages.js";
import { read, root } from "../support/scratch.js";

const PACKAGES = {
  Angular: ["@angular/core"],
  Drizzle: ["drizzle-orm"],
  MikroORM: ["@mikro-orm/core"],
  "Redux Toolkit": ["@reduxjs/toolkit"],
  Sequelize: ["sequelize", "@sequelize/core"],
  Solid: ["solid-js"],
  Typegoose: ["@typegoose/typegoose"],
};

const rows = [...read(root, "docs/libraries.md").matchAll(/^\| (.+?) \| (\d+\.\d.*?) \|/gm)];

test.each(rows.map(([, library, versions]) => [library, versions]))("%s", (library, versions) => {
  const names = PACKAGES[library] ?? [library.toLowerCase()];
  const installed = [EARLIER, NEWEST].flatMap((set) => names.flatMap((name) => set[name] ?? []));
  expect(versions.split(", ")).toEqual([...new Set(installed)]);
});
