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
var __classPrivateFieldIn = (this && this.__classPrivateFieldIn) || function(state, receiver) {
    if (receiver === null || (typeof receiver !== "object" && typeof receiver !== "function")) throw new TypeError("Cannot use 'in' operator on non-object");
    return typeof state === "function" ? receiver === state : state.has(receiver);
};
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
var _Point_x, _Base_levelInit, _Base_freedInit, _Base_redeclaredInit, _a, _Model_started, _Model_freedInit, _Model_endHold, _Model_floor, _Model_redeclaredInit, _Model_startInit, _Model_depthInit, _Model_oddInit, _Model_dayInit, _Model_versionInit, _Model_listInit, _Model_volume, _Model_guestsInit, _Model_stock, _Model_loose, _Model_kept, _Model_end_accessor_storage, _Default_level;
Object.defineProperty(exports, "__esModule", { value: true });
exports.model = void 0;
const strict_1 = __importDefault(require("node:assert/strict"));
const range_weaver_1 = require("range-weaver");
const rangeWeaver = __importStar(require("range-weaver/runtime"));
const limits_1 = require("range-weaver/limits");
const other = (..._) => { };
const unseen = (value) => value;
const LIMITS = { min: 0, max: 10 };
const heard = [];
const limits = (0, limits_1.createLimits)({ load: () => ({}) });
limits.set("stock", { min: "0", max: "1000" });
const quantityRule = rangeWeaver.fullRule("Line.quantity", { min: 1, max: 99, mode: "validate", integer: true });
class Line {
    constructor() {
        this.quantity = 1;
    }
    [rangeWeaver.rules]() { return [quantityRule]; }
    [rangeWeaver.facts]() {
        return {
            scan: (data, within, fits) => {
                fits(data.quantity, quantityRule);
            },
        };
    }
}
const xRule = rangeWeaver.basicRule("Point.x", { min: 0, max: 10 });
class Point {
    get x() { return __classPrivateFieldGet(this, _Point_x, "f"); }
    set x(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(xRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 10) { value = 10; }
        __classPrivateFieldSet(this, _Point_x, value, "f");
    }
    constructor(x) {
        _Point_x.set(this, 0);
        if (rangeWeaver.isSubclass(new.target)) __classPrivateFieldSet(this, _Point_x, void 0, "f");
        this.x = x;
    }
    [(_Point_x = new WeakMap(), rangeWeaver.rules)]() { return [xRule]; }
    [rangeWeaver.facts]() {
        return {
            scan: (data, within) => {
                within(data.x, 0, 10, xRule);
            },
        };
    }
}
strict_1.default.deepEqual([new Point(99).x, new (class extends Point {
    })(1.5).x], [10, 1.5]);
const levelRule = rangeWeaver.basicRule("Base.level", { min: 0, max: 10 });
const levelSlot = rangeWeaver.slot("level");
const levelField = rangeWeaver.field("level", {
    get() { return this[levelSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(levelRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 10) { value = 10; }
        this[levelSlot] = value;
    },
});
const freedRule = rangeWeaver.basicRule("Base.freed", { min: 0, max: 10 });
const freedSlot = rangeWeaver.slot("freed");
const freedField = rangeWeaver.field("freed", {
    get() { return this[freedSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(freedRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 10) { value = 10; }
        this[freedSlot] = value;
    },
});
const redeclaredRule = rangeWeaver.basicRule("Base.redeclared", { min: 0, max: 10 });
const redeclaredSlot = rangeWeaver.slot("redeclared");
const redeclaredField = rangeWeaver.field("redeclared", {
    get() { return this[redeclaredSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(redeclaredRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 10) { value = 10; }
        this[redeclaredSlot] = value;
    },
});
const unsetRule = rangeWeaver.checked(rangeWeaver.basicRule("Base.unset", { min: 0, max: unseen(10) }));
const unsetSlot = rangeWeaver.slot("unset");
const unsetField = rangeWeaver.field("unset", {
    get() { return this[unsetSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(unsetRule, value); }
        else if (value < 0) { value = 0; }
        else if (unsetRule.max != null && value > unsetRule.max) { value = unsetRule.max; }
        this[unsetSlot] = value;
    },
});
class Base {
    constructor() {
        _Base_levelInit.set(this, levelField.init(this, 5));
        _Base_freedInit.set(this, freedField.init(this, 5));
        _Base_redeclaredInit.set(this, redeclaredField.init(this, 5));
    }
    [(_Base_levelInit = new WeakMap(), _Base_freedInit = new WeakMap(), _Base_redeclaredInit = new WeakMap(), rangeWeaver.rules)]() { return [levelRule, freedRule, redeclaredRule, unsetRule]; }
    [rangeWeaver.facts]() {
        return {
            scan: (data, within, fits) => {
                within(data.level, 0, 10, levelRule);
                within(data.freed, 0, 10, freedRule);
                within(data.redeclared, 0, 10, redeclaredRule);
                fits(data.unset, unsetRule);
            },
        };
    }
}
levelField.attach(Base);
freedField.attach(Base);
redeclaredField.attach(Base);
unsetField.attach(Base);
const freedRule2 = rangeWeaver.basicRule("Model.freed", { min: 0, max: 10, mode: "validate" });
const freedField2 = rangeWeaver.plainField("freed");
const redeclaredRule2 = rangeWeaver.basicRule("Model.redeclared", { min: 0, max: 50 });
const redeclaredSlot2 = rangeWeaver.slot("redeclared");
const redeclaredField2 = rangeWeaver.sharedField("redeclared", {
    get() { return this[redeclaredSlot2]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(redeclaredRule2, value); }
        else if (value < 0) { value = 0; }
        else if (value > 50) { value = 50; }
        this[redeclaredSlot2] = value;
    },
}, false);
const startRule = rangeWeaver.basicRule("Model.start", { min: 0, maxOf: (self) => self.end, mode: "throw" });
const startSlot = rangeWeaver.slot("start");
const startField = rangeWeaver.sharedField("start", {
    get() { return this[startSlot]; },
    set(value) {
        if (value != null && !startRule.approves?.(value, this)) {
            const max = startRule.maxOf(this);
            if (typeof max !== "number" || !(0 <= max)) rangeWeaver.checkBasicBounds(startRule, 0, max);
            if (typeof value !== "number" || !(value >= 0) || (max != null && value > max)) rangeWeaver.refuse(startRule, value, 0, max);
        }
        this[startSlot] = value;
    },
}, false);
const endRule = rangeWeaver.fullRule("Model.end", { minOf: (self) => self.start, max: 99, mode: "throw", exclusiveMax: true });
const endGuard = rangeWeaver.accessorGuard(function (value) {
    if (value != null && !endRule.approves?.(value, this)) {
        const min = endRule.minOf(this);
        if (typeof min !== "number" || !(min <= 99)) rangeWeaver.checkBounds(endRule, min, 99);
        if (typeof value !== "number" || !(value < 99) || (min != null && value < min)) rangeWeaver.refuse(endRule, value, min, 99);
    }
    return value;
});
const depthRule = rangeWeaver.checkedObject(rangeWeaver.basicRule("Model.depth", { bounds: LIMITS, onViolation: ({ message }) => heard.push(message) }));
const depthSlot = rangeWeaver.slot("depth");
const depthField = rangeWeaver.sharedField("depth", {
    get() { return this[depthSlot]; },
    set(value) {
        if (value != null && !depthRule.approves?.(value, this)) {
            const { min, max } = depthRule.bounds;
            if (typeof min !== "number" || typeof max !== "number" || !(min <= max)) rangeWeaver.checkBasicBounds(depthRule, min, max);
            if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(depthRule, value, min, max); }
            else if (min != null && value < min) { rangeWeaver.notify(depthRule, value, min, max); value = +min; }
            else if (max != null && value > max) { rangeWeaver.notify(depthRule, value, min, max); value = +max; }
        }
        this[depthSlot] = value;
    },
}, false);
const oddRule = rangeWeaver.fullRule("Model.odd", { min: 0, max: 1, mode: "warn", message: "{value} is odd", onViolation: ({ message }) => heard.push(message) });
const oddSlot = rangeWeaver.slot("odd");
const oddField = rangeWeaver.sharedField("odd", {
    get() { return this[oddSlot]; },
    set(value) {
        if (typeof value !== "number" || !(value >= 0 && value <= 1)) rangeWeaver.notify(oddRule, value);
        this[oddSlot] = value;
    },
}, false);
const dayRule = rangeWeaver.fullRule("Model.day", { min: new Date("2030-01-01") });
const daySlot = rangeWeaver.slot("day");
const dayField = rangeWeaver.sharedField("day", {
    get() { return this[daySlot]; },
    set(value) {
        if (!rangeWeaver.isDate(value)) { rangeWeaver.refuse(dayRule, value); }
        else if (value.getTime() < dayRule.min.getTime()) { value = new Date(dayRule.min.getTime()); }
        this[daySlot] = value;
    },
}, false);
const versionRule = rangeWeaver.fullRule("Model.version", { minOf: () => [1], compare: (a, b) => a[0] - b[0] });
const versionSlot = rangeWeaver.slot("version");
const versionField = rangeWeaver.sharedField("version", {
    get() { return this[versionSlot]; },
    set(value) {
        if (value != null && !versionRule.approves?.(value, this)) {
            const min = versionRule.minOf();
            rangeWeaver.checkBounds(versionRule, min, null);
            if (rangeWeaver.misfits(versionRule, value, min, null)) { rangeWeaver.refuse(versionRule, value, min, null); }
            else if (min != null && versionRule.compare(value, min) < 0) { value = rangeWeaver.copy(min); }
        }
        this[versionSlot] = value;
    },
}, false);
const listRule = rangeWeaver.fullRule("Model.list", { min: 0, max: 9, integer: true, required: true, each: true });
const listSlot = rangeWeaver.slot("list");
const listField = rangeWeaver.sharedField("list", {
    get() { return this[listSlot]; },
    set(value) {
        if (!Array.isArray(value)) { rangeWeaver.refuse(listRule, value); }
        else {
            for (let index = 0, given = value; index < given.length; index++) {
                let item = given[index];
                if (typeof item !== "number" || item !== item) { rangeWeaver.refuse(listRule, item, 0, 9, index); }
                else if (item < 0) { item = 0; }
                else if (item > 9) { item = 9; }
                else if (rangeWeaver.globals.Math.round(item) !== item) { item = rangeWeaver.globals.Math.round(item); }
                if (item === given[index]) continue;
                if (value === given) value = given.slice();
                value[index] = item;
            }
        }
        this[listSlot] = value;
    },
}, false);
const volumeRule = rangeWeaver.steppedRule("Model.volume", { min: 0, max: 1, step: 0.1, label: "Volume" });
const checkVolume = value => {
    if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(volumeRule, value); }
    else if (value < 0) { value = 0; }
    else if (value > 1) { value = 1; }
    else if (!rangeWeaver.isOnStep(volumeRule, value)) { value = rangeWeaver.nearest(volumeRule, value); }
    return value;
};
let guestsRule;
const guestsSlot = rangeWeaver.slot("guests");
const guestsField = rangeWeaver.sharedField("guests", {
    get() { return this[guestsSlot]; },
    set(value) {
        if (value != null && !guestsRule.approves?.(value, this)) {
            const min = guestsRule.minOf(this), max = guestsRule.maxOf(this);
            if (typeof min !== "number" || typeof max !== "number" || !(min <= max)) rangeWeaver.checkBasicBounds(guestsRule, min, max);
            if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(guestsRule, value, min, max); }
            else if (min != null && value < min) { value = +min; }
            else if (max != null && value > max) { value = +max; }
        }
        this[guestsSlot] = value;
    },
}, false);
const stockRule = rangeWeaver.fullRule("Model.stock", { bounds: limits.of("stock") });
const looseRule = rangeWeaver.fullRule("Model.loose", { min: unseen(new Date(0)), maxOf: () => null });
const keptRule = rangeWeaver.basicRule("Model.kept", { min: 0, maxOf: (self) => self.level, ownSetter: true });
const sharedRule = rangeWeaver.basicRule("Model.shared", { min: 0, max: 10 });
const sharedSlot = rangeWeaver.slot("shared");
const sharedField = rangeWeaver.field("shared", {
    get() { return this[sharedSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(sharedRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 10) { value = 10; }
        this[sharedSlot] = value;
    },
});
const scaleRule = rangeWeaver.basicRule("Model.scale result", { min: 0, max: 5, member: "scale" });
const scaleGuard = rangeWeaver.resultGuard(function (result) {
    if (typeof result?.then === "function")
        return result.then(result => {
            if (typeof result !== "number" || result !== result) { rangeWeaver.refuse(scaleRule, result); }
            else if (result < 0) { result = 0; }
            else if (result > 5) { result = 5; }
            return result;
        });
    if (typeof result !== "number" || result !== result) { rangeWeaver.refuse(scaleRule, result); }
    else if (result < 0) { result = 0; }
    else if (result > 5) { result = 5; }
    return result;
});
const byRule = rangeWeaver.basicRule("Model.scale(by)", { min: 0, max: 1, mode: "throw", member: "scale", parameter: "by" });
const readingRule = rangeWeaver.basicRule("Model.reading result", { min: 0, max: 1, mode: "warn", member: "reading", onViolation: () => { } });
const readingGuard = rangeWeaver.resultGuard(function (result) {
    if (typeof result?.then === "function")
        return result.then(result => {
            if (typeof result !== "number" || !(result >= 0 && result <= 1)) rangeWeaver.notify(readingRule, result);
            return result;
        });
    if (typeof result !== "number" || !(result >= 0 && result <= 1)) rangeWeaver.notify(readingRule, result);
    return result;
}, "warn");
const linesClass = () => Line;
class Model extends Base {
    constructor() {
        super(...arguments);
        _Model_started.set(this, void 0);
        _Model_freedInit.set(this, freedField2.release(this));
        _Model_endHold.set(this, endGuard.hold(this));
        this.ceiling = 4;
        _Model_floor.set(this, 2);
        this.freed = 5;
        _Model_redeclaredInit.set(this, redeclaredField2.init(this, 20));
        _Model_startInit.set(this, startField.init(this, 1));
        _Model_end_accessor_storage.set(this, endGuard.init(this, 2));
        _Model_depthInit.set(this, depthField.declare(this));
        _Model_oddInit.set(this, oddField.init(this, 0));
        _Model_dayInit.set(this, dayField.declare(this));
        _Model_versionInit.set(this, versionField.declare(this));
        _Model_listInit.set(this, listField.init(this, [1]));
        _Model_volume.set(this, checkVolume(unseen(0.5)));
        _Model_guestsInit.set(this, guestsField.init(this, 3));
        _Model_stock.set(this, void 0);
        _Model_loose.set(this, void 0);
        _Model_kept.set(this, 1);
        this.lines = [];
    }
    get end() { return __classPrivateFieldGet(this, _Model_end_accessor_storage, "f"); }
    set end(value) { __classPrivateFieldSet(this, _Model_end_accessor_storage, value, "f"); }
    get volume() {
        if (__classPrivateFieldIn(_Model_started, this) && !(__classPrivateFieldIn(_Model_volume, this))) return;
        return __classPrivateFieldGet(this, _Model_volume, "f");
    }
    set volume(value) { __classPrivateFieldSet(this, _Model_volume, checkVolume(value), "f"); }
    get stock() {
        if (__classPrivateFieldIn(_Model_started, this) && !(__classPrivateFieldIn(_Model_stock, this))) return;
        return __classPrivateFieldGet(this, _Model_stock, "f");
    }
    set stock(value) {
        if (value != null && !stockRule.approves?.(value, this)) {
            const { min, max } = rangeWeaver.boundsFor(stockRule, value);
            rangeWeaver.checkBounds(stockRule, min, max);
            if (rangeWeaver.misfits(stockRule, value, min, max)) { rangeWeaver.refuse(stockRule, value, min, max); }
            else if (min != null && value < min) { value = rangeWeaver.copy(min); }
            else if (max != null && value > max) { value = rangeWeaver.copy(max); }
        }
        __classPrivateFieldSet(this, _Model_stock, value, "f");
    }
    get loose() {
        if (__classPrivateFieldIn(_Model_started, this) && !(__classPrivateFieldIn(_Model_loose, this))) return;
        return __classPrivateFieldGet(this, _Model_loose, "f");
    }
    set loose(value) {
        if (value != null && !looseRule.approves?.(value, this)) {
            const max = looseRule.maxOf();
            rangeWeaver.checkBounds(looseRule, looseRule.min, max);
            if (rangeWeaver.misfits(looseRule, value, looseRule.min, max)) { rangeWeaver.refuse(looseRule, value, looseRule.min, max); }
            else if (looseRule.min != null && value < looseRule.min) { value = rangeWeaver.copy(looseRule.min); }
            else if (max != null && value > max) { value = rangeWeaver.copy(max); }
        }
        __classPrivateFieldSet(this, _Model_loose, value, "f");
    }
    get kept() { return __classPrivateFieldGet(this, _Model_kept, "f"); }
    set kept(value) {
        if (value != null && !keptRule.approves?.(value, this)) {
            const max = keptRule.maxOf(this);
            if (typeof max !== "number" || !(0 <= max)) rangeWeaver.checkBasicBounds(keptRule, 0, max);
            if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(keptRule, value, 0, max); }
            else if (value < 0) { value = 0; }
            else if (max != null && value > max) { value = +max; }
        }
        __classPrivateFieldSet(this, _Model_kept, value, "f");
    }
    scale(by, Math) {
        if (typeof by !== "number" || !(by >= 0 && by <= 1)) rangeWeaver.refuse(byRule, by);
        let result = by * this.level;
        return scaleGuard.leave(this, result);
    }
    reading() {
        let result = 2;
        return readingGuard.leave(this, result);
    }
    [(_Model_started = new WeakMap(), _Model_freedInit = new WeakMap(), _Model_endHold = new WeakMap(), _Model_floor = new WeakMap(), _Model_redeclaredInit = new WeakMap(), _Model_startInit = new WeakMap(), _Model_depthInit = new WeakMap(), _Model_oddInit = new WeakMap(), _Model_dayInit = new WeakMap(), _Model_versionInit = new WeakMap(), _Model_listInit = new WeakMap(), _Model_volume = new WeakMap(), _Model_guestsInit = new WeakMap(), _Model_stock = new WeakMap(), _Model_loose = new WeakMap(), _Model_kept = new WeakMap(), _Model_end_accessor_storage = new WeakMap(), rangeWeaver.rules)]() { return [freedRule2, redeclaredRule2, startRule, endRule, depthRule, oddRule, dayRule, versionRule, listRule, volumeRule, guestsRule, stockRule, looseRule, keptRule]; }
    [rangeWeaver.facts]() {
        return {
            scan: (data, within, fits) => {
                within(data.freed, 0, 10, freedRule2);
                within(data.redeclared, 0, 50, redeclaredRule2);
                within(data.odd, 0, 1, oddRule);
                fits(data.day, dayRule);
                fits(data.list, listRule);
                fits(data.volume, volumeRule);
            },
            nested: [{ member: "lines", child: linesClass, isArray: true }],
            hidden: ["ceiling"],
            bounds: { start: ["end"], end: ["start"], guests: ["#floor", "ceiling"], kept: ["level"] },
            stores: { kept: "#kept" },
            isBranded: self => __classPrivateFieldIn(_Model_floor, self),
        };
    }
}
_a = Model;
(() => {
    guestsRule = rangeWeaver.basicRule("Model.guests", { minOf: (self) => __classPrivateFieldGet(self, _Model_floor, "f"), maxOf: rangeWeaver.withSelf(function () { return this.ceiling; }) });
})();
(() => {
    freedField2.attach(_a);
    redeclaredField2.attach(_a);
    startField.attach(_a);
    depthField.attach(_a);
    oddField.attach(_a);
    dayField.attach(_a);
    versionField.attach(_a);
    listField.attach(_a);
    guestsField.attach(_a);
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
__decorate([
    scaleGuard.outer,
    other,
    scaleGuard.inner
], Model.prototype, "scale", null);
__decorate([
    readingGuard.outer,
    other,
    readingGuard.inner
], Model.prototype, "reading", null);
redeclaredField2.settle();
const spentRule = rangeWeaver.basicRule("Account.spent", { min: 0, maxOf: (self) => self.limit(), mode: "validate" });
class Account {
    constructor() {
        this.spent = 0;
    }
    limit() { return 1; }
    [rangeWeaver.rules]() { return [spentRule]; }
    [rangeWeaver.facts]() {
        return {
            bounds: { spent: ["limit"] },
            reads: { limit: [] },
        };
    }
}
class Gold extends Account {
    constructor() {
        super(...arguments);
        this.most = 5;
    }
    limit() { return this.most; }
    [rangeWeaver.facts]() { return { hidden: ["most"] }; }
}
strict_1.default.equal((0, range_weaver_1.validate)(new Gold(), { spent: 9, most: 99 })[0].max, 5);
const levelRule2 = rangeWeaver.basicRule("level", { min: 0, max: 1 });
class Default {
    constructor() {
        _Default_level.set(this, 0);
    }
    get level() { return __classPrivateFieldGet(this, _Default_level, "f"); }
    set level(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(levelRule2, value); }
        else if (value < 0) { value = 0; }
        else if (value > 1) { value = 1; }
        __classPrivateFieldSet(this, _Default_level, value, "f");
    }
    [(_Default_level = new WeakMap(), rangeWeaver.rules)]() { return [levelRule2]; }
    [rangeWeaver.facts]() {
        return {
            scan: (data, within) => {
                within(data.level, 0, 1, levelRule2);
            },
        };
    }
}
exports.default = Default;
rangeWeaver.nameAsDefault(Default);
exports.model = Object.assign(new Model(), {
    level: 99, freed: 99, redeclared: 99, unset: 99, depth: 99, odd: 3, day: new Date(0), version: [0], list: [2.6, 99], volume: 0.1 + 0.2, guests: 9, stock: 5000n, loose: new Date(-1),
});
strict_1.default.deepEqual(JSON.parse(JSON.stringify(exports.model)), {
    level: 10, freed: 99, redeclared: 50, unset: 10, ceiling: 4, start: 1, depth: 10, odd: 3, day: "2030-01-01T00:00:00.000Z", version: [1], list: [3, 9], guests: 4, lines: [],
});
strict_1.default.deepEqual([exports.model.volume, exports.model.stock, exports.model.loose], [0.3, 1000n, new Date(0)]);
strict_1.default.deepEqual(heard, ["depth must be between 0 and 10", "3 is odd"]);
strict_1.default.deepEqual([Object.assign(Model, { shared: 99 }).shared, exports.model.scale(1), exports.model.reading()], [10, 5, 2]);
strict_1.default.equal(Object.assign(Object.create(Model.prototype), { level: 99 }).level, 10);
strict_1.default.throws(() => (exports.model.level = NaN), { message: "Base.level must be a number between 0 and 10, got NaN" });
strict_1.default.throws(() => (exports.model.end = 99), range_weaver_1.RangeViolationError);
strict_1.default.throws(() => (exports.model.list = null), range_weaver_1.RangeViolationError);
strict_1.default.throws(() => exports.model.scale(2), (error) => error.violations[0].parameter === "by");
strict_1.default.deepEqual((0, range_weaver_1.validate)(exports.model).map(({ member }) => member), ["freed", "odd"]);
strict_1.default.deepEqual([(0, range_weaver_1.assign)(exports.model, { start: 50, end: 60 }).start, (0, range_weaver_1.rangesOf)(exports.model).end?.min], [50, 50]);
strict_1.default.deepEqual((0, range_weaver_1.validate)(exports.model, { freed: 1, odd: 1, guests: 9, ceiling: 99 }).map(({ member }) => member), ["guests"]);
strict_1.default.deepEqual((0, range_weaver_1.readJson)(exports.model, { lines: [{ quantity: 0 }] }, { partial: true }).violations[0].path, ["lines", 0, "quantity"]);
strict_1.default.equal((0, range_weaver_1.assign)(exports.model, { kept: 9, level: 3 }).kept, 3);
LIMITS.min = 11;
strict_1.default.throws(() => (exports.model.depth = 1), /Model\.depth: no value fits/);
console.log("ok");
