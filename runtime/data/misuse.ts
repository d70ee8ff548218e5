import type { Rule } from "../rules/rule.js";

/** A mistake of the caller's. Unlike a fault of the data, it is thrown. */
export class Misuse extends TypeError {}

export function needsInstance({ path }: Rule): Misuse {
  return new Misuse(`${path} has a bound that needs an instance. Pass one in place of the class.`);
}

export function needsPrivateState({ path }: Rule, name: string): Misuse {
  const state = name.startsWith("#") ? `#private state (${name})` : `private state (${name})`;
  return new Misuse(`${path} has a bound that reads ${state}, which a class does not have. Pass an instance.`);
}

export function lacksPrivateState(path: string): Misuse {
  return new Misuse(`${path} needs #private state, which a proxy or an object made without its constructor lacks.`);
}

/** For a catch that would otherwise blame the data. */
export function rethrowMisuse(error: unknown): void {
  if (error instanceof Misuse) throw error;
}

/** The result of `action`, or `undefined` if it throws. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
