import * as rangeWeaver from "range-weaver/runtime";
const workersRule = { path: "Pool.workers", member: "workers", kind: "number", mode: "clamp", demand: "must be a number between 1 and 8", min: 1, max: 8 };
const workersSlot = rangeWeaver.slot("workers");
const workersField = rangeWeaver.field("workers", {
    get() { return this[workersSlot]; },
    set(value) {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.wrongKind(workersRule, value);
        }
        else if (value < 1)
            value = 1;
        else if (!(value <= 8)) {
            if (value > 8)
                value = 8;
            else
                throw rangeWeaver.wrongKind(workersRule, value);
        }
        this[workersSlot] = value;
    },
});
const retriesRule = { path: "Pool.#retries", member: "#retries", kind: "number", mode: "clamp", demand: "must be a number between 0 and 3", min: 0, max: 3 };
class Pool {
    static { workersField.init(this, 4); }
    get #retries() { return this.#retriesValue; }
    set #retries(value) {
        if (typeof value !== "number") {
            if (value != null) throw rangeWeaver.wrongKind(retriesRule, value);
        }
        else if (value < 0)
            value = 0;
        else if (!(value <= 3)) {
            if (value > 3)
                value = 3;
            else
                throw rangeWeaver.wrongKind(retriesRule, value);
        }
        this.#retriesValue = value;
    }
    #retriesValue = 0;
    retry() {
        this.#retries++;
        return this.#retries;
    }
}
Pool.workers = 99;
const pool = new Pool();
console.log(Pool.workers, [1, 2, 3, 4].map(() => pool.retry()));
