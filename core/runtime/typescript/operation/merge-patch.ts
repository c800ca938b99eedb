import { isObject } from '../json.ts';
import { type AnyModel, Model } from '../model.ts';
import { type Content, dataOf } from './content.ts';
import type { Reader } from './contract.ts';
import { violation, within } from './violations.ts';

function merged(target: unknown, patch: unknown): unknown {
  if (!isObject(patch)) return patch;
  const members = new Map(isObject(target) ? Object.entries(target) : []);
  for (const [key, change] of Object.entries(patch)) {
    if (change === null) members.delete(key);
    else members.set(key, merged(members.get(key), change));
  }
  return Object.fromEntries(members);
}

/** A validated copy of the model, with a JSON Merge Patch (RFC 7396) applied. */
export function applyPatch<Target extends AnyModel>(content: Content | undefined, model: Target): Target {
  if (!content) return model;
  return within('/body', () => {
    const patched = (model.constructor as unknown as Reader).fromValue(merged(Model.dataOf(model), dataOf(content)));
    if (patched instanceof model.constructor) return patched as Target;
    throw violation('', 'type', 'The patch must leave an object of the same kind');
  });
}
