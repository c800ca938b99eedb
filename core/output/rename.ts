import { renameSync } from 'node:fs';
import { errorCode } from '../support/system-error.ts';

const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 600, 600];

/**
 * Windows refuses a rename while a virus scanner, an indexer or an editor has either file open, so this tries for two
 * seconds. It does on every system, since WSL and containers mount Windows folders.
 */
export function renameWithRetries(from: string, to: string): void {
  for (const pause of PAUSES_MS) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!IN_USE.includes(errorCode(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}
