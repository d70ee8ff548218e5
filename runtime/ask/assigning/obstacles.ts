// Which of its writes `assign` takes back, in turn, to see whether they stand in the way of a setter that refuses.
// Nothing tells what a setter looks at, and there are too many sets to try them all, so the likely ones come first.

/** Up to this many keys, every set is tried. */
const FEW = 4;

/** Taking a setter's value back runs it twice more, so sets of `fields` alone come first. */
export function* possibleObstacles(fields: PropertyKey[], setters: PropertyKey[]): Generator<PropertyKey[]> {
  const keys = [...fields, ...setters];
  if (fields.length > 1) yield fields;
  for (const key of keys) yield [key];
  if (keys.length > FEW) {
    for (const needed of fields) yield fields.filter((key) => key !== needed);
    return;
  }
  for (let bits = 1; bits < 2 ** keys.length; bits++) {
    const some = keys.filter((_, index) => bits & (1 << index));
    if (some.length > 1 && bits !== 2 ** fields.length - 1) yield some;
  }
}
