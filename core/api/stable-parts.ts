import { getOrCreate } from '../support/collections.ts';
import type { Signal } from '../support/memo.ts';
import { Memo, Variable, VariableMap } from '../support/memo.ts';

/**
 * An edit to one operation makes all of a description's be read again. This keeps what was made from each part for as
 * long as that part reads the same, and with it all that was computed from there.
 */
export class StableParts<Part, Made> {
  private latest: ReadonlyMap<string, Part> = new Map();
  private readonly versions = new VariableMap<string, string>();
  private readonly keys = new Variable('[]');
  private readonly made = new Map<string, Memo<Made | undefined>>();
  private readonly owner: Signal;
  private readonly make: (part: Part, lifetime: Memo<unknown>) => Made;

  constructor(owner: Signal, make: (part: Part, lifetime: Memo<unknown>) => Made) {
    this.owner = owner;
    this.make = make;
  }

  /** It must not be called from a computation. Parts with the same version are taken for the same. */
  update(parts: ReadonlyMap<string, Part>, versionOf: (part: Part) => string): void {
    this.latest = parts;
    this.versions.replace(new Map([...parts].map(([key, part]) => [key, versionOf(part)])));
    this.keys.set(JSON.stringify([...parts.keys()]));
    for (const key of this.made.keys()) if (!parts.has(key)) this.made.delete(key);
  }

  get(key: string): Made | undefined {
    return getOrCreate(this.made, key, () => {
      const lifetime: Memo<Made | undefined> = new Memo(() => {
        this.versions.get(key);
        const part = this.latest.get(key);
        return part === undefined ? undefined : this.make(part, lifetime);
      }, this.owner);
      return lifetime;
    }).get();
  }

  all(): Made[] {
    this.keys.get();
    return [...this.latest.keys()].flatMap((key) => this.get(key) ?? []);
  }
}
