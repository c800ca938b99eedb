import type { RuleId } from '../../config/change-rules.ts';
import { sole } from '../../support/collections.ts';
import { type LockedSchema, parseFact } from '../../values/locked/locked-schema.ts';
import { conjunctsIn } from '../../values/locked/structure.ts';
import type { Phrase } from '../change.ts';
import { type Finding, phrase } from '../change.ts';
import { CLASS_PLACE, decodeStep, unpackAccessors } from '../lock-format.ts';
import type { LockGraph } from '../lock-graph.ts';
import { getterType, membersOfType, typeChanges } from './types.ts';

/** A class in one of the two lock files. */
export interface LockedClass {
  readonly graph: LockGraph;
  readonly name: string;
}

export interface LockedProperty {
  readonly key: string;
  readonly place: string;
  /** What the getter gives. */
  readonly type: readonly string[];
  /** Null is one of its values, and not only what the getter gives for none. */
  readonly takesNull: boolean;
  /** The getter first. */
  readonly accessors: readonly string[];
}

export interface PropertyFinding extends Finding {
  /** The key, if it is about a property that is new and required. */
  readonly newParameter?: string;
}

export interface PropertyChanges {
  readonly findings: readonly PropertyFinding[];
  readonly added: readonly LockedProperty[];
  /** The keys that are gone, and both keys of each rename. */
  readonly removed: readonly string[];
  readonly renamed: readonly (readonly string[])[];
}

function breaking(rule: RuleId, text: Phrase, members?: readonly string[]): Finding {
  return { impact: 'breaks-code', rule, text, members };
}

export function isInterface({ graph, name }: LockedClass): boolean {
  return graph.textAt(name, CLASS_PLACE, 'interface') !== undefined;
}

function isOperation({ graph, name }: LockedClass): boolean {
  return graph.textAt(name, CLASS_PLACE, 'route') !== undefined;
}

export function defaultChanged(key: string, was: string | undefined, is: string | undefined): Finding {
  const text = phrase`${key} has ${is ? phrase`the default ${is}` : phrase`no default`}, and had ${was ? phrase`${was}` : phrase`none`}`;
  return { impact: 'needs-review', rule: 'default-changed', text, subject: key };
}

function listAt({ graph, name }: LockedClass, fact: string): string[] {
  return (graph.factsOf(name).get('#')?.get(fact) ?? []).flatMap(parseFact).map(String);
}

export function propertiesOf({ graph, name }: LockedClass, other: LockGraph): Map<string, LockedProperty> {
  const places = [...graph.factsOf(name).keys()].filter((place) => place.startsWith('@'));
  return new Map(
    places.map((place) => {
      const [type = '', ...accessors] = (graph.textAt(name, place, 'api') ?? '').split(' ');
      const key = decodeStep(place.slice(1));
      return [
        key,
        {
          key,
          place,
          type: getterType(type, graph, other),
          takesNull: membersOfType(type.replace(/\?$/, '')).includes('null'),
          accessors: accessors.flatMap(unpackAccessors),
        },
      ];
    }),
  );
}

export function declarationsIn({ graph, name }: LockedClass, key: string): LockedSchema[] {
  return conjunctsIn(graph.schemaOf(name))
    .flatMap((part) => part.child('properties', key) ?? [])
    .flatMap(conjunctsIn);
}

function deprecations(place: string, subject: Phrase, before: LockedClass, after: LockedClass): Finding[] {
  const [was, is] = [before, after].map(({ graph, name }) => graph.textAt(name, place, 'deprecated'));
  return is && !was && before.graph.hasCallerFacts
    ? [{ impact: 'safe', rule: 'deprecated', text: phrase`${subject} is deprecated` }]
    : [];
}

/** Older lock files have only the defaults that schemas state. In later ones, `behaviour.ts` compares those that getters give. */
function statedDefaultChanges(key: string, before: LockedClass, after: LockedClass): Finding[] {
  const stated = (each: LockedClass): string | undefined =>
    declarationsIn(each, key).flatMap(({ facts }) => facts.get('default') ?? [])[0];
  return stated(before) === stated(after) ? [] : [defaultChanged(key, stated(before), stated(after))];
}

function nullChanges(old: LockedProperty, now: LockedProperty): Finding[] {
  if (old.takesNull === now.takesNull || [old, now].some(({ type }) => type.includes('mixed'))) return [];
  if (old.takesNull)
    return [
      {
        ...breaking('parameter-type', phrase`${now.key} no longer takes null as an argument`, now.accessors.slice(1)),
        concern: 'making',
      },
    ];
  const text = phrase`${'create()'} writes null for ${now.key} now, where it left the key out`;
  // Otherwise, the getter's type has told it.
  return old.type.includes('null') || old.accessors.some((accessor) => /^without.*\)$/.test(accessor))
    ? [{ impact: 'needs-review', rule: 'behaviour-changed', text, concern: 'making' }]
    : [];
}

function keptPropertyChanges(
  old: LockedProperty,
  now: LockedProperty,
  before: LockedClass,
  after: LockedClass,
): Finding[] {
  const { hasBehaviour } = before.graph;
  const gone = old.accessors
    .filter((name) => !now.accessors.includes(name))
    .map((name) => name.replace(/(.*)=$/, 'set $1'));
  const retyped = typeChanges(now.accessors[0] ?? now.key, old.type, now.type, after.graph.language);
  return [
    ...retyped.map((finding) => ({ ...finding, members: now.accessors })),
    ...(gone.length > 0
      ? [breaking('method-removed', phrase`${gone.join(', ')} ${gone.length > 1 ? ['are'] : ['is']} gone`, gone)]
      : []),
    ...(hasBehaviour ? [] : statedDefaultChanges(now.key, before, after)),
    ...(hasBehaviour && !isInterface(after) ? nullChanges(old, now) : []),
    ...deprecations(now.place, phrase`${now.key}`, before, after),
  ].map((finding) => ({ ...finding, subject: now.key }));
}

function createChanges(before: LockedClass, after: LockedClass): Finding[] {
  const old = listAt(before, 'create');
  const now = listAt(after, 'create');
  const isShifted = old.some((key, index) => now.includes(key) && now[index] !== key);
  const [rule, subject] = isOperation(after)
    ? (['argument-order', phrase`the operation`] as const)
    : (['create-order', phrase`${'create()'}`] as const);
  const text = phrase`the parameters of ${subject} have moved, which matters to calls that do not name them`;
  return isShifted ? [{ impact: 'needs-review', rule, text, concern: 'making' }] : [];
}

function removal({ key, accessors }: LockedProperty, successor: LockedProperty | undefined): Finding {
  const [getter = key] = accessors;
  if (!successor) return breaking('method-removed', phrase`${getter} is gone`, accessors);
  const [newGetter = ''] = successor.accessors;
  const effect = newGetter === getter ? phrase`reads the new key` : phrase`is ${newGetter} now`;
  return breaking('property-renamed', phrase`${key} seems renamed to ${successor.key}: ${getter} ${effect}`, accessors);
}

export function propertyChanges(before: LockedClass, after: LockedClass): PropertyChanges {
  const old = propertiesOf(before, after.graph);
  const now = propertiesOf(after, before.graph);
  const gone = [...old.values()].filter(({ key }) => !now.has(key));
  // Older lock files lack the getters of an interface.
  const isTold = before.graph.hasBehaviour || !isInterface(after);
  const fresh = [...now.values()].filter(({ key }) => isTold && !old.has(key));
  const alike = (property: LockedProperty, others: readonly LockedProperty[]): LockedProperty | undefined =>
    sole(others.filter(({ type }) => type.toSorted().join() === property.type.toSorted().join()));
  const successorOf = (property: LockedProperty): LockedProperty | undefined => {
    const found = alike(property, fresh);
    return (
      fresh.find(({ accessors }) => accessors[0] === property.accessors[0]) ??
      (found && alike(found, gone) === property ? found : undefined)
    );
  };
  const renames = new Map(gone.map((property) => [property, successorOf(property)]));
  const added = fresh.filter((property) => ![...renames.values()].includes(property));
  const required = conjunctsIn(after.graph.schemaOf(after.name)).flatMap((part) => part.values('required'));
  const findings = [
    ...[...renames].map(([property, successor]) => ({ ...removal(property, successor), subject: property.key })),
    ...added
      .filter(({ key }) => required.includes(key))
      .map(({ key }) => ({
        ...breaking('create-parameter', phrase`${key} is new and required, so code that makes the model must pass it`),
        newParameter: key,
        concern: 'making' as const,
      })),
    ...[...old.values()].flatMap((property) =>
      [now.get(property.key) ?? []].flat().flatMap((kept) => keptPropertyChanges(property, kept, before, after)),
    ),
  ];
  return {
    // An entry about a parameter that comes or goes stands for the others' moving too.
    findings: findings.some(({ rule }) => /^(method-removed|create-parameter|property-renamed)$/.test(rule))
      ? findings
      : [...findings, ...createChanges(before, after)],
    added: added.filter(({ key }) => !required.includes(key)),
    removed: gone.map(({ key }) => key),
    renamed: [...renames].flatMap(([{ key }, successor]) => (successor ? [[key, successor.key]] : [])),
  };
}

function caseChanges(before: LockedClass, after: LockedClass): Finding[] {
  const [old, now] = [before, after].map(
    ({ graph, name }) =>
      new Map(
        [...graph.factsOf(name)].flatMap(([place, facts]) =>
          facts.has('case') ? [[decodeStep(place.slice(1)), facts.get('case')?.[0] ?? ''] as const] : [],
        ),
      ),
  ) as [Map<string, string>, Map<string, string>];
  const added = old.size === 0 ? [] : [...now.keys()].filter((name) => !old.has(name));
  const altered = [...old].filter(([name, value]) => now.get(name) !== value);
  const text = phrase`the enum has ${[added.length > 1 ? 'new cases' : 'a new case']}, ${added.join(', ')}, which a ${'match'} without a default does not handle`;
  return [
    ...altered.map(([name, value]) =>
      breaking(
        'case-removed',
        now.has(name) ? phrase`${name} stands for ${now.get(name) ?? ''}, was ${value}` : phrase`${name} is gone`,
        [name],
      ),
    ),
    ...(added.length > 0 ? [{ impact: 'needs-review', rule: 'case-added', text, concern: 'reading' } as const] : []),
  ];
}

/** How a class has changed for the code that calls it, apart from its properties. */
export function classChanges(before: LockedClass, after: LockedClass): Finding[] {
  const retyped = (subject: string, fact: string): Finding[] => {
    const [[old], [now]] = [listAt(before, fact), listAt(after, fact)];
    return old !== undefined && now !== undefined
      ? typeChanges(
          subject,
          getterType(old, before.graph, after.graph),
          getterType(now, after.graph, before.graph),
          after.graph.language,
        )
      : [];
  };
  const methods = listAt(after, 'method');
  return [
    ...retyped('fromJson()', 'reads'),
    ...retyped('an undeclared member', 'others'),
    ...listAt(before, 'method')
      .filter((name) => !methods.includes(name))
      .map((name) => breaking('method-removed', phrase`${name} is gone`, [name])),
    ...caseChanges(before, after),
    ...deprecations('#', phrase`the class`, before, after),
  ];
}
