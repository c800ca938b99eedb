/** Seeded choices, for generators in which each choice depends on the earlier ones. */
export class Chance {
  #state;

  constructor(seed) {
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  /** From 0 up to, but without, the limit. */
  below(limit) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 15), 0x85ebca6b) >>> 0;
    return Math.floor((mixed / 2 ** 32) * limit);
  }

  percent(share) {
    return this.below(100) < share;
  }

  /** A copy of one of the values. */
  pick(values) {
    return structuredClone(values[this.below(values.length)]);
  }

  /** One of the items itself. */
  among(items) {
    return items[this.below(items.length)];
  }

  some(items, share) {
    return items.filter(() => this.percent(share));
  }

  /** Between `least` and `most` different items, in any order. */
  several(items, least, most) {
    const rest = [...items];
    const length = Math.min(rest.length, least + this.below(most - least + 1));
    return Array.from({ length }, () => rest.splice(this.below(rest.length), 1)[0]);
  }
}
