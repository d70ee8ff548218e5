var __runInitializers = (this && this.__runInitializers) || function (thisArg, initializers, value) {
    var useValue = arguments.length > 2;
    for (var i = 0; i < initializers.length; i++) {
        value = useValue ? initializers[i].call(thisArg, value) : initializers[i].call(thisArg);
    }
    return useValue ? value : void 0;
};
var __esDecorate = (this && this.__esDecorate) || function (ctor, descriptorIn, decorators, contextIn, initializers, extraInitializers) {
    function accept(f) { if (f !== void 0 && typeof f !== "function") throw new TypeError("Function expected"); return f; }
    var kind = contextIn.kind, key = kind === "getter" ? "get" : kind === "setter" ? "set" : "value";
    var target = !descriptorIn && ctor ? contextIn["static"] ? ctor : ctor.prototype : null;
    var descriptor = descriptorIn || (target ? Object.getOwnPropertyDescriptor(target, contextIn.name) : {});
    var _, done = false;
    for (var i = decorators.length - 1; i >= 0; i--) {
        var context = {};
        for (var p in contextIn) context[p] = p === "access" ? {} : contextIn[p];
        for (var p in contextIn.access) context.access[p] = contextIn.access[p];
        context.addInitializer = function (f) { if (done) throw new TypeError("Cannot add initializers after decoration has completed"); extraInitializers.push(accept(f || null)); };
        var result = (0, decorators[i])(kind === "accessor" ? { get: descriptor.get, set: descriptor.set } : descriptor[key], context);
        if (kind === "accessor") {
            if (result === void 0) continue;
            if (result === null || typeof result !== "object") throw new TypeError("Object expected");
            if (_ = accept(result.get)) descriptor.get = _;
            if (_ = accept(result.set)) descriptor.set = _;
            if (_ = accept(result.init)) initializers.unshift(_);
        }
        else if (_ = accept(result)) {
            if (kind === "field") initializers.unshift(_);
            else descriptor[key] = _;
        }
    }
    if (target) Object.defineProperty(target, contextIn.name, descriptor);
    done = true;
};
import assert from "node:assert/strict";
import { assign, defineRange, Range, rangesOf, RangeViolationError, readJson, validate } from "range-weaver";
import * as rangeWeaver from "range-weaver/runtime";
import { createLimits } from "range-weaver/limits";
const other = (..._) => { };
const unseen = (value) => value;
const LIMITS = { min: 0, max: 10 };
const heard = [];
const limits = createLimits({ load: () => ({}) });
limits.set("stock", { min: "0", max: "1000" });

const quantityRule = rangeWeaver.numberRule("Line.quantity", { min: 1, max: 99, mode: "validate", integer: true });

class Line {
    quantity = 1;

    [rangeWeaver.rules]() { return [quantityRule]; }
    [rangeWeaver.facts]() { return { scan: (data, within, fits) => fits(data.quantity, quantityRule) }; }
}

const xRule = rangeWeaver.intervalRule("Point.x", { min: 0, max: 10 });

class Point {
    get x() { return this.#x; }
    set x(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(xRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 10) { value = 10; }
        this.#x = value;
    }
    #x = 0;

    constructor(x) {
        if (rangeWeaver.isSubclass(new.target)) this.#x = void 0;
        this.x = x;
    }

    [rangeWeaver.rules]() { return [xRule]; }
    [rangeWeaver.facts]() { return { scan: (data, within) => within(data.x, 0, 10, xRule) }; }
}

assert.deepEqual([new Point(99).x, new (class extends Point {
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
    #levelInit = baseLevelField.init(this, 5);
    #freedInit = baseFreedField.init(this, 5);
    #redeclaredInit = baseRedeclaredField.init(this, 5);
    #unsetInit = unsetField.declare(this);
}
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
    definesFields: true,
});

const startRule = rangeWeaver.basicRule("Model.start", { min: 0, maxOf: (self) => self.end, mode: "throw" });
const startSlot = rangeWeaver.slot("start");
const startField = rangeWeaver.field("start", {
    get() { return this[startSlot]; },
    set(value) {
        if (value != null && !startRule.approves?.(value, this)) {
            const max = startRule.maxOf(this);
            if (!(typeof max === "number" && max >= 0)) rangeWeaver.checkBasicBounds(startRule, 0, max);
            if (typeof value !== "number" || !(value >= 0) || (max != null && value > max)) rangeWeaver.throwViolation(startRule, value, 0, max);
        }
        this[startSlot] = value;
    },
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
const depthField = rangeWeaver.field("depth", {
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
});

const modelOddRule = rangeWeaver.numberRule("Model.odd", {
    min: 0,
    max: 1,
    mode: "warn",
    message: "{value} is odd", onViolation: ({ message }) => heard.push(message),
});
const modelOddSlot = rangeWeaver.slot("odd");
const modelOddField = rangeWeaver.field("odd", {
    get() { return this[modelOddSlot]; },
    set(value) {
        if (typeof value !== "number" || !(value >= 0 && value <= 1)) rangeWeaver.reportUnlessNullish(modelOddRule, value);
        this[modelOddSlot] = value;
    },
});

const dayRule = rangeWeaver.fullRule("Model.day", { min: new Date("2030-01-01") });
const daySlot = rangeWeaver.slot("day");
const dayField = rangeWeaver.field("day", {
    get() { return this[daySlot]; },
    set(value) {
        if (!rangeWeaver.isDate(value)) { rangeWeaver.throwUnlessNullish(dayRule, value); }
        else if (value.getTime() < dayRule.min.getTime()) { value = new Date(dayRule.min.getTime()); }
        this[daySlot] = value;
    },
});

const versionRule = rangeWeaver.fullRule("Model.version", { minOf: () => [1], compare: (a, b) => a[0] - b[0] });
const versionSlot = rangeWeaver.slot("version");
const versionField = rangeWeaver.field("version", {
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
});

const listRule = rangeWeaver.fullRule("Model.list", { min: 0, max: 9, integer: true, required: true, each: true });
const listSlot = rangeWeaver.slot("list");
const listField = rangeWeaver.field("list", {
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
const guestsField = rangeWeaver.field("guests", {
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

let Model = (() => {
    var _a, _b, _c, _d, _e, _f;
    let _classSuper = Base;
    let _instanceExtraInitializers = [];
    let _redeclared_decorators;
    let _redeclared_initializers = [];
    let _redeclared_extraInitializers = [];
    let _end_decorators;
    let _end_initializers = [];
    let _end_extraInitializers = [];
    let _scale_decorators;
    let _reading_decorators;
    return class Model extends _classSuper {
        static {
            const _metadata = typeof Symbol === "function" && Symbol.metadata ? Object.create(_classSuper[Symbol.metadata] ?? null) : void 0;
            __esDecorate(this, null, _end_decorators, { kind: "accessor", name: "end", static: false, private: false, access: { has: obj => "end" in obj, get: obj => obj.end, set: (obj, value) => { obj.end = value; } }, metadata: _metadata }, _end_initializers, _end_extraInitializers);
            __esDecorate(this, null, _scale_decorators, { kind: "method", name: "scale", static: false, private: false, access: { has: obj => "scale" in obj, get: obj => obj.scale }, metadata: _metadata }, null, _instanceExtraInitializers);
            __esDecorate(this, null, _reading_decorators, { kind: "method", name: "reading", static: false, private: false, access: { has: obj => "reading" in obj, get: obj => obj.reading }, metadata: _metadata }, null, _instanceExtraInitializers);
            __esDecorate(null, null, _redeclared_decorators, { kind: "field", name: "redeclared", static: false, private: false, access: { has: obj => "redeclared" in obj, get: obj => obj.redeclared, set: (obj, value) => { obj.redeclared = value; } }, metadata: _metadata }, _redeclared_initializers, _redeclared_extraInitializers);
            if (_metadata) Object.defineProperty(this, Symbol.metadata, { enumerable: true, configurable: true, writable: true, value: _metadata });
        }
        static {
            guestsRule = rangeWeaver.basicRule("Model.guests", {
                minOf: (self) => self.#floor,
                maxOf: rangeWeaver.withSelf(function () { return this.ceiling; }),
            });
        }
        static {
            modelFreedField.attach(this);
            modelRedeclaredField.attach(this);
            startField.attach(this);
            depthField.attach(this);
            modelOddField.attach(this);
            dayField.attach(this);
            versionField.attach(this);
            listField.attach(this);
            guestsField.attach(this);
        }

        #started = __runInitializers(this, _instanceExtraInitializers);
        #endHold = endGuard.hold(this);
        ceiling = 4;
        #floor = 2;
        freed = 5;
        redeclared = __runInitializers(this, _redeclared_initializers, 20);
        #redeclaredInit = (__runInitializers(this, _redeclared_extraInitializers), modelRedeclaredField.adopt(this));
        #startInit = startField.init(this, 1);
        #end_accessor_storage = __runInitializers(this, _end_initializers, endGuard.init(this, 2));
        get end() { return this.#end_accessor_storage; }
        set end(value) { this.#end_accessor_storage = value; }
        #depthInit = (__runInitializers(this, _end_extraInitializers), depthField.declare(this));
        #oddInit = modelOddField.init(this, 0);
        #dayInit = dayField.declare(this);
        #versionInit = versionField.declare(this);
        #listInit = listField.init(this, [1]);

        get volume() {
            if (#started in this && !(#volume in this)) return;
            return this.#volume;
        }
        set volume(value) { this.#volume = checkVolume(value); }
        #volume = checkVolume(unseen(0.5));

        #guestsInit = guestsField.init(this, 3);

        get stock() {
            if (#started in this && !(#stock in this)) return;
            return this.#stock;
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
            this.#stock = value;
        }
        #stock;

        get loose() {
            if (#started in this && !(#loose in this)) return;
            return this.#loose;
        }
        set loose(value) {
            if (value != null && !looseRule.approves?.(value, this)) {
                const max = looseRule.maxOf();
                rangeWeaver.checkBounds(looseRule, looseRule.min, max);
                if (rangeWeaver.isWrongType(looseRule, value, looseRule.min, max)) { rangeWeaver.throwViolation(looseRule, value, looseRule.min, max); }
                else if (looseRule.min != null && value < looseRule.min) { value = rangeWeaver.copy(looseRule.min); }
                else if (max != null && value > max) { value = rangeWeaver.copy(max); }
            }
            this.#loose = value;
        }
        #loose;

        #kept = 1;
        get kept() { return this.#kept; }
        set kept(value) {
            if (value != null && !keptRule.approves?.(value, this)) {
                const max = keptRule.maxOf(this);
                if (!(typeof max === "number" && max >= 0)) rangeWeaver.checkBasicBounds(keptRule, 0, max);
                if (typeof value !== "number" || value !== value) { rangeWeaver.throwViolation(keptRule, value, 0, max); }
                else if (value < 0) { value = 0; }
                else if (max != null && value > max) { value = rangeWeaver.globals.Math.min(value, max); }
            }
            this.#kept = value;
        }
        lines = [];
        static { sharedField.init(this, 5); }
        scale(by, Math) {
            if (typeof by !== "number" || !(by >= 0 && by <= 1)) rangeWeaver.throwUnlessNullish(byRule, by);
            let result = by * this.level;
            return scaleGuard.leave(this, result);
        }
        reading() {
            let result = 2;
            return readingGuard.leave(this, result);
        }

        [(_redeclared_decorators = [other], _end_decorators = [(_a = endGuard).outer.bind(_a), other, (_b = endGuard).inner.bind(_b)], _scale_decorators = [(_c = scaleGuard).outer.bind(_c), other, (_d = scaleGuard).inner.bind(_d)], _reading_decorators = [(_e = readingGuard).outer.bind(_e), other, (_f = readingGuard).inner.bind(_f)], rangeWeaver.rules)]() {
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
                privates: (self, swap) => { [self.#floor, self.#volume, self.#stock, self.#loose, self.#kept] = swap([self.#floor, self.#volume, self.#stock, self.#loose, self.#kept]); },
            };
        }
    };
})();

const spentRule = rangeWeaver.basicRule("Account.spent", { min: 0, maxOf: (self) => self.limit(), mode: "validate" });

class Account {
    limit() { return 1; }
    spent = 0;

    [rangeWeaver.rules]() { return [spentRule]; }
    [rangeWeaver.facts]() { return { bounds: { spent: ["limit"] }, reads: { limit: [] } }; }
}

class Gold extends Account {
    most = 5;
    limit() { return this.most; }
    [rangeWeaver.facts]() { return { hidden: ["most"] }; }
}

assert.equal(validate(new Gold(), { spent: 9, most: 99 })[0].max, 5);

const levelRule = rangeWeaver.intervalRule("level", { min: 0, max: 1 });

export default class Default {
    get level() { return this.#level; }
    set level(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(levelRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 1) { value = 1; }
        this.#level = value;
    }
    #level = 0;

    [rangeWeaver.rules]() { return [levelRule]; }
    [rangeWeaver.facts]() { return { scan: (data, within) => within(data.level, 0, 1, levelRule) }; }
}
rangeWeaver.nameAsDefault(Default);

export const model = Object.assign(new Model(), {
    level: 99, freed: 99, redeclared: 99, unset: 99, depth: 99, odd: 3, day: new Date(0), version: [0], list: [2.6, 99], volume: 0.1 + 0.2, guests: 9, stock: 5000n, loose: new Date(-1),
});
assert.deepEqual(JSON.parse(JSON.stringify(model)), {
    level: 10, freed: 99, redeclared: 50, unset: 10, ceiling: 4, start: 1, depth: 10, odd: 3, day: "2030-01-01T00:00:00.000Z", version: [1], list: [3, 9], guests: 4, lines: [],
});
assert.deepEqual([model.volume, model.stock, model.loose], [0.3, 1000n, new Date(0)]);
assert.deepEqual(heard, ["depth must be between 0 and 10", "3 is odd"]);
assert.deepEqual([Object.assign(Model, { shared: 99 }).shared, model.scale(1), model.reading()], [10, 5, 2]);
assert.equal(Object.assign(Object.create(Model.prototype), { level: 99 }).level, 10);
assert.throws(() => (model.level = NaN), { message: "Base.level must be a number between 0 and 10, got NaN" });
assert.throws(() => (model.end = 99), RangeViolationError);
assert.throws(() => (model.list = null), RangeViolationError);
assert.throws(() => model.scale(2), (error) => error.violations[0].parameter === "by");
assert.deepEqual(validate(model).map(({ member }) => member), ["freed", "odd"]);
assert.deepEqual([assign(model, { start: 50, end: 60 }).start, rangesOf(model).end?.min], [50, 50]);
assert.deepEqual(validate(model, { freed: 1, odd: 1, guests: 9, ceiling: 99 }).map(({ member }) => member), ["guests"]);
assert.deepEqual(readJson(model, { lines: [{ quantity: 0 }] }, { partial: true }).violations[0].path, ["lines", 0, "quantity"]);
assert.equal(assign(model, { kept: 9, level: 3 }).kept, 3);
LIMITS.min = 11;
assert.throws(() => (model.depth = 1), /Model\.depth: no value fits/);
const Percent = defineRange(0, 100, { integer: true });
const Heard = defineRange(0, 9, { onViolation: ({ value }) => heard.push(`${value} is out`) });
const Port = unseen(defineRange(1, 65535, { integer: true, mode: "throw" }));
const Code = unseen(defineRange(2, 4, { length: true, mode: "throw" }));
const Season = unseen(defineRange(new Date(0), new Date(9)));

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
    slides = ["a", "b", "c"];
    #loadInit = loadField.init(this, 5);
    #triesInit = triesField.init(this, 1);
    #portInit = serverPortField.init(this, 80);

    get spare() { return this.#spare; }
    set spare(value) { this.#spare = checkSpare(value, this); }
    #spare = checkSpare(81, this);

    #openInit = openField.init(this, []);
    #codeInit = codeField.init(this, "ab");
    #sinceInit = sinceField.declare(this);
    #plainInit = plainField.init(this, 1);
    #hueInit = hueField.init(this, 0);
    #indexInit = indexField.init(this, 0);
    #oddInit = serverOddField.init(this, 1);
    #nameInit = nameField.init(this, "Ada");
    #tagsInit = tagsField.init(this, []);
    #shareInit = shareField.init(this, 0);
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

    [rangeWeaver.rules]() {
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
            privates: (self, swap) => { [self.#spare] = swap([self.#spare]); },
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
assert.deepEqual({ ...server, spare: server.spare }, {
    slides: ["a", "b", "c"], load: 13, tries: 9, port: 443, spare: 65535, open: [22], code: "abcd", since: new Date(9), plain: 3, hue: 330, index: 1, odd: 5, name: "😀😀😀😀", tags: [], share: 0,
});
assert.deepEqual([heard.pop(), server.listen(443), rangesOf(Server).port?.mode], ["99 is out", 100, "throw"]);
for (const data of [{ port: 1.5 }, { open: [0] }, { code: "a" }, { tags: ["a", "b"] }, { hue: Infinity }, { share: null }])
    assert.throws(() => Object.assign(server, data), RangeViolationError);
assert.throws(() => server.listen(0), RangeViolationError);
assert.throws(() => (server.name = "secret"), { message: "Server.name must have between 2 and 4 characters, got 6" });
assert.deepEqual(validate(server, { port: 1.5, hue: 360, odd: 3 }).map(({ reason, nearest }) => [reason, nearest]), [["integer", 2], ["above", 0]]);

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
    #started;
    #most = 5;
    get most() { return this.#most; }
    set most(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(mostRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 9) { value = 9; }
        this.#most = value;
    }

    get count() {
        if (#started in this && !(#count in this)) return;
        return this.#count;
    }
    set count(value) { this.#count = checkCount(value, this); }
    #count = checkCount(1, this);

    byName = {};
    grid = [];

    [rangeWeaver.rules]() { return [mostRule, countRule]; }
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
            privates: (self, swap) => { [self.#most, self.#count] = swap([self.#most, self.#count]); },
        };
    }
}

const order = new Order();
assert.throws(() => assign(order, { most: 2, count: 3 }), RangeViolationError);
assert.deepEqual([order.most, order.count, assign(order, { count: 8, most: 9 }).count], [5, 1, 8]);
assert.deepEqual(readJson(order, { byName: { a: { quantity: 0 } }, grid: [[{ quantity: 100 }]] }, { partial: true }).violations.map(({ path }) => path), [["byName", "a", "quantity"], ["grid", 0, 0, "quantity"]]);
// As a subclass in another package, which no build sees.
const Boost = new Function("Base", "return class Boost extends Base { level = 99 }")(Base);
const warnings = [];
console.warn = (message) => warnings.push(message);
new Boost();
setTimeout(() => {
    assert.deepEqual(warnings.map((warning) => warning.split(" ")[0]), ["Boost.level"]);
    console.log("ok");
});
