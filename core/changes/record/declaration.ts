import { createHash } from 'node:crypto';
import { inlinePlan } from '../../checks/analysis/validity.ts';
import { textOf } from '../../emit/syntax/code.ts';
import { fillSymbols, symbol } from '../../emit/syntax/symbols.ts';
import type { Predicate } from '../../ir/plan.ts';
import { accessorsOf, createOrderOf, readsUndeclared } from '../../model/declarations/api.ts';
import type {
  AliasDeclaration,
  ChecksDeclaration,
  Declaration,
  EnumDeclaration,
  InterfaceDeclaration,
  ModelDeclaration,
} from '../../model/declarations/declaration.ts';
import type { DeclarationId } from '../../model/declarations/ids.ts';
import { hasOwnDeclaration } from '../../model/declarations/ownership.ts';
import { mayBeAbsent, omittedKeysOf } from '../../model/properties.ts';
import { hasFiltersIn, UNKNOWN } from '../../model/types/value-type.ts';
import type { UndeclaredMembers } from '../../model/undeclared-members.ts';
import type { ClassAdditions } from '../../plugins/plugin.ts';
import { flatMapped, getOrCreate, unique } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import type { LockSection } from '../lock-format.ts';
import { CLASS_PLACE, encodeStep, UNDECLARED_PLACE, UNNAMED } from '../lock-format.ts';
import type { Fields } from './fields.ts';
import { recording } from './fields.ts';
import { recordClient, recordOperationClass } from './operation-class.ts';
import { apiText, propertyPlace, recordProperty } from './property.ts';
import { Recorder } from './recorder.ts';
import { SUMMARY } from './summary.ts';
import { typeText } from './type-text.ts';
import { recordReading } from './value-type.ts';

/** The lines of one class in the lock file, once the classes have names. */
export type Surface = (pathOf: (id: DeclarationId) => string | undefined) => LockSection;

const SHOWN_BY_LINES = 'The other lines tell it.';

/** The schema comes first, since guards refer to its places. */
const OF_SCHEMA: Fields<Omit<ChecksDeclaration, 'kind'>, Recorder> = {
  ...SUMMARY,
  id({ id }, recorder) {
    recorder.add('#', 'source', id.document.label);
    if (id.keywords.deprecated) recorder.add('#', 'deprecated', true);
    recorder.addSchema(id, '#');
  },
  type: ({ id, type }, recorder) =>
    recordReading(type, typeText(type, recorder.nameOf), CLASS_PLACE, recorder, id.options.language),
  classes: 'They show in the types.',
  entry: 'It follows from `isRoot`, and from the files and filters of the properties.',
};

/** The keys and patterns that a model keeps beyond its properties. */
function keptBeyond(keys: ReadonlySet<Json>, predicate: Predicate): string[] {
  if (predicate.is === 'all' || predicate.is === 'any')
    return predicate.predicates.flatMap((part) => keptBeyond(keys, part));
  if (predicate.is === 'among')
    return ['its properties', ...predicate.values.filter((key) => !keys.has(key)).map(String)];
  return predicate.is === 'match' ? [`/${predicate.pattern.key}/`] : [];
}

const recordUndeclared = recording<UndeclaredMembers, { model: ModelDeclaration; recorder: Recorder }>({
  type({ type }, { model, recorder }) {
    const text = typeText(type, recorder.nameOf);
    if (readsUndeclared(model)) recorder.addJson('#', 'others', `"${text}"`);
    // Filters show in the output even where no method gives the members.
    if (readsUndeclared(model) || hasFiltersIn(type))
      recordReading(type, text, UNDECLARED_PLACE, recorder, model.id.options.language);
  },
  additional: 'It is a part of `type`.',
  areExpected: 'It shows in the methods.',
  patterns({ patterns }, { model, recorder }) {
    for (const name of model.methods.has('getPatternProperties()') ? patterns.flatMap(({ names }) => names) : [])
      recorder.add(CLASS_PLACE, 'pattern', name);
  },
});

const recordModel = recording<ModelDeclaration, Recorder>({
  ...OF_SCHEMA,
  kind: SHOWN_BY_LINES,
  properties(model, recorder) {
    const { options } = model.id;
    const createOrder = createOrderOf(model);
    if (createOrder.length > 0) recorder.add('#', 'create', true);
    // The order of the properties' lines tells that of the parameters.
    const byKey = new Map(model.properties.map((property) => [property.key, property]));
    const ordered = createOrder.length > 0 ? flatMapped(createOrder, (key) => byKey.get(key) ?? []) : model.properties;
    for (const property of ordered) recordProperty(property, { recorder, options, place: propertyPlace(property.key) });
  },
  undeclared: (model, recorder) => recordUndeclared(model.undeclared, { model, recorder }),
  methods({ methods }, recorder) {
    for (const method of methods) recorder.add('#', 'method', method);
  },
  wideParameters({ wideParameters }, recorder) {
    if (!wideParameters) return;
    recorder.add(CLASS_PLACE, 'wideSetters', true);
    for (const key of wideParameters.keys) recorder.add(propertyPlace(key), 'widened', true);
    if (wideParameters.hasAdditional) recorder.add(UNDECLARED_PLACE, 'widened', true);
  },
  keeps({ id, keeps, properties }, recorder) {
    if (!keeps) return;
    for (const key of omittedKeysOf(id)) recorder.add(CLASS_PLACE, 'drops', key);
    const known = new Set([...properties.map(({ key }) => key), ...omittedKeysOf(id)]);
    for (const kept of keptBeyond(known, keeps)) recorder.add(CLASS_PLACE, 'keeps', kept);
  },
  implements(model, recorder) {
    for (const id of model.implements) recorder.addJson(CLASS_PLACE, 'is', `"${recorder.nameOf(id)}"`);
  },
  filledTags({ filledTags }, recorder) {
    for (const [key, tag] of filledTags) recorder.add(propertyPlace(key), 'fills', tag);
  },
  encoding({ encoding, entry, methods }, recorder) {
    const isParameters = encoding !== undefined && encoding.location !== 'body';
    if (isParameters && entry.holdsFilters && methods.has('toArray()'))
      recorder.add(CLASS_PLACE, 'writesFiltered', true);
    if (isParameters) recorder.add(CLASS_PLACE, 'location', encoding.location);
    if (encoding?.whole)
      recorder.add(propertyPlace(encoding.whole.key), 'style', { ...encoding.whole, fields: encoding.styles });
    // Which members an exploded object takes follows from the properties.
    for (const [key, { only, except, ...style }] of Object.entries((!encoding?.whole && encoding?.styles) || {}))
      recorder.add(propertyPlace(key), 'style', {
        ...style,
        ...(only && { spread: true }),
        ...(except && { spread: 'any member' }),
      });
  },
  isAlwaysModel: 'It shows in the type that the class reads.',
  isMutable: 'It shows in the accessors and the methods.',
  omittedAccessors: 'They follow from the keys that it drops.',
  writeOnlyKeys: 'They show in the keys that it drops, or in its properties.',
  spannedKeys: 'They only make the check of a change shorter.',
  delegatedKeys: 'They only make the check of a change shorter.',
  onePass: 'It changes only the speed.',
  readsInOnePass: 'It changes only the speed.',
});

const recordEnum = recording<EnumDeclaration, Recorder>({
  ...OF_SCHEMA,
  kind: ({ isRoot }, recorder) => isRoot && recorder.add('#', 'method', 'fromJson()'),
  enumeration({ enumeration: { cases, isBacked } }, recorder) {
    for (const { name, value } of cases) recorder.add(`:${encodeStep(name)}`, 'case', value);
    if (!isBacked) recorder.add(CLASS_PLACE, 'unbacked', true);
  },
});

const recordAlias = recording<AliasDeclaration, Recorder>({
  ...OF_SCHEMA,
  kind: SHOWN_BY_LINES,
  parent: ({ parent }, recorder) => recorder.addJson(CLASS_PLACE, 'is', `"${recorder.nameOf(parent)}"`),
});

const recordChecks = recording<ChecksDeclaration, Recorder>({ ...OF_SCHEMA, kind: SHOWN_BY_LINES });

const recordInterface = recording<InterfaceDeclaration, Recorder>({
  ...SUMMARY,
  kind(_, recorder) {
    recorder.add('#', 'schema', true);
    recorder.add(CLASS_PLACE, 'interface', true);
  },
  getters({ id, getters }, recorder) {
    for (const properties of getters) {
      const [first] = properties;
      const type = unique(properties.map((property) => typeText(property.type, recorder.nameOf))).join('|');
      const getter = accessorsOf(first, id.parent.options).slice(0, 1);
      recorder.addJson(propertyPlace(first.key), 'api', apiText(type, properties.some(mayBeAbsent), getter));
    }
  },
  reader: ({ reader }, recorder) => reader && recorder.add(CLASS_PLACE, 'readable', true),
});

const RECORDERS: {
  readonly [Kind in Declaration['kind']]: (declaration: Declaration & { kind: Kind }, recorder: Recorder) => void;
} = {
  model: recordModel,
  enum: recordEnum,
  alias: recordAlias,
  checks: recordChecks,
  interface: recordInterface,
  operation: recordOperationClass,
  client: recordClient,
};

function record<Kind extends Declaration['kind']>(declaration: Declaration & { kind: Kind }, recorder: Recorder): void {
  RECORDERS[declaration.kind as Kind](declaration, recorder);
}

export function surfaceOf(declaration: Declaration, additions: readonly ClassAdditions[]): Surface {
  const { id, isPublic } = declaration;
  const classes = new Map<DeclarationId, number>();
  const recorder = new Recorder(
    (named) => textOf(symbol(String(getOrCreate(classes, named, () => classes.size)))),
    (schema) => !inlinePlan(schema) && hasOwnDeclaration(schema, declaration),
    ({ derivation }) => derivation !== undefined,
  );
  record(declaration, recorder);
  if (additions.length > 0)
    recorder.add(
      CLASS_PLACE,
      'plugins',
      createHash('sha256').update(JSON.stringify(additions)).digest('hex').slice(0, 12),
    );

  const type = 'type' in declaration ? declaration.type : UNKNOWN;
  const reads = isPublic ? ` # reads "${typeText(type, recorder.nameOf)}"\n` : '';
  const head = ` # class "${isPublic ? 'public' : 'internal'}"\n${reads}`;
  return surfaceFrom(id, head, recorder.body, [...classes.keys()]);
}

/** A function of its own, so that the surface keeps neither the declaration nor its recorder in memory. */
function surfaceFrom(id: DeclarationId, head: string, body: string, ids: readonly DeclarationId[]): Surface {
  return (pathOf) => {
    const name = pathOf(id) ?? '';
    const named = (text: string): string => fillSymbols(text, (index) => pathOf(ids[Number(index)] ?? id) ?? UNNAMED);
    return { name, head: name + named(head), body: named(body) };
  };
}
