import type { ApplicatorName } from '../../keywords/applicators.ts';
import { applicatorsWhere, forEachSubschema, holdsSchemas } from '../../keywords/applicators.ts';
import { isDefined, reachable, sole } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import type { Keywords } from '../keywords/keywords.ts';
import { constraintNames } from '../keywords/keywords.ts';
import { dispatchOf, dispatchTargets } from './discriminator.ts';
import { targetsOf } from './inheritance.ts';
import type { SchemaNode } from './node.ts';

/** The schemas that a valid value satisfies as well, always. */
export function partsOf(node: SchemaNode): readonly SchemaNode[] {
  const { allOf, references } = node.keywords;
  return references ? [...targetsOf(node), ...(allOf ?? [])] : (allOf ?? []);
}

/** Whether it has neither parts nor branches, as most schemas do. */
export function isUncomposed({ keywords }: SchemaNode): boolean {
  return !(keywords.references ?? keywords.allOf ?? keywords.anyOf ?? keywords.oneOf ?? keywords.if);
}

/** The schema and all that a valid value satisfies with it, inherited ones first. */
export function conjunctsOf(node: SchemaNode): readonly SchemaNode[] {
  return node.keywords.allOf || node.keywords.references ? allConjuncts(node) : [node];
}

const allConjuncts = memoized((node: SchemaNode): readonly SchemaNode[] =>
  reachable([node], (part) => partsOf(part).toReversed()).reverse(),
);

/** Lists of schemas: a valid value satisfies at least one of each list. A gap stands for "anything". */
export function branchListsOf(node: SchemaNode): (readonly (SchemaNode | undefined)[])[] {
  const { keywords } = node;
  if (!(keywords.oneOf ?? keywords.anyOf ?? keywords.if)) return [];
  const dispatch = dispatchOf(node);
  const lists = (['oneOf', 'anyOf'] as const).map((keyword) =>
    keywords[keyword] && dispatch?.keyword === keyword
      ? [...keywords[keyword], ...dispatchTargets(node)]
      : keywords[keyword],
  );
  return [...lists, keywords.if && [keywords.then, keywords.else]].filter(isDefined);
}

function childrenUnder(names: readonly ApplicatorName[], keywords: Keywords): SchemaNode[] {
  const children: SchemaNode[] = [];
  if (!holdsSchemas(keywords)) return children;
  const add = (child: SchemaNode): number => children.push(child);
  for (const name of names) if (keywords[name] !== undefined) forEachSubschema(keywords, name, add);
  return children;
}

const IN_PLACE = applicatorsWhere(({ appliesTo }) => appliesTo === 'value');
const UNCONDITIONAL = IN_PLACE.filter((name) => name !== 'then' && name !== 'else');
const INNER = applicatorsWhere(({ appliesTo }) => appliesTo === 'parts');

/** The schemas written inside this one that apply to the same value. */
export function inPlaceChildren({ keywords }: SchemaNode): SchemaNode[] {
  return childrenUnder(keywords.if ? IN_PLACE : UNCONDITIONAL, keywords);
}

/** The schemas written inside this one that apply to members, keys or items. */
export function innerChildren({ keywords }: SchemaNode): SchemaNode[] {
  return childrenUnder(INNER, keywords);
}

/** The schemas elsewhere that apply to the same value. */
export function referredBy(node: SchemaNode): readonly SchemaNode[] {
  return dispatchOf(node) ? [...targetsOf(node), ...dispatchTargets(node)] : targetsOf(node);
}

/** A document's root, a definition or a component: a schema that has a name of its own. */
export function isNamed({ site, derivation }: SchemaNode): boolean {
  return derivation === undefined && (site.keyword === '$defs' || site.pointer === '');
}

/** The schema that this one is only another name for. */
function aliasedBy(node: SchemaNode): SchemaNode | undefined {
  const { keywords } = node;
  if (!keywords.references && !keywords.allOf) return undefined;
  const only = sole(constraintNames(keywords));
  if (only === 'references') return sole(targetsOf(node));
  const branch = only === 'allOf' && !isNamed(node) ? sole(keywords.allOf ?? []) : undefined;
  return branch?.keywords.references && aliasedBy(branch);
}

const followAliases = memoized((node: SchemaNode): SchemaNode => {
  const target = aliasedBy(node);
  return target ? unwrap(target) : node;
});

/** The schema behind any number of plain references. */
export function unwrap(node: SchemaNode): SchemaNode {
  return node.keywords.references || node.keywords.allOf ? followAliases(node) : node;
}
