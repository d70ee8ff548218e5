// needs: newest legacy
import "reflect-metadata";
import assert from "node:assert/strict";
import { test } from "node:test";
import { Expose, instanceToPlain, plainToInstance } from "class-transformer";
import { Range } from "range-weaver";

test("filling an instance is a write", () => {
  class Row {
    @Expose({ name: "depth" }) @Range(0, 10) level: number = 5;
  }
  assert.deepEqual(instanceToPlain(plainToInstance(Row, { depth: 99 })), { depth: 10 });
});
