// needs: newest legacy mongo
import "reflect-metadata";
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { Prop, Schema, SchemaFactory } from "@nestjs/mongoose";
import mongoose from "mongoose";
import { check, Range } from "range-weaver";
import { url } from "./support.js";

@Schema()
class Cat {
  @Prop() @Range(0, 10) lost?: number; // warning TS77122
  @Prop({ validate: (value: number): boolean => !check(Cat, "level", value) })
  @Range(0, 10, { mode: "validate" })
  level?: number;
}

await mongoose.connect(url);
after(() => mongoose.disconnect());
const Cats = mongoose.model("Cat", SchemaFactory.createForClass(Cat));

test("a document has no guard, and the validator stops it being saved", async () => {
  await assert.rejects(Cats.create({ level: 99 }), mongoose.Error.ValidationError);
  await Cats.create({ lost: 99, level: 5 });
  assert.equal((await Cats.findOne())!.lost, 99);
});
