import { createHash } from 'node:crypto';
import { realPath, relativePath } from '../../core/index.ts';
import type { Inputs } from '../io/inputs.ts';
import { suffixFor } from '../modes/branch-names.ts';

/** A label may have 50 characters, and ": needs-review" takes 14. */
const MAX_NAME_LENGTH = 36;

/** A config with a choice of its targets. Each has a comment and a label of its own. */
export interface Scope {
  readonly id: string;
  /** Only letters, digits, `_` and `-`. */
  readonly name: string;
}

export function scopeOf({ workspace, only }: Inputs, configPath: string): Scope {
  const path = relativePath(realPath(workspace), configPath);
  const targets = only.toSorted();
  const suffix = suffixFor(path);
  const id = createHash('sha256')
    .update(JSON.stringify([path, targets]))
    .digest('hex')
    .slice(0, 12);
  const name = [...`${['modelwright', ...targets].join('-')}${suffix}`.replace(/[^\p{L}\p{N}_-]+/gu, '-')];
  const fits = name.length <= MAX_NAME_LENGTH;
  return { id, name: fits ? name.join('') : `${name.slice(0, MAX_NAME_LENGTH - 7).join('')}-${id.slice(0, 6)}` };
}
