import { getOrCreate } from './collections.ts';

/**
 * Cached computations that know what they read. This is how the watcher redoes only what a changed file reaches.
 *
 *     const width = new Variable(2);
 *     const area = new Memo(() => width.get() ** 2);
 *     area.get(); // computes 4, and notes that it read `width`
 *     width.set(3); // `area` is stale, and so is each memo that read it; nothing runs yet
 *     area.get(); // computes 9
 *
 * The contract for a computation:
 * - All that it reads and that can change is a `Variable`, a `VariableMap`, a `Memo`, or has a `Signal` that it tracks.
 * - It is synchronous, and sets and fires nothing.
 * - It may be abandoned and started again, so whatever else it does must be harmless to repeat, as filling a cache is.
 * - It lets unknown errors through: abandoning it is done by throwing. An error is never cached.
 * - It does not need its own result, which is an error.
 */

/** What the running computation has read; null while that is nothing, undefined outside a computation. */
let currentReads: Set<Signal> | null | undefined;
let depth = 0;

/** Past this depth the innermost computation runs first, on an empty stack: reference chains can be very long. */
const MAX_DEPTH = 80;

export class Signal {
  timesFired = 0;
  protected readers: Set<Signal> | undefined = undefined;

  /** Makes the running computation depend on this signal. */
  track(): void {
    if (currentReads === null) currentReads = new Set();
    currentReads?.add(this);
  }

  fire(): void {
    const queue: Signal[] = [this];
    for (let signal = queue.pop(); signal; signal = queue.pop()) {
      const readers = signal.readers;
      signal.readers = undefined;
      signal.timesFired++;
      signal.expire();
      for (const reader of readers ?? []) queue.push(reader);
    }
  }

  protected expire(): void {}

  protected subscribe(source: Signal): void {
    source.readers ??= new Set();
    source.readers.add(this);
  }

  protected unsubscribe(source: Signal): void {
    source.readers?.delete(this);
  }
}

class TooDeep {
  readonly memo: Memo<unknown>;

  constructor(memo: Memo<unknown>) {
    this.memo = memo;
  }
}

export class Memo<T> extends Signal {
  private readonly compute: (argument: never) => T;
  private readonly argument: never;
  private readonly owner: Signal | undefined;
  private sources: readonly Signal[] | undefined = undefined;
  private state: 'stale' | 'running' | 'fresh' = 'stale';
  private value: T | undefined = undefined;

  /** When `owner` fires, the memo lets go of what it read, so that nothing keeps it alive. */
  constructor(compute: (argument: never) => T, owner?: Signal, argument?: unknown) {
    super();
    this.argument = argument as never;
    this.compute = compute;
    this.owner = owner;
  }

  get isFresh(): boolean {
    return this.state === 'fresh';
  }

  get(): T {
    if (this.state !== 'fresh') this.refresh();
    if (this.sources) this.track();
    return this.value as T;
  }

  protected override expire(): void {
    for (const source of this.sources ?? []) this.unsubscribe(source);
    this.sources = undefined;
    this.value = undefined;
    this.state = 'stale';
  }

  private refresh(): void {
    if (this.state === 'running') throw new Error('A computation depends on its own result.');
    if (depth >= MAX_DEPTH) throw new TooDeep(this);
    if (depth > 0) {
      this.run();
      return;
    }
    const pending: Memo<unknown>[] = [this];
    for (let next = pending.at(-1); next; next = pending.at(-1)) {
      try {
        if (next.state !== 'fresh') next.run();
        pending.pop();
      } catch (signal) {
        if (!(signal instanceof TooDeep)) throw signal;
        if (pending.includes(signal.memo)) throw new Error('A computation depends on its own result.');
        pending.push(signal.memo);
      }
    }
  }

  private run(): void {
    const outerReads = currentReads;
    let reads: typeof currentReads;
    let state: 'stale' | 'fresh' = 'stale';
    currentReads = null;
    depth++;
    this.state = 'running';
    try {
      this.value = this.compute(this.argument);
      state = 'fresh';
    } finally {
      this.state = state;
      reads = currentReads as typeof reads;
      currentReads = outerReads;
      depth--;
    }
    if (!reads) return;
    if (this.owner) reads.add(this.owner);
    this.sources = [...reads];
    for (const source of reads) this.subscribe(source);
  }
}

/** Runs a computation once and lets go of it, with all that it holds. It tells when the result has gone stale. */
export function computedOnce<T>(compute: () => T, owner: Signal): Pick<Memo<T>, 'isFresh'> & { readonly value: T } {
  const pending = [compute];
  const memo = new Memo((queue: (() => T)[]) => queue[0]?.() as T, owner, pending);
  const value = memo.get();
  pending.pop();
  return {
    value,
    get isFresh() {
      return memo.isFresh;
    },
  };
}

/** A value that is set from outside; its readers go stale only when it really changes. */
export class Variable<T> extends Signal {
  private value: T;

  constructor(value: T) {
    super();
    this.value = value;
  }

  get(): T {
    this.track();
    return this.value;
  }

  set(value: T): void {
    if (value === this.value) return;
    this.value = value;
    this.fire();
  }
}

/** A map whose readers go stale only when the entry that they asked for changes. */
export class VariableMap<K, V> {
  private entries: ReadonlyMap<K, V> = new Map();
  private readonly asked = new Map<K, Signal>();

  get(key: K): V | undefined {
    if (currentReads !== undefined) getOrCreate(this.asked, key, () => new Signal()).track();
    return this.entries.get(key);
  }

  replace(
    entries: ReadonlyMap<K, V>,
    isSame: (left: V | undefined, right: V | undefined) => boolean = Object.is,
  ): void {
    const before = this.entries;
    this.entries = entries;
    for (const [key, signal] of this.asked) {
      if (isSame(entries.get(key), before.get(key))) continue;
      this.asked.delete(key);
      signal.fire();
    }
  }
}

/** Something that keeps the results of the `memoized` functions called on it. */
export interface MemoHost {
  readonly memos: (Memo<unknown> | undefined)[];
  /** Fires when the host is replaced. */
  readonly lifetime: Signal;
}

let slots = 0;

export function memoized<Host extends MemoHost, T>(compute: (host: Host) => T): (host: Host) => T {
  const slot = slots++;
  return (host) => {
    host.memos[slot] ??= new Memo(compute, host.lifetime, host);
    return host.memos[slot].get() as T;
  };
}

class ReportingMemo<Host extends MemoHost, T> extends Memo<T> {
  private readonly host: Host;
  private readonly report: (host: Host) => void;

  constructor(compute: (host: Host) => T, host: Host, report: (host: Host) => void) {
    super(compute, host.lifetime, host);
    this.host = host;
    this.report = report;
  }

  protected override expire(): void {
    super.expire();
    this.report(this.host);
  }
}

/** As `memoized`, and `report` is told of each host whose result has gone stale or that has been replaced. */
export function reporting<Host extends MemoHost, T>(
  compute: (host: Host) => T,
  report: (host: Host) => void,
): (host: Host) => T {
  const slot = slots++;
  const tracked = (host: Host): T => {
    host.lifetime.track();
    return compute(host);
  };
  return (host) => {
    host.memos[slot] ??= new ReportingMemo(tracked, host, report);
    return host.memos[slot].get() as T;
  };
}

/** A signal that fires with the first of `sources`, and then calls `onEnd`. */
export class JointLifetime extends Signal {
  private readonly sources: readonly Signal[];
  private readonly onEnd: () => void;

  constructor(sources: readonly Signal[], onEnd: () => void) {
    super();
    this.sources = sources;
    this.onEnd = onEnd;
    for (const source of sources) this.subscribe(source);
  }

  protected override expire(): void {
    for (const source of this.sources) this.unsubscribe(source);
    this.onEnd();
  }
}
