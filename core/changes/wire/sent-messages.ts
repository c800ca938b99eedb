import type { Finding } from '../change.ts';
import { behaviourChanged, phrase } from '../change.ts';
import { dataChanges } from '../data-changes.ts';
import { REQUEST } from '../lock-format.ts';
import type { MessagePart } from './locked-operation.ts';
import type { MessagePair, MessageRules } from './message-pair.ts';
import { coveringBody, meaningChanges, messageName, partName, sameParameter } from './message-pair.ts';
import { hasSameStyle, kindsAsText } from './parameter-text.ts';

function schemaChanges({ now: message, surroundings }: MessagePair, old: MessagePart, now: MessagePart): Finding[] {
  return dataChanges(old.schema, now.schema, surroundings, partName(now, message)).map(
    ({ rule, text, isLooser, isReplaced }): Finding =>
      rule === 'too-complex'
        ? { impact: 'needs-review', rule, text }
        : isLooser || isReplaced
          ? { impact: 'needs-review', rule, text: phrase`${text}, which deployed clients may reject` }
          : { impact: 'safe', rule, text },
  );
}

function parameterChanges(pair: MessagePair): Finding[] {
  return pair.old.parameters.flatMap((old): Finding[] => {
    const now = sameParameter(old, pair.now);
    const name = partName(old, pair.old);
    const rule = old.location === 'header' ? 'header-removed' : 'parameter-removed';
    if (!now) return [{ impact: old.isRequired ? 'breaks-code' : 'needs-review', rule, text: phrase`${name} is gone` }];
    const findings = [...schemaChanges(pair, old, now), ...meaningChanges(old, now, name)];
    if (old.isRequired && !now.isRequired)
      findings.push({ impact: 'breaks-code', rule, text: phrase`${name} may be absent now` });
    if (!hasSameStyle(old, now, kindsAsText(now)))
      findings.push({
        impact: 'needs-review',
        rule: 'parameter-style',
        text: phrase`${name} is written in another style`,
      });
    return findings;
  });
}

function bodyChanges(pair: MessagePair): Finding[] {
  const { old, now } = pair;
  const name = messageName(now);
  const findings = old.bodies.flatMap((part): Finding[] => {
    const successor = coveringBody(part, now) ?? now.bodies.find((body) => coveringBody(body, old) === part);
    return successor
      ? [...schemaChanges(pair, part, successor), ...meaningChanges(part, successor, partName(part, now))]
      : [{ impact: 'breaks-code', rule: 'media-type-removed', text: phrase`${name} is no longer ${part.name}` }];
  });
  // A client picks the media type of a response among those that it knows, but not that of a webhook's request.
  const mayCome = (body: MessagePart): boolean =>
    now.role === REQUEST || old.bodies.some((part) => coveringBody(part, now) === body);
  for (const body of old.bodies.length > 0 ? now.bodies : [])
    if (!coveringBody(body, old) && mayCome(body))
      findings.push(behaviourChanged(phrase`${name} may be ${body.name} now`));
  if (old.needsBody && !now.needsBody && now.bodies.length > 0)
    findings.push(behaviourChanged(phrase`${name} may have no body now`));
  return findings;
}

/** For a message that the owner of the API writes: it must promise all that it did. */
export const SENT_MESSAGES: MessageRules = { ofParameters: parameterChanges, ofBodies: bodyChanges };
