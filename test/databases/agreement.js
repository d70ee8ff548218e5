// The property: of the values that a column holds, its constraint lets in just those that `check` accepts.
import { check } from "range-weaver";
import { sqlCheckOf } from "range-weaver/schema";
import { expect } from "vitest";
import { drawRules, kindOf, shown } from "./draws.js";
import { COLUMN } from "./engines.js";

export async function expectAgreement(engine, topic, count) {
  const kind = kindOf(topic);
  const rules = drawRules(topic, count);
  const disagreements = [];
  const seen = { accepted: 0, refused: 0, unstated: 0 };
  for (const { Entity, values, title } of rules) {
    let constraint;
    try {
      constraint = sqlCheckOf(Entity, "value", { dialect: engine.dialect, column: COLUMN });
    } catch (error) {
      // The one thing drawn that a dialect may be unable to state: a step among very large numbers.
      expect(error.message).toMatch(/can tell multiples of .* only up to/);
      seen.unstated++;
      continue;
    }
    for (const type of engine.types[kind]) {
      const where = `${title} on ${type} with ${constraint.replaceAll(/(["`])fill.*?é\1/g, "v")}`;
      const held = await engine.hold(kind, type, values);
      let admitted;
      try {
        admitted = await engine.admitted(type, constraint);
      } catch (error) {
        disagreements.push(`${where}: ${error.message}`);
        continue;
      }
      for (const [id, value] of held) {
        const isAllowed = check(Entity, "value", value) === null;
        seen[isAllowed ? "accepted" : "refused"]++;
        if (admitted.includes(id) === isAllowed) continue;
        disagreements.push(`${shown(value)} is ${isAllowed ? "refused" : "let in"} under ${where}`);
      }
    }
  }
  expect(disagreements.slice(0, 8), `${disagreements.length} disagreements`).toEqual([]);
  expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan(count * 3);
  // A base makes each step one that SQLite cannot state on an open side.
  expect(seen.unstated).toBeLessThan(rules.length * (topic === "stepBase" ? 0.75 : 0.5));
}
