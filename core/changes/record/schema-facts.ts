import { kindsOf } from '../../checks/analysis/inferred-constraints.ts';
import { bestSwitch, ofKind } from '../../checks/dispatch/composition-test.ts';
import { byDiscriminator, byOwnTags } from '../../checks/dispatch/tolerant-choice.ts';
import { subschema } from '../../checks/subschema.ts';
import { ANY, OBJECT, typeNames } from '../../ir/kinds.ts';
import { isApplicator } from '../../keywords/applicators.ts';
import { VALUE_KEYWORDS } from '../../keywords/index.ts';
import { contextOf } from '../../schema/graph/context.ts';
import { dispatchOf, isBase, strictOf } from '../../schema/graph/discriminator.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { choosesTolerantly } from '../../schema/graph/tolerant-choices.ts';
import type { Constraints, CoreConstraints, Keywords } from '../../schema/keywords/keywords.ts';
import { constraintNames } from '../../schema/keywords/keywords.ts';
import { flatMapped, isDefined } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import type { Reason } from './fields.ts';

type FactsOf = (node: SchemaNode) => Readonly<Record<string, Json | undefined>>;

/** References are recorded with the schemas that they lead to. */
const CORE_FACTS: Readonly<Record<Exclude<keyof CoreConstraints, 'references'>, FactsOf>> = {
  never: ({ keywords: { never } }) => ({ never }),
  nullable: ({ keywords: { nullable } }) => ({ nullable }),
  closed: ({ keywords: { closed } }) => ({ closed }),
  type: ({ keywords: { type = ANY } }) => ({ type: typeNames(type).join(' ') }),
  filters: ({ keywords }) => ({ filter: keywords.filters?.map(({ name, options }) => ({ ...options, filter: name })) }),
  custom: ({ keywords }) => ({ custom: keywords.custom?.map(({ keyword, php }) => [keyword, php]) }),
  discriminator: (node) => ({ discriminator: dispatchOf(node)?.property }),
};

function constraintFacts(node: SchemaNode, name: keyof Constraints): readonly (readonly [string, Json | undefined])[] {
  const facts = VALUE_KEYWORDS.get(name)?.facts(node.keywords[name], contextOf(node));
  return facts ?? Object.entries((CORE_FACTS as Partial<Record<string, FactsOf>>)[name]?.(node) ?? {});
}

/** Whether no value can satisfy two of the branches, in which case `oneOf` is as tame as `anyOf`. */
function areExclusive(nodes: readonly SchemaNode[]): boolean {
  const objects = ofKind(
    nodes.map((node) => subschema(node)),
    OBJECT,
  );
  const found = bestSwitch(objects);
  const groups = found ? [...found.cases.map(({ branches }) => branches), found.otherwise] : [objects];
  let seen = 0;
  for (const kinds of nodes.map((node) => kindsOf(node) & ~OBJECT)) {
    if (seen & kinds) return false;
    seen |= kinds;
  }
  return groups.every(({ length }) => length < 2);
}

/** What a keyword that asks nothing of a value records, or why it needs no line. */
const OTHER_FACTS: Readonly<Record<Exclude<keyof Keywords, keyof Constraints>, FactsOf | Reason>> = {
  default: ({ keywords }) => ({ default: keywords.default }),
  containsEvaluates: 'It matters only to `unevaluatedItems`, which records it as behaviour.',
  binary: 'Its property records that it takes files, and its class that a length counts bytes.',
  deprecated: 'Its property or class records it.',
  readOnly: 'Its property records it.',
  writeOnly: 'Its property records it.',
  omitted: 'Its model records what it drops.',
  isImplicitlyNullable: 'It shows in `nullable`, and in the type of its property.',
  knownValues: 'They are `unchecked` lines.',
  knownFormat: 'It is an `unchecked` line.',
  caseNames: 'They show in the cases of its enum.',
  title: 'It shows in the name of a class, and in comments.',
  description: 'It shows only in comments.',
  examples: 'They show only in comments.',
  spelling: 'It shows only in the words of a violation.',
  problems: 'They are diagnostics.',
};
const RECORDED_OTHERS = Object.values(OTHER_FACTS).filter((entry) => typeof entry !== 'string');

type Fact = readonly [name: string, value: Json | undefined];

/** The rules that `tolerant` drops. They still pick branches, and the other side of an API still checks them. */
function uncheckedFacts(node: SchemaNode): Fact[] {
  const strict = strictOf(node);
  return constraintNames(strict.keywords)
    .filter((name) => node.keywords[name] === undefined)
    .flatMap((name): readonly Fact[] => (isApplicator(name) ? [[name, true]] : constraintFacts(strict, name)))
    .map(([name, value]) => ['unchecked', value === undefined ? value : [name, value]]);
}

/** The tags by which a tolerant choice picks a branch. Any other passes. */
function knownTags(node: SchemaNode): Fact[] {
  const { oneOf, anyOf } = node.keywords;
  const dispatch = dispatchOf(node);
  const choices = dispatch
    ? [byDiscriminator(node, dispatch)]
    : [oneOf, anyOf].map((branches) => branches && byOwnTags(branches.map((branch) => subschema(branch))));
  return choices
    .filter(isDefined)
    .flatMap(({ key, cases }) => cases.flatMap(({ tags }) => tags.map((tag): Fact => ['knownTag', [key, tag]])));
}

/** What a schema says by itself, without the schemas that it holds. */
export function schemaFacts(node: SchemaNode): Fact[] {
  const { keywords, options } = node;
  const facts: Fact[] = flatMapped(constraintNames(keywords), (name) => constraintFacts(node, name));
  for (const factsOf of RECORDED_OTHERS) facts.push(...Object.entries(factsOf(node)));
  if ((dispatchOf(node) ?? keywords.oneOf ?? keywords.anyOf) && choosesTolerantly(node)) facts.push(['tolerant', true]);
  else if (keywords.oneOf && !areExclusive(keywords.oneOf)) facts.push(['overlaps', true]);
  const stated = facts.filter(([, value]) => value !== undefined);
  if (stated.length === 0) stated.push(['schema', true]);
  if (isBase(node)) stated.push(['inherited', true]);
  return options.tolerant ? [...stated, ...uncheckedFacts(node), ...knownTags(node)] : stated;
}
