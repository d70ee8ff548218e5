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
import { assign, Range, rangesOf, RangeViolationError, readJson, validate } from "range-weaver";
import * as rangeWeaver from "range-weaver/runtime";
import { createLimits } from "range-weaver/limits";
const other = (..._) => { };
const unseen = (value) => value;
const LIMITS = { min: 0, max: 10 };
const heard = [];
const limits = createLimits({ load: () => ({}) });
limits.set("stock", { min: "0", max: "1000" });
const quantityRule = rangeWeaver.fullRule("Line.quantity", { min: 1, max: 99, mode: "validate", integer: true });
class Line {
    quantity = 1;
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
    get x() { return this.#x; }
    set x(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(xRule, value); }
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
    [rangeWeaver.facts]() {
        return {
            scan: (data, within) => {
                within(data.x, 0, 10, xRule);
            },
        };
    }
}
assert.deepEqual([new Point(99).x, new (class extends Point {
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
    #levelInit = levelField.init(this, 5);
    #freedInit = freedField.init(this, 5);
    #redeclaredInit = redeclaredField.init(this, 5);
    #unsetInit = unsetField.declare(this);
    [rangeWeaver.rules]() { return [levelRule, freedRule, redeclaredRule, unsetRule]; }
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
}, true);
const startRule = rangeWeaver.basicRule("Model.start", { min: 0, maxOf: (self) => self.end, mode: "throw" });
const startSlot = rangeWeaver.slot("start");
const startField = rangeWeaver.field("start", {
    get() { return this[startSlot]; },
    set(value) {
        if (value != null && !startRule.approves?.(value, this)) {
            const max = startRule.maxOf(this);
            if (typeof max !== "number" || !(0 <= max)) rangeWeaver.checkBasicBounds(startRule, 0, max);
            if (typeof value !== "number" || !(value >= 0) || (max != null && value > max)) rangeWeaver.refuse(startRule, value, 0, max);
        }
        this[startSlot] = value;
    },
});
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
const depthField = rangeWeaver.field("depth", {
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
});
const oddRule = rangeWeaver.fullRule("Model.odd", { min: 0, max: 1, mode: "warn", message: "{value} is odd", onViolation: ({ message }) => heard.push(message) });
const oddSlot = rangeWeaver.slot("odd");
const oddField = rangeWeaver.field("odd", {
    get() { return this[oddSlot]; },
    set(value) {
        if (typeof value !== "number" || !(value >= 0 && value <= 1)) rangeWeaver.notify(oddRule, value);
        this[oddSlot] = value;
    },
});
const dayRule = rangeWeaver.fullRule("Model.day", { min: new Date("2030-01-01") });
const daySlot = rangeWeaver.slot("day");
const dayField = rangeWeaver.field("day", {
    get() { return this[daySlot]; },
    set(value) {
        if (!rangeWeaver.isDate(value)) { rangeWeaver.refuse(dayRule, value); }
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
            if (rangeWeaver.misfits(versionRule, value, min, null)) { rangeWeaver.refuse(versionRule, value, min, null); }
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
});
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
const guestsField = rangeWeaver.field("guests", {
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
});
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
            guestsRule = rangeWeaver.basicRule("Model.guests", { minOf: (self) => self.#floor, maxOf: rangeWeaver.withSelf(function () { return this.ceiling; }) });
        }
        static {
            freedField2.attach(this);
            redeclaredField2.attach(this);
            startField.attach(this);
            depthField.attach(this);
            oddField.attach(this);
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
        #redeclaredInit = (__runInitializers(this, _redeclared_extraInitializers), redeclaredField2.adopt(this));
        #startInit = startField.init(this, 1);
        #end_accessor_storage = __runInitializers(this, _end_initializers, endGuard.init(this, 2));
        get end() { return this.#end_accessor_storage; }
        set end(value) { this.#end_accessor_storage = value; }
        #depthInit = (__runInitializers(this, _end_extraInitializers), depthField.declare(this));
        #oddInit = oddField.init(this, 0);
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
            if (value != null && !stockRule.approves?.(value, this)) {
                const { min, max } = rangeWeaver.boundsFor(stockRule, value);
                rangeWeaver.checkBounds(stockRule, min, max);
                if (rangeWeaver.misfits(stockRule, value, min, max)) { rangeWeaver.refuse(stockRule, value, min, max); }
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
                if (rangeWeaver.misfits(looseRule, value, looseRule.min, max)) { rangeWeaver.refuse(looseRule, value, looseRule.min, max); }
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
                if (typeof max !== "number" || !(0 <= max)) rangeWeaver.checkBasicBounds(keptRule, 0, max);
                if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(keptRule, value, 0, max); }
                else if (value < 0) { value = 0; }
                else if (max != null && value > max) { value = +max; }
            }
            this.#kept = value;
        }
        lines = [];
        static { sharedField.init(this, 5); }
        scale(by, Math) {
            if (typeof by !== "number" || !(by >= 0 && by <= 1)) rangeWeaver.refuse(byRule, by);
            let result = by * this.level;
            return scaleGuard.leave(this, result);
        }
        reading() {
            let result = 2;
            return readingGuard.leave(this, result);
        }
        [(_redeclared_decorators = [other], _end_decorators = [(_a = endGuard).outer.bind(_a), other, (_b = endGuard).inner.bind(_b)], _scale_decorators = [(_c = scaleGuard).outer.bind(_c), other, (_d = scaleGuard).inner.bind(_d)], _reading_decorators = [(_e = readingGuard).outer.bind(_e), other, (_f = readingGuard).inner.bind(_f)], rangeWeaver.rules)]() { return [freedRule2, redeclaredRule2, startRule, endRule, depthRule, oddRule, dayRule, versionRule, listRule, volumeRule, guestsRule, stockRule, looseRule, keptRule]; }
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
                isBranded: self => #floor in self,
            };
        }
    };
})();
const spentRule = rangeWeaver.basicRule("Account.spent", { min: 0, maxOf: (self) => self.limit(), mode: "validate" });
class Account {
    limit() { return 1; }
    spent = 0;
    [rangeWeaver.rules]() { return [spentRule]; }
    [rangeWeaver.facts]() {
        return {
            bounds: { spent: ["limit"] },
            reads: { limit: [] },
        };
    }
}
class Gold extends Account {
    most = 5;
    limit() { return this.most; }
    [rangeWeaver.facts]() { return { hidden: ["most"] }; }
}
assert.equal(validate(new Gold(), { spent: 9, most: 99 })[0].max, 5);
const levelRule2 = rangeWeaver.basicRule("level", { min: 0, max: 1 });
export default class Default {
    get level() { return this.#level; }
    set level(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.refuse(levelRule2, value); }
        else if (value < 0) { value = 0; }
        else if (value > 1) { value = 1; }
        this.#level = value;
    }
    #level = 0;
    [rangeWeaver.rules]() { return [levelRule2]; }
    [rangeWeaver.facts]() {
        return {
            scan: (data, within) => {
                within(data.level, 0, 1, levelRule2);
            },
        };
    }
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
console.log("ok");
