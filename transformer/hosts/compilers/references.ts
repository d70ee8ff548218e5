// Follows the `references` of tsconfig files.
import path from "node:path";

interface Referring {
  references: readonly { path: string }[];
}

/** A project is named by its tsconfig or by its folder. */
export function configFileOf(project: string): string {
  return path.resolve(project, project.endsWith(".json") ? "" : "tsconfig.json").replaceAll(path.sep, "/");
}

/** The projects that this one refers to, however indirectly, each once and after those that it needs. */
export function referencedConfigs<Config extends Referring>(
  { references }: Referring,
  read: (configFile: string) => Config | undefined,
  seen = new Set<string>(),
): Config[] {
  return references.flatMap((reference) => {
    const configFile = configFileOf(reference.path);
    if (seen.has(configFile)) return [];
    seen.add(configFile);
    const config = read(configFile);
    return config ? [...referencedConfigs(config, read, seen), config] : [];
  });
}
