import { expect, test } from "vitest";
import { fieldPath } from "../../runtime/parse/field-names.ts";

test.each([
  ["qty", ["qty"]],
  ["lines[0].qty", ["lines", "0", "qty"]],
  ["lines[0][qty]", ["lines", "0", "qty"]],
  ["lines.0.qty", ["lines", "0", "qty"]],
  ["xs[]", ["xs", ""]],
  ["bySku[M6 x 1.5].qty", ["bySku", "M6 x 1.5", "qty"]],
])("splits %s", (name, segments) => {
  expect(fieldPath(name)).toEqual(segments);
});

test.each(["", "[a]", ".a", "a.", "a..b", "a[b", "a]", "a[b]c", "a[[b]]", "a.[0]"])("%j is one segment", (name) => {
  expect(fieldPath(name)).toEqual([name]);
});
