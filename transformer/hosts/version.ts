// eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would copy the file into the build
export const version: string = require("../../../../package.json").version;
