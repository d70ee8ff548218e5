// Collections that `@Range.nested` would not look into, and `each` on anything but a flat array.
import { hasUnknownOptions, type AnalysedClass, type Context, type Nested, type Rule } from "../analyse/model.js";
import { shapeOf, type Declared, type Layer } from "../analyse/shape.js";
import { collectionNotWritten, eachNotFlat, unsupportedCollection } from "../diagnostics/catalogue.js";
import type { Type, Types } from "../tree/type-info.js";

// Far beyond any real collection; it stops a type that holds itself.
const MAX_LAYERS = 8;

const DESCRIPTIONS: Partial<Record<Layer, string>> = { record: "a record", map: "a Map", set: "a Set" };

export function checkCollections(context: Context, { rules, nested }: AnalysedClass): void {
  for (const each of nested) checkNested(context, each);
  for (const rule of rules) if (rule.options.each) checkEach(context, rule);
}

function checkNested({ tree, checker, report }: Context, nested: Nested): void {
  const { member, childName } = nested;
  const written = shapeOf(tree, nested, childName).layers;
  const actual = layersByTypes(checker?.types, nested, childName);
  const at = nested.type ?? nested.use.decorator;
  // Without a word from the build, the runtime takes one object or one flat array.
  const isFlat = (layers: Layer[]): boolean => ["", "array", "oneOrMany"].includes(layers.join());

  if ([...written, ...actual].includes("set")) report(unsupportedCollection(at, member, "a Set"));
  else if (!isFlat(written) && (written.includes("mixed") || written.includes("oneOrMany")))
    report(unsupportedCollection(at, member, "a union of different shapes"));
  else if (!isFlat(actual) && actual.some((layer, index) => layer !== written[index]))
    report(collectionNotWritten(at, member, typeText(actual, childName ?? "Child")));
}

function checkEach({ tree, checker, report }: Context, rule: Rule): void {
  const { use, site, options } = rule;
  const { layers: written, leaf } = shapeOf(tree, site);
  // The type of a method is not that of its result.
  const actual = site.form === "result" ? [] : layersByTypes(checker?.types, site, undefined);
  const [outer, inner] = actual.length > written.length ? actual : written;
  // With these, an array can itself be a value.
  const takesArrays = options.length || options.written.has("compare") || hasUnknownOptions(rule);

  let held = outer ? DESCRIPTIONS[outer] : leaf === "object" ? "an object that is no array" : undefined;
  if (outer === "array" && inner === "array" && !takesArrays) held = "arrays in an array";
  if (held) report(eachNotFlat(options.written.get("each") ?? use.decorator, site.member, held));
}

function typeText(layers: Layer[], childName: string): string {
  return layers.reduceRight(
    (inner, layer) => (layer === "array" ? `${inner}[]` : `${layer === "map" ? "Map" : "Record"}<string, ${inner}>`),
    childName,
  );
}

function layersByTypes(types: Types | undefined, declared: Declared, childName: string | undefined): Layer[] {
  const node = declared.type ?? declared.initialiser;
  if (!types || !node) return [];
  const isChild = (type: Type): boolean => childName !== undefined && type.getSymbol()?.name === childName;

  function layersOf(given: Type | undefined, depth: number): Layer[] {
    const type = given?.getNonNullableType();
    if (!type || depth === MAX_LAYERS || isChild(type) || isPrimitive(type)) return [];
    const element = type.getNumberIndexType();
    if (element && type.getProperty("length")) return ["array", ...layersOf(element, depth + 1)];
    if (type.getProperty("forEach") && type.getProperty("has")) {
      const isBuiltIn = /^(Readonly)?Map$/.test(type.getSymbol()?.name ?? "");
      const inner = isBuiltIn ? layersOf(types!.getTypeArguments(type)[1], depth + 1) : [];
      return [type.getProperty("get") ? "map" : "set", ...inner];
    }
    const value = (type.getStringIndexType() ?? element)?.getNonNullableType();
    if (value) {
      const inner = layersOf(value, depth + 1);
      return inner.length > 0 || hasMembers(value) ? ["record", ...inner] : [];
    }
    // A `Record<"small" | "large", Line>` has no index signature.
    const properties = childName === undefined ? [] : type.getProperties();
    const holdsChildren = properties.every((each) => isChild(types!.getTypeOfSymbol(each).getNonNullableType()));
    return properties.length > 0 && holdsChildren ? ["record"] : [];
  }
  return layersOf(types.getTypeAtLocation(node), 0);
}

// Types are told by their members, as the numbers of their flags differ between compilers.
function isPrimitive(type: Type): boolean {
  return Boolean(type.getProperty("charAt") ?? type.getProperty("toFixed"));
}

function hasMembers(type: Type): boolean {
  return !isPrimitive(type) && type.getProperties().some(({ name }) => !(name in Object.prototype));
}
