import { lstatSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import type { Upstream } from '../config/types.ts';
import type { FileChange } from '../output/plan.ts';
import { projectRoot, realPath } from '../source/files.ts';
import { digestOf, RECORD_FILE, recordText, textAt, type UpstreamRecord } from '../source/upstreams/record.ts';
import { isInside, relativePath } from '../support/paths.ts';
import type { Copy } from './copy.ts';
import { UpdateFailure } from './failure.ts';

export interface FolderChanges {
  /** The record comes last, so that the next run can finish one that was cut short. */
  readonly changes: readonly FileChange[];
  readonly record: UpstreamRecord;
  readonly warnings: readonly string[];
}

function occupantOf(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}

/** A branch moves on with commits that leave the copy alone, and those are no news. */
function recordToKeep(before: UpstreamRecord | undefined, after: UpstreamRecord): UpstreamRecord {
  return before && recordText({ ...after, commit: before.commit }) === recordText(before) ? before : after;
}

/** What it takes to bring the folder of an upstream to a copy. It touches only what its record lists. */
export function folderChanges({ into, record: found }: Upstream, copy: Copy, configFolder: string): FolderChanges {
  const shown = (path: string): string => relativePath(configFolder, join(into, path));
  if (!isInside(realPath(into), realPath(projectRoot(configFolder))))
    throw new UpdateFailure(`${shown('')} lies outside the project.`);
  const before = typeof found === 'string' ? undefined : found;
  const record = recordToKeep(before, copy.record);
  const gone = [...(before?.files.keys() ?? [])].filter((path) => !copy.texts.has(path));
  const wanted = [...gone.map((path) => [path] as const), ...copy.texts, [RECORD_FILE, recordText(record)] as const];
  const changes: FileChange[] = [];
  const warnings: string[] = [];
  // Where case is ignored, a file whose name changes only in case is found under both.
  const goneFiles = new Map(gone.map((path) => [path.toLowerCase(), occupantOf(join(into, path))?.ino]));
  for (const [path, content] of wanted) {
    const names = path.split('/');
    const steps = names.map((_, index) => names.slice(0, index + 1).join('/'));
    const link = steps.find((step) => occupantOf(join(into, step))?.isSymbolicLink());
    if (link !== undefined) throw new UpdateFailure(`${shown(link)} is a link, and nothing is written through one.`);
    const file = join(into, path);
    const stats = occupantOf(file);
    const isRenamed = content !== undefined && goneFiles.get(path.toLowerCase()) === stats?.ino;
    const occupant = isRenamed ? undefined : stats;
    const present = occupant && textAt(file);
    if (occupant ? content !== undefined && present === content : content === undefined) continue;
    const recorded = before?.files.get(path);
    if (occupant && (!occupant.isFile() || (!recorded && path !== RECORD_FILE)))
      throw new UpdateFailure(`${shown(path)} was not written by "update", and is in the way.`, 'Move or delete it.');
    if (occupant && recorded && digestOf(present ?? '') !== recorded.digest)
      warnings.push(`${shown(path)} was edited by hand, and the edit is undone. An overlay would outlast an update.`);
    changes.push({ action: content === undefined ? 'delete' : occupant ? 'update' : 'create', path: file, content });
  }
  return { changes, record, warnings };
}
