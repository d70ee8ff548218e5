// Measures one case and prints the figure: `measure.js <module> <case>` for nanoseconds per operation,
// `measure.js <module> <case> memory` for bytes per instance.
import type { Cases, Work } from "./cases/loops.js";

const [file, name, what] = process.argv.slice(2);
const { cases, makers }: { cases: Cases; makers: Record<string, () => object> } = await import(file);

function nanosecondsOf(work: Work): number {
  let sink = 0;
  function time(count: number): number {
    const start = performance.now();
    sink += work(count);
    return performance.now() - start;
  }
  // Short calls first, so that the function is optimised whole and not in the middle of its loop.
  // A whole request takes milliseconds, and has no need of that.
  const isSlow = Math.min(time(1), time(1), time(1)) > 0.5;
  for (let round = 0; round < (isSlow ? 0 : 300); round++) time(100);
  let count = isSlow ? 1 : 1000;
  while (time(count) < 15) count *= 2;
  const fastest = Math.min(...Array.from({ length: 12 }, () => time(count)));
  if (!Number.isFinite(sink)) throw new Error(`${name} gave ${sink}`);
  return (fastest * 1e6) / count;
}

function bytesOf(make: () => object): number {
  const used = (): number => (globalThis.gc!(), process.memoryUsage().heapUsed);
  const kept: object[] = Array.from({ length: 500_000 }, () => cases);
  const before = used();
  for (let index = 0; index < kept.length; index++) kept[index] = make();
  return (used() - before) / kept.length;
}

console.log(what === "memory" ? bytesOf(makers[name]) : nanosecondsOf(await cases[name]()));
