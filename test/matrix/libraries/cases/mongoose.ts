// needs: legacy mongo
import "reflect-metadata";
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { getModelForClass, prop } from "@typegoose/typegoose";
import mongoose, { Schema } from "mongoose";
import { check, Range, validate } from "range-weaver";
import { url } from "./support.js";

await mongoose.connect(url);
after(() => mongoose.disconnect());

test("a guarded field keeps the model from being built", () => {
  class Typed {
    @prop() @Range(0, 10) level?: number; // warning TS77122
  }
  class Loaded {
    @Range(0, 10) level?: number; // warning TS77122
  }
  assert.throws(() => getModelForClass(Typed), /conflicts with a real path/);
  assert.throws(() => new Schema({ level: Number }).loadClass(Loaded), /conflicts with a real path/);
});

test("Typegoose, with mode validate and a validator", async () => {
  class Cat {
    @prop({ validate: (value: number): boolean => !check(Cat, "level", value) })
    @Range(0, 10, { mode: "validate" })
    level?: number;
  }
  const Cats = getModelForClass(Cat);
  const wrong = new Cats({ level: 99 });
  assert.throws(() => validate(wrong), /no ranges/);
  assert.equal(validate(Cat, wrong)[0].reason, "above");
  await assert.rejects(wrong.save(), mongoose.Error.ValidationError);
  assert.deepEqual(validate(Cat, await Cats.create({ level: 5 })), []);

  await assert.rejects(Cats.updateOne({}, { level: 99 }, { runValidators: true }), mongoose.Error.ValidationError);
  await Cats.updateOne({}, { level: 99 });
  assert.equal((await Cats.findOne())!.level, 99);
});

test("loadClass, with the same", async () => {
  class Dog {
    @Range(0, 10, { mode: "validate" }) level?: number;
  }
  const level = { type: Number, validate: (value: number) => !check(Dog, "level", value) };
  const Dogs = mongoose.model("Dog", new Schema({ level }).loadClass(Dog));
  await assert.rejects(Dogs.create({ level: 99 }), mongoose.Error.ValidationError);
  assert.equal(validate(Dog, new Dogs({ level: 99 })).length, 1);
  assert.equal((await Dogs.create({ level: 5 })).level, 5);
});
