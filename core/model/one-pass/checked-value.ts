import type { OwnRules } from '../../checks/analysis/flat-rules.ts';
import { flatRulesOf } from '../../checks/analysis/flat-rules.ts';
import type { LeafPlan } from '../../checks/analysis/validity.ts';
import { inlinePlan, MAX_SHARED_VALUES, satisfies } from '../../checks/analysis/validity.ts';
import { remembersVerdicts } from '../../checks/analysis/verdict-caching.ts';
import type { Options } from '../../config/types.ts';
import type { Kinds } from '../../ir/kinds.ts';
import { ARRAY, BOOLEAN, NONE, NULL, NUMBER, OBJECT, STRING, unionOf } from '../../ir/kinds.ts';
import type { Predicate, Rule, Subschema } from '../../ir/plan.ts';
import { ALWAYS, all, any, has, isKind, NEVER, narrow } from '../../ir/predicates.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { reachesFilter } from '../../schema/references/reference-audit.ts';
import { flatMapped, getOrCreate, isDefined, sole } from '../../support/collections.ts';
import type { ListShape, MapShape, Shape, Variant } from '../types/shapes.ts';
import { isOpen } from '../types/shapes.ts';
import type { ValueType } from '../types/value-type.ts';
import { innerTypes, isFlat } from '../types/value-type.ts';

/** A list or a map whose entries are checked while they are read. */
export interface CheckedEntries {
  readonly shape: ListShape | MapShape;
  /** Those that each entry must satisfy. */
  readonly schemas: readonly Subschema[];
}

/** How to check a value against some schemas while it is read as a type. */
export interface CheckedValue {
  /** What is left to ask beforehand, of a value of any kind. */
  readonly condition: Predicate;
  /** The same for a value that is known to be of the type's kinds. */
  readonly ofRightKind: Predicate;
  /** Present if reading an object checks its members: as its model, or entry by entry. */
  readonly object: 'model' | CheckedEntries | undefined;
  readonly list: CheckedEntries | undefined;
  /** It may hold a number that reading does not look at, and that JSON's text made too large for a float. */
  readonly hidesNumbers: boolean;
  /** It is the same object for all values with the same usual plan and kinds. */
  readonly isUsual?: boolean;
}

const MAX_INLINE_PREDICATES = 4;
const MAX_DEPTH = 3;

/** Whether a value of the schema can lead to the user's own code, which must run only for valid data. */
export function runsUserCode(node: SchemaNode): boolean {
  const hasOwnCode = ({ plugins, formats }: Options): boolean =>
    plugins.length > 0 || [...formats.values()].some(({ call }) => call !== undefined);
  return reachesFilter(node) || node.optionsInUse.some(hasOwnCode);
}

function conditionOf(rules: readonly OwnRules[]): Predicate {
  return all(rules.flatMap(({ required, predicates }) => [...required.map(has), ...predicates]));
}

function holdsNumbers(shape: Shape, depth = 0): boolean {
  if (shape.is === 'class' || depth > MAX_DEPTH) return true;
  return innerTypes(shape).some(
    ({ kinds, lists, objects }) =>
      (kinds & NUMBER) !== 0 || [...lists, ...objects].some((inner) => holdsNumbers(inner.shape, depth + 1)),
  );
}

/** The rules that the class leaves to check, unless it asks more than they do, or they look at members. */
function rulesBeyond(node: SchemaNode, rules: readonly OwnRules[]): readonly OwnRules[] | undefined {
  if (runsUserCode(node)) return undefined;
  const own = new Set(flatRulesOf([node], OBJECT));
  const rest = rules.filter((each) => !own.has(each));
  return rest.length + own.size === rules.length && rest.every(({ loops }) => loops.length === 0) ? rest : undefined;
}

/** The schema of each member or item, if a rule has the same for all. */
function entrySchemaOf(rule: Rule): Subschema | undefined {
  if (rule.do === 'elements') return rule.prefix.length === 0 ? rule.rest : undefined;
  return rule.do === 'members' && rule.properties.size + rule.patterns.length === 0 ? rule.additional : undefined;
}

/** Only models are worth a loop of their own. Other entries take as long in the loop of their check. */
function checkedEntries(shape: ListShape | MapShape, rules: readonly OwnRules[]): CheckedEntries | undefined {
  const schemas = rules.flatMap(({ loops }) => loops.map(entrySchemaOf));
  const entry = shape.is === 'list' || shape.cases.length === 1 ? sole(innerTypes(shape)) : undefined;
  const holdsModel = sole(entry?.objects ?? [])?.shape.is === 'class' && entry?.lists.length === 0;
  return holdsModel && schemas.length > 0 && schemas.every(isDefined) ? { shape, schemas } : undefined;
}

/** What one JSON type adds to a `CheckedValue`. `condition` is absent if only the schemas' own checks can tell. */
interface KindCheck {
  readonly kinds: Kinds;
  readonly condition: Predicate | undefined;
  readonly reader?: 'model' | CheckedEntries | undefined;
}

function isWorthInlining(predicate: Predicate, schemas: readonly Subschema[]): boolean {
  const parts = predicate.is === 'all' ? predicate.predicates : [predicate];
  const isShort = (part: Predicate): boolean => part.is !== 'among' || part.values.length <= MAX_SHARED_VALUES;
  return schemas.every(inlinePlan) || (parts.length <= MAX_INLINE_PREDICATES && parts.every(isShort));
}

function checkOfKind(kinds: Kinds, schemas: readonly Subschema[], type: ValueType): KindCheck {
  if (schemas.some(({ node }) => remembersVerdicts(node))) return { kinds, condition: undefined };
  const shape = sole<Variant>(kinds === OBJECT ? type.objects : kinds === ARRAY ? type.lists : [])?.shape;
  // The usual object has the class of its only schema.
  if (shape?.is === 'class' && shape.node === sole(schemas)?.node && !runsUserCode(shape.node))
    return { kinds, condition: ALWAYS, reader: 'model' };
  const rules = flatRulesOf(
    schemas.map(({ node }) => node),
    kinds,
  );
  const beyond = shape?.is === 'class' ? rulesBeyond(shape.node, rules) : undefined;
  if (beyond) return { kinds, condition: conditionOf(beyond), reader: 'model' };
  const reader = shape && shape.is !== 'class' ? checkedEntries(shape, rules) : undefined;
  const condition = conditionOf(rules);
  const isEnough = reader || (rules.every(({ loops }) => loops.length === 0) && isWorthInlining(condition, schemas));
  return { kinds, condition: isEnough ? condition : undefined, reader };
}

function eitherKind(checks: readonly KindCheck[], schemas: readonly Subschema[]): Predicate {
  const kindsWhere = (condition: Predicate | undefined): Kinds =>
    unionOf(flatMapped(checks, (check) => (check.condition === condition ? check.kinds : [])));
  const isValid = all(schemas.map((schema) => satisfies(schema)));
  if (kindsWhere(undefined) !== NONE && !checks.some(({ reader }) => reader)) return isValid;
  return any([
    isKind(kindsWhere(ALWAYS)),
    ...checks.map(({ kinds, condition = ALWAYS }) => (condition === ALWAYS ? NEVER : all([isKind(kinds), condition]))),
    all([isKind(kindsWhere(undefined)), isValid]),
  ]);
}

/** A type with a shape of its own may be read whole in another file, where nothing looks at its numbers. */
function hidesNumbers({ kinds }: ValueType, unread: readonly Variant[]): boolean {
  if (isOpen(unread)) return false;
  return (kinds & NUMBER) !== 0 || unread.some(({ shape }) => holdsNumbers(shape));
}

const JSON_TYPES = [NULL, STRING, NUMBER, BOOLEAN, ARRAY, OBJECT];

function findCheckedValue(schemas: readonly Subschema[], type: ValueType): CheckedValue {
  const checks = flatMapped(JSON_TYPES, (kinds) =>
    kinds & type.kinds ? checkOfKind(kinds & type.kinds, schemas, type) : [],
  );
  const object = checks.find(({ kinds }) => kinds === OBJECT)?.reader;
  const list = checks.find(({ kinds }) => kinds === ARRAY)?.reader as CheckedEntries | undefined;
  const unread = [...(object ? [] : type.objects), ...(list ? [] : type.lists)];
  const condition = eitherKind(checks, schemas);
  return {
    condition,
    ofRightKind: narrow(condition, type.kinds),
    object,
    list,
    hidesNumbers: hidesNumbers(type, unread),
  };
}

const usualValues = new WeakMap<LeafPlan, Map<Kinds, CheckedValue>>();

/** The type may promise more than the schemas do. Whatever else it rests on must be checked before. */
export function checkedValue(schemas: readonly Subschema[], type: ValueType): CheckedValue {
  const only = sole(schemas);
  const plan = only && isFlat(type) ? inlinePlan(only) : undefined;
  if (!plan?.isUsual) return findCheckedValue(schemas, type);
  const byKinds = getOrCreate(usualValues, plan, () => new Map());
  return getOrCreate(byKinds, type.kinds, () => ({ ...findCheckedValue(schemas, type), isUsual: true }));
}
