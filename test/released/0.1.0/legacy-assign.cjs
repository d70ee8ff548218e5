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
var __decorate = (this && this.__decorate) || function (decorators, target, key, desc) {
    var c = arguments.length, r = c < 3 ? target : desc === null ? desc = Object.getOwnPropertyDescriptor(target, key) : desc, d;
    if (typeof Reflect === "object" && typeof Reflect.decorate === "function") r = Reflect.decorate(decorators, target, key, desc);
    else for (var i = decorators.length - 1; i >= 0; i--) if (d = decorators[i]) r = (c < 3 ? d(r) : c > 3 ? d(target, key, r) : d(target, key)) || r;
    return c > 3 && r && Object.defineProperty(target, key, r), r;
};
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
var __classPrivateFieldGet = (this && this.__classPrivateFieldGet) || function (receiver, state, kind, f) {
    if (kind === "a" && !f) throw new TypeError("Private accessor was defined without a getter");
    if (typeof state === "function" ? receiver !== state || !f : !state.has(receiver)) throw new TypeError("Cannot read private member from an object whose class did not declare it");
    return kind === "m" ? f : kind === "a" ? f.call(receiver) : f ? f.value : state.get(receiver);
};
var __classPrivateFieldSet = (this && this.__classPrivateFieldSet) || function (receiver, state, value, kind, f) {
    if (kind === "m") throw new TypeError("Private method is not writable");
    if (kind === "a" && !f) throw new TypeError("Private accessor was defined without a setter");
    if (typeof state === "function" ? receiver !== state || !f : !state.has(receiver)) throw new TypeError("Cannot write private member to an object whose class did not declare it");
    return (kind === "a" ? f.call(receiver, value) : f ? f.value = value : state.set(receiver, value)), value;
};
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
var _Base_levelInit, _Base_freedInit, _Base_redeclaredInit, _a, _Model_freedInit, _Model_endHold, _Model_redeclaredInit, _Model_startInit, _Model_depthInit, _Model_oddInit, _Model_dayInit, _Model_versionInit, _Model_listInit, _Model_end_accessor_storage, _Default_level;
Object.defineProperty(exports, "__esModule", { value: true });
exports.model = void 0;
const strict_1 = __importDefault(require("node:assert/strict"));
const range_weaver_1 = require("range-weaver");
const rangeWeaver = __importStar(require("range-weaver/runtime"));
const other = (..._) => { };
const LIMITS = { min: 0, max: 10 };
const heard = [];
const levelRule = { path: "Base.level", member: "level", kind: "number", mode: "clamp", demand: "must be a number between 0 and 10", min: 0, max: 10 };
const levelSlot = rangeWeaver.slot("level");
const levelField = rangeWeaver.field("level", {
    get() { return this[levelSlot]; },
    set(value) {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.wrongKind(levelRule, value);
        }
        else if (value < 0)
            value = 0;
        else if (!(value <= 10)) {
            if (value > 10)
                value = 10;
            else
                throw rangeWeaver.wrongKind(levelRule, value);
        }
        this[levelSlot] = value;
    },
});
const freedRule = { path: "Base.freed", member: "freed", kind: "number", mode: "clamp", demand: "must be a number between 0 and 10", min: 0, max: 10 };
const freedSlot = rangeWeaver.slot("freed");
const freedField = rangeWeaver.field("freed", {
    get() { return this[freedSlot]; },
    set(value) {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.wrongKind(freedRule, value);
        }
        else if (value < 0)
            value = 0;
        else if (!(value <= 10)) {
            if (value > 10)
                value = 10;
            else
                throw rangeWeaver.wrongKind(freedRule, value);
        }
        this[freedSlot] = value;
    },
});
const redeclaredRule = { path: "Base.redeclared", member: "redeclared", kind: "number", mode: "clamp", demand: "must be a number between 0 and 10", min: 0, max: 10 };
const redeclaredSlot = rangeWeaver.slot("redeclared");
const redeclaredField = rangeWeaver.field("redeclared", {
    get() { return this[redeclaredSlot]; },
    set(value) {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.wrongKind(redeclaredRule, value);
        }
        else if (value < 0)
            value = 0;
        else if (!(value <= 10)) {
            if (value > 10)
                value = 10;
            else
                throw rangeWeaver.wrongKind(redeclaredRule, value);
        }
        this[redeclaredSlot] = value;
    },
});
class Base {
    constructor() {
        _Base_levelInit.set(this, levelField.init(this, 5));
        _Base_freedInit.set(this, freedField.init(this, 5));
        _Base_redeclaredInit.set(this, redeclaredField.init(this, 5));
    }
    [(_Base_levelInit = new WeakMap(), _Base_freedInit = new WeakMap(), _Base_redeclaredInit = new WeakMap(), rangeWeaver.rules)]() { return [levelRule, freedRule, redeclaredRule]; }
}
levelField.attach(Base);
freedField.attach(Base);
redeclaredField.attach(Base);
const freedRule2 = { path: "Model.freed", member: "freed", kind: "number", mode: "validate", min: 0, max: 10 };
const freedField2 = rangeWeaver.plainField("freed");
const redeclaredRule2 = { path: "Model.redeclared", member: "redeclared", kind: "number", mode: "clamp", demand: "must be a number between 0 and 50", min: 0, max: 50 };
const redeclaredSlot2 = rangeWeaver.slot("redeclared");
const redeclaredField2 = rangeWeaver.sharedField("redeclared", {
    get() { return this[redeclaredSlot2]; },
    set(value) {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.wrongKind(redeclaredRule2, value);
        }
        else if (value < 0)
            value = 0;
        else if (!(value <= 50)) {
            if (value > 50)
                value = 50;
            else
                throw rangeWeaver.wrongKind(redeclaredRule2, value);
        }
        this[redeclaredSlot2] = value;
    },
}, false);
const startRule = { path: "Model.start", member: "start", kind: "number", mode: "throw", min: 0, maxOf: (self) => self.end };
const startSlot = rangeWeaver.slot("start");
const startField = rangeWeaver.sharedField("start", {
    get() { return this[startSlot]; },
    set(value) {
        if (value != null && !startRule.approves?.(value, this)) {
            const max = startRule.maxOf(this);
            if (max != null && (typeof max !== "number" || max !== max)) throw rangeWeaver.badBounds(startRule, 0, max);
            if (max != null && 0 > max) throw rangeWeaver.badBounds(startRule, 0, max);
            if (typeof value !== "number")
                throw rangeWeaver.mismatch(startRule, value, 0, max);
            else if (!(value >= 0) || (max != null && value > max))
                throw rangeWeaver.outside(startRule, value, 0, max);
        }
        this[startSlot] = value;
    },
}, false);
const endRule = { path: "Model.end", member: "end", kind: "number", mode: "throw", exclusiveMax: true, minOf: (self) => self.start, max: 99 };
const endGuard = rangeWeaver.accessorGuard(function (value) {
    if (value != null && !endRule.approves?.(value, this)) {
        const min = endRule.minOf(this);
        if (min != null && (typeof min !== "number" || min !== min)) throw rangeWeaver.badBounds(endRule, min, 99);
        if (min != null && min > 99) throw rangeWeaver.badBounds(endRule, min, 99);
        if (typeof value !== "number")
            throw rangeWeaver.mismatch(endRule, value, min, 99);
        else if (!(value < 99) || (min != null && value < min))
            throw rangeWeaver.outside(endRule, value, min, 99);
    }
    return value;
});
const depthRule = rangeWeaver.rule({ path: "Model.depth", member: "depth", kind: "number", mode: "clamp", bounds: LIMITS, onViolation: ({ message }) => heard.push(message), label: "Depth" });
const depthSlot = rangeWeaver.slot("depth");
const depthField = rangeWeaver.sharedField("depth", {
    get() { return this[depthSlot]; },
    set(value) {
        if (value != null && !depthRule.approves?.(value, this)) {
            const min = depthRule.bounds.min;
            const max = depthRule.bounds.max;
            if (min != null && (typeof min !== "number" || min !== min)) throw rangeWeaver.badBounds(depthRule, min, max);
            if (max != null && (typeof max !== "number" || max !== max)) throw rangeWeaver.badBounds(depthRule, min, max);
            if (min != null && max != null && min > max) throw rangeWeaver.badBounds(depthRule, min, max);
            if (typeof value !== "number" || value !== value)
                throw rangeWeaver.mismatch(depthRule, value, min, max);
            else if (min != null && value < min) {
                rangeWeaver.report(depthRule, value, min, max);
                value = min;
            }
            else if (max != null && value > max) {
                rangeWeaver.report(depthRule, value, min, max);
                value = max;
            }
        }
        this[depthSlot] = value;
    },
}, false);
const oddRule = { path: "Model.odd", member: "odd", kind: "number", mode: "warn", min: 0, max: 1, message: "{value} is odd", onViolation: ({ message }) => heard.push(message) };
const oddSlot = rangeWeaver.slot("odd");
const oddField = rangeWeaver.sharedField("odd", {
    get() { return this[oddSlot]; },
    set(value) {
        if (typeof value !== "number") {
            if (value != null) rangeWeaver.report(oddRule, value);
        }
        else if (!(value >= 0 && value <= 1))
            rangeWeaver.report(oddRule, value);
        this[oddSlot] = value;
    },
}, false);
const dayRule = rangeWeaver.rule({ path: "Model.day", member: "day", kind: "Date", mode: "clamp", min: new Date("2030-01-01") });
const daySlot = rangeWeaver.slot("day");
const dayField = rangeWeaver.sharedField("day", {
    get() { return this[daySlot]; },
    set(value) {
        if (!rangeWeaver.isDate(value)) {
            if (value != null) throw rangeWeaver.mismatch(dayRule, value);
        }
        else if (value.getTime() < dayRule.min.getTime())
            value = new Date(dayRule.min.getTime());
        this[daySlot] = value;
    },
}, false);
const versionRule = rangeWeaver.rule({ path: "Model.version", member: "version", mode: "clamp", minOf: () => [1], compare: (a, b) => a[0] - b[0] });
const versionSlot = rangeWeaver.slot("version");
const versionField = rangeWeaver.sharedField("version", {
    get() { return this[versionSlot]; },
    set(value) {
        if (value != null && !versionRule.approves?.(value, this)) {
            const min = versionRule.minOf();
            rangeWeaver.checkBounds(versionRule, min, null);
            if (rangeWeaver.misfits(versionRule, value, min, null))
                throw rangeWeaver.mismatch(versionRule, value, min, null);
            else if (min != null && versionRule.compare(value, min) < 0)
                value = rangeWeaver.copy(min);
        }
        this[versionSlot] = value;
    },
}, false);
const listRule = { path: "Model.list", member: "list", kind: "number", mode: "clamp", integer: true, required: true, each: true, min: 0, max: 9 };
const listSlot = rangeWeaver.slot("list");
const listField = rangeWeaver.sharedField("list", {
    get() { return this[listSlot]; },
    set(value) {
        if (!Array.isArray(value)) {
            if (!listRule.approves?.(value, this)) throw rangeWeaver.mismatch(listRule, value);
        }
        else {
            const given = value;
            for (let index = 0; index < given.length; index++) {
                let item = given[index];
                if (typeof item !== "number")
                    throw rangeWeaver.mismatch(listRule, item, 0, 9, index);
                else if (item < 0)
                    item = 0;
                else if (!(item <= 9)) {
                    if (item > 9)
                        item = 9;
                    else
                        throw rangeWeaver.mismatch(listRule, item, 0, 9, index);
                }
                else if (rangeWeaver.globals.Math.round(item) !== item)
                    item = rangeWeaver.globals.Math.round(item);
                if (item !== given[index]) {
                    if (value === given) value = given.slice();
                    value[index] = item;
                }
            }
        }
        this[listSlot] = value;
    },
}, false);
const sharedRule = { path: "Model.shared", member: "shared", kind: "number", mode: "clamp", demand: "must be a number between 0 and 10", min: 0, max: 10 };
const sharedSlot = rangeWeaver.slot("shared");
const sharedField = rangeWeaver.field("shared", {
    get() { return this[sharedSlot]; },
    set(value) {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.wrongKind(sharedRule, value);
        }
        else if (value < 0)
            value = 0;
        else if (!(value <= 10)) {
            if (value > 10)
                value = 10;
            else
                throw rangeWeaver.wrongKind(sharedRule, value);
        }
        this[sharedSlot] = value;
    },
});
const scaleRule = { path: "Model.scale result", member: "scale", kind: "number", mode: "clamp", demand: "must be a number between 0 and 5", min: 0, max: 5 };
const byRule = { path: "Model.scale(by)", member: "scale", parameter: "by", kind: "number", mode: "throw", min: 0, max: 1 };
class Model extends Base {
    constructor() {
        super(...arguments);
        _Model_freedInit.set(this, freedField2.release(this));
        _Model_endHold.set(this, endGuard.hold(this));
        this.freed = 5;
        _Model_redeclaredInit.set(this, redeclaredField2.init(this, 20));
        _Model_startInit.set(this, startField.init(this, 1));
        _Model_end_accessor_storage.set(this, endGuard.init(this, 2));
        _Model_depthInit.set(this, depthField.declare(this));
        _Model_oddInit.set(this, oddField.init(this, 0));
        _Model_dayInit.set(this, dayField.declare(this));
        _Model_versionInit.set(this, versionField.declare(this));
        _Model_listInit.set(this, listField.init(this, [1]));
    }
    get end() { return __classPrivateFieldGet(this, _Model_end_accessor_storage, "f"); }
    set end(value) { __classPrivateFieldSet(this, _Model_end_accessor_storage, value, "f"); }
    scale(by, Math) {
        if (typeof by !== "number") {
            if (by != null) throw rangeWeaver.mismatch(byRule, by);
        }
        else if (!(by >= 0 && by <= 1))
            throw rangeWeaver.outside(byRule, by);
        let result = by * this.level;
        if (typeof result !== "number") {
            if (result != null) throw rangeWeaver.wrongKind(scaleRule, result);
        }
        else if (result < 0)
            result = 0;
        else if (!(result <= 5)) {
            if (result > 5)
                result = 5;
            else
                throw rangeWeaver.wrongKind(scaleRule, result);
        }
        return result;
    }
    [(_Model_freedInit = new WeakMap(), _Model_endHold = new WeakMap(), _Model_redeclaredInit = new WeakMap(), _Model_startInit = new WeakMap(), _Model_depthInit = new WeakMap(), _Model_oddInit = new WeakMap(), _Model_dayInit = new WeakMap(), _Model_versionInit = new WeakMap(), _Model_listInit = new WeakMap(), _Model_end_accessor_storage = new WeakMap(), rangeWeaver.rules)]() { return [freedRule2, redeclaredRule2, startRule, endRule, depthRule, oddRule, dayRule, versionRule, listRule]; }
}
_a = Model;
(() => {
    freedField2.attach(_a);
    redeclaredField2.attach(_a);
    startField.attach(_a);
    depthField.attach(_a);
    oddField.attach(_a);
    dayField.attach(_a);
    versionField.attach(_a);
    listField.attach(_a);
})();
(() => {
    sharedField.init(_a, 5);
})();
__decorate([
    other
], Model.prototype, "redeclared", void 0);
__decorate([
    endGuard.outer,
    other,
    endGuard.inner
], Model.prototype, "end", null);
redeclaredField2.settle();
const levelRule2 = { path: "level", member: "level", kind: "number", mode: "clamp", demand: "must be a number between 0 and 1", min: 0, max: 1 };
class Default {
    constructor() {
        _Default_level.set(this, 0);
    }
    get level() { return __classPrivateFieldGet(this, _Default_level, "f"); }
    set level(value) {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.wrongKind(levelRule2, value);
        }
        else if (value < 0)
            value = 0;
        else if (!(value <= 1)) {
            if (value > 1)
                value = 1;
            else
                throw rangeWeaver.wrongKind(levelRule2, value);
        }
        __classPrivateFieldSet(this, _Default_level, value, "f");
    }
    [(_Default_level = new WeakMap(), rangeWeaver.rules)]() { return [levelRule2]; }
}
exports.default = Default;
rangeWeaver.nameAsDefault(Default);
exports.model = Object.assign(new Model(), { level: 99, freed: 99, redeclared: 99, depth: 99, odd: 3, day: new Date(0), version: [0], list: [2.6, 99] });
strict_1.default.deepEqual(JSON.parse(JSON.stringify(exports.model)), {
    level: 10, freed: 99, redeclared: 50, start: 1, depth: 10, odd: 3, day: "2030-01-01T00:00:00.000Z", version: [1], list: [3, 9],
});
strict_1.default.deepEqual(heard, ["Depth must be between 0 and 10", "3 is odd"]);
strict_1.default.deepEqual([Object.assign(Model, { shared: 99 }).shared, exports.model.scale(1)], [10, 5]);
strict_1.default.equal(Object.assign(Object.create(Model.prototype), { level: 99 }).level, 10);
strict_1.default.throws(() => (exports.model.level = NaN), { message: "Base.level must be a number between 0 and 10, got NaN" });
strict_1.default.throws(() => (exports.model.end = 99), range_weaver_1.RangeViolationError);
strict_1.default.throws(() => (exports.model.list = null), range_weaver_1.RangeViolationError);
strict_1.default.throws(() => exports.model.scale(2), (error) => error.violations[0].parameter === "by");
strict_1.default.deepEqual((0, range_weaver_1.validate)(exports.model).map(({ member }) => member), ["freed", "odd"]);
strict_1.default.deepEqual([(0, range_weaver_1.assign)(exports.model, { start: 50, end: 60 }).start, (0, range_weaver_1.rangesOf)(exports.model).end?.min], [50, 50]);
LIMITS.min = 11;
strict_1.default.throws(() => (exports.model.depth = 1), /Model\.depth: no value fits/);
console.log("ok");
