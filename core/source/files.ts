import { existsSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isInside } from '../support/paths.ts';
import { causeOf, errorCode } from '../support/system-error.ts';
import { MAX_DOCUMENT_BYTES, TOO_LARGE } from './formats/limits.ts';

export type Content = { readonly bytes: Buffer } | { readonly status: 'missing' | 'refused'; readonly reason: string };

export function readContent(path: string): Content {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return { status: 'refused', reason: 'It is not a regular file.' };
    return stats.size > MAX_DOCUMENT_BYTES ? { status: 'refused', reason: TOO_LARGE } : { bytes: readFileSync(path) };
  } catch (error) {
    const isMissing = ['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '');
    return isMissing
      ? { status: 'missing', reason: 'It does not exist.' }
      : { status: 'refused', reason: `The system says: ${causeOf(error)}.` };
  }
}

export function statOrNothing(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The path with its links resolved, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const parent = dirname(path);
    return parent === path ? path : join(realPath(parent), basename(path));
  }
}

/** Whether a path is a link to a folder that holds it, or that holds a folder on the way to it. */
export function isLoop(path: string): boolean {
  const target = realPath(path);
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    if (isInside(realPath(folder), target)) return true;
    if (dirname(folder) === folder) return false;
  }
}

/** The first of `names` that exists in `folder` or above it. */
export function findUpwards(folder: string, names: readonly string[]): string | undefined {
  const found = names.map((name) => join(folder, name)).find((path) => existsSync(path));
  return found ?? (dirname(folder) === folder ? undefined : findUpwards(dirname(folder), names));
}

/** The git work tree around `folder`, else `folder` itself. */
export function projectRoot(folder: string): string {
  const git = findUpwards(folder, ['.git']);
  return git ? dirname(git) : folder;
}
