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
var _Point_x, _Base_levelInit, _Base_freedInit, _Base_redeclaredInit, _Base_unsetInit, _a, _Model_started, _Model_freedInit, _Model_endHold, _Model_floor, _Model_redeclaredInit, _Model_startInit, _Model_depthInit, _Model_oddInit, _Model_dayInit, _Model_versionInit, _Model_listInit, _Model_volume, _Model_guestsInit, _Model_stock, _Model_loose, _Model_kept, _Model_end_accessor_storage, _Default_level, _Server_loadInit, _Server_triesInit, _Server_portInit, _Server_spare, _Server_openInit, _Server_codeInit, _Server_sinceInit, _Server_plainInit, _Server_hueInit, _Server_indexInit, _Server_oddInit, _Server_nameInit, _Server_tagsInit, _Server_shareInit, _Order_started, _Order_most, _Order_count;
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

const quantityRule = rangeWeaver.numberRule("Line.quantity", { min: 1, max: 99, mode: "validate", integer: true });

class Line {
    constructor() {
        this.quantity = 1;
    }
    [rangeWeaver.rules]() { return [quantityRule]; }
    [rangeWeaver.facts]() { return { scan: (data, within, fits) => fits(data.quantity, quantityRule) }; }
}

const xRule = rangeWeaver.intervalRule("Point.x", { min: 0, max: 10 });

class Point {
    get x() { return __classPrivateFieldGet(this, _Point_x, "f"); }
    set x(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(xRule, value); }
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
    [rangeWeaver.facts]() { return { scan: (data, within) => within(data.x, 0, 10, xRule) }; }
}

strict_1.default.deepEqual([new Point(99).x, new (class extends Point {
    })(1.5).x], [10, 1.5]);

const baseLevelRule = rangeWeaver.basicRule("Base.level", { min: 0, max: 10 });
const baseLevelSlot = rangeWeaver.slot("level");
const baseLevelField = rangeWeaver.field("level", {
    get() { return this[baseLevelSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(baseLevelRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 10) { value = 10; }
        this[baseLevelSlot] = value;
    },
});

const baseFreedRule = rangeWeaver.basicRule("Base.freed", { min: 0, max: 10 });
const baseFreedSlot = rangeWeaver.slot("freed");
const baseFreedField = rangeWeaver.field("freed", {
    get() { return this[baseFreedSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(baseFreedRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 10) { value = 10; }
        this[baseFreedSlot] = value;
    },
});

const baseRedeclaredRule = rangeWeaver.basicRule("Base.redeclared", { min: 0, max: 10 });
const baseRedeclaredSlot = rangeWeaver.slot("redeclared");
const baseRedeclaredField = rangeWeaver.field("redeclared", {
    get() { return this[baseRedeclaredSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(baseRedeclaredRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 10) { value = 10; }
        this[baseRedeclaredSlot] = value;
    },
});

const unsetRule = rangeWeaver.checked(rangeWeaver.basicRule("Base.unset", { min: 0, max: unseen(10) }));
const unsetSlot = rangeWeaver.slot("unset");
const unsetField = rangeWeaver.field("unset", {
    get() { return this[unsetSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(unsetRule, value); }
        else if (value < 0) { value = 0; }
        else if (unsetRule.max != null && value > unsetRule.max) { value = unsetRule.max; }
        this[unsetSlot] = value;
    },
});

class Base {
    constructor() {
        _Base_levelInit.set(this, baseLevelField.init(this, 5));
        _Base_freedInit.set(this, baseFreedField.init(this, 5));
        _Base_redeclaredInit.set(this, baseRedeclaredField.init(this, 5));
        _Base_unsetInit.set(this, unsetField.watch(this));
    }
}
_Base_levelInit = new WeakMap(), _Base_freedInit = new WeakMap(), _Base_redeclaredInit = new WeakMap(), _Base_unsetInit = new WeakMap();
rangeWeaver.register(Base, {
    fields: [baseLevelField, baseFreedField, baseRedeclaredField, unsetField],
    rules: [baseLevelRule, baseFreedRule, baseRedeclaredRule, unsetRule],
    scan: (data, within, fits) => {
        within(data.level, 0, 10, baseLevelRule);
        within(data.freed, 0, 10, baseFreedRule);
        within(data.redeclared, 0, 10, baseRedeclaredRule);
        fits(data.unset, unsetRule);
    },
});

const modelFreedRule = rangeWeaver.numberRule("Model.freed", { min: 0, max: 10, mode: "validate" });
const modelFreedField = rangeWeaver.plainField("freed");

const modelRedeclaredRule = rangeWeaver.numberRule("Model.redeclared", { min: 0, max: 50 });
const modelRedeclaredSlot = rangeWeaver.slot("redeclared");
const modelRedeclaredField = rangeWeaver.sharedField("redeclared", {
    get() { return this[modelRedeclaredSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(modelRedeclaredRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 50) { value = 50; }
        this[modelRedeclaredSlot] = value;
    },
    definesFields: false,
});

const startRule = rangeWeaver.basicRule("Model.start", { min: 0, maxOf: (self) => self.end, mode: "throw" });
const startSlot = rangeWeaver.slot("start");
const startField = rangeWeaver.sharedField("start", {
    get() { return this[startSlot]; },
    set(value) {
        if (value != null && !startRule.approves?.(value, this)) {
            const max = startRule.maxOf(this);
            if (!(typeof max === "number" && max >= 0)) rangeWeaver.checkBasicBounds(startRule, 0, max);
            if (typeof value !== "number" || !(value >= 0) || (max != null && value > max)) rangeWeaver.throwViolation(startRule, value, 0, max);
        }
        this[startSlot] = value;
    },
    definesFields: false,
});

const endRule = rangeWeaver.fullRule("Model.end", { minOf: (self) => self.start, max: 99, mode: "throw", exclusiveMax: true });
const endGuard = rangeWeaver.accessorGuard(function (value) {
    if (value != null && !endRule.approves?.(value, this)) {
        const min = endRule.minOf(this);
        if (!(typeof min === "number" && min <= 99)) rangeWeaver.checkBounds(endRule, min, 99);
        if (typeof value !== "number" || !(value < 99) || (min != null && value < min)) rangeWeaver.throwViolation(endRule, value, min, 99);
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
            if (!(typeof min === "number" && typeof max === "number" && min <= max)) rangeWeaver.checkBasicBounds(depthRule, min, max);
            if (typeof value !== "number" || value !== value) { rangeWeaver.throwViolation(depthRule, value, min, max); }
            else if (min != null && value < min) {
                rangeWeaver.reportViolation(depthRule, value, min, max);
                value = rangeWeaver.globals.Math.max(value, min);
            }
            else if (max != null && value > max) {
                rangeWeaver.reportViolation(depthRule, value, min, max);
                value = rangeWeaver.globals.Math.min(value, max);
            }
        }
        this[depthSlot] = value;
    },
    definesFields: false,
});

const modelOddRule = rangeWeaver.numberRule("Model.odd", {
    min: 0,
    max: 1,
    mode: "warn",
    message: "{value} is odd", onViolation: ({ message }) => heard.push(message),
});
const modelOddSlot = rangeWeaver.slot("odd");
const modelOddField = rangeWeaver.sharedField("odd", {
    get() { return this[modelOddSlot]; },
    set(value) {
        if (typeof value !== "number" || !(value >= 0 && value <= 1)) rangeWeaver.reportUnlessNullish(modelOddRule, value);
        this[modelOddSlot] = value;
    },
    definesFields: false,
});

const dayRule = rangeWeaver.fullRule("Model.day", { min: new Date("2030-01-01") });
const daySlot = rangeWeaver.slot("day");
const dayField = rangeWeaver.sharedField("day", {
    get() { return this[daySlot]; },
    set(value) {
        if (!rangeWeaver.isDate(value)) { rangeWeaver.throwUnlessNullish(dayRule, value); }
        else if (value.getTime() < dayRule.min.getTime()) { value = new Date(dayRule.min.getTime()); }
        this[daySlot] = value;
    },
    definesFields: false,
});

const versionRule = rangeWeaver.fullRule("Model.version", { minOf: () => [1], compare: (a, b) => a[0] - b[0] });
const versionSlot = rangeWeaver.slot("version");
const versionField = rangeWeaver.sharedField("version", {
    get() { return this[versionSlot]; },
    set(value) {
        if (value != null && !versionRule.approves?.(value, this)) {
            const min = versionRule.minOf();
            rangeWeaver.checkBounds(versionRule, min, null);
            if (rangeWeaver.isWrongType(versionRule, value, min, null)) { rangeWeaver.throwViolation(versionRule, value, min, null); }
            else if (min != null && versionRule.compare(value, min) < 0) { value = rangeWeaver.copy(min); }
        }
        this[versionSlot] = value;
    },
    definesFields: false,
});

const listRule = rangeWeaver.fullRule("Model.list", { min: 0, max: 9, integer: true, required: true, each: true });
const listSlot = rangeWeaver.slot("list");
const listField = rangeWeaver.sharedField("list", {
    get() { return this[listSlot]; },
    set(value) {
        if (!Array.isArray(value)) { rangeWeaver.throwViolation(listRule, value); }
        else {
            for (let index = 0, given = value; index < given.length; index++) {
                let item = given[index];
                if (typeof item !== "number" || item !== item) { rangeWeaver.throwViolation(listRule, item, 0, 9, index); }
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
    definesFields: false,
});

const volumeRule = rangeWeaver.steppedRule("Model.volume", { min: 0, max: 1, step: 0.1, label: "Volume" });
const checkVolume = value => {
    if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(volumeRule, value); }
    else if (value < 0) { value = 0; }
    else if (value > 1) { value = 1; }
    else if (!rangeWeaver.isOnStep(volumeRule, value)) { value = rangeWeaver.nearestOrThrow(volumeRule, value); }
    return value;
};

let guestsRule;
const guestsSlot = rangeWeaver.slot("guests");
const guestsField = rangeWeaver.sharedField("guests", {
    get() { return this[guestsSlot]; },
    set(value) {
        if (value != null && !guestsRule.approves?.(value, this)) {
            const min = guestsRule.minOf(this), max = guestsRule.maxOf(this);
            if (!(typeof min === "number" && typeof max === "number" && min <= max)) rangeWeaver.checkBasicBounds(guestsRule, min, max);
            if (typeof value !== "number" || value !== value) { rangeWeaver.throwViolation(guestsRule, value, min, max); }
            else if (min != null && value < min) { value = rangeWeaver.globals.Math.max(value, min); }
            else if (max != null && value > max) { value = rangeWeaver.globals.Math.min(value, max); }
        }
        this[guestsSlot] = value;
    },
    definesFields: false,
});

const stockRule = rangeWeaver.objectRule("Model.stock", { bounds: limits.of("stock") }, rangeWeaver.fullRule);
const looseRule = rangeWeaver.fullRule("Model.loose", { min: unseen(new Date(0)), maxOf: () => null });
const keptRule = rangeWeaver.basicRule("Model.kept", { min: 0, maxOf: (self) => self.level, ownSetter: true });

const sharedRule = rangeWeaver.numberRule("Model.shared", { min: 0, max: 10 });
const sharedSlot = rangeWeaver.slot("shared");
const sharedField = rangeWeaver.field("shared", {
    get() { return this[sharedSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(sharedRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 10) { value = 10; }
        this[sharedSlot] = value;
    },
});

const scaleRule = rangeWeaver.numberRule("Model.scale result", { min: 0, max: 5, member: "scale" });
const scaleGuard = rangeWeaver.resultGuard(function (result) {
    if (typeof result?.then === "function")
        return result.then(result => {
            if (typeof result !== "number" || result !== result) { rangeWeaver.throwUnlessNullish(scaleRule, result); }
            else if (result < 0) { result = 0; }
            else if (result > 5) { result = 5; }
            return result;
        });
    if (typeof result !== "number" || result !== result) { rangeWeaver.throwUnlessNullish(scaleRule, result); }
    else if (result < 0) { result = 0; }
    else if (result > 5) { result = 5; }
    return result;
});

const byRule = rangeWeaver.numberRule("Model.scale(by)", { min: 0, max: 1, mode: "throw", member: "scale", parameter: "by" });

const readingRule = rangeWeaver.numberRule("Model.reading result", { min: 0, max: 1, mode: "warn", member: "reading", onViolation: () => { } });
const readingGuard = rangeWeaver.resultGuard(function (result) {
    if (typeof result?.then === "function")
        return result.then(result => {
            if (typeof result !== "number" || !(result >= 0 && result <= 1)) rangeWeaver.reportUnlessNullish(readingRule, result);
            return result;
        });
    if (typeof result !== "number" || !(result >= 0 && result <= 1)) rangeWeaver.reportUnlessNullish(readingRule, result);
    return result;
}, "warn");

const linesClass = () => Line;

class Model extends Base {
    constructor() {
        super(...arguments);
        _Model_started.set(this, void 0);
        _Model_freedInit.set(this, modelFreedField.release(this));
        _Model_endHold.set(this, endGuard.hold(this));
        this.ceiling = 4;
        _Model_floor.set(this, 2);
        this.freed = 5;
        _Model_redeclaredInit.set(this, modelRedeclaredField.init(this, 20));
        _Model_startInit.set(this, startField.init(this, 1));
        _Model_end_accessor_storage.set(this, endGuard.init(this, 2));
        _Model_depthInit.set(this, depthField.declare(this));
        _Model_oddInit.set(this, modelOddField.init(this, 0));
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
        if (stockRule.enforce) {
            if (typeof value !== "number" || (stockRule.integer && rangeWeaver.globals.Math.round(value) !== value) ||
                !(value >= stockRule.lowest && value <= stockRule.highest))
                value = stockRule.enforce(value, this);
        }
        else if (value != null && !stockRule.approves?.(value, this)) {
            const { min, max } = rangeWeaver.boundsFor(stockRule, value);
            rangeWeaver.checkBounds(stockRule, min, max);
            if (rangeWeaver.isWrongType(stockRule, value, min, max)) { rangeWeaver.throwViolation(stockRule, value, min, max); }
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
            if (rangeWeaver.isWrongType(looseRule, value, looseRule.min, max)) { rangeWeaver.throwViolation(looseRule, value, looseRule.min, max); }
            else if (looseRule.min != null && value < looseRule.min) { value = rangeWeaver.copy(looseRule.min); }
            else if (max != null && value > max) { value = rangeWeaver.copy(max); }
        }
        __classPrivateFieldSet(this, _Model_loose, value, "f");
    }
    get kept() { return __classPrivateFieldGet(this, _Model_kept, "f"); }
    set kept(value) {
        if (value != null && !keptRule.approves?.(value, this)) {
            const max = keptRule.maxOf(this);
            if (!(typeof max === "number" && max >= 0)) rangeWeaver.checkBasicBounds(keptRule, 0, max);
            if (typeof value !== "number" || value !== value) { rangeWeaver.throwViolation(keptRule, value, 0, max); }
            else if (value < 0) { value = 0; }
            else if (max != null && value > max) { value = rangeWeaver.globals.Math.min(value, max); }
        }
        __classPrivateFieldSet(this, _Model_kept, value, "f");
    }
    scale(by, Math) {
        if (typeof by !== "number" || !(by >= 0 && by <= 1)) rangeWeaver.throwUnlessNullish(byRule, by);
        let result = by * this.level;
        return scaleGuard.leave(this, result);
    }
    reading() {
        let result = 2;
        return readingGuard.leave(this, result);
    }

    [(_Model_started = new WeakMap(), _Model_freedInit = new WeakMap(), _Model_endHold = new WeakMap(), _Model_floor = new WeakMap(), _Model_redeclaredInit = new WeakMap(), _Model_startInit = new WeakMap(), _Model_depthInit = new WeakMap(), _Model_oddInit = new WeakMap(), _Model_dayInit = new WeakMap(), _Model_versionInit = new WeakMap(), _Model_listInit = new WeakMap(), _Model_volume = new WeakMap(), _Model_guestsInit = new WeakMap(), _Model_stock = new WeakMap(), _Model_loose = new WeakMap(), _Model_kept = new WeakMap(), _Model_end_accessor_storage = new WeakMap(), rangeWeaver.rules)]() {
        return [
            modelFreedRule,
            modelRedeclaredRule,
            startRule,
            endRule,
            depthRule,
            modelOddRule,
            dayRule,
            versionRule,
            listRule,
            volumeRule,
            guestsRule,
            stockRule,
            looseRule,
            keptRule,
        ];
    }
    [rangeWeaver.facts]() {
        return {
            scan: (data, within, fits) => {
                within(data.freed, 0, 10, modelFreedRule);
                within(data.redeclared, 0, 50, modelRedeclaredRule);
                within(data.odd, 0, 1, modelOddRule);
                fits(data.day, dayRule);
                fits(data.list, listRule);
                fits(data.volume, volumeRule);
                fits(data.stock, stockRule);
            },
            nested: [{ member: "lines", child: linesClass, isArray: true }],
            hidden: ["ceiling"],
            bounds: { start: ["end"], end: ["start"], guests: ["#floor", "ceiling"], kept: ["level"] },
            stores: { kept: "#kept" },
            privates: (self, swap) => { [({ set value(_b) { __classPrivateFieldSet(self, _Model_floor, _b, "f"); } }).value, ({ set value(_b) { __classPrivateFieldSet(self, _Model_volume, _b, "f"); } }).value, ({ set value(_b) { __classPrivateFieldSet(self, _Model_stock, _b, "f"); } }).value, ({ set value(_b) { __classPrivateFieldSet(self, _Model_loose, _b, "f"); } }).value, ({ set value(_b) { __classPrivateFieldSet(self, _Model_kept, _b, "f"); } }).value] = swap([__classPrivateFieldGet(self, _Model_floor, "f"), __classPrivateFieldGet(self, _Model_volume, "f"), __classPrivateFieldGet(self, _Model_stock, "f"), __classPrivateFieldGet(self, _Model_loose, "f"), __classPrivateFieldGet(self, _Model_kept, "f")]); },
        };
    }
}
_a = Model;
(() => {
    guestsRule = rangeWeaver.basicRule("Model.guests", {
        minOf: (self) => __classPrivateFieldGet(self, _Model_floor, "f"),
        maxOf: rangeWeaver.withSelf(function () { return this.ceiling; }),
    });
})();
(() => {
    modelFreedField.attach(_a);
    modelRedeclaredField.attach(_a);
    startField.attach(_a);
    depthField.attach(_a);
    modelOddField.attach(_a);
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
modelRedeclaredField.settle();

const spentRule = rangeWeaver.basicRule("Account.spent", { min: 0, maxOf: (self) => self.limit(), mode: "validate" });

class Account {
    constructor() {
        this.spent = 0;
    }
    limit() { return 1; }
    [rangeWeaver.rules]() { return [spentRule]; }
    [rangeWeaver.facts]() { return { bounds: { spent: ["limit"] }, reads: { limit: [] } }; }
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

const levelRule = rangeWeaver.intervalRule("level", { min: 0, max: 1 });

class Default {
    constructor() {
        _Default_level.set(this, 0);
    }
    get level() { return __classPrivateFieldGet(this, _Default_level, "f"); }
    set level(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(levelRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 1) { value = 1; }
        __classPrivateFieldSet(this, _Default_level, value, "f");
    }
    [(_Default_level = new WeakMap(), rangeWeaver.rules)]() { return [levelRule]; }
    [rangeWeaver.facts]() { return { scan: (data, within) => within(data.level, 0, 1, levelRule) }; }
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
const Percent = (0, range_weaver_1.defineRange)(0, 100, { integer: true });
const Heard = (0, range_weaver_1.defineRange)(0, 9, { onViolation: ({ value }) => heard.push(`${value} is out`) });
const Port = unseen((0, range_weaver_1.defineRange)(1, 65535, { integer: true, mode: "throw" }));
const Code = unseen((0, range_weaver_1.defineRange)(2, 4, { length: true, mode: "throw" }));
const Season = unseen((0, range_weaver_1.defineRange)(new Date(0), new Date(9)));

const loadRule = rangeWeaver.numberRule("Server.load", { min: 0, max: 100, integer: true });
const loadSlot = rangeWeaver.slot("load");
const loadField = rangeWeaver.field("load", {
    get() { return this[loadSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(loadRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 100) { value = 100; }
        else if (rangeWeaver.globals.Math.round(value) !== value) { value = rangeWeaver.globals.Math.round(value); }
        this[loadSlot] = value;
    },
});

const triesRule = rangeWeaver.rangeRule("Server.tries", { bounds: Heard, kind: "number" });
const triesSlot = rangeWeaver.slot("tries");
const triesField = rangeWeaver.field("tries", {
    get() { return this[triesSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(triesRule, value); }
        else if (value < 0) {
            rangeWeaver.reportViolation(triesRule, value);
            value = 0;
        }
        else if (value > 9) {
            rangeWeaver.reportViolation(triesRule, value);
            value = 9;
        }
        this[triesSlot] = value;
    },
});

const serverPortRule = rangeWeaver.objectRule("Server.port", { bounds: Port, kind: "number" });
const serverPortSlot = rangeWeaver.slot("port");
const serverPortField = rangeWeaver.field("port", {
    get() { return this[serverPortSlot]; },
    set(value) {
        if (serverPortRule.enforce) {
            if (typeof value !== "number" || (serverPortRule.integer && rangeWeaver.globals.Math.round(value) !== value) ||
                !(value >= serverPortRule.lowest && value <= serverPortRule.highest))
                value = serverPortRule.enforce(value, this);
        }
        else if (value != null && !serverPortRule.approves?.(value, this)) {
            const { min, max } = serverPortRule.bounds;
            if (!(typeof min === "number" && typeof max === "number" && min <= max)) rangeWeaver.checkBasicBounds(serverPortRule, min, max);
            if (typeof value !== "number" || value !== value) { rangeWeaver.throwViolation(serverPortRule, value, min, max); }
            else if (min != null && value < min) { value = rangeWeaver.globals.Math.max(value, min); }
            else if (max != null && value > max) { value = rangeWeaver.globals.Math.min(value, max); }
        }
        this[serverPortSlot] = value;
    },
});

const spareRule = rangeWeaver.objectRule("Server.spare", { bounds: Port, mode: "clamp", kind: "number" });
const checkSpare = (value, self) => {
    if (spareRule.enforce) {
        if (typeof value !== "number" || (spareRule.integer && rangeWeaver.globals.Math.round(value) !== value) ||
            !(value >= spareRule.lowest && value <= spareRule.highest))
            value = spareRule.enforce(value, self);
    }
    else if (value != null && !spareRule.approves?.(value, self)) {
        const { min, max } = spareRule.bounds;
        if (!(typeof min === "number" && typeof max === "number" && min <= max)) rangeWeaver.checkBasicBounds(spareRule, min, max);
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwViolation(spareRule, value, min, max); }
        else if (min != null && value < min) { value = rangeWeaver.globals.Math.max(value, min); }
        else if (max != null && value > max) { value = rangeWeaver.globals.Math.min(value, max); }
    }
    return value;
};

const openRule = rangeWeaver.objectRule("Server.open", { bounds: Port, each: true, kind: "number" }, rangeWeaver.fullRule);
const openSlot = rangeWeaver.slot("open");
const openField = rangeWeaver.field("open", {
    get() { return this[openSlot]; },
    set(value) {
        if (openRule.enforce) {
            value = openRule.enforce(value, this);
        }
        else if (value != null && !openRule.approves?.(value, this)) {
            const { min, max } = openRule.bounds;
            if (!(typeof min === "number" && typeof max === "number" && min <= max)) rangeWeaver.checkBounds(openRule, min, max);
            if (!Array.isArray(value)) { rangeWeaver.throwViolation(openRule, value, min, max); }
            else {
                for (let index = 0, given = value; index < given.length; index++) {
                    let item = given[index];
                    if (typeof item !== "number" || item !== item) { rangeWeaver.throwUnlessNullish(openRule, item, min, max, index); }
                    else if (min != null && item < min) { item = rangeWeaver.globals.Math.max(item, min); }
                    else if (max != null && item > max) { item = rangeWeaver.globals.Math.min(item, max); }
                    if (item === given[index]) continue;
                    if (value === given) value = given.slice();
                    value[index] = item;
                }
            }
        }
        this[openSlot] = value;
    },
});

const codeRule = rangeWeaver.objectRule("Server.code", { bounds: Code, kind: "string", lengthOf: "string" });
const codeSlot = rangeWeaver.slot("code");
const codeField = rangeWeaver.field("code", {
    get() { return this[codeSlot]; },
    set(value) {
        if (codeRule.enforce) {
            value = codeRule.enforce(value, this);
        }
        else if (value != null && !codeRule.approves?.(value, this)) {
            const { min, max } = codeRule.bounds;
            if (typeof min !== "string" || typeof max !== "string" || min > max) rangeWeaver.checkBasicBounds(codeRule, min, max);
            if (typeof value !== "string") { rangeWeaver.throwViolation(codeRule, value, min, max); }
            else if (min != null && value < min) { value = min; }
            else if (max != null && value > max) { value = max; }
        }
        this[codeSlot] = value;
    },
});

const sinceRule = rangeWeaver.objectRule("Server.since", { bounds: Season, kind: "Date" }, rangeWeaver.fullRule);
const sinceSlot = rangeWeaver.slot("since");
const sinceField = rangeWeaver.field("since", {
    get() { return this[sinceSlot]; },
    set(value) {
        if (sinceRule.enforce) {
            value = sinceRule.enforce(value, this);
        }
        else if (value != null && !sinceRule.approves?.(value, this)) {
            const { min, max } = sinceRule.bounds;
            if (!rangeWeaver.isDate(min) || !rangeWeaver.isDate(max) || min.getTime() > max.getTime()) rangeWeaver.checkBounds(sinceRule, min, max);
            if (!rangeWeaver.isDate(value)) { rangeWeaver.throwViolation(sinceRule, value, min, max); }
            else if (min != null && value.getTime() < min.getTime()) { value = new Date(min.getTime()); }
            else if (max != null && value.getTime() > max.getTime()) { value = new Date(max.getTime()); }
        }
        this[sinceSlot] = value;
    },
});

const plainRule = rangeWeaver.objectRule("Server.plain", { bounds: unseen({ min: 0, max: 3 }), kind: "number" });
const plainSlot = rangeWeaver.slot("plain");
const plainField = rangeWeaver.field("plain", {
    get() { return this[plainSlot]; },
    set(value) {
        if (plainRule.enforce) {
            if (typeof value !== "number" || (plainRule.integer && rangeWeaver.globals.Math.round(value) !== value) ||
                !(value >= plainRule.lowest && value <= plainRule.highest))
                value = plainRule.enforce(value, this);
        }
        else if (value != null && !plainRule.approves?.(value, this)) {
            const { min, max } = plainRule.bounds;
            if (!(typeof min === "number" && typeof max === "number" && min <= max)) rangeWeaver.checkBasicBounds(plainRule, min, max);
            if (typeof value !== "number" || value !== value) { rangeWeaver.throwViolation(plainRule, value, min, max); }
            else if (min != null && value < min) { value = rangeWeaver.globals.Math.max(value, min); }
            else if (max != null && value > max) { value = rangeWeaver.globals.Math.min(value, max); }
        }
        this[plainSlot] = value;
    },
});

const hueRule = rangeWeaver.wrapRule("Server.hue", { min: 0, max: 360, wrap: true });
const hueSlot = rangeWeaver.slot("hue");
const hueField = rangeWeaver.field("hue", {
    get() { return this[hueSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(hueRule, value); }
        else if (value < 0 || value >= 360) { value = rangeWeaver.nearestOrThrow(hueRule, value); }
        this[hueSlot] = value;
    },
});

const indexRule = rangeWeaver.wrapRule("Server.index", {
    min: 0,
    maxOf: (self) => self.slides.length,
    integer: true,
    wrap: true,
});
const indexSlot = rangeWeaver.slot("index");
const indexField = rangeWeaver.field("index", {
    get() { return this[indexSlot]; },
    set(value) {
        if (value != null && !indexRule.approves?.(value, this)) {
            const max = indexRule.maxOf(this) ?? null;
            if (!(typeof max === "number" && max > 0 && Number.isInteger(max))) rangeWeaver.checkBounds(indexRule, 0, max);
            if (typeof value !== "number" || value !== value) { rangeWeaver.throwViolation(indexRule, value, 0, max); }
            else if (value < 0 || (max != null && value >= max) || rangeWeaver.globals.Math.round(value) !== value) {
                value = rangeWeaver.nearestOrThrow(indexRule, value, 0, max);
            }
        }
        this[indexSlot] = value;
    },
});

const serverOddRule = rangeWeaver.steppedRule("Server.odd", { min: 1, max: 101, step: 2, stepBase: 1 });
const serverOddSlot = rangeWeaver.slot("odd");
const serverOddField = rangeWeaver.field("odd", {
    get() { return this[serverOddSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(serverOddRule, value); }
        else if (value < 1) { value = 1; }
        else if (value > 101) { value = 101; }
        else if (!rangeWeaver.isOnStep(serverOddRule, value)) { value = rangeWeaver.nearestOrThrow(serverOddRule, value); }
        this[serverOddSlot] = value;
    },
});

const nameRule = rangeWeaver.lengthRule("Server.name", { min: 2, max: 4, mode: "throw", length: true, lengthOf: "string" });
const nameSlot = rangeWeaver.slot("name");
const nameField = rangeWeaver.field("name", {
    get() { return this[nameSlot]; },
    set(value) {
        if (rangeWeaver.isLengthOut(nameRule, value)) rangeWeaver.throwUnlessNullish(nameRule, value);
        this[nameSlot] = value;
    },
});

const tagsRule = rangeWeaver.lengthRule("Server.tags", { max: 1, mode: "throw", length: true, lengthOf: "array" });
const tagsSlot = rangeWeaver.slot("tags");
const tagsField = rangeWeaver.field("tags", {
    get() { return this[tagsSlot]; },
    set(value) {
        if (!Array.isArray(value) || value.length > 1) rangeWeaver.throwUnlessNullish(tagsRule, value);
        this[tagsSlot] = value;
    },
});

const shareRule = rangeWeaver.numberRule("Server.share", { min: 0, max: 1, mode: "throw", required: true });
const shareSlot = rangeWeaver.slot("share");
const shareField = rangeWeaver.field("share", {
    get() { return this[shareSlot]; },
    set(value) {
        if (typeof value !== "number" || !(value >= 0 && value <= 1)) rangeWeaver.throwViolation(shareRule, value);
        this[shareSlot] = value;
    },
});

const listenRule = rangeWeaver.numberRule("Server.listen result", { min: 0, max: 100, integer: true, member: "listen" });
const listenPortRule = rangeWeaver.objectRule("Server.listen(port)", { bounds: Port, kind: "number", member: "listen", parameter: "port" });

class Server {
    constructor() {
        this.slides = ["a", "b", "c"];
        _Server_loadInit.set(this, loadField.init(this, 5));
        _Server_triesInit.set(this, triesField.init(this, 1));
        _Server_portInit.set(this, serverPortField.init(this, 80));
        _Server_spare.set(this, checkSpare(81, this));
        _Server_openInit.set(this, openField.init(this, []));
        _Server_codeInit.set(this, codeField.init(this, "ab"));
        _Server_sinceInit.set(this, sinceField.watch(this));
        _Server_plainInit.set(this, plainField.init(this, 1));
        _Server_hueInit.set(this, hueField.init(this, 0));
        _Server_indexInit.set(this, indexField.init(this, 0));
        _Server_oddInit.set(this, serverOddField.init(this, 1));
        _Server_nameInit.set(this, nameField.init(this, "Ada"));
        _Server_tagsInit.set(this, tagsField.init(this, []));
        _Server_shareInit.set(this, shareField.init(this, 0));
    }
    get spare() { return __classPrivateFieldGet(this, _Server_spare, "f"); }
    set spare(value) { __classPrivateFieldSet(this, _Server_spare, checkSpare(value, this), "f"); }
    listen(port) {
        if (listenPortRule.enforce) {
            if (typeof port !== "number" || (listenPortRule.integer && rangeWeaver.globals.Math.round(port) !== port) ||
                !(port >= listenPortRule.lowest && port <= listenPortRule.highest))
                port = listenPortRule.enforce(port);
        }
        else if (port != null) {
            const { min, max } = listenPortRule.bounds;
            if (!(typeof min === "number" && typeof max === "number" && min <= max)) rangeWeaver.checkBasicBounds(listenPortRule, min, max);
            if (typeof port !== "number" || port !== port) { rangeWeaver.throwViolation(listenPortRule, port, min, max); }
            else if (min != null && port < min) { port = rangeWeaver.globals.Math.max(port, min); }
            else if (max != null && port > max) { port = rangeWeaver.globals.Math.min(port, max); }
        }
        let result = port;
        if (typeof result?.then === "function")
            return result.then(result => {
                if (typeof result !== "number" || result !== result) { rangeWeaver.throwUnlessNullish(listenRule, result); }
                else if (result < 0) { result = 0; }
                else if (result > 100) { result = 100; }
                else if (rangeWeaver.globals.Math.round(result) !== result) { result = rangeWeaver.globals.Math.round(result); }
                return result;
            });
        if (typeof result !== "number" || result !== result) { rangeWeaver.throwUnlessNullish(listenRule, result); }
        else if (result < 0) { result = 0; }
        else if (result > 100) { result = 100; }
        else if (rangeWeaver.globals.Math.round(result) !== result) { result = rangeWeaver.globals.Math.round(result); }
        return result;
    }

    [(_Server_loadInit = new WeakMap(), _Server_triesInit = new WeakMap(), _Server_portInit = new WeakMap(), _Server_spare = new WeakMap(), _Server_openInit = new WeakMap(), _Server_codeInit = new WeakMap(), _Server_sinceInit = new WeakMap(), _Server_plainInit = new WeakMap(), _Server_hueInit = new WeakMap(), _Server_indexInit = new WeakMap(), _Server_oddInit = new WeakMap(), _Server_nameInit = new WeakMap(), _Server_tagsInit = new WeakMap(), _Server_shareInit = new WeakMap(), rangeWeaver.rules)]() {
        return [
            loadRule,
            triesRule,
            serverPortRule,
            spareRule,
            openRule,
            codeRule,
            sinceRule,
            plainRule,
            hueRule,
            indexRule,
            serverOddRule,
            nameRule,
            tagsRule,
            shareRule,
        ];
    }
    [rangeWeaver.facts]() {
        return {
            scan: (data, within, fits) => {
                fits(data.load, loadRule);
                within(data.tries, 0, 9, triesRule);
                fits(data.port, serverPortRule);
                fits(data.spare, spareRule);
                fits(data.open, openRule);
                fits(data.code, codeRule);
                fits(data.since, sinceRule);
                fits(data.plain, plainRule);
                fits(data.hue, hueRule);
                fits(data.odd, serverOddRule);
                fits(data.name, nameRule);
                fits(data.tags, tagsRule);
                within(data.share, 0, 1, shareRule);
            },
            bounds: { index: ["slides"] },
            privates: (self, swap) => { [({ set value(_b) { __classPrivateFieldSet(self, _Server_spare, _b, "f"); } }).value] = swap([__classPrivateFieldGet(self, _Server_spare, "f")]); },
        };
    }
}
loadField.attach(Server);
triesField.attach(Server);
serverPortField.attach(Server);
openField.attach(Server);
codeField.attach(Server);
sinceField.attach(Server);
plainField.attach(Server);
hueField.attach(Server);
indexField.attach(Server);
serverOddField.attach(Server);
nameField.attach(Server);
tagsField.attach(Server);
shareField.attach(Server);

const server = Object.assign(new Server(), {
    load: 12.5, tries: 99, port: 443, spare: 99999, open: [22], code: "abcd", since: new Date(99), plain: 9, hue: -30, index: 4, odd: 4.5, name: "😀😀😀😀",
});
strict_1.default.deepEqual({ ...server, spare: server.spare }, {
    slides: ["a", "b", "c"], load: 13, tries: 9, port: 443, spare: 65535, open: [22], code: "abcd", since: new Date(9), plain: 3, hue: 330, index: 1, odd: 5, name: "😀😀😀😀", tags: [], share: 0,
});
strict_1.default.deepEqual([heard.pop(), server.listen(443), (0, range_weaver_1.rangesOf)(Server).port?.mode], ["99 is out", 100, "throw"]);
for (const data of [{ port: 1.5 }, { open: [0] }, { code: "a" }, { tags: ["a", "b"] }, { hue: Infinity }, { share: null }])
    strict_1.default.throws(() => Object.assign(server, data), range_weaver_1.RangeViolationError);
strict_1.default.throws(() => server.listen(0), range_weaver_1.RangeViolationError);
strict_1.default.throws(() => (server.name = "secret"), { message: "Server.name must have between 2 and 4 characters, got 6" });
strict_1.default.deepEqual((0, range_weaver_1.validate)(server, { port: 1.5, hue: 360, odd: 3 }).map(({ reason, nearest }) => [reason, nearest]), [["integer", 2], ["above", 0]]);

const mostRule = rangeWeaver.basicRule("Order.most", { min: 0, max: 9, ownSetter: true });

const countRule = rangeWeaver.basicRule("Order.count", { min: 0, maxOf: (self) => self.most, mode: "throw" });
const checkCount = (value, self) => {
    if (value != null && !countRule.approves?.(value, self)) {
        const max = countRule.maxOf(self);
        if (!(typeof max === "number" && max >= 0)) rangeWeaver.checkBasicBounds(countRule, 0, max);
        if (typeof value !== "number" || !(value >= 0) || (max != null && value > max)) rangeWeaver.throwViolation(countRule, value, 0, max);
    }
    return value;
};

const byNameClass = () => Line;
const gridClass = () => Line;

class Order {
    constructor() {
        _Order_started.set(this, void 0);
        _Order_most.set(this, 5);
        _Order_count.set(this, checkCount(1, this));
        this.byName = {};
        this.grid = [];
    }
    get most() { return __classPrivateFieldGet(this, _Order_most, "f"); }
    set most(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(mostRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 9) { value = 9; }
        __classPrivateFieldSet(this, _Order_most, value, "f");
    }

    get count() {
        if (__classPrivateFieldIn(_Order_started, this) && !(__classPrivateFieldIn(_Order_count, this))) return;
        return __classPrivateFieldGet(this, _Order_count, "f");
    }
    set count(value) { __classPrivateFieldSet(this, _Order_count, checkCount(value, this), "f"); }
    [(_Order_started = new WeakMap(), _Order_most = new WeakMap(), _Order_count = new WeakMap(), rangeWeaver.rules)]() { return [mostRule, countRule]; }
    [rangeWeaver.facts]() {
        return {
            scan: (data, within) => within(data.most, 0, 9, mostRule),
            nested: [
                { member: "byName", child: byNameClass, collection: ["record"] },
                { member: "grid", child: gridClass, collection: ["array", "array"] },
            ],
            bounds: { count: ["most"] },
            reads: { most: ["#most"] },
            stores: { most: "#most" },
            privates: (self, swap) => { [({ set value(_b) { __classPrivateFieldSet(self, _Order_most, _b, "f"); } }).value, ({ set value(_b) { __classPrivateFieldSet(self, _Order_count, _b, "f"); } }).value] = swap([__classPrivateFieldGet(self, _Order_most, "f"), __classPrivateFieldGet(self, _Order_count, "f")]); },
        };
    }
}

const order = new Order();
strict_1.default.throws(() => (0, range_weaver_1.assign)(order, { most: 2, count: 3 }), range_weaver_1.RangeViolationError);
strict_1.default.deepEqual([order.most, order.count, (0, range_weaver_1.assign)(order, { count: 8, most: 9 }).count], [5, 1, 8]);
strict_1.default.deepEqual((0, range_weaver_1.readJson)(order, { byName: { a: { quantity: 0 } }, grid: [[{ quantity: 100 }]] }, { partial: true }).violations.map(({ path }) => path), [["byName", "a", "quantity"], ["grid", 0, 0, "quantity"]]);
// As a subclass in another package, which no build sees.
const Boost = new Function("Base", "return class Boost extends Base { level = 99 }")(Base);
const warnings = [];
console.warn = (message) => warnings.push(message);
new Boost();
setTimeout(() => {
    strict_1.default.deepEqual(warnings.map((warning) => warning.split(" ")[0]), ["Boost.level"]);
    console.log("ok");
});
