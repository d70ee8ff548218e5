// Pairings with other libraries in which a guard would be lost.
import { define } from "../define.js";

export const decoratorConflict = define(
  77023,
  "error",
  (reason: string, fix: string) => `${reason}, so @Range cannot guard it. ${fix}.`,
);

export const replacedByMikroOrm = define(
  77120,
  "warning",
  (name: string) =>
    `MikroORM replaces "${name}" on the entities that it loads, so they have no guard. ` +
    "On MikroORM 7, give the property the option accessor: true. On 6, where that also ends auto-flush and the " +
    "saving of references for it, put @Range on a setter in front of the mapped field.",
);

export const passedBySequelize = define(
  77121,
  "warning",
  (name: string, fix: string) =>
    `Sequelize keeps "${name}" itself, so build, create, set and update go round this member. ${fix}.`,
);

export const notOnMongooseDocuments = define(
  77122,
  "warning",
  (name: string, owner: string) =>
    `Mongoose's documents are not instances of ${owner}, so "${name}" cannot be guarded there. Use mode "validate", ` +
    `and give the path the option validate: (value): boolean => !check(${owner}, "${name}", value).`,
);

export const takenForComputed = define(
  77123,
  "warning",
  (name: string, outcome: string, fix: string) =>
    `makeAutoObservable takes "${name}" for a computed value, so ${outcome}. ${fix}.`,
);

export const copiedBySolid = define(
  77124,
  "warning",
  (call: string, name: string) =>
    `Solid's ${call} keeps its own copy of a written value, so "${name}" can read as out of range. ` +
    "Leave the instance out of the store, and put @Range on a setter that writes to a signal.",
);

export const holdsReactiveValue = define(
  77125,
  "warning",
  (name: string, maker: string, fix: string) => `@Range cannot guard "${name}" where ${maker} makes it. ${fix}.`,
);
