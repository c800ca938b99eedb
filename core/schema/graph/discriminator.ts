import { getOrCreate, reachable, sole, unique } from '../../support/collections.ts';
import { member } from '../../support/json.ts';
import { memoized } from '../../support/memo.ts';
import { appendPointer } from '../../support/pointer.ts';
import type { Problem } from '../../support/problem.ts';
import type { Discriminator } from '../keywords/keywords.ts';
import { constraintNames } from '../keywords/keywords.ts';
import { linksOf } from '../references/links.ts';
import { resolveReference } from '../references/resolve.ts';
import { stemOf } from '../references/uri.ts';
import type { SchemaGraph } from './graph.ts';
import { SchemaNode } from './node.ts';
import { DEFAULT_VIEW } from './view.ts';

/** An OpenAPI discriminator: the value of one property says which schema an object must satisfy. */
export interface Dispatch {
  readonly property: string;
  readonly cases: ReadonlyMap<string, SchemaNode>;
  /** The schema for an object whose tag is missing or has no case. */
  readonly fallback: SchemaNode | undefined;
  /** The composition that the discriminator chooses from; without one, it chooses among the schema's subtypes. */
  readonly keyword: 'oneOf' | 'anyOf' | undefined;
  readonly problems: readonly Problem[];
}

export function pureTarget(node: SchemaNode): SchemaNode | undefined {
  return sole(constraintNames(node.keywords)) === 'references' ? sole(linksOf(node).targets) : undefined;
}

export function aliasChain(node: SchemaNode): SchemaNode[] {
  return reachable([node], (link) => [pureTarget(link) ?? link]);
}

const componentsOf = memoized((graph: SchemaGraph) =>
  graph.descriptions.flatMap((document) =>
    [...document.components].flatMap(([name, pointer]) => {
      const node = document.enter(pointer);
      return node ? [{ name, node }] : [];
    }),
  ),
);

function ancestorsOf(node: SchemaNode): SchemaNode[] {
  return reachable([node], (part) => [...linksOf(part).targets, ...(part.keywords.allOf ?? [])]);
}

function choosesAmongBranches({ keywords }: SchemaNode): boolean {
  return (keywords.oneOf ?? keywords.anyOf) !== undefined;
}

/** A child often states its own discriminator in the `allOf` part that has its properties. It is the child's all the same. */
function discriminatorHolder(node: SchemaNode): SchemaNode | undefined {
  const { keywords, site } = node;
  if (isBase(node)) return undefined;
  if (keywords.discriminator)
    return site.keyword === 'allOf' && site.parent?.keyword === '$defs' && !choosesAmongBranches(node)
      ? undefined
      : node;
  return site.keyword === '$defs'
    ? keywords.allOf?.find((part) => part.keywords.discriminator && !choosesAmongBranches(part))
    : undefined;
}

/** For each schema with a discriminator, the components that are it or extend it, by tag. */
const subtypesOf = memoized((graph: SchemaGraph) => {
  const subtypes = new Map<SchemaNode, [string, SchemaNode][]>();
  for (const { name, node } of componentsOf(graph)) {
    const own = aliasChain(node).at(-1) ?? node;
    const stated =
      member(own.site.value, 'x-discriminator-value') ?? member(own.site.value, 'x-ms-discriminator-value');
    for (const ancestor of ancestorsOf(own).filter(discriminatorHolder)) {
      getOrCreate(subtypes, ancestor, () => []).push([typeof stated === 'string' ? stated : name, own]);
    }
  }
  return subtypes;
});

const BASE = ' base';

export function isBase(node: SchemaNode): boolean {
  return node.derivation === BASE;
}

/** What a schema's subtypes inherit: not its discriminator with the choice that goes with it, nor its being closed. */
export const baseOf: (node: SchemaNode) => SchemaNode = memoized((node: SchemaNode): SchemaNode => {
  const { discriminator, closed: _, ...keywords } = node.keywords;
  if (discriminator) delete keywords[keywords.oneOf ? 'oneOf' : 'anyOf'];
  if (keywords.allOf && choosingPartOf(node))
    keywords.allOf = keywords.allOf.map((part) => (part === choosingPartOf(node) ? baseOf(part) : part));
  return node.implied('base', keywords);
});

/** The `allOf` part of a schema that chooses among branches by a discriminator. */
export function choosingPartOf(node: SchemaNode): SchemaNode | undefined {
  return node.keywords.allOf?.find((part) => part.keywords.discriminator && choosesAmongBranches(part));
}

/** The schema as it is written, where the target is tolerant. */
export function strictOf(node: SchemaNode): SchemaNode {
  const mayBeTolerant = !node.scope.view.isStrict && node.optionsInUse.some(({ tolerant }) => tolerant);
  if (!mayBeTolerant || (node.derivation !== undefined && !isBase(node))) return node;
  const strict = node.inView({ isStrict: true });
  return isBase(node) ? baseOf(strict) : strict;
}

function resolveMapping(node: SchemaNode, text: string, path: string[], problems: Problem[]): SchemaNode | Problem {
  const { document } = node;
  const isName = /^[\w.-]+$/.test(text);
  const owner = (isName ? [document, ...document.graph.descriptions] : []).find(({ components }) =>
    components.has(text),
  );
  const named = owner?.enter(owner.components.get(text) ?? '')?.inView(node.scope.view);
  const at = { document, pointer: appendPointer(node.pointer, 'discriminator', ...path) };
  return named || resolveReference(node, { keyword: '$ref', text }, at, problems);
}

type Case = [tag: string, target: SchemaNode];

function branchesOf({ keywords }: SchemaNode): readonly SchemaNode[] {
  return keywords.oneOf ?? keywords.anyOf ?? [];
}

/** A branch that is a reference has the name of its target as a tag. */
function casesByName(node: SchemaNode): Case[] {
  return branchesOf(node).flatMap((branch): Case[] => {
    const chain = aliasChain(branch).slice(1);
    const named = chain[0];
    const target = chain.at(-1);
    return named && target ? [[named.site.key ?? stemOf(named.document.url), target]] : [];
  });
}

function statedCases(node: SchemaNode, holder: SchemaNode, problems: Problem[]): Case[] {
  const byName = choosesAmongBranches(holder)
    ? casesByName(node)
    : (subtypesOf(node.document.graph).get(node.inView(DEFAULT_VIEW)) ?? []).map(
        ([tag, subtype]): Case => [tag, subtype.inView(node.scope.view)],
      );
  const mapped = [...(holder.keywords.discriminator?.mapping ?? [])].flatMap(([tag, text]) =>
    mappedBy(holder, text, ['mapping', tag], problems).map((target): Case => [tag, target]),
  );
  return [...byName, ...mapped];
}

function mappedBy(holder: SchemaNode, text: string, path: string[], problems: Problem[]): SchemaNode[] {
  const result = resolveMapping(holder, text, path, problems);
  if (result instanceof SchemaNode) return aliasChain(result).slice(-1);
  problems.push({ ...result, category: 'malformed' });
  return [];
}

/** Where a case is itself a choice by the same property, its tags lead to it. One without a discriminator is passed over. */
function casesWithin(target: SchemaNode, property: string, seen: Set<SchemaNode>): Case[] {
  if (seen.has(target) || !choosesAmongBranches(target)) return [];
  const { discriminator } = target.keywords;
  if (discriminator && discriminator.property !== property) return [];
  const path = new Set([...seen, target]);
  const own = discriminator ? statedCases(target, target, []) : casesByName(target);
  const all = [...own.flatMap(([, inner]) => casesWithin(inner, property, path)), ...own];
  const isOnlyChoice =
    !discriminator && constraintNames(target.keywords).every((name) => ['oneOf', 'anyOf', 'type'].includes(name));
  return isOnlyChoice ? all : all.map(([tag]) => [tag, target]);
}

function ownDispatch(
  node: SchemaNode,
  holder: SchemaNode,
  { property, defaultMapping }: Discriminator,
): Dispatch | undefined {
  const problems: Problem[] = [];
  const keyword = holder.keywords.oneOf ? 'oneOf' : holder.keywords.anyOf && 'anyOf';
  const stated = statedCases(node, holder, problems);
  const nested = keyword
    ? unique(stated.map(([, target]) => target)).flatMap((target) => casesWithin(target, property, new Set([node])))
    : [];
  const orBase = (target: SchemaNode): SchemaNode => (target === node ? baseOf(node) : target);
  const cases = new Map(stated.map(([tag, target]) => [tag, orBase(target)]));
  for (const [tag, target] of nested) if (!cases.has(tag)) cases.set(tag, orBase(target));
  const [fallback] =
    defaultMapping === undefined ? [] : mappedBy(holder, defaultMapping, ['defaultMapping'], problems).map(orBase);
  const hasChoice = fallback !== undefined || [...cases.values()].some((target) => target !== baseOf(node));
  return hasChoice || problems.length > 0 ? { property, cases, fallback, keyword, problems } : undefined;
}

/** A class between a parent and its grandchildren chooses among those, by the parent's discriminator. */
function inheritedDispatch(node: SchemaNode): Dispatch | undefined {
  const parent = ancestorsOf(node).find((ancestor) => ancestor !== node && discriminatorHolder(ancestor));
  const outer = parent && dispatchOf(parent);
  const cases = [...(outer?.cases ?? [])].filter(([, target]) => target !== node && ancestorsOf(target).includes(node));
  return outer && cases.length > 0
    ? { property: outer.property, cases: new Map(cases), fallback: baseOf(node), keyword: undefined, problems: [] }
    : undefined;
}

const findDispatch = memoized((node: SchemaNode): Dispatch | undefined => {
  if (node.resolved) return node.resolved.dispatch;
  const holder = discriminatorHolder(node);
  if (holder?.keywords.discriminator) return ownDispatch(node, holder, holder.keywords.discriminator);
  return node.keywords.discriminator || choosesAmongBranches(node) || choosingPartOf(node)
    ? undefined
    : inheritedDispatch(node);
});

export function dispatchOf(node: SchemaNode): Dispatch | undefined {
  const { site, derivation, keywords } = node;
  const mayBeChild =
    keywords.allOf !== undefined && site.keyword === '$defs' && site.resource.dialect.api !== undefined;
  return derivation === undefined && (keywords.discriminator || mayBeChild) ? findDispatch(node) : undefined;
}

export function dispatchTargets(node: SchemaNode): SchemaNode[] {
  const dispatch = dispatchOf(node);
  return dispatch ? [...new Set([...dispatch.cases.values(), ...(dispatch.fallback ? [dispatch.fallback] : [])])] : [];
}
