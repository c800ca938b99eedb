import type { RuleId } from '../config/change-rules.ts';
import { groupBy, uniqueBy } from '../support/collections.ts';
import { stringify } from '../support/json.ts';
import { attempt } from '../values/budget.ts';
import { type LockedSchema, parseFact } from '../values/locked/locked-schema.ts';
import { verdictOf } from '../values/locked/rules.ts';
import { type Finding, listed, type Phrase, phrase } from './change.ts';
import type { Loss, PathStep } from './data/loss.ts';
import { Prover } from './data/prover.ts';
import type { Surroundings } from './data/sameness.ts';

const MAX_TRIES = 40;

export interface DataFinding extends Finding {
  readonly path: readonly PathStep[];
  /** The keys that it is about, if it lies at the top of the class. */
  readonly keys: readonly string[];
  readonly values: readonly string[];
  /** The class whose lines have the rule. */
  readonly owner: string;
  /** Tells the changes to the owner's lines apart, by whatever path a model reaches them. */
  readonly edit: string;
  /** Its subject is the class's value, and no part of that. */
  readonly isAboutWhole: boolean;
}

/** A place as its author would name it: `lines[].price`. */
function describePath({ path, tag }: Loss, whole: Phrase | undefined): Phrase {
  const words = path.map((step) =>
    typeof step === 'string' ? `.${step}` : typeof step === 'number' ? `[${step}]` : step.all === 'items' ? '[]' : '.*',
  );
  const part = phrase`${words.join('').replace(/^\./, '')}`;
  const place = words.length === 0 ? (whole ?? phrase`it`) : whole ? phrase`${part} in ${whole}` : part;
  return tag === undefined ? place : phrase`${place} (where ${tag})`;
}

/** The rule's id and the words, for a rule that is new or tighter, and for one that is gone or looser. */
function wordsFor(loss: Loss, isTighter: boolean, whole: Phrase | undefined): readonly [RuleId, Phrase] {
  const { keyword, asks, had, values = [], path } = loss;
  const at = describePath(loss, whole);
  const either = (tighter: readonly [RuleId, Phrase], looser: readonly [RuleId, Phrase]): readonly [RuleId, Phrase] =>
    isTighter ? tighter : looser;
  if (keyword === 'effort') return ['too-complex', phrase`${at} has changed, and is too intricate to compare`];
  if (keyword === 'declared')
    return either(
      ['property-added', phrase`${at} is a new property`],
      ['rule-loosened', phrase`${at} may hold anything now`],
    );
  if (keyword === 'never') {
    const last = path.at(-1);
    const holder = describePath({ ...loss, path: path.slice(0, -1) }, whole);
    if (typeof last !== 'object')
      return either(
        ['value-removed', phrase`${at} is no longer allowed`],
        [typeof last === 'string' ? 'property-added' : 'value-added', phrase`${at} is allowed now`],
      );
    const rest = [last.all === 'items' ? 'further items' : 'undeclared properties'];
    return either(
      ['closed', phrase`${holder} no longer takes ${rest}`],
      ['rule-loosened', phrase`${holder} takes ${rest} now`],
    );
  }
  if (keyword === 'type' && asks)
    return either(
      ['type-narrowed', phrase`${at} must be ${asks} now`],
      ['type-widened', phrase`${at} need no longer be ${asks}`],
    );
  if (values.length > 0) {
    const list = listed(values);
    if (keyword === 'required' || keyword === 'dependentRequired') {
      const what = keyword === 'required' ? list : phrase`the second key with the first in ${list}`;
      return either(
        ['required-added', phrase`${at} now requires ${what}`],
        ['required-removed', phrase`${at} no longer requires ${what}`],
      );
    }
    const ids =
      keyword === 'type'
        ? (['type-narrowed', 'type-widened'] as const)
        : keyword === 'branch'
          ? (['branch-removed', 'branch-added'] as const)
          : (['value-removed', 'value-added'] as const);
    return either([ids[0], phrase`${at} no longer allows ${list}`], [ids[1], phrase`${at} now also allows ${list}`]);
  }
  if (keyword === 'oneOf')
    return either(
      ['branches-overlap', phrase`${at} may match several branches of its ${keyword} now`],
      ['rule-loosened', phrase`${at} matches several branches less often now`],
    );
  if (asks === undefined)
    return either(
      ['rule-tightened', phrase`${at} has a stricter ${keyword}`],
      ['rule-loosened', phrase`${at} has a looser ${keyword}`],
    );
  const rule = (value: string): string => `${keyword}: ${value}`;
  if (had === undefined)
    return either(
      ['rule-tightened', phrase`${at} has the new rule ${rule(asks)}`],
      ['rule-loosened', phrase`${at} no longer has ${rule(asks)}`],
    );
  return either(
    ['rule-tightened', phrase`${at} has ${rule(asks)}, was ${had}`],
    ['rule-loosened', phrase`${at} has ${rule(had)}, was ${asks}`],
  );
}

function editOf({ schema, keyword, path, tag, asks, had, values = [] }: Loss): string {
  // One schema can declare or forbid many keys.
  const detail = keyword === 'declared' || keyword === 'never' ? path.at(-1) : [asks, had, values];
  return JSON.stringify([schema.place, keyword, tag, detail]);
}

/** To forbid all further items or members is a rule of what holds them. */
function isAboutWhole({ keyword, path }: Loss): boolean {
  return path.length === (keyword === 'never' && typeof path.at(-1) === 'object' ? 1 : 0);
}

function witnessOf(loss: Loss, prover: Prover, accepting: LockedSchema, rejecting: LockedSchema): string | undefined {
  prover.examples.restart();
  let tries = 0;
  for (const value of loss.examples()) {
    if (verdictOf(accepting, value) === true && verdictOf(rejecting, value) === false) return stringify(value);
    if (++tries >= MAX_TRIES) break;
  }
  return undefined;
}

/** A schema that holds itself meets its own change again further down. */
function withoutRepeats(losses: readonly Loss[]): Loss[] {
  const bySchema = groupBy(losses, ({ schema }) => schema);
  const isRepeatOf = ({ path, keyword }: Loss, other: Loss): boolean =>
    other.keyword === keyword &&
    other.path.length < path.length &&
    JSON.stringify(path.slice(path.length - other.path.length)) === JSON.stringify(other.path);
  return losses.filter((loss) => !bySchema.get(loss.schema)?.some((other) => isRepeatOf(loss, other)));
}

function provedChanges(
  before: LockedSchema,
  after: LockedSchema,
  surroundings: Surroundings,
  whole: Phrase | undefined,
): DataFinding[] {
  const forward = new Prover(surroundings);
  const backward = new Prover(surroundings);
  const finding = (loss: Loss, isTighter: boolean): DataFinding => {
    const [rule, text] = wordsFor(loss, isTighter, whole);
    const { path, schema, keyword, values = [] } = loss;
    const keys =
      typeof path[0] === 'string'
        ? [path[0]]
        : keyword === 'required' && path.length === 0
          ? values.map((key) => String(parseFact(key)))
          : [];
    const witness =
      isTighter && rule !== 'property-added' ? attempt(() => witnessOf(loss, forward, before, after)) : undefined;
    const impact =
      (!isTighter && rule !== 'too-complex') || rule === 'property-added'
        ? 'safe'
        : witness === undefined
          ? 'needs-review'
          : 'rejects-data';
    return {
      impact,
      rule,
      text,
      witness,
      path,
      keys,
      values,
      owner: schema.owner,
      edit: editOf(loss),
      isAboutWhole: isAboutWhole(loss),
      isLooser: !isTighter,
      concern: impact === 'safe' || rule === 'too-complex' ? undefined : 'data',
    };
  };
  const losses = withoutRepeats(forward.losses([before], after, false));
  const placeOf = ({ path, keyword }: Loss): string =>
    JSON.stringify([path, keyword === 'enum' || keyword === 'required' || keyword === 'branch' || keyword]);
  const told = new Set(
    losses.filter(({ values = [], keyword }) => values.length === 0 || keyword === 'type').map(placeOf),
  );
  const gains = withoutRepeats(backward.losses([after], before, false));
  const gainPlaces = new Set(gains.map(placeOf));
  const findings = [
    ...losses.map((loss) => ({
      ...finding(loss, true),
      isReplaced: told.has(placeOf(loss)) && gainPlaces.has(placeOf(loss)),
    })),
    ...gains.filter((gain) => !told.has(placeOf(gain))).map((gain) => finding(gain, false)),
  ];
  // Where a value has a wrong type, what else is said of it follows from that.
  const retyped = findings
    .filter(({ rule, witness }) => rule === 'type-narrowed' && witness)
    .map(({ path }) => JSON.stringify(path));
  const follows = ({ rule, path, impact }: DataFinding): boolean =>
    impact !== 'rejects-data' && rule !== 'type-narrowed' && retyped.includes(JSON.stringify(path));
  return uniqueBy(
    findings.filter((each) => !follows(each)),
    ({ text }) => text.join(''),
  );
}

/** How the values that a schema accepts have changed. `whole` names what it is the schema of, unless that is a class. */
export function dataChanges(
  before: LockedSchema,
  after: LockedSchema,
  surroundings: Surroundings,
  whole?: Phrase,
): DataFinding[] {
  const text = phrase`${whole ?? phrase`it`} has changed, and is too intricate to compare`;
  return (
    attempt(() => provedChanges(before, after, surroundings, whole)) ?? [
      {
        impact: 'needs-review',
        rule: 'too-complex',
        text,
        path: [],
        keys: [],
        values: [],
        owner: '',
        edit: '',
        isAboutWhole: true,
      },
    ]
  );
}
