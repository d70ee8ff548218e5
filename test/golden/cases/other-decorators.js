var __decorate = (this && this.__decorate) || function (decorators, target, key, desc) {
    var c = arguments.length, r = c < 3 ? target : desc === null ? desc = Object.getOwnPropertyDescriptor(target, key) : desc, d;
    if (typeof Reflect === "object" && typeof Reflect.decorate === "function") r = Reflect.decorate(decorators, target, key, desc);
    else for (var i = decorators.length - 1; i >= 0; i--) if (d = decorators[i]) r = (c < 3 ? d(r) : c > 3 ? d(target, key, r) : d(target, key)) || r;
    return c > 3 && r && Object.defineProperty(target, key, r), r;
};
// options: { "experimentalDecorators": true }
import * as rangeWeaver from "range-weaver/runtime";
const Column = (_prototype, key) => console.log("column", key);

const levelRule = rangeWeaver.intervalRule("Row.level", { min: 0, max: 10 });
const levelSlot = rangeWeaver.slot("level");
const levelField = rangeWeaver.sharedField("level", {
    get() { return this[levelSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(levelRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 10) { value = 10; }
        this[levelSlot] = value;
    },
    definesFields: true,
});

class Row {
    static {
        levelField.attach(this);
    }

    #levelInit = levelField.init(this, 5);

    [rangeWeaver.rules]() { return [levelRule]; }
    [rangeWeaver.facts]() { return { scan: (data, within) => within(data.level, 0, 10, levelRule) }; }
}
__decorate([
    Column
], Row.prototype, "level", void 0);
levelField.settle();

console.log(Object.assign(new Row(), { level: 99 }));
