import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { errorCode } from '../support/system-error.ts';

/** Writes a file unless there is one, and tells whether it did. */
export function writeIfAbsent(path: string, content: string): boolean {
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(path, content, { flag: 'wx' });
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  }
}

export function overwrite(path: string, content: string): true {
  writeFileSync(path, content);
  return true;
}
