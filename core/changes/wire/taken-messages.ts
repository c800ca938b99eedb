import type { RuleId } from '../../config/change-rules.ts';
import { OBJECT, STRING } from '../../ir/kinds.ts';
import type { Json } from '../../support/json.ts';
import { isScalar } from '../../support/json.ts';
import { attempt } from '../../values/budget.ts';
import { madeUp, parseFact } from '../../values/locked/locked-schema.ts';
import { verdictOf } from '../../values/locked/rules.ts';
import type { Finding, Phrase } from '../change.ts';
import { behaviourChanged, phrase } from '../change.ts';
import { Prover } from '../data/prover.ts';
import { dataChanges } from '../data-changes.ts';
import { REQUEST } from '../lock-format.ts';
import type { MessagePart } from './locked-operation.ts';
import type { MessagePair, MessageRules } from './message-pair.ts';
import { coveringBody, meaningChanges, messageName, partName, sameParameter } from './message-pair.ts';
import type { Deviation } from './message-text.ts';
import { messageText } from './message-text.ts';
import {
  hasSameStyle,
  kindsAsText,
  mayBeReadOtherwise,
  sampleValues,
  takesEveryText,
  takesTextOf,
} from './parameter-text.ts';

/** With a message that shows it, it rejects data. */
export function rejection(
  { before, old }: MessagePair,
  rule: RuleId,
  text: Phrase,
  deviation: Deviation | undefined,
): Finding {
  const witness = deviation && attempt(() => messageText(before, old, deviation));
  return { impact: witness === undefined ? 'needs-review' : 'rejects-data', rule, text, witness };
}

function keptParameterChanges(pair: MessagePair, old: MessagePart, now: MessagePart): Finding[] {
  const name = partName(now, pair.now);
  const found = dataChanges(old.schema, now.schema, pair.surroundings, name);
  const stricter = found.filter(({ impact }) => impact !== 'safe');
  const isRestyled = !hasSameStyle(old, now, kindsAsText(old) & kindsAsText(now) || STRING);
  const isTaken =
    (stricter.length === 0 && !isRestyled) || attempt(() => takesEveryText(old, now, new Prover(pair.surroundings)));
  const deviationFor = (witness: string | undefined): Deviation | undefined => {
    const isRejected = (value: Json): boolean => takesTextOf(value, old, now) === false;
    const own = witness === undefined ? [] : [parseFact(witness)];
    const value = attempt(() => own.find(isRejected) ?? sampleValues(old, now.schema).find(isRejected));
    return value === undefined ? undefined : { part: old, value };
  };
  return [
    ...(isTaken ? [] : stricter.map(({ rule, text, witness }) => rejection(pair, rule, text, deviationFor(witness)))),
    ...(isRestyled
      ? [
          rejection(
            pair,
            'parameter-style',
            phrase`${name} is written in another style`,
            isTaken ? undefined : deviationFor(undefined),
          ),
        ]
      : []),
    ...(old.style.allowsEmpty && !now.style.allowsEmpty
      ? [rejection(pair, 'parameter-style', phrase`${name} may no longer be sent without a value`, undefined)]
      : []),
    ...found.filter(({ impact }) => impact === 'safe'),
    ...(isTaken && mayBeReadOtherwise(old, now)
      ? [behaviourChanged(phrase`a text of ${name} may be read as another type`)]
      : []),
    ...meaningChanges(old, now, name),
  ];
}

function isExplodedObject(part: MessagePart): boolean {
  return part.style.spread === true && (kindsAsText(part) & OBJECT) !== 0;
}

/** Whether the parameter must be there, or may. `was` is the one that it takes the place of. */
function presenceChanges(pair: MessagePair, was: MessagePart | undefined, part: MessagePart): Finding[] {
  const name = partName(part, pair.now);
  if (part.isRequired && !was?.isRequired) {
    // The members of an exploded object have names of their own, so an old request may have it.
    const mayBeThere =
      part.location === 'query' &&
      pair.old.parameters.some((each) => each.isRequired && (isExplodedObject(each) || isExplodedObject(part)));
    return [rejection(pair, 'required-added', phrase`${name} is required now`, mayBeThere ? undefined : {})];
  }
  if (!was && isExplodedObject(part))
    return [behaviourChanged(phrase`${name} is new, and takes the other keys of the query as its members`)];
  if (!was) return [{ impact: 'safe', rule: 'property-added', text: phrase`${name} is new` }];
  return was.isRequired && !part.isRequired
    ? [{ impact: 'safe', rule: 'required-removed', text: phrase`${name} is no longer required` }]
    : [];
}

/** A placeholder is known by its position, and takes any text until a parameter says otherwise. */
function placeholderChanges(pair: MessagePair, part: MessagePart): Finding[] {
  const was = sameParameter(part, pair.old);
  const findings = keptParameterChanges(pair, was ?? { ...part, schema: madeUp({ type: 'string' }), style: {} }, part);
  const hasMoved = pair.old.parameters.some(
    (each) => each.location === 'path' && each.name === part.name && each !== was,
  );
  if (hasMoved)
    findings.push(behaviourChanged(phrase`${partName(part, pair.now)} stands at another place in the path`));
  return findings;
}

function parameterChanges(pair: MessagePair): Finding[] {
  const { old, now, after } = pair;
  const gone = old.parameters
    .filter((part) => !sameParameter(part, now))
    .map(
      (part): Finding => ({
        impact: 'needs-review',
        rule: 'parameter-removed',
        text: phrase`${partName(part, old)} is gone`,
      }),
    );
  const others = now.parameters.flatMap((part) => {
    const was = sameParameter(part, old);
    const findings =
      part.location === 'path'
        ? placeholderChanges(pair, part)
        : [...(was ? keptParameterChanges(pair, was, part) : []), ...presenceChanges(pair, was, part)];
    const model = now.role === REQUEST ? after.modelFor(part.location) : undefined;
    if (model === undefined || !pair.surroundings.isReportedApart(model)) return findings;
    // The class of the parameters has entries of its own for the rest.
    return findings.filter(({ impact, rule }) => impact !== 'safe' && rule !== 'default-changed');
  });
  return [...gone, ...others];
}

function bodyChanges(pair: MessagePair): Finding[] {
  const { old, now } = pair;
  const hadForm = old.parameters.some(({ location }) => location === 'formData');
  const required =
    now.needsBody && now.bodies.length > 0 && !(old.needsBody && old.bodies.length > 0)
      ? [rejection(pair, 'required-added', phrase`${messageName(now)} must have a body now`, hadForm ? undefined : {})]
      : [];
  // A new media type takes over some of what an old range took.
  const narrower = now.bodies.flatMap((body) => {
    const range = coveringBody(body, old);
    return range && range.id !== body.id && range.name.includes('*') ? { ...range, id: body.id, name: body.name } : [];
  });
  const others = [...old.bodies, ...narrower].flatMap((part): Finding[] => {
    const successor = coveringBody(part, now);
    if (!successor) {
      const text = phrase`${messageName(now)} may no longer be ${part.name}`;
      return [rejection(pair, 'media-type-removed', text, { part })];
    }
    const name = partName(part, now);
    const found = dataChanges(part.schema, successor.schema, pair.surroundings, name).map((finding) => {
      const { impact, rule, text, witness } = finding;
      if (impact === 'safe') return finding;
      const value = witness === undefined ? undefined : parseFact(witness);
      // Outside JSON, a number is a text too.
      const isTakenAsText =
        !/json/i.test(part.name) &&
        value !== undefined &&
        isScalar(value) &&
        verdictOf(successor.schema, String(value)) !== false;
      return rejection(pair, rule, text, value === undefined || isTakenAsText ? undefined : { part, value });
    });
    return [...found, ...meaningChanges(part, successor, name)];
  });
  return [...required, ...others];
}

/** For a message that the owner of the API reads: each one that was valid must stay so. */
export const TAKEN_MESSAGES: MessageRules = { ofParameters: parameterChanges, ofBodies: bodyChanges };
