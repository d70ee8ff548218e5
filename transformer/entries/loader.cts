import webpackLoader from "../hosts/bundlers/webpack-loader.js";

export = Object.assign(webpackLoader, { default: webpackLoader });
