// Runs one job at a time, on demand and on a timer.
export interface LoaderOptions {
  /** Throws or rejects if the result is bad. */
  load(): unknown;
  /** Gets only results that arrive in time. */
  accept(loaded: unknown): void;
  ttlMs: number | undefined;
  timeoutMs: number;
  onError(error: unknown): void;
}

export interface Loader {
  refresh(): Promise<void>;
  close(): void;
}

type Timer = ReturnType<typeof setTimeout>;

// Timers fire at once when given more than this.
const LONGEST_DELAY = 2 ** 31 - 1;

function startTimer(action: () => void, delay: number): Timer {
  const timer = setTimeout(action, Math.min(delay, LONGEST_DELAY));
  // In a browser a timer is a number.
  timer.unref?.();
  return timer;
}

export function createLoader({ load, accept, ttlMs, timeoutMs, onError }: LoaderOptions): Loader {
  let running: Promise<void> | undefined;
  let queued: Promise<void> | undefined;
  let nextLoad: Timer | undefined;
  let deadline: Timer | undefined;
  let isClosed = false;

  function run(): Promise<void> {
    clearTimeout(nextLoad);
    const loaded = new Promise((resolve, reject) => {
      deadline = startTimer(() => reject(new Error(`Loading the limits timed out after ${timeoutMs} ms`)), timeoutMs);
      Promise.resolve(load()).then(resolve, reject);
    });
    return (running = loaded.then(accept).finally(() => {
      clearTimeout(deadline);
      running = undefined;
      if (ttlMs !== undefined && !isClosed) nextLoad = startTimer(runInBackground, ttlMs);
    }));
  }

  function runInBackground(): void {
    run().catch((error: unknown) => {
      try {
        if (!isClosed) onError(error);
      } catch (handlerError) {
        // Nobody awaits this load, so a rejection here would end the process.
        console.error("range-weaver/limits: onError threw", handlerError);
      }
    });
  }

  function refresh(): Promise<void> {
    // A load that is under way may have read before the change that the caller wants to see.
    const again = (): Promise<void> => ((queued = undefined), refresh());
    const done = running ? (queued ??= running.then(again, again)) : run();
    // Someone is waiting now, so the process must live to report a timeout.
    deadline?.ref?.();
    return done;
  }

  return {
    refresh,
    close() {
      isClosed = true;
      clearTimeout(nextLoad);
    },
  };
}
