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
var __runInitializers = (this && this.__runInitializers) || function (thisArg, initializers, value) {
    var useValue = arguments.length > 2;
    for (var i = 0; i < initializers.length; i++) {
        value = useValue ? initializers[i].call(thisArg, value) : initializers[i].call(thisArg);
    }
    return useValue ? value : void 0;
};
import assert from "node:assert/strict";
import { assign, rangesOf, RangeViolationError, validate } from "range-weaver";
import * as rangeWeaver from "range-weaver/runtime";
const definesFields = "probe" in new (class {
})();
const other = (..._) => { };
const LIMITS = { min: 0, max: 10 };
const heard = [];
const levelRule = { path: "Base.level", member: "level", kind: "number", mode: "clamp", demand: "must be a number between 0 and 10", min: 0, max: 10 };
const levelSlot = rangeWeaver.slot("level");
const levelField = rangeWeaver.field("level", {
    get() { return this[levelSlot]; },
    set(value) {
        if (typeof value !== "number") {
            if (value != null)
                throw rangeWeaver.wrongKind(levelRule, value);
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
            if (value != null)
                throw rangeWeaver.wrongKind(freedRule, value);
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
            if (value != null)
                throw rangeWeaver.wrongKind(redeclaredRule, value);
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
    #levelInit = levelField.init(this, 5);
    #freedInit = freedField.init(this, 5);
    #redeclaredInit = redeclaredField.init(this, 5);
    [rangeWeaver.rules]() { return [levelRule, freedRule, redeclaredRule]; }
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
            if (value != null)
                throw rangeWeaver.wrongKind(redeclaredRule2, value);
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
}, definesFields);
const startRule = { path: "Model.start", member: "start", kind: "number", mode: "throw", min: 0, maxOf: (self) => self.end };
const startSlot = rangeWeaver.slot("start");
const startField = rangeWeaver.sharedField("start", {
    get() { return this[startSlot]; },
    set(value) {
        if (value != null && !startRule.approves?.(value, this)) {
            const max = startRule.maxOf(this);
            if (max != null && (typeof max !== "number" || max !== max))
                throw rangeWeaver.badBounds(startRule, 0, max);
            if (max != null && 0 > max)
                throw rangeWeaver.badBounds(startRule, 0, max);
            if (typeof value !== "number")
                throw rangeWeaver.mismatch(startRule, value, 0, max);
            else if (!(value >= 0) || (max != null && value > max))
                throw rangeWeaver.outside(startRule, value, 0, max);
        }
        this[startSlot] = value;
    },
}, definesFields);
const endRule = { path: "Model.end", member: "end", kind: "number", mode: "throw", exclusiveMax: true, minOf: (self) => self.start, max: 99 };
const endGuard = rangeWeaver.accessorGuard(function (value) {
    if (value != null && !endRule.approves?.(value, this)) {
        const min = endRule.minOf(this);
        if (min != null && (typeof min !== "number" || min !== min))
            throw rangeWeaver.badBounds(endRule, min, 99);
        if (min != null && min > 99)
            throw rangeWeaver.badBounds(endRule, min, 99);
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
            if (min != null && (typeof min !== "number" || min !== min))
                throw rangeWeaver.badBounds(depthRule, min, max);
            if (max != null && (typeof max !== "number" || max !== max))
                throw rangeWeaver.badBounds(depthRule, min, max);
            if (min != null && max != null && min > max)
                throw rangeWeaver.badBounds(depthRule, min, max);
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
}, definesFields);
const oddRule = { path: "Model.odd", member: "odd", kind: "number", mode: "warn", min: 0, max: 1, message: "{value} is odd", onViolation: ({ message }) => heard.push(message) };
const oddSlot = rangeWeaver.slot("odd");
const oddField = rangeWeaver.sharedField("odd", {
    get() { return this[oddSlot]; },
    set(value) {
        if (typeof value !== "number") {
            if (value != null)
                rangeWeaver.report(oddRule, value);
        }
        else if (!(value >= 0 && value <= 1))
            rangeWeaver.report(oddRule, value);
        this[oddSlot] = value;
    },
}, definesFields);
const dayRule = rangeWeaver.rule({ path: "Model.day", member: "day", kind: "Date", mode: "clamp", min: new Date("2030-01-01") });
const daySlot = rangeWeaver.slot("day");
const dayField = rangeWeaver.sharedField("day", {
    get() { return this[daySlot]; },
    set(value) {
        if (!rangeWeaver.isDate(value)) {
            if (value != null)
                throw rangeWeaver.mismatch(dayRule, value);
        }
        else if (value.getTime() < dayRule.min.getTime())
            value = new Date(dayRule.min.getTime());
        this[daySlot] = value;
    },
}, definesFields);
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
}, definesFields);
const listRule = { path: "Model.list", member: "list", kind: "number", mode: "clamp", integer: true, required: true, each: true, min: 0, max: 9 };
const listSlot = rangeWeaver.slot("list");
const listField = rangeWeaver.sharedField("list", {
    get() { return this[listSlot]; },
    set(value) {
        if (!Array.isArray(value)) {
            if (!listRule.approves?.(value, this))
                throw rangeWeaver.mismatch(listRule, value);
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
                    if (value === given)
                        value = given.slice();
                    value[index] = item;
                }
            }
        }
        this[listSlot] = value;
    },
}, definesFields);
const sharedRule = { path: "Model.shared", member: "shared", kind: "number", mode: "clamp", demand: "must be a number between 0 and 10", min: 0, max: 10 };
const sharedSlot = rangeWeaver.slot("shared");
const sharedField = rangeWeaver.field("shared", {
    get() { return this[sharedSlot]; },
    set(value) {
        if (typeof value !== "number") {
            if (value != null)
                throw rangeWeaver.wrongKind(sharedRule, value);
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
let Model = (() => {
    var _a, _b;
    let _classSuper = Base;
    let _redeclared_decorators;
    let _redeclared_initializers = [];
    let _redeclared_extraInitializers = [];
    let _end_decorators;
    let _end_initializers = [];
    let _end_extraInitializers = [];
    return class Model extends _classSuper {
        constructor() {
            super(...arguments);
            this.#freedInit = freedField2.release(this);
            this.#endHold = endGuard.hold(this);
            this.freed = 5;
            this.#redeclaredInit = redeclaredField2.takeOver(this);
            this.redeclared = __runInitializers(this, _redeclared_initializers, 20);
            this.#redeclaredInit2 = (__runInitializers(this, _redeclared_extraInitializers), redeclaredField2.adopt(this));
            this.#startInit = startField.init(this, 1);
            this.#end_accessor_storage = __runInitializers(this, _end_initializers, endGuard.init(this, 2));
            this.#depthInit = (__runInitializers(this, _end_extraInitializers), depthField.declare(this));
            this.#oddInit = oddField.init(this, 0);
            this.#dayInit = dayField.declare(this);
            this.#versionInit = versionField.declare(this);
            this.#listInit = listField.init(this, [1]);
        }
        static {
            const _metadata = typeof Symbol === "function" && Symbol.metadata ? Object.create(_classSuper[Symbol.metadata] ?? null) : void 0;
            __esDecorate(this, null, _end_decorators, { kind: "accessor", name: "end", static: false, private: false, access: { has: obj => "end" in obj, get: obj => obj.end, set: (obj, value) => { obj.end = value; } }, metadata: _metadata }, _end_initializers, _end_extraInitializers);
            __esDecorate(null, null, _redeclared_decorators, { kind: "field", name: "redeclared", static: false, private: false, access: { has: obj => "redeclared" in obj, get: obj => obj.redeclared, set: (obj, value) => { obj.redeclared = value; } }, metadata: _metadata }, _redeclared_initializers, _redeclared_extraInitializers);
            if (_metadata) Object.defineProperty(this, Symbol.metadata, { enumerable: true, configurable: true, writable: true, value: _metadata });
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
        }
        #freedInit;
        #endHold;
        #redeclaredInit;
        #redeclaredInit2;
        #startInit;
        #end_accessor_storage;
        get end() { return this.#end_accessor_storage; }
        set end(value) { this.#end_accessor_storage = value; }
        #depthInit;
        #oddInit;
        #dayInit;
        #versionInit;
        #listInit;
        static { sharedField.init(this, 5); }
        scale(by, Math) {
            if (typeof by !== "number") {
                if (by != null)
                    throw rangeWeaver.mismatch(byRule, by);
            }
            else if (!(by >= 0 && by <= 1))
                throw rangeWeaver.outside(byRule, by);
            let result = by * this.level;
            if (typeof result !== "number") {
                if (result != null)
                    throw rangeWeaver.wrongKind(scaleRule, result);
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
        [(_redeclared_decorators = [other], _end_decorators = [(_a = endGuard).outer.bind(_a), other, (_b = endGuard).inner.bind(_b)], rangeWeaver.rules)]() { return [freedRule2, redeclaredRule2, startRule, endRule, depthRule, oddRule, dayRule, versionRule, listRule]; }
    };
})();
redeclaredField2.settle();
const levelRule2 = { path: "level", member: "level", kind: "number", mode: "clamp", demand: "must be a number between 0 and 1", min: 0, max: 1 };
export default class Default {
    get level() { return this.#level; }
    set level(value) {
        if (typeof value !== "number") {
            if (value != null)
                throw rangeWeaver.wrongKind(levelRule2, value);
        }
        else if (value < 0)
            value = 0;
        else if (!(value <= 1)) {
            if (value > 1)
                value = 1;
            else
                throw rangeWeaver.wrongKind(levelRule2, value);
        }
        this.#level = value;
    }
    #level = 0;
    [rangeWeaver.rules]() { return [levelRule2]; }
}
rangeWeaver.nameAsDefault(Default);
export const model = Object.assign(new Model(), { level: 99, freed: 99, redeclared: 99, depth: 99, odd: 3, day: new Date(0), version: [0], list: [2.6, 99] });
assert.deepEqual(JSON.parse(JSON.stringify(model)), {
    level: 10, freed: 99, redeclared: 50, start: 1, depth: 10, odd: 3, day: "2030-01-01T00:00:00.000Z", version: [1], list: [3, 9],
});
assert.deepEqual(heard, ["Depth must be between 0 and 10", "3 is odd"]);
assert.deepEqual([Object.assign(Model, { shared: 99 }).shared, model.scale(1)], [10, 5]);
assert.equal(Object.assign(Object.create(Model.prototype), { level: 99 }).level, 10);
assert.throws(() => (model.level = NaN), { message: "Base.level must be a number between 0 and 10, got NaN" });
assert.throws(() => (model.end = 99), RangeViolationError);
assert.throws(() => (model.list = null), RangeViolationError);
assert.throws(() => model.scale(2), (error) => error.violations[0].parameter === "by");
assert.deepEqual(validate(model).map(({ member }) => member), ["freed", "odd"]);
assert.deepEqual([assign(model, { start: 50, end: 60 }).start, rangesOf(model).end?.min], [50, 50]);
LIMITS.min = 11;
assert.throws(() => (model.depth = 1), /Model\.depth: no value fits/);
console.log("ok");
