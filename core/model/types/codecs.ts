import { inferredFrom, kindsOf } from '../../checks/analysis/inferred-constraints.ts';
import { INTEGER, type Kinds, kindOf, NONE, NULL, SCALAR, STRING, unionOf } from '../../ir/kinds.ts';
import { strictOf } from '../../schema/graph/discriminator.ts';
import { branchListsOf, conjunctsOf, isNamed, isUncomposed, partsOf, unwrap } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { DEFAULT_VIEW } from '../../schema/graph/view.ts';
import type { Filter } from '../../schema/keywords/filters.ts';
import { isDefined, unique, uniqueBy } from '../../support/collections.ts';
import { fitsInt64 } from '../../support/decimal.ts';
import { isNumber, isObject, isScalar, member } from '../../support/json.ts';
import { memoized } from '../../support/memo.ts';
import { enumerationOf } from './enums.ts';

/**
 * Turns data of the kinds that it `takes` into something else. Each language spells its type, its way in and its way out
 * in a `codecs.ts` of its own.
 */
export type Codec =
  | { readonly is: 'enum'; readonly takes: Kinds; readonly node: SchemaNode }
  | { readonly is: 'date'; readonly takes: Kinds }
  /** They apply in order, each to the kinds that it accepts, and before a value is read in any other way. */
  | { readonly is: 'filters'; readonly takes: Kinds; readonly filters: readonly Filter[] };

export interface Conversions {
  /** The first that takes a value converts it. */
  readonly codecs: readonly Codec[];
  /** The kinds of which no value stays as it is. Of another kind, one that is no case or no date does. */
  readonly replaced: Kinds;
}

export const UNCONVERTED: Conversions = { codecs: [], replaced: NONE };

const DATE: Codec = { is: 'date', takes: STRING };
const NO_FILTERS: readonly Filter[] = [];

const enumCodec = memoized((node: SchemaNode): Codec => ({ is: 'enum', takes: enumerationOf(node).kinds, node }));

function filterCodecs(filters: readonly Filter[]): Codec[] {
  return filters.length > 0 ? [{ is: 'filters', takes: unionOf(filters.map(({ accepts }) => accepts)), filters }] : [];
}

export function filtersOf({ codecs }: Conversions): readonly Filter[] {
  return codecs.find((codec) => codec.is === 'filters')?.filters ?? NO_FILTERS;
}

export function enumsOf({ codecs }: Conversions): SchemaNode[] {
  return codecs.flatMap((codec) => (codec.is === 'enum' ? codec.node : []));
}

/** The conversions of a value that is known to be of these kinds. */
export function narrowedTo(kinds: Kinds, { codecs, replaced }: Conversions): Conversions {
  return { codecs: codecs.filter(({ is, takes }) => is === 'filters' || takes & kinds), replaced };
}

/** A branch, or its property, that lists one value only marks the branch. An enum for each would help nobody. */
function isBranchMark({ site, keywords }: SchemaNode): boolean {
  const branch = site.keyword === 'properties' ? site.parent : site;
  return (
    (keywords.enum ?? keywords.knownValues)?.length === 1 &&
    (branch?.keyword === 'oneOf' || branch?.keyword === 'anyOf')
  );
}

/** Whether the schema's own list of values is one that an enum can be made from. */
function listsCases(node: SchemaNode): boolean {
  if (!(node.keywords.enum ?? node.keywords.knownValues)) return false;
  const values =
    strictOf(node).keywords.enum && !isBranchMark(node)
      ? inferredFrom(strictOf(node)).values?.filter((value) => value !== null)
      : [];
  if (!values?.length || !values.every((value) => isScalar(value) && (!isNumber(value) || fitsInt64(value))))
    return false;
  const kinds = unionOf(values.map(kindOf));
  return kinds === STRING || kinds === INTEGER || isObject(member(node.site.value, 'enum-map'));
}

/** The conversions of a value that follows one of several schemas. Where they disagree on a kind, it stays as it is. */
export function eitherConversions(
  options: readonly { readonly kinds: Kinds; readonly conversions: Conversions }[],
): Conversions {
  if (options.every(({ conversions }) => conversions === UNCONVERTED)) return UNCONVERTED;
  const filters =
    options.flatMap(({ kinds, conversions }) => {
      const own = filtersOf(conversions);
      const rivals = options.filter((other) => filtersOf(other.conversions)[0] !== own[0]);
      const alone = kinds & ~unionOf(rivals.map((rival) => rival.kinds));
      return alone && own.length > 0 ? [own.map((filter) => ({ ...filter, accepts: filter.accepts & alone }))] : [];
    })[0] ?? [];
  const strings = options.filter(({ kinds }) => kinds & STRING);
  const areDates = strings.length > 0 && strings.every(({ conversions }) => conversions.codecs.includes(DATE));
  const asCases = ({ conversions }: (typeof options)[0]): Kinds =>
    enumsOf(conversions).length > 0 ? conversions.replaced : NONE;
  const kept = unionOf(options.map((option) => option.kinds & ~asCases(option)));
  const enums = unique(options.flatMap(({ conversions }) => enumsOf(conversions)));
  return {
    codecs: [...enums.map(enumCodec), ...(areDates ? [DATE] : []), ...filterCodecs(filters)],
    replaced:
      (unionOf(options.map(asCases)) & ~kept) |
      (areDates && strings.every(({ conversions }) => conversions.replaced & STRING) ? STRING : NONE) |
      transformed(filters),
  };
}

function transformed(filters: readonly Filter[]): Kinds {
  return filters.find(({ result }) => result)?.accepts ?? NONE;
}

/** A request shares the enum of its response, so that a value which was read can be sent again. */
function enumOwner(node: SchemaNode): SchemaNode {
  if (!node.scope.view.isRequest || node.derivation) return node;
  return node.inView(node.document.graph.options.tolerant === 'responses' ? DEFAULT_VIEW : { isPatch: false });
}

const derive = memoized((node: SchemaNode): Conversions => {
  const parts = conjunctsOf(node);
  const kinds = kindsOf(node);
  // Several parts may state the same format.
  const filters = uniqueBy(
    parts.toReversed().flatMap(({ keywords }) => keywords.filters ?? []),
    (filter) => (filter.isOfFormat ? filter.name : filter),
  );
  if (filters.length > 0) return { codecs: filterCodecs(filters), replaced: transformed(filters) & kinds };
  const listers = parts.map(unwrap).filter((part) => part.options.enums && listsCases(part));
  const lister = listers.find((part) => part === node) ?? listers.findLast(isNamed) ?? listers[0];
  if (lister)
    return {
      codecs: [enumCodec(enumOwner(lister))],
      replaced: lister.keywords.knownValues ? NONE : kinds & SCALAR & ~NULL,
    };
  const date = parts.find(
    ({ options, keywords }) =>
      options.dateTimes && ['date', 'date-time'].includes(keywords.format ?? keywords.knownFormat ?? ''),
  );
  if (date && kinds & STRING) return { codecs: [DATE], replaced: date.options.tolerant ? NONE : STRING };
  const ofChoice = (list: readonly (SchemaNode | undefined)[]): Conversions =>
    list.every(isDefined)
      ? eitherConversions(
          list.map((branch) => ({ kinds: kindsOf(branch) & kinds, conversions: conversionsOf(branch) })),
        )
      : UNCONVERTED;
  return (
    [...branchListsOf(node).map(ofChoice), ...partsOf(node).map(conversionsOf)].find(
      (found) => found !== UNCONVERTED,
    ) ?? UNCONVERTED
  );
});

export function conversionsOf(node: SchemaNode): Conversions {
  const mayConvert = node.optionsInUse.some(({ enums, dateTimes }) => enums || dateTimes);
  const mayBeFiltered = (node.keywords.filters || !isUncomposed(node)) && node.document.graph.facts.hasFilters();
  return mayConvert || mayBeFiltered ? derive(unwrap(node)) : UNCONVERTED;
}
