import { isObject } from '../json.ts';
import { type AnyModel, Model } from '../model.ts';
import { dataOf } from './content.ts';
import type { Reader } from './contract.ts';
import type { Arguments } from './operation.ts';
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

function otherKind(): Error {
  return violation('', 'type', 'The patch must leave an object of the same kind', { types: ['object'] });
}

/** What a union takes before a patch, it must take after it, and as the class that the result has. */
function requireSameKind(union: Reader, model: AnyModel, patched: AnyModel): void {
  if (!union.isValid(Model.dataOf(model))) return;
  const isReadAsItself = (each: AnyModel): boolean => {
    const read = union.fromValue(Model.dataOf(each));
    return read instanceof Model && each instanceof read.constructor;
  };
  if (!isReadAsItself(patched) && isReadAsItself(model)) throw otherKind();
}

/** A validated copy of the model, with a JSON Merge Patch (RFC 7396) applied. */
export function applyPatch<Target extends AnyModel>({ content, contract }: Arguments, model: Target): Target {
  if (!content) return model;
  return within('/body', () => {
    const patched = (model.constructor as unknown as Reader).fromValue(merged(Model.dataOf(model), dataOf(content)));
    if (!(patched instanceof model.constructor)) throw otherKind();
    for (const union of contract.patchedUnions ?? []) requireSameKind(union, model, patched as Target);
    return patched as Target;
  });
}
