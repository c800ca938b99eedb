import { setTimeout as sleep } from 'node:timers/promises';
import { statOrNothing } from '../../core/index.ts';

/** How long the files must have been quiet. A removal may be the first half of a save, and a burst has gaps. */
const QUIET_MS = { save: 2, removal: 60, burst: 60, writing: 8 };
const LARGE_BYTES = 100_000;
export const BURST_SIZE = 4;
const MAX_DELAY_MS = 2000;

/** The paths at which something has happened, handed out in batches. */
export class Inbox {
  private readonly paths = new Set<string>();
  private quietAt = 0;
  private wake: (() => void) | undefined;
  private isClosed = false;

  get isEmpty(): boolean {
    return this.paths.size === 0;
  }

  get waiting(): string[] {
    return [...this.paths];
  }

  add(path: string, isRemoval = false): void {
    this.paths.add(path);
    const quiet = isRemoval ? QUIET_MS.removal : this.paths.size >= BURST_SIZE ? QUIET_MS.burst : QUIET_MS.save;
    this.quietAt = Math.max(this.quietAt, performance.now() + quiet);
    this.wake?.();
  }

  close(): void {
    this.isClosed = true;
    this.wake?.();
  }

  /** Waits until there is a batch, and tells whether there is one: there is none once the inbox is closed. */
  async settled(): Promise<boolean> {
    if (this.isEmpty && !this.isClosed) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    const deadline = performance.now() + MAX_DELAY_MS;
    const remaining = (): number => Math.min(this.quietAt, deadline) - performance.now();
    while (!this.isClosed && remaining() > 0) await sleep(remaining());
    await this.writesHaveEnded(deadline);
    return !this.isClosed;
  }

  take(): string[] {
    const paths = [...this.paths];
    this.paths.clear();
    return paths;
  }

  /** Reading half of a large file would throw away all that is cached about it. Small ones are written at once. */
  private async writesHaveEnded(deadline: number): Promise<void> {
    const paths = this.paths.size < BURST_SIZE ? [...this.paths] : [];
    let before: number[] = [];
    let now = paths.map(sizeOf);
    for (let round = 0; performance.now() < deadline; round++) {
      if (!now.some((size, index) => (size === 0 && round < 6) || (size > LARGE_BYTES && size !== before[index])))
        return;
      await sleep(QUIET_MS.writing);
      before = now;
      now = paths.map(sizeOf);
    }
  }
}

function sizeOf(path: string): number {
  return statOrNothing(path)?.size ?? -1;
}
