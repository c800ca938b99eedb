import { objectConstraintsOf } from '../checks/analysis/object-constraints.ts';
import { isNullImplicit } from '../checks/keywords/implicit-null.ts';
import { ANY, ARRAY, NONE, NULL } from '../ir/kinds.ts';
import type { Predicate } from '../ir/plan.ts';
import { ALWAYS } from '../ir/predicates.ts';
import { conjunction } from '../schema/graph/conjunction.ts';
import { conjunctsOf, inPlaceChildren, partsOf, unwrap } from '../schema/graph/edges.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import type { Annotations } from '../schema/keywords/keywords.ts';
import { flatMapped, isDefined, reachable, unique } from '../support/collections.ts';
import { isScalar, type Json, preview } from '../support/json.ts';
import { memoized } from '../support/memo.ts';
import type { Place, Problem } from '../support/problem.ts';
import { rejects } from '../values/interpreter.ts';
import { annotationsOf, annotator } from './annotations.ts';
import type { Verb } from './declarations/api.ts';
import { verbsOf } from './declarations/api.ts';
import type { BranchCase } from './declared-properties.ts';
import { type BranchCases, branchCases, declaredPropertiesOf, readingSchemas } from './declared-properties.ts';
import { contradictionIn } from './diagnostics/contradictions.ts';
import { accessorNames } from './naming/member-names.ts';
import { type Case, isOpen } from './types/shapes.ts';
import {
  classesIn,
  hasFiltersIn,
  isFlat,
  typeOf,
  typeOfCases,
  type ValueType,
  withoutNull,
} from './types/value-type.ts';
import type { Upload } from './uploads.ts';
import { uploadOf } from './uploads.ts';

export interface Default {
  /** About the object. */
  readonly when: Predicate;
  readonly value: Json;
  /** The part of the property's type that the value is of. */
  readonly type: ValueType;
}

export interface Property {
  readonly key: string;
  /** As `accessorNames` gives it. */
  readonly accessor: string;
  /** One without a getter is left out of the output too. */
  readonly verbs: readonly Verb[];
  readonly notes: Annotations;
  readonly place: Place;
  /** The schemas that declare it. */
  readonly schemas: readonly SchemaNode[];
  readonly type: ValueType;
  readonly isRequired: boolean;
  /** Present if it is bytes or a list of them. */
  readonly upload: Upload | undefined;
  /** For an absent property, the first that holds gives its value. */
  readonly defaults: readonly Default[];
  /** The data may have null, which reads as if the property were absent. */
  readonly skipsNull: boolean;
}

/** A property before its class has told them all apart by name. */
type Described = Omit<Property, 'accessor'> & { readonly problems: readonly Problem[] };

/** A declaration such as `true` or `{"type": "object"}` leaves it to the branches to say what the property is. */
function leavesTypeOpen({ kinds, lists, objects }: ValueType): boolean {
  const compound = [...lists, ...objects];
  return compound.length > 0 && isOpen(compound) && (kinds === ANY || compound.length === 1);
}

function casesFor(node: SchemaNode, always: readonly SchemaNode[], branches: BranchCases): Case[] {
  const general: Case = { when: ALWAYS, schema: conjunction(always) };
  const isLeftOpen = leavesTypeOpen(typeOf(general.schema));
  if (!isLeftOpen && !node.document.graph.facts.hasFilters()) return [general];
  const caseOf = ({ when, schemas }: BranchCase): Case => ({ when, schema: conjunction([...always, ...schemas]) });
  const filtered = node.document.graph.facts.hasFilters()
    ? branches.cases.filter(({ schemas }) => schemas.some((schema) => hasFiltersIn(typeOf(schema))))
    : [];
  if (!isLeftOpen) {
    // A branch adds its filters to a property that has a type, but no classes.
    const known = classesIn(typeOf(general.schema));
    const cases = filtered
      .map(caseOf)
      .filter(({ schema }) => classesIn(typeOf(schema)).every((each) => known.includes(each)));
    return [...cases, general];
  }
  // Of several branches that hold, one with a filter counts. Under `tolerant`, their order is their rank.
  const holdsScalar = (branch: BranchCase): boolean => isFlat(typeOf(caseOf(branch).schema));
  const cases = unique([...(node.options.tolerant ? [] : filtered.filter(holdsScalar)), ...branches.cases]).map(caseOf);
  return branches.isExhaustive ? cases : [...cases, general];
}

/** A declaration that comes after the default's, as a branch or a child does, may narrow the property or forbid it. */
function defaultProblem(source: SchemaNode, value: Json, schemas: readonly SchemaNode[]): Problem | undefined {
  const own = schemas.findLastIndex((schema) => conjunctsOf(schema).includes(source));
  const binding = schemas.slice(0, own + 1).filter(({ keywords }) => !keywords.never);
  const at = { document: source.document, pointer: `${source.pointer}/default` };
  const subject = `The default ${preview(value)}`;
  if (binding.some((schema) => rejects(schema, value)))
    return { category: 'suspicious', message: `${subject} does not satisfy its schema, so it is dropped.`, at };
  return binding.some((schema) => rejects(schema, value, 'all'))
    ? { category: 'advice', message: `${subject} does not have its format. The getter gives it all the same.`, at }
    : undefined;
}

function describe(node: SchemaNode, key: string, isRequired: boolean): Described {
  const declarations = declaredPropertiesOf(node);
  const declared = declarations.always.get(key) ?? [];
  const always = readingSchemas(node, key);
  const branches = branchCases(node, key);
  const cases = casesFor(node, always, branches);
  const general = conjunction(always);
  const problems = [
    declared.length > 0 && general ? contradictionIn(general, `the property ${preview(key)}`) : undefined,
  ];

  const defaultFrom = (schemas: readonly SchemaNode[], when: Predicate): Default | undefined => {
    const source = annotator(schemas, 'default');
    const value = source?.keywords.default;
    if (!source || value === undefined) return undefined;
    const fits = (schema: SchemaNode | undefined): boolean => !schema || !rejects(schema, value);
    problems.push(defaultProblem(source, value, schemas));
    if (!schemas.every(fits)) return undefined;
    const home = cases.find((candidate) => fits(candidate.schema));
    return home && !isRequired ? { when, value, type: typeOf(home.schema) } : undefined;
  };
  const defaults = branches.cases.map(({ schemas, when }) => defaultFrom(schemas, when));
  const last = branches.isExhaustive && defaults.every(isDefined) ? defaults.pop() : undefined;
  const overall = defaultFrom(declared, ALWAYS);
  defaults.push(last ? { ...last, when: ALWAYS } : overall);

  const schemas =
    declared.length > 0
      ? declared
      : branches.cases
          .flatMap((branch) => branch.schemas)
          .filter(({ site }) => site.key === key)
          .slice(0, 1);
  const full = typeOfCases(cases, 'object');
  const isNullImplied = declared.some(isNullImplicit);
  const isEmptyByDefault = node.options.defaultArraysToEmptyArray && !isRequired && (full.kinds & ~NULL) === ARRAY;
  const dropsNull = isNullImplied && (isRequired || isEmptyByDefault);
  let type = dropsNull ? withoutNull(full) : full;
  if (isEmptyByDefault && !defaults.at(-1)) {
    type = {
      ...type,
      lists: type.lists.map(({ when, shape }) => ({
        when,
        shape: shape.minItems > 0 ? { ...shape, minItems: 0 } : shape,
      })),
    };
    defaults.push({ when: ALWAYS, value: [], type });
  }
  const notes = annotationsOf(schemas);
  // What an imported parent hides, its children hide too.
  const mayHide = [node, ...schemas].some(({ options }) => options.hideWriteOnly);
  const isHidden = mayHide && notes.writeOnly === true && !node.document.parameterGroups;
  return {
    notes,
    upload: uploadOf(schemas, node.options),
    verbs: verbsOf({ isRequired, isWritable: !node.options.immutable && !notes.readOnly, isHidden }, node.options),
    key,
    place: schemas.at(-1) ?? { document: node.document, pointer: `${node.pointer}/required` },
    schemas,
    type,
    skipsNull: dropsNull && !isRequired,
    isRequired,
    defaults: defaults.filter(isDefined),
    problems: problems.filter(isDefined),
  };
}

/** The properties that travel only the other way. */
export function omittedKeysOf(node: SchemaNode): readonly string[] {
  if (!node.optionsInUse.some(({ directions }) => directions)) return [];
  const parts = reachable([node], (part) => [
    ...partsOf(part),
    ...inPlaceChildren(part).filter((child) => unwrap(child) === child),
  ]);
  return unique(flatMapped(parts, ({ keywords }) => keywords.omitted ?? []));
}

const describedProperties = memoized((node: SchemaNode): readonly Described[] => {
  const { required } = objectConstraintsOf(node);
  const omitted = omittedKeysOf(node);
  const keys = unique([...declaredPropertiesOf(node).keys, ...required]).filter((key) => !omitted.includes(key));
  return keys.map((key) => describe(node, key, required.has(key)));
});

function classesBuiltBy({ value, type }: Default): SchemaNode[] {
  return isScalar(value) ? [] : classesIn(type);
}

/** A default that holds an instance of its own class, which gets the default again, would never end. */
function leadsBackTo(node: SchemaNode, start: Default): boolean {
  const next = (from: SchemaNode): SchemaNode[] =>
    describedProperties(from).flatMap(({ defaults }) => defaults.flatMap(classesBuiltBy));
  const isEmptyList = Array.isArray(start.value) && start.value.length === 0;
  return !isEmptyList && reachable(classesBuiltBy(start), next).includes(node);
}

export interface ClassModel {
  readonly properties: readonly Property[];
  readonly problems: readonly Problem[];
}

/** The properties of a schema's class. One that can hold no value is left out. */
export const classModelOf = memoized((node: SchemaNode): ClassModel => {
  const described = describedProperties(node);
  const possible = described.filter(({ type }) => type.kinds !== NONE);
  const names = accessorNames(
    possible.map(({ key }) => key),
    node.options.language,
  );
  return {
    // Spelt out, since a spread makes objects that are slow to read.
    properties: possible.map(
      ({ key, verbs, notes, place, schemas, type, isRequired, upload, defaults, skipsNull }) => ({
        key,
        accessor: names.get(key) ?? '',
        verbs,
        notes,
        place,
        schemas,
        type,
        isRequired,
        upload,
        defaults: defaults.filter((entry) => !leadsBackTo(node, entry)),
        skipsNull,
      }),
    ),
    problems: flatMapped(described, ({ problems }) => problems),
  };
});

/** Whether a change to another member can change the filters of the property. */
export function hasBranchFilters({ type }: Property): boolean {
  const dependsOnObject = type.byCase?.asks === 'object' || type.lists.length > 1 || type.objects.length > 1;
  return dependsOnObject && type.node === undefined && hasFiltersIn(type);
}

/** Whether a getter can find nothing: no value given, and no default for every case. */
export function mayBeAbsent({ isRequired, defaults }: Property): boolean {
  return !isRequired && !defaults.some(({ when }) => when === ALWAYS);
}
