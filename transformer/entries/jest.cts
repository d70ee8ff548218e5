import { createTransformer } from "../hosts/runners/jest.js";

const factory = { createTransformer };

export = factory;
