/** `new.target !== Own`, for a class without a base. A class that named itself would be renamed by esbuild. */
export function isSubclass(target: object): boolean {
  return Object.getPrototypeOf(target) !== Function.prototype;
}

/** Gives an anonymous default export, which weaving has had to name, its own name back. */
export function nameAsDefault(owner: object): void {
  const found = Object.getOwnPropertyDescriptor(owner, "name");
  // Any other descriptor is a static member called name.
  if (found?.writable === false) Object.defineProperty(owner, "name", { value: "default" });
}
