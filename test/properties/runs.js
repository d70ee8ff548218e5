/** For a longer search with another seed: SEED=12 RUNS=20 multiplies each property's runs by 20. */
export function runs(seed, numRuns) {
  return { seed: seed + Number(process.env.SEED ?? 0) * 100, numRuns: numRuns * Number(process.env.RUNS ?? 1) };
}
