// Ranges in a file of their own, so that the build cannot see into them where they are used.
import { defineRange } from "range-weaver";

export const Level = defineRange(0, 10);
export const WholeLevel = defineRange(0, 10, { integer: true });

// A program has ranges of every sort in use, and the engine compiles their shared code for all of them.
const others = [defineRange(0, 360, { wrap: true }), defineRange(0, 1, { step: 0.1 }), defineRange(-1, () => 1.5)];
const [Count, Name] = [defineRange(0n, 9n), defineRange(1, 9, { length: true })];
for (let index = 0; index < 2000; index++) {
  for (const range of [...others, Level, WholeLevel]) range.clamp(index / 4 - 100);
  Count.clamp(BigInt(index));
  Name.clamp("name");
}
