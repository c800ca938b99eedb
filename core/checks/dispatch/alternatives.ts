import { ARRAY, type Kinds, OBJECT } from '../../ir/kinds.ts';
import type { Predicate, Subschema } from '../../ir/plan.ts';
import { ALWAYS, all, hasTag, NEVER, not } from '../../ir/predicates.ts';
import { type Dispatch, dispatchOf } from '../../schema/graph/discriminator.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { choosesTolerantly } from '../../schema/graph/tolerant-choices.ts';
import { memoized } from '../../support/memo.ts';
import { kindsOf } from '../analysis/inferred-constraints.ts';
import { satisfies } from '../analysis/validity.ts';
import { subschema } from '../subschema.ts';
import { branchGuards } from './branch-guards.ts';
import { dispatchCases, pinsTag, undispatched } from './discriminator-cases.ts';
import { byDiscriminator, byOwnTags, strictFirst, tolerantAlternatives } from './tolerant-choice.ts';

export interface Alternative {
  /** Absent where nothing more is asked, as for an `if` without `else`. */
  readonly schema: Subschema | undefined;
  readonly when: Predicate;
}

/** A valid value takes at least one of the options. */
export interface Choice {
  readonly by: 'composition' | 'discriminator' | 'condition';
  readonly options: readonly Alternative[];
}

function discriminated(node: SchemaNode, dispatch: Dispatch): Alternative[] {
  const { property, fallback } = dispatch;
  if (choosesTolerantly(node)) return tolerantAlternatives(byDiscriminator(node, dispatch));
  const cases = dispatchCases(dispatch);
  const isUntagged = not(
    hasTag(
      property,
      cases.flatMap(({ tags }) => tags),
    ),
  );
  const tagged = cases.map(({ tags, schema }) => ({ schema, when: hasTag(property, tags) }));
  if (fallback) return [...tagged, { schema: subschema(fallback, true), when: isUntagged }];
  const subtypes = dispatch.keyword
    ? []
    : tagged.map(({ schema }) => schema).filter((subtype) => pinsTag(subtype, property));
  const rest = [...subtypes, ...undispatched(node, dispatch)];
  return [...tagged, ...rest.map((schema) => ({ schema, when: all([isUntagged, satisfies(schema, OBJECT)]) }))];
}

function composed(node: SchemaNode, branches: readonly Subschema[], kind: Kinds): Alternative[] {
  if (choosesTolerantly(node)) {
    const choice = kind === OBJECT ? byOwnTags(branches) : undefined;
    return choice ? tolerantAlternatives(choice) : strictFirst(branches, kind);
  }
  const guards = branchGuards(branches, kind, new Set(node.keywords.required));
  return branches.map((schema, index) => ({ schema, when: guards[index] ?? ALWAYS }));
}

function findChoices(node: SchemaNode, kind: Kinds): Choice[] {
  const { keywords } = node;
  const dispatch = kind === OBJECT ? dispatchOf(node) : undefined;
  const choices: Choice[] = dispatch ? [{ by: 'discriminator', options: discriminated(node, dispatch) }] : [];
  for (const keyword of ['oneOf', 'anyOf'] as const) {
    if (!keywords[keyword] || dispatch?.keyword === keyword) continue;
    const branches = keywords[keyword].map((branch) => subschema(branch));
    choices.push({ by: 'composition', options: composed(node, branches, kind) });
  }
  const fork = (condition: Predicate, then: SchemaNode | undefined, otherwise?: SchemaNode): Choice => ({
    by: 'condition',
    options: [
      { schema: then && subschema(then), when: condition },
      { schema: otherwise && subschema(otherwise), when: not(condition) },
    ],
  });
  if (keywords.if && (keywords.then || keywords.else)) {
    const schema = subschema(keywords.if);
    const predicate = satisfies(schema, kind);
    // A condition that stays in one piece is asked once for all that depends on it.
    choices.push(
      fork(
        predicate.is === 'all' || predicate.is === 'any' ? { is: 'valid', schema } : predicate,
        keywords.then,
        keywords.else,
      ),
    );
  }
  for (const [key, schema] of kind === OBJECT ? (keywords.dependentSchemas ?? []) : []) {
    choices.push(fork({ is: 'has', key }, schema));
  }
  const isPossible = ({ schema, when }: Alternative): boolean =>
    when !== NEVER && (!schema || (kindsOf(schema.node) & kind) !== 0);
  return choices.map(({ by, options }) => ({ by, options: options.filter(isPossible) }));
}

const objectChoices = memoized((node: SchemaNode) => findChoices(node, OBJECT));
const arrayChoices = memoized((node: SchemaNode) => findChoices(node, ARRAY));

/** The ways in which a valid object, or array, can differ in the schemas that it satisfies. */
export function choicesOf(node: SchemaNode, kind: Kinds): readonly Choice[] {
  const { oneOf, anyOf, if: condition, dependentSchemas } = node.keywords;
  if (!(oneOf ?? anyOf ?? condition ?? dependentSchemas ?? dispatchOf(node))) return [];
  return kind === OBJECT ? objectChoices(node) : arrayChoices(node);
}
