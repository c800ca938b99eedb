import { isScalar, type Json } from '../../support/json.ts';

const BASE_STEPS = 20_000_000;
const ACTION_STEPS_PER_VALUE = 100;
const TOTAL_STEPS_PER_VALUE = 2000;

/** Why an action cannot be carried out, such as a limit that it goes beyond. */
export class ActionError extends Error {
  readonly hint: string;

  constructor(message: string, hint: string) {
    super(message);
    this.hint = hint;
  }
}

export interface Size {
  readonly values: number;
  /** Of its strings and keys. */
  readonly characters: number;
  /** How many objects and lists lie inside each other. */
  readonly depth: number;
}

export function sizeOf(root: Json): Size {
  const size = { values: 0, characters: 0, depth: 0 };
  const add = (value: Json, depth: number): void => {
    size.values++;
    if (typeof value === 'string') size.characters += value.length;
    if (isScalar(value)) return;
    size.depth = Math.max(size.depth, depth);
    if (!Array.isArray(value)) for (const key of Object.keys(value)) size.characters += key.length;
    for (const part of Object.values(value)) add(part, depth + 1);
  };
  add(root, 1);
  return size;
}

/** The work that overlays may do on one document. A step is about a look at one value; time would differ between machines. */
export class Budget {
  private readonly totalLimit: number;
  private readonly actionLimit: number;
  private spent = 0;
  private spentByAction = 0;

  constructor(document: Json) {
    const { values } = sizeOf(document);
    this.totalLimit = BASE_STEPS + TOTAL_STEPS_PER_VALUE * values;
    this.actionLimit = BASE_STEPS + ACTION_STEPS_PER_VALUE * values;
  }

  startAction(): void {
    this.spentByAction = 0;
  }

  spend(steps: number): void {
    this.spentByAction += steps;
    if (this.spentByAction > this.actionLimit) {
      throw new ActionError(
        `This action goes beyond the limit of ${this.actionLimit.toLocaleString('en-US')} steps`,
        'Narrow its target: use fewer "..", and simpler patterns. For a large update of many places, use "$ref".',
      );
    }
    this.spendFromTotal(steps);
  }

  /** For an estimate that is mostly too high, and would refuse a sound action. */
  spendFromTotal(steps: number): void {
    this.spent += steps;
    if (this.spent > this.totalLimit) {
      throw new ActionError(
        `The actions up to this one go beyond the limit of ${this.totalLimit.toLocaleString('en-US')} steps`,
        'Narrow their targets: use fewer ".." and simpler patterns, and do not update what earlier updates have added.',
      );
    }
  }
}
