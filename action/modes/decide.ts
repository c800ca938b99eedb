import { NOTHING } from '../outcome.ts';
import type { Observation } from './observe.ts';
import { markersOf } from './pull-request-body.ts';

export type Decision =
  | { readonly action: 'leave'; readonly note: string }
  | { readonly action: 'withdraw'; readonly deletesBranch: boolean }
  | { readonly action: 'replace' | 'merge' };

export function decide({
  known,
  open,
  isLeftOver,
  isShared,
  isSealed,
  regenerated,
  isBaseCurrent,
}: Observation): Decision {
  if (isBaseCurrent && !isShared)
    return { action: 'withdraw', deletesBranch: open !== undefined || isLeftOver || isSealed };
  if (!open) {
    if (isBaseCurrent) return { action: 'leave', note: NOTHING.note };
    const declined = known.find((pull) => !pull.isMerged && markersOf(pull).content === regenerated.digest);
    if (declined)
      return {
        action: 'leave',
        note: `Pull request ${declined.number} had this content and was closed, so none is opened.`,
      };
  }
  return { action: isShared ? 'merge' : 'replace' };
}
