import { conjunctsIn } from '../../values/locked/structure.ts';
import type { Finding, Phrase } from '../change.ts';
import { behaviourChanged, phrase } from '../change.ts';
import type { Surroundings } from '../data/sameness.ts';
import { REQUEST } from '../lock-format.ts';
import type { LockedOperation, Message, MessagePart } from './locked-operation.ts';

/** One message of an operation, before and after. */
export interface MessagePair {
  readonly before: LockedOperation;
  readonly after: LockedOperation;
  readonly old: Message;
  readonly now: Message;
  readonly surroundings: Surroundings;
}

/** How the messages of one direction are compared. */
export interface MessageRules {
  ofParameters(pair: MessagePair): Finding[];
  ofBodies(pair: MessagePair): Finding[];
}

export function messageName({ role }: Message): Phrase {
  return role === REQUEST ? phrase`the request` : phrase`the response ${role}`;
}

export function partName({ location, name }: MessagePart, message: Message): Phrase {
  if (location === 'body' || location === 'item')
    return phrase`${location === 'body' ? ['the body'] : ['each item']} of ${messageName(message)}`;
  const part = location === 'header' ? phrase`the header ${name}` : phrase`the ${[location]} parameter ${name}`;
  return message.role === REQUEST ? part : phrase`${part} of ${messageName(message)}`;
}

export function sameParameter({ id }: MessagePart, message: Message): MessagePart | undefined {
  return message.parameters.find((other) => other.id === id);
}

/** The body of the message that stands for a media type: its own, or else that of the narrowest range. */
export function coveringBody({ id }: MessagePart, { bodies }: Message): MessagePart | undefined {
  const withoutCharset = (text: string): string => text.replace(/\s*;\s*charset=[^;]*/, '').replace(/;\s+/g, ';');
  const ranges = [withoutCharset(id), id.replace(/\s*;.*/s, ''), id.replace(/\/.*/s, '/*'), id.replace(/ .*/s, ' */*')];
  return (
    bodies.find((body) => body.id === id) ??
    ranges.flatMap((range) => bodies.filter((body) => withoutCharset(body.id) === range))[0]
  );
}

/** What differs in a part though no message becomes valid or invalid by it. */
export function meaningChanges(old: MessagePart, now: MessagePart, name: Phrase): Finding[] {
  const defaultOf = ({ schema, location }: MessagePart): string | undefined =>
    location === 'body' ? undefined : conjunctsIn(schema).flatMap(({ facts }) => facts.get('default') ?? [])[0];
  const findings: Finding[] = [];
  if (defaultOf(old) !== defaultOf(now)) {
    const text = phrase`the default of ${name} is ${defaultOf(now) ?? phrase`none`}, was ${defaultOf(old) ?? phrase`none`}`;
    findings.push({ impact: 'needs-review', rule: 'default-changed', text });
  }
  if (old.encoding !== now.encoding) findings.push(behaviourChanged(phrase`${name} has another ${'encoding'}`));
  return findings;
}
