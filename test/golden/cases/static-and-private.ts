import { Range } from "range-weaver";

class Pool {
  @Range(1, 8) static workers = 4;
  @Range(0, 3) #retries = 0;

  retry() {
    this.#retries++;
    return this.#retries;
  }
}

Pool.workers = 99;
const pool = new Pool();
console.log(Pool.workers, [1, 2, 3, 4].map(() => pool.retry()));
