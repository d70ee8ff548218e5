import { createTransformer } from "../hosts/runners/jest.js";

const factory = { createTransformer };

// Node finds the names for an ES import by reading such lines.
exports.createTransformer = createTransformer;

export = factory;
