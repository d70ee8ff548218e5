const TRAPS = ["get", "set", "has", "ownKeys", "defineProperty", "deleteProperty", "getOwnPropertyDescriptor"];

/** The ways in which libraries stand between a program and an object. */
export const PROXIES = {
  bare: (target) => new Proxy(target, {}),
  /** Accessors run on the proxy, as under Vue. */
  reflecting: (target) => new Proxy(target, Object.fromEntries(TRAPS.map((trap) => [trap, Reflect[trap]]))),
  /** Accessors run on the object itself, so its private names work. */
  forwarding: (target) =>
    new Proxy(target, {
      get: (object, key) => object[key],
      set: (object, key, value) => ((object[key] = value), true),
    }),
};
