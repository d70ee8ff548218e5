"use strict";
var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
var _Gauge_levelInit;
Object.defineProperty(exports, "__esModule", { value: true });
exports.Gauge = void 0;
// options: { "module": "commonjs", "target": "es2015" }
const rangeWeaver = __importStar(require("range-weaver/runtime"));

const levelRule = rangeWeaver.intervalRule("Gauge.level", { min: 0, max: 10 });
const levelSlot = rangeWeaver.slot("level");
const levelField = rangeWeaver.field("level", {
    get() { return this[levelSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(levelRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 10) { value = 10; }
        this[levelSlot] = value;
    },
});

class Gauge {
    constructor() {
        _Gauge_levelInit.set(this, levelField.init(this, 5));
    }
}
exports.Gauge = Gauge;
_Gauge_levelInit = new WeakMap();
rangeWeaver.register(Gauge, { fields: [levelField], rules: [levelRule], scan: (data, within) => within(data.level, 0, 10, levelRule) });

console.log(Object.assign(new Gauge(), { level: 99 }));
