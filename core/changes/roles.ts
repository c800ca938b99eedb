import type { Impact } from '../config/change-rules.ts';
import type { Role } from '../config/types.ts';
import type { Finding, Phrase } from './change.ts';
import { phrase } from './change.ts';

/** Which way the values of a class travel. */
export interface Travel {
  readonly isSent: boolean;
  readonly isTaken: boolean;
}

function withImpact<F extends Finding>(finding: F, impact: Impact, reason: Phrase): F {
  return { ...finding, impact, witness: undefined, isLooser: false, text: phrase`${finding.text}, ${reason}` };
}

/** A finding about a class, as it bears on one side of the API. A webhook's request counts as a response. */
export function forRole<F extends Finding>(finding: F, role: Role, { isSent, isTaken }: Travel): F {
  if (isSent === isTaken) return finding;
  const { concern } = finding;
  if (concern === 'data' && isSent) {
    if (finding.isReplaced)
      return withImpact(finding, 'needs-review', phrase`which deployed clients may reject in a response`);
    return role === 'client'
      ? withImpact(finding, 'safe', phrase`which only responses must keep to`)
      : withImpact(finding, 'needs-review', phrase`which your responses must keep to`);
  }
  if (role === 'client' && concern === 'making' && isSent)
    return withImpact(finding, 'safe', phrase`but a client only reads this class`);
  if (role === 'client' && concern === 'reading' && isTaken)
    return withImpact(finding, 'safe', phrase`but a client only writes this class`);
  return finding;
}
