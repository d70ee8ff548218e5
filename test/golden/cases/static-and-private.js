import * as rangeWeaver from "range-weaver/runtime";

const workersRule = rangeWeaver.intervalRule("Pool.workers", { min: 1, max: 8 });
const workersSlot = rangeWeaver.slot("workers");
const workersField = rangeWeaver.field("workers", {
    get() { return this[workersSlot]; },
    set(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(workersRule, value); }
        else if (value < 1) { value = 1; }
        else if (value > 8) { value = 8; }
        this[workersSlot] = value;
    },
});

const retriesRule = rangeWeaver.intervalRule("Pool.#retries", { min: 0, max: 3 });

class Pool {
    static { workersField.init(this, 4); }

    get #retries() { return this.#retriesValue; }
    set #retries(value) {
        if (typeof value !== "number" || value !== value) { rangeWeaver.throwUnlessNullish(retriesRule, value); }
        else if (value < 0) { value = 0; }
        else if (value > 3) { value = 3; }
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
