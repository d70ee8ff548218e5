// Each case runs alone in its process, so these loops see only one kind of object.

/** Does the work `count` times, and returns a number that depends on all of it. */
export type Work = (count: number) => number;
export type Cases = Record<string, () => Work | Promise<Work>>;

const SIZE = 1024;

function inputs(low: number, high: number): number[] {
  return Array.from({ length: SIZE }, (_, index) => low + ((index * 0.618_034) % 1) * (high - low));
}

/** For a range of 0 to 10: about one value in six is out. */
export const MIXED = inputs(-1, 11);
export const WHOLE = inputs(-1, 12).map((value) => Math.floor(value) | 0);
export const VALID = inputs(0, 10);

/** Several instances, so that the engine cannot keep the value in a register. */
export function writeAndRead(create: () => { level: number }, values: number[] = MIXED): Work {
  const instances = Array.from({ length: 64 }, create);
  return (count) => {
    let sum = 0;
    for (let index = 0; index < count; index++) {
      instances[index & 63].level = values[index & (SIZE - 1)];
      sum += instances[(index + 1) & 63].level;
    }
    return sum;
  };
}

export function overValues(use: (value: number) => number, values: number[] = VALID): Work {
  return (count) => {
    let sum = 0;
    for (let index = 0; index < count; index++) sum += use(values[index & (SIZE - 1)]);
    return sum;
  };
}

/** The instances are kept, so that the engine must really make them. */
export function construct(create: () => { x: number }): Work {
  const kept = Array.from({ length: 64 }, create);
  return (count) => {
    for (let index = 0; index < count; index++) kept[index & 63] = create();
    return kept[count & 63].x;
  };
}
