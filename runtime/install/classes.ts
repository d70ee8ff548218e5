/** For a constructor whose own class has no base, and cannot name itself without a bundler renaming it. */
export function isSubclass(target: object): boolean {
  return Object.getPrototypeOf(target) !== Function.prototype;
}

/** Gives an anonymous default export, which weaving has had to name, its own name back. */
export function nameAsDefault(owner: object): void {
  const found = Object.getOwnPropertyDescriptor(owner, "name");
  // Any other descriptor is a static member called name.
  if (found?.writable === false) Object.defineProperty(owner, "name", { value: "default" });
}
