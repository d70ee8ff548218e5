// Pairings with other libraries in which a guard would be lost.
import { define } from "../define.js";

export const decoratorConflict = define(
  77023,
  "error",
  (reason: string, fix: string) => `${reason}, so @Range cannot guard it. ${fix}.`,
);
