/** The steps that are left. Outside a budget, as when the compiler judges a default, there is no limit. */
let allowance = Infinity;
let openAttempts = 0;

class OutOfSteps extends Error {}

/** Counts work towards the running attempt, and ends that once it has had its share. */
export function spend(steps = 1): void {
  if (openAttempts === 0) return;
  allowance -= steps;
  if (allowance < 0) throw new OutOfSteps();
}

/** Gives nothing if the work needs more than half of the steps that are left, so that what comes after it has some too. */
export function attempt<T>(work: () => T): T | undefined {
  const reserve = allowance / 2;
  if (reserve === Infinity) return work();
  allowance -= reserve;
  openAttempts++;
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfSteps) return undefined;
    throw error;
  } finally {
    openAttempts--;
    allowance = reserve + Math.max(0, allowance);
  }
}

/** Runs work whose attempts share a number of steps. Steps are counted, not timed, so every machine gives the same result. */
export function withBudget<T>(steps: number, work: () => T): T {
  const outer = allowance;
  allowance = steps;
  try {
    return work();
  } finally {
    allowance = outer;
  }
}
